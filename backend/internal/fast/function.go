package fast

import (
	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A routine is the compiled body of a function.
type routine struct {
	path
	arguments int          // the most slots that a call fills, after slot 0
	at        *source.Span // of its λ; zero in the library
	inLibrary bool         // none of the program's code is in it
	// readsClosure says that the code may look in slot 0, for what it captured or for itself.
	readsClosure bool
	primitive    string // its name, if it is one
}

// jump returns the signal that tail-calls r.
func (r *routine) jump() value.Value { return value.TailCall(r) }

// A closure is a block of what it captured. Its header has its arity and the number of
// its routine, which as a field would make most closures half as large again.

// maxArity is the most arguments passed at once. Longer calls go in stages.
const maxArity = 16

// closureHeader gives a routine its number.
func (m *Machine) closureHeader(r *routine, arity int) value.Header {
	m.routines = append(m.routines, r)
	return value.ClosureHeader(len(m.routines)-1, arity)
}

// newClosure has a field even if it captures nothing, so that it is not taken for an immediate.
func newClosure(header value.Header, captures int) value.Value {
	return value.Block(header, allocate(max(1, captures)))
}

func (m *Machine) closedFunction(r *routine, arity int) value.Value {
	return newClosure(m.closureHeader(r, arity), 0)
}

func (m *Machine) routineOf(closure value.Value) *routine { return m.routines[closure.Header().Tag()] }

func newRoutine(e *lambda.Abs) *routine {
	return &routine{at: e.Place(), inLibrary: e.Place().IsZero()}
}

// uncurry returns the λs that make one function. It stops after a parameter
// whose matching could be noticed, since that must not wait for the next.
func uncurry(e *lambda.Abs) []*lambda.Abs {
	for group := []*lambda.Abs{e}; ; group = append(group, e) {
		inner, ok := e.Body.(*lambda.Abs)
		if !ok || len(group) == maxArity || lambda.IsNoticeable(e.Param) {
			return group
		}
		e = inner
	}
}

func arityOf(e *lambda.Abs) int { return len(uncurry(e)) }

// function compiles e into a routine, in a scope of its own, and returns what it captures.
// If e is recursive, self is its name.
func (c *compiler) function(e *lambda.Abs, r *routine, inner *scope, self *core.Variable) (captures []operand) {
	linkStages(e)
	group, outer := uncurry(e), c.scope
	c.scope, inner.routine = inner, r
	if self != nil {
		r.readsClosure = true
		c.variables[self] = binding{operand: slot(0), routine: r, arity: len(group)}
	}
	r.arguments = len(group) + inner.lifted
	first := c.take(r.arguments)
	var moves []move
	body := group[len(group)-1].Body
	for i, abs := range group {
		argument := binding{operand: slot(first + i)}
		if lambda.IsIrrefutable(abs.Param) {
			moves = c.destructure(moves, abs.Param, argument)
			continue
		}
		last := &core.Variable{}
		c.variables[last] = argument
		body = &lambda.Match{At: abs.At, Scrutinee: &lambda.Var{Variable: last}, Cases: []lambda.Case{{Pattern: abs.Param, Body: body}}}
	}
	c.goStack += lightFrame
	r.path = c.body(c.chain(moves, body, destination{tail: true}), r.arguments)
	r.readsClosure = r.readsClosure || len(inner.captures) > 0
	c.scope = outer
	return inner.captures
}

// body returns the code of the current function.
func (c *compiler) body(result operand, arity int) path {
	// A call writes its arguments before it looks at the limit.
	if size := c.size + maxArity + 1; size > smallFrame {
		result = c.m.withRoom(result, size, arity)
	}
	return result.asPath()
}

func (c *compiler) closure(e *lambda.Abs, inner *scope, self *core.Variable) binding {
	r, arity := newRoutine(e), arityOf(e)
	captures := c.function(e, r, inner, self)
	if len(captures) == 0 {
		return c.m.constantBinding(c.m.closedFunction(r, arity))
	}
	return binding{operand: build(c.m.closureHeader(r, arity), captures), routine: r, arity: arity}
}

// bindRecursive appends the moves of a local let rec.
func (c *compiler) bindRecursive(moves []move, functions []lambda.Function) []move {
	if len(functions) == 1 {
		f := functions[0]
		if c.lift(f.Variable, f.Abs) {
			return moves
		}
		return c.destructure(moves, &core.VarPattern{Variable: f.Variable}, c.closure(f.Abs, newScope(c.scope), f.Variable))
	}
	group := make([]member, len(functions))
	for i, f := range functions {
		group[i].binding = binding{operand: slot(c.take(1)), routine: newRoutine(f.Abs), arity: arityOf(f.Abs)}
		group[i].routine.readsClosure = true // an earlier member may call it before it is compiled
		group[i].header = c.m.closureHeader(group[i].routine, group[i].arity)
		c.variables[f.Variable] = group[i].binding
	}
	for i, f := range functions {
		group[i].captures = c.function(f.Abs, group[i].routine, newScope(c.scope), f.Variable)
	}
	return c.discard(moves, tieKnot(group))
}

// A member is one of several functions that capture each other.
type member struct {
	binding
	header   value.Header
	captures []operand
}

//go:noinline
func tieKnot(group []member) operand {
	return running(func(f value.Frame) value.Value {
		for i := range group {
			*f.Slot(group[i].slot) = newClosure(group[i].header, len(group[i].captures))
		}
		for i := range group {
			closure, captures := f.Slot(group[i].slot), group[i].captures
			for j := range captures {
				*closure.Field(value.At(j)) = captures[j].get(f)
			}
		}
		return value.OfUnit()
	})
}
