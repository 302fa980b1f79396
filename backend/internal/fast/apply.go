package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

// application picks the cheapest way to apply a function.
func (c *compiler) application(e *lambda.App, tail bool) operand {
	if result, ok := c.reference(e); ok {
		return result
	}
	var callee binding
	if name, ok := e.Fun.(*lambda.Var); ok {
		callee = c.variable(name)
	}
	given := len(e.Args)
	switch {
	case callee.routine != nil && given > callee.arity:
		return c.application(split(e, callee.arity), tail)
	case given > maxArity:
		return c.application(split(e, (given-1)/maxArity*maxArity), tail)
	case given != callee.arity:
		return c.call(e, nil, tail)
	}
	if v := c.m.primitives[callee.routine]; v != nil {
		return c.primitive(e, v.QualifiedName())
	}
	if abs := c.m.inlinable[callee.routine]; abs != nil && c.inlining.allows(abs) {
		return c.inline(e, abs, tail)
	}
	return c.call(e, &callee, tail)
}

// split returns f a b c as (f a b) c, which is evaluated in the same order.
func split(e *lambda.App, first int) *lambda.App {
	return &lambda.App{At: e.At, Fun: &lambda.App{At: e.At, Fun: e.Fun, Args: e.Args[:first]}, Args: e.Args[first:]}
}

// framesPerCall is the Go frames that a call may keep alive besides those of its function.
const framesPerCall = 1

// call compiles a call, to a known function if callee is not nil.
func (c *compiler) call(e *lambda.App, callee *binding, tail bool) operand {
	base, given := max(c.next, c.nesting+framesPerCall), len(e.Args)
	c.next = base
	c.take(1 + given)
	moves := make([]move, 0, given+1)
	for i, arg := range slices.Backward(e.Args) {
		moves = append(moves, move{c.value(arg), value.At(1 + i)})
	}
	call := call{m: c.m, site: c.site(e), base: value.At(base)}
	if callee == nil {
		call.function, call.arity, call.routine = c.value(e.Fun), given, c.m.adapters[given]
		if tail {
			return call.tailToUnknown(moves)
		}
		return call.toUnknown(moves)
	}
	call.routine = callee.routine
	if closed := callee.isConstant() && len(callee.cell.Fields()) == 1; !closed {
		moves = append(moves, move{callee.operand, 0})
	}
	switch {
	case !tail:
		return call.toKnown(moves)
	case callee.routine.InLibrary && call.site != nil:
		return call.tailToLibrary(moves)
	}
	return call.tailToKnown(moves)
}

// adapt applies the closure in slot 0 to a number of arguments other than its arity.
func (m *Machine) adapt(f value.Frame, given int) value.Value {
	slots := f.Slots(1 + given)
	arity := slots[0].Header().Tag()
	if given < arity {
		partial := newClosure(m.partial, arity-given, len(slots))
		copy(partial.Fields()[1:], slots)
		return partial
	}
	callee := f.From(value.At(len(slots)))
	copy(callee.Slots(1+arity), slots)
	slots[0] = m.finish(*slots[0].Field(0), callee, nil)
	if slots[0].IsRaised() {
		return slots[0]
	}
	if left := copy(slots[1:], slots[1+arity:]); left != slots[0].Header().Tag() {
		return value.TailCall(m.adapters[left])
	}
	return *slots[0].Field(0)
}

// resumePartial is the code of a partial application, which has captured a
// closure and its first arguments.
func resumePartial(f value.Frame) value.Value {
	partial := *f.Slot(0)
	saved, missing := partial.Fields()[1:], partial.Header().Tag()
	for i := missing; i > 0; i-- {
		*f.Slot(value.At(len(saved) - 1 + i)) = *f.Slot(value.At(i))
	}
	for i := range saved {
		*f.Slot(value.At(i)) = saved[i]
	}
	return *saved[0].Field(0)
}
