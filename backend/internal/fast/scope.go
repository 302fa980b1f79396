package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// A scope lays out the frame and the closure of one function.
type scope struct {
	outer     *scope
	routine   *routine // nil for a phrase
	variables map[*core.Variable]binding
	captures  []operand // in the outer function's frame

	lifted  int // how many slots after the arguments hold free variables
	next    int // the first free slot
	size    int // the slots that the frame needs
	goStack int // about how many bytes of Go's stack the function is using
}

// A binding says where a variable is and, if it is a known function, what its code is.
type binding struct {
	operand
	routine *routine
	arity   int
	lifted  []*core.Variable // what it is given in place of a closure; see lift.go
}

func newScope(outer *scope) *scope {
	return &scope{outer: outer, variables: map[*core.Variable]binding{}, next: 1, size: 1}
}

func (s *scope) need(size int) { s.size = max(s.size, size) }

// take returns the first of so many new slots.
func (s *scope) take(count int) int {
	s.next += count
	s.need(s.next)
	return s.next - count
}

// store appends a move of o to a new slot.
func (s *scope) store(moves []move, o operand) ([]move, operand) {
	to := slot(s.take(1))
	return append(moves, move{o, to.slot}), to
}

// snapshot returns an operand that can be read at any later time, for what o is now.
func (s *scope) snapshot(moves []move, o operand) ([]move, operand) {
	if o.changes {
		return s.store(moves, o)
	}
	return moves, o
}

// inOwnSlot is snapshot for a value whose fields will be read.
func (s *scope) inOwnSlot(moves []move, o operand) ([]move, operand) {
	if o.changes || o.place != inSlot {
		return s.store(moves, o)
	}
	return moves, o
}

// find looks a local variable up, and captures it if it is an outer function's.
func (s *scope) find(v *core.Variable) (binding, bool) {
	b, found := s.variables[v]
	if found || s.outer == nil {
		return b, found
	}
	if b, found = s.outer.find(v); found {
		b = s.capture(v, b)
	}
	return b, found
}

// capture binds a variable to a copy, in the closure, of something of the outer function's.
func (s *scope) capture(v *core.Variable, b binding) binding {
	if !b.isConstant() {
		s.captures = append(s.captures, b.operand)
		b.operand = project(slot(0), len(s.captures)-1, false)
	}
	s.variables[v] = b
	return b
}

func (m *Machine) constantBinding(v value.Value) binding {
	if v.Kind() == value.Closure {
		return binding{operand: constant(v), routine: m.routineOf(v), arity: v.Arity()}
	}
	return binding{operand: constant(v)}
}

func (c *compiler) variable(e *lambda.Var) binding {
	if v, ok := c.m.globals[e.Variable]; ok && e.Variable.Origin != core.Local {
		if b, shadowed := c.variables[e.Variable]; shadowed {
			return b // its own definition, being run again
		}
		return c.m.constantBinding(v)
	}
	b, found := c.find(e.Variable)
	if !found && c.undefined == nil {
		c.undefined = e
	}
	return b
}

// describe is value that keeps what is known about a function.
func (c *compiler) describe(e lambda.Term) binding {
	switch e := e.(type) {
	case *lambda.Var:
		return c.variable(e)
	case *lambda.Abs:
		return c.closure(e, newScope(c.scope), nil)
	default:
		return binding{operand: c.value(e)}
	}
}

// bind appends the moves of let p = e, where p is irrefutable.
func (c *compiler) bind(moves []move, p core.Pattern, e lambda.Term) []move {
	switch p := p.(type) {
	case *core.Wildcard, *core.LiteralPattern:
		return c.effect(moves, e)
	case *core.VarPattern:
		if record, ok := e.(*lambda.Block); ok && c.isUnshared(p.Variable, record) {
			return c.bindUnshared(moves, p.Variable, record)
		}
		if abs, ok := e.(*lambda.Abs); ok && c.lift(p.Variable, abs) {
			return moves
		}
	case *core.TuplePattern:
		if tuple, ok := e.(*lambda.Block); ok { // it need not be built
			for i, part := range slices.Backward(tuple.Parts) {
				moves = c.bind(moves, p.Parts[i], part)
			}
			return moves
		}
	default:
	}
	if contents := c.borrow(e, p); contents.depth > 0 {
		return c.destructure(moves, p, binding{operand: c.compile(e, contents)})
	}
	return c.destructure(moves, p, c.describe(e))
}

func (c *compiler) destructure(moves []move, p core.Pattern, b binding) []move {
	switch p := p.(type) {
	case *core.Wildcard, *core.LiteralPattern:
		return c.discard(moves, b.operand)
	case *core.VarPattern:
		moves, b.operand = c.snapshot(moves, b.operand)
		c.variables[p.Variable] = b
		return moves
	case *core.AliasPattern:
		moves, b.operand = c.snapshot(moves, b.operand)
		c.variables[p.Variable] = b
		return c.destructure(moves, p.Pattern, b)
	default:
	}
	moves, block := c.inOwnSlot(moves, b.operand)
	for _, part := range lambda.PartsOf(p) {
		moves = c.destructure(moves, part.Pattern, binding{operand: project(block, part.Index, part.Mutable)})
	}
	return moves
}
