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
	at        *source.Span // of its λ; zero in the library
	inLibrary bool         // none of the program's code is in it
	// readsClosure says that the code may look in slot 0, for what it captured or for itself.
	readsClosure bool
	primitive    string // its name, if it is one
}

// jump returns the signal that tail-calls r.
func (r *routine) jump() value.Value { return value.TailCall(r) }

// A closure is a block whose tag is its arity. Its first field is the signal
// that tail-calls its code, and the others are what it captured.

// maxArity is the most arguments passed at once. Longer calls go in stages.
const maxArity = 16

func newClosure(r *routine, arity, captures int) value.Value {
	fields := allocate(1 + captures)
	fields[0] = r.jump()
	return value.Block(value.Tagged(value.Closure, arity, len(fields)), fields)
}

func closedFunction(r *routine, arity int) value.Value { return newClosure(r, arity, 0) }

func routineOf(closure value.Value) *routine { return value.Callee[routine](*closure.Field(0)) }

func newRoutine(e *lambda.Abs) *routine {
	return &routine{at: e.Place(), inLibrary: e.Place().IsZero()}
}

// uncurry returns the λs that make one function. It stops after a parameter
// whose matching could be noticed, since that must not wait for the next.
func uncurry(e *lambda.Abs) []*lambda.Abs {
	for group := []*lambda.Abs{e}; ; group = append(group, e) {
		inner, ok := e.Body.(*lambda.Abs)
		if !ok || len(group) == maxArity || !lambda.IsIrrefutable(e.Param) || lambda.ReadsState(e.Param) {
			return group
		}
		e = inner
	}
}

func arityOf(e *lambda.Abs) int { return len(uncurry(e)) }

// function compiles e into a routine, in a scope of its own, and returns what it captures.
// If e is recursive, self is its name.
func (c *compiler) function(e *lambda.Abs, r *routine, inner *scope, self *core.Variable) (captures []operand) {
	group, outer := uncurry(e), c.scope
	c.scope, inner.routine = inner, r
	if self != nil {
		r.readsClosure = true
		c.variables[self] = binding{operand: slot(0), routine: r, arity: len(group)}
	}
	first := c.take(len(group) + inner.lifted)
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
	r.path = c.body(c.chain(moves, body, destination{tail: true}), len(group)+inner.lifted)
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
		return constantBinding(closedFunction(r, arity))
	}
	parts := append([]operand{constant(r.jump())}, captures...)
	return binding{operand: build(value.Tagged(value.Closure, arity, len(parts)), parts), routine: r, arity: arity}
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
	captures []operand
}

//go:noinline
func tieKnot(group []member) operand {
	return running(func(f value.Frame) value.Value {
		for i := range group {
			*f.Slot(group[i].slot) = newClosure(group[i].routine, group[i].arity, len(group[i].captures))
		}
		for i := range group {
			closure, captures := f.Slot(group[i].slot), group[i].captures
			for j := range captures {
				*closure.Field(value.At(1 + j)) = captures[j].get(f)
			}
		}
		return value.OfUnit()
	})
}
