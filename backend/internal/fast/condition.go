package fast

import (
	"math"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/primitive"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A fork is a compiled condition that waits for its two branches. The test and
// the choice are then one piece of code, and no boolean is made.
type fork func(yes, no operand) operand

func (k fork) negated() fork { return func(yes, no operand) operand { return k(no, yes) } }

func (k fork) asValue() operand {
	return k(constant(value.OfBool(true)), constant(value.OfBool(false)))
}

func (c *compiler) conditional(e *lambda.If, tail bool) operand {
	choose := c.condition(e.Condition)
	yes := c.compile(e.Then, tail)
	return choose(yes, c.compile(e.Else, tail))
}

// condition compiles a boolean term. The branches run within the code of its
// tests, so it leaves those counted in the nesting.
func (c *compiler) condition(e lambda.Term) fork {
	switch e := e.(type) {
	case *lambda.Literal:
		return func(yes, no operand) operand {
			if e.Value == core.Bool(true) {
				return yes
			}
			return no
		}
	case *lambda.If: // as && and || are erased
		first := c.condition(e.Condition)
		c.nesting++
		second, third := c.condition(e.Then), c.condition(e.Else)
		return func(yes, no operand) operand { return first(second(yes, no), third(yes, no)) }
	case *lambda.App:
		if test := c.predicate(e, c.primitiveCalled(e)); test != nil {
			return test
		}
	}
	truth := value.OfBool(true).Word()
	return within(c.value(e), truth, truth)
}

// predicate compiles e if name is a primitive that compares or negates.
func (c *compiler) predicate(e *lambda.App, name string) fork {
	relation := primitive.Relation(name)
	switch {
	case name == "not":
		return c.condition(e.Args[0]).negated()
	case name != "==" && name != "!=" && relation == 0:
		return nil
	}
	b := c.value(e.Args[1])
	a := c.value(e.Args[0])
	switch name {
	case "==":
		return identical(a, b)
	case "!=":
		return identical(a, b).negated()
	}
	if test := againstConstant(a, relation, b); test != nil {
		return test
	}
	return related(c.m.host, c.site(e), a, relation, b)
}

// againstConstant compares by words alone, if b is a constant for which that is right.
func againstConstant(a operand, relation value.Order, b operand) fork {
	word, ok := b.immediate()
	if !ok {
		return nil
	}
	kind := b.cell.Kind()
	ordered := kind == value.Int || kind == value.Char
	switch {
	case relation == value.Equal:
		return within(a, word, word)
	case relation&value.Unordered != 0:
		return within(a, word, word).negated()
	case !ordered:
		return nil
	case relation == value.Less|value.Equal:
		return within(a, math.MinInt64, word)
	case relation == value.Greater:
		return within(a, math.MinInt64, word).negated()
	case relation == value.Greater|value.Equal:
		return within(a, word, math.MaxInt64)
	}
	return within(a, word, math.MaxInt64).negated()
}

// within tests that the word of a is from low to high.
//
//go:noinline
func within(a operand, low, high int64) fork {
	span, at := uint64(high-low), a.slot
	return func(yes, no operand) operand {
		if a.place == inSlot {
			return running(func(f value.Frame) value.Value {
				if uint64(f.Slot(at).Word()-low) <= span {
					return yes.get(f)
				}
				return no.get(f)
			})
		}
		return running(func(f value.Frame) value.Value {
			x := a.get(f)
			switch {
			case x.IsRaised():
				return x
			case uint64(x.Word()-low) <= span:
				return yes.get(f)
			}
			return no.get(f)
		})
	}
}

//go:noinline
func identical(a, b operand) fork {
	return func(yes, no operand) operand {
		return running(func(f value.Frame) value.Value {
			y := b.get(f)
			if y.IsRaised() {
				return y
			}
			switch x := a.get(f); {
			case x.IsRaised():
				return x
			case x == y:
				return yes.get(f)
			}
			return no.get(f)
		})
	}
}

// related is the polymorphic comparison, with quick ways for immediates and floats.
//
//go:noinline
func related(host *primitive.Host, site *source.Span, a operand, relation value.Order, b operand) fork {
	return func(yes, no operand) operand {
		return running(func(f value.Frame) value.Value {
			y := b.get(f)
			if y.IsRaised() {
				return y
			}
			var order value.Order
			switch x := a.get(f); {
			case x.IsRaised():
				return x
			case x.IsImmediate() && y.IsImmediate():
				order = value.OrderOfWords(x.Word(), y.Word())
			case x.IsFloat():
				order = value.OrderOfFloats(x.Float(), y.Float())
			default:
				if order = host.Compare(x, y, false); order&value.Failed != 0 {
					return host.Blame(site)
				}
			}
			if order&relation != 0 {
				return yes.get(f)
			}
			return no.get(f)
		})
	}
}
