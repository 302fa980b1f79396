package fast

import (
	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// A compiler compiles one phrase, once it is simplified. Terms must be compiled in the order in which
// they are evaluated, since that is the order in which they take slots.
type compiler struct {
	*scope // of the function being compiled
	m      *Machine
	uses   map[*core.Variable]lambda.Use
	// unshared holds the first slot of each record that lives in the frame.
	unshared map[*core.Variable]int
	// undefined is the first use of a variable that has no value.
	undefined *lambda.Var
}

func (m *Machine) newCompiler(e lambda.Term) *compiler {
	return &compiler{scope: newScope(nil), m: m, uses: lambda.Uses(e), unshared: map[*core.Variable]int{}}
}

func (c *compiler) refuse() value.Value {
	c.m.host.RefuseAssumption(c.undefined.Variable)
	return c.m.host.Blame(c.undefined.Place())
}

// site returns the place to blame for a failure of e, or nil within the library.
func (c *compiler) site(e lambda.Term) *source.Span {
	if e.Place().IsZero() {
		return nil
	}
	if c.routine != nil {
		c.routine.inLibrary = false
	}
	return e.Place()
}

// A destination says what becomes of the value of a term. With the zero one, anything may.
type destination struct {
	tail bool // the function returns it
	// If depth is not 0, it is only taken apart, and need not be on the heap. See loan.go.
	depth int
	into  value.Offset
}

// value compiles a term whose value may be kept.
func (c *compiler) value(e lambda.Term) operand { return c.compile(e, destination{}) }

// compile returns an operand that needs none of the slots that e took.
func (c *compiler) compile(e lambda.Term, to destination) operand {
	next, goStack := c.next, c.goStack
	switch e.(type) {
	case *lambda.Block, *lambda.For, *lambda.While:
		c.goStack += heavyFrame
	case *lambda.App:
		c.goStack += callFrame
	default:
		c.goStack += lightFrame
	}
	result := c.term(e, to)
	c.next, c.goStack = next, goStack
	return result
}

func (c *compiler) term(e lambda.Term, to destination) operand {
	if result, ok := c.callIntoBlock(e, to); ok {
		return result
	}
	if result, ok := c.callWithContinuation(e, to); ok {
		return result
	}
	switch e := e.(type) {
	case *lambda.Literal:
		return constant(value.OfConstant(e.Value))
	case *lambda.Var:
		return c.variable(e).operand
	case *lambda.Abs:
		return c.describe(e).operand
	case *lambda.App:
		return c.application(e, to)
	case *lambda.Let, *lambda.LetRec, *lambda.Sequence:
		return c.chain(nil, e, to)
	case *lambda.Block:
		return c.block(e, to, 0)
	case *lambda.GetField:
		return c.getField(e)
	case *lambda.SetField:
		return c.setField(e)
	case *lambda.If:
		return c.conditional(e, to)
	case *lambda.Match:
		return c.match(e, to)
	case *lambda.While:
		return c.while(e)
	case *lambda.For:
		return c.count(e)
	case *lambda.Assert:
		return c.assert(e)
	default:
		panic(bug.Unknown(e))
	}
}

// chain compiles the moves, and then a run of lets and sequences, to one list of moves and a result.
func (c *compiler) chain(moves []move, e lambda.Term, to destination) operand {
	for {
		switch link := e.(type) {
		case *lambda.Sequence:
			moves, e = c.effect(moves, link.First), link.Then
		case *lambda.LetRec:
			moves, e = c.bindRecursive(moves, link.Functions), link.Body
		case *lambda.Let:
			moves, e = c.bind(moves, link.Pattern, link.Value), link.Body
		default:
			return after(moves, c.compile(e, to))
		}
	}
}

// effect appends the moves that evaluate e and drop its value.
func (c *compiler) effect(moves []move, e lambda.Term) []move {
	if assignment, ok := c.unsharedAssignment(e); ok {
		return append(moves, assignment)
	}
	return c.discard(moves, c.value(e))
}

func (c *compiler) discard(moves []move, o operand) []move {
	if o.place != computed {
		return moves
	}
	c.need(c.next + 1)
	return append(moves, move{o, value.At(c.next)})
}

func (c *compiler) assert(e *lambda.Assert) operand {
	return c.condition(e.Condition)(constant(value.OfUnit()), c.failure("Assert_failure", e))
}

// failure raises an exception that carries the place of e.
func (c *compiler) failure(name string, e lambda.Term) operand {
	host, at := c.m.host, e.Place()
	return running(func(value.Frame) value.Value { return host.RaiseAt(name, at) })
}
