package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/primitive"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// primitiveCalled returns the name of the primitive that e gives all its arguments to, or "".
func (c *compiler) primitiveCalled(e *lambda.App) string {
	if callee := c.callee(e); callee.arity == len(e.Args) {
		return callee.routine.primitive
	}
	return ""
}

// A fault is what code needs in order to raise an exception.
type fault struct {
	host *primitive.Host
	site *source.Span
}

//go:noinline
func (f fault) outOfBounds() value.Value {
	f.host.OutOfBounds()
	return f.host.Blame(f.site)
}

//go:noinline
func (f fault) divisionByZero() value.Value {
	f.host.Raise("Division_by_zero")
	return f.host.Blame(f.site)
}

//go:noinline
func (f fault) compare(a, b value.Value) value.Value {
	if order := f.host.Compare(a, b, true); order&value.Failed == 0 {
		return order.Sign()
	}
	return f.host.Blame(f.site)
}

// primitive compiles a call with all its arguments. The busiest primitives have
// code of their own, which must do just what package primitive does.
func (c *compiler) primitive(e *lambda.App, name string) operand {
	if test := c.predicate(e, name); test != nil {
		return test.asValue()
	}
	fault := fault{c.m.host, c.site(e)}
	if special := specialCode(name); special != nil {
		var args [3]operand
		for i, arg := range slices.Backward(e.Args) {
			args[i] = c.value(arg)
		}
		return special(operation{args[0], args[1], args[2], fault})
	}
	count := len(e.Args)
	first := c.take(count)
	var moves []move
	for i, arg := range slices.Backward(e.Args) {
		moves = append(moves, move{c.value(arg), value.At(first + i)})
	}
	return callPrimitive(fault, primitive.Lookup(name), moves, value.At(first))
}

//go:noinline
func callPrimitive(fault fault, p *primitive.Primitive, moves []move, first value.Offset) operand {
	call := p.Call
	return running(func(f value.Frame) value.Value {
		for i := range moves {
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*f.Slot(moves[i].to) = v
		}
		v := call(fault.host, f.From(first).Slots(len(moves)))
		for i := range moves { // or a ^ b ^ c ^ … would keep every string that it made on the way
			*f.Slot(moves[i].to) = value.Value{}
		}
		if v.IsRaised() {
			return fault.host.Blame(fault.site)
		}
		return v
	})
}

func specialCode(name string) func(operation) operand {
	switch name {
	case "+":
		return addition
	case "-":
		return subtraction
	case "*":
		return binary[[multiply]tag]
	case "/":
		return binary[[divide]tag]
	case "mod":
		return binary[[remainder]tag]
	case "land":
		return binary[[bitAnd]tag]
	case "lor":
		return binary[[bitOr]tag]
	case "lxor":
		return binary[[bitXor]tag]
	case "lsl":
		return binary[[shiftLeft]tag]
	case "lsr":
		return binary[[shiftRight]tag]
	case "asr":
		return binary[[shiftSigned]tag]
	case "+.":
		return binary[[addFloats]tag]
	case "-.":
		return binary[[subtractFloats]tag]
	case "*.":
		return binary[[multiplyFloats]tag]
	case "/.":
		return binary[[divideFloats]tag]
	case "Array.get":
		return binary[[getItem]tag]
	case "String.get", "Bytes.get":
		return binary[[getByte]tag]
	case "Array.set":
		return setter[[getItem]tag]
	case "Bytes.set":
		return setter[[getByte]tag]
	case "Array.length", "String.length", "Bytes.length":
		return unary[[length]tag]
	case "int_of_char":
		return unary[[charCode]tag]
	case "float_of_int":
		return unary[[toFloat]tag]
	case "compare":
		return binary[[compareTotally]tag]
	case "raise":
		return unary[[raise]tag]
	case "sqrt":
		return unary[[squareRoot]tag]
	case "List._relink":
		return binary[[relink]tag]
	case "Lazy.from_fun":
		return func(o operation) operand {
			return build(value.LazyHeader, []operand{constant(value.OfBool(false)), o.a})
		}
	case "Lazy.is_val":
		return func(o operation) operand { return project(o.a, value.LazyForced, true) }
	case "Lazy._result":
		return func(o operation) operand { return project(o.a, value.LazyContent, true) }
	case "Lazy._exchange":
		return binary[[exchangeSuspension]tag]
	case "Lazy._finish":
		return binary[[finishSuspension]tag]
	}
	return nil
}
