package fast

import (
	"math"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/primitive"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// A fork is a compiled condition that waits for its two branches. The test and
// the choice are then one piece of code, and no boolean is made.
type fork func(yes, no operand) operand

func (k fork) negated() fork { return func(yes, no operand) operand { return k(no, yes) } }

func (k fork) asValue() operand {
	return k(constant(value.OfBool(true)), constant(value.OfBool(false)))
}

func (c *compiler) conditional(e *lambda.If, to destination) operand {
	choose := c.condition(e.Condition)
	yes := c.compile(e.Then, to)
	return choose(yes, c.compile(e.Else, to))
}

// condition compiles a boolean term. The branches run within the code of its
// tests, so it leaves those counted in goStack.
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
		c.goStack += lightFrame
		second, third := c.condition(e.Then), c.condition(e.Else)
		return func(yes, no operand) operand { return first(second(yes, no), third(yes, no)) }
	case *lambda.App:
		if test := c.predicate(e, c.primitiveCalled(e)); test != nil {
			return test
		}
	default:
	}
	truth := value.OfBool(true).Word()
	return within(c.value(e), truth, truth)
}

// predicate compiles e if name is a primitive that compares or negates.
func (c *compiler) predicate(e *lambda.App, name string) fork {
	switch name {
	case "not":
		return c.condition(e.Args[0]).negated()
	case "<>":
		return c.predicate(e, "=").negated()
	case "!=":
		return c.predicate(e, "==").negated()
	}
	relation := primitive.Relation(name)
	if relation == 0 && name != "==" {
		return nil
	}
	b := c.value(e.Args[1])
	a := c.value(e.Args[0])
	if test := againstConstant(a, relation, b); test != nil {
		return test
	}
	c.goStack += heavyFrame - lightFrame
	return comparison{pair{a, b}, fault{c.m.host, c.site(e)}, relation}.asFork()
}

// againstConstant compares by words alone, if b is a constant for which that is right.
func againstConstant(a operand, relation value.Order, b operand) fork {
	word, ok := b.immediate()
	switch {
	case !ok:
		return nil
	case relation == value.Equal:
		return within(a, word, word)
	case b.cell.Kind() != value.Int && b.cell.Kind() != value.Char && b.cell.Kind() != value.Int32:
		return nil
	}
	switch relation {
	case value.Less | value.Equal:
		return within(a, math.MinInt64, word)
	case value.Greater:
		return within(a, math.MinInt64, word).negated()
	case value.Greater | value.Equal:
		return within(a, word, math.MaxInt64)
	case value.Less:
		return within(a, word, math.MaxInt64).negated()
	}
	return nil
}

// within tests that the word of a is from low to high.
func within(a operand, low, high int64) fork {
	words := wordRange{low, uint64(high - low)}
	return func(yes, no operand) operand {
		if a.place == inSlot {
			return (&slotTest{a.slot, words, yes.asPath(), no.asPath()}).asOperand()
		}
		return rangeTest{a, yes, no, words}.asOperand()
	}
}

type rangeTest struct {
	subject, yes, no operand
	words            wordRange
}

//go:noinline
func (t rangeTest) asOperand() operand {
	return running(func(f value.Frame) value.Value {
		switch x := t.subject.get(f); {
		case x.IsRaised():
			return x
		case t.words.holds(x):
			return t.yes.get(f)
		}
		return t.no.get(f)
	})
}

// A comparison is a test of two operands.
type comparison struct {
	pair
	fault
	relation value.Order
}

// physically stands for the relation of ==.
const physically value.Order = 0

func (c comparison) asFork() fork {
	test := [...]func(comparison, pair) operand{
		physically:                  compare[[physically]tag],
		value.Less:                  compare[[value.Less]tag],
		value.Equal:                 compare[[value.Equal]tag],
		value.Greater:               compare[[value.Greater]tag],
		value.Less | value.Equal:    compare[[value.Less | value.Equal]tag],
		value.Greater | value.Equal: compare[[value.Greater | value.Equal]tag],
	}[c.relation]
	return func(yes, no operand) operand { return test(c, pair{yes, no}) }
}

//go:noinline
func compare[Relation variant](c comparison, branches pair) operand {
	return running(func(f value.Frame) value.Value {
		y := c.b.get(f)
		if y.IsRaised() {
			return y
		}
		x := c.a.get(f)
		var variant Relation
		var holds bool
		switch relation := value.Order(len(variant)); {
		case x.IsRaised():
			return x
		case relation == physically:
			holds = x == y
		case x.IsImmediate() && y.IsImmediate():
			holds = relates(relation, x.Word(), y.Word())
		case x.IsFloat():
			holds = relates(relation, x.Float(), y.Float())
		case relation == value.Equal && x.Kind() == value.String:
			holds = x.Word() == y.Word() && x.Text() == y.Text()
		default:
			order := c.host.Compare(x, y, false)
			if order&value.Failed != 0 {
				return c.host.Blame(c.site)
			}
			holds = order&relation != 0
		}
		if holds {
			return branches.a.get(f)
		}
		return branches.b.get(f)
	})
}

func relates[Number int64 | float64](relation value.Order, x, y Number) bool {
	switch relation {
	case value.Less:
		return x < y
	case value.Equal:
		return x == y
	case value.Greater:
		return x > y
	case value.Less | value.Equal:
		return x <= y
	}
	return x >= y
}
