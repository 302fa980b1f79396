package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// application picks the cheapest way to apply a function.
func (c *compiler) application(e *lambda.App, to destination) operand {
	callee, given := c.callee(e), len(e.Args)
	switch {
	case callee.routine != nil && given > callee.arity:
		return c.application(split(e, callee.arity), to)
	case given > maxArity:
		return c.application(split(e, (given-1)/maxArity*maxArity), to)
	case callee.routine == nil:
		return c.call(e, nil, to)
	case given < callee.arity:
		return c.partial(e, callee.arity)
	}
	if name := callee.routine.primitive; name != "" {
		return c.primitive(e, name)
	}
	return c.call(e, &callee, to)
}

// callee returns what is known of the function that e applies. It has no routine if nothing is.
func (c *compiler) callee(e *lambda.App) binding {
	if name, ok := e.Fun.(*lambda.Var); ok {
		return c.variable(name)
	}
	return binding{}
}

// split returns f a b c as (f a b) c, which is evaluated in the same order.
func split(e *lambda.App, first int) *lambda.App {
	return &lambda.App{At: e.At, Fun: &lambda.App{At: e.At, Fun: e.Fun, Args: e.Args[:first]}, Args: e.Args[first:]}
}

// call compiles a call, to a known function if callee is not nil.
func (c *compiler) call(e *lambda.App, callee *binding, to destination) operand {
	moves, end := c.callParts(e, callee, to)
	switch {
	case !to.tail:
		return sequence(moves, end)
	case callee == nil:
		return tailCall[[unknownCallee]tag](append(moves, move{end.function, 0}), end)
	case callee.routine.inLibrary && end.site != nil:
		return intoLibrary(tailCall[[knownCallee]tag](moves, end).code, end)
	}
	return tailCall[[knownCallee]tag](moves, end)
}

// callParts returns the moves that fill the callee's frame, and what follows them.
func (c *compiler) callParts(e *lambda.App, callee *binding, to destination) (moves []move, end ending) {
	c.next = max(c.next, c.goStack/goStackPerSlot, minCallSlots)
	var lifted []*core.Variable
	if callee != nil {
		lifted = callee.lifted
	}
	end = ending{kind: calling, m: c.m, site: c.site(e), base: value.At(c.take(1 + len(e.Args) + len(lifted)))}
	frame := end.base
	if to.tail {
		frame = 0
	} else if to.depth > 0 {
		end.kind, end.loan = end.kind|lending, loan{into: to.into - end.base, depth: int32(to.depth)}
	}
	for i, v := range slices.Backward(lifted) {
		moves = append(moves, move{c.variables[v].operand, frame + value.At(1+len(e.Args)+i)})
	}
	for i, arg := range slices.Backward(e.Args) {
		moves = append(moves, move{c.value(arg), frame + value.At(1+i)})
	}
	if callee == nil {
		end.kind, end.function, end.arity, end.routine = end.kind|unknownCallee, c.value(e.Fun), len(e.Args), c.m.adapters[len(e.Args)]
		return moves, end
	}
	end.routine = callee.routine
	if callee.routine.readsClosure {
		moves = append(moves, move{callee.operand, frame})
	}
	return moves, end
}

// partial compiles f a, where f is known to want more, as λy. f x y with the
// value of a captured for x. That closure calls f directly.
func (c *compiler) partial(e *lambda.App, arity int) operand {
	args := make([]binding, len(e.Args))
	for i, arg := range slices.Backward(e.Args) {
		args[i] = c.describe(arg)
	}
	abs, captured := etaExpand(e.At, e.Fun, len(args), arity)
	inner := newScope(c.scope)
	for i, v := range captured {
		inner.capture(v, args[i])
	}
	return c.closure(abs, inner, nil).operand
}

// etaExpand returns λy z. f x y z, with so many free variables x, and those.
func etaExpand(at lambda.At, function lambda.Term, free, arity int) (abs *lambda.Abs, variables []*core.Variable) {
	call := &lambda.App{At: at, Fun: function}
	for i := range arity {
		variables = append(variables, &core.Variable{})
		call.Args = append(call.Args, &lambda.Var{Variable: variables[i]})
	}
	var body lambda.Term = call
	for _, v := range slices.Backward(variables[free:]) {
		abs = &lambda.Abs{At: at, Param: &core.VarPattern{Variable: v}, Body: body}
		body = abs
	}
	return abs, variables[:free]
}

// adapt applies the closure in slot 0 to a number of arguments other than its arity.
func (m *Machine) adapt(f value.Frame, given int) value.Value {
	slots := f.Slots(1 + given)
	arity := slots[0].Arity()
	if given < arity {
		partial := newClosure(value.ClosureHeader(0, arity-given), len(slots))
		for i, v := range slots {
			*partial.Field(value.At(i)) = v
		}
		return partial
	}
	callee := f.From(value.At(len(slots)))
	copy(callee.Slots(1+arity), slots)
	slots[0] = m.finish(m.routineOf(slots[0]).jump(), callee, nil)
	if slots[0].IsRaised() {
		return slots[0]
	}
	if left := copy(slots[1:], slots[1+arity:]); left != slots[0].Arity() {
		return m.adapters[left].jump()
	}
	return m.routineOf(slots[0]).jump()
}

// resumePartial is the code of a partial application, which has captured a
// closure and its first arguments.
func (m *Machine) resumePartial(f value.Frame) value.Value {
	partial := *f.Slot(0)
	function, missing := *partial.Field(0), partial.Arity()
	given := function.Arity() - missing
	for i := missing; i > 0; i-- {
		*f.Slot(value.At(given + i)) = *f.Slot(value.At(i))
	}
	for i := range 1 + given {
		*f.Slot(value.At(i)) = *partial.Field(value.At(i))
	}
	return m.routineOf(function).jump()
}
