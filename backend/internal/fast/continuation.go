package fast

// In f x :: map f rest, the code that builds the block would call the code that makes
// the call, and both Go frames would stay while the callee runs. The processor
// predicts only the last few returns, so in a deep recursion each frame costs a
// misprediction. Turned inside out, as "call, and then run the continuation on the
// result", it does the same work with one frame kept, or none.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
)

// callWithContinuation compiles e so, if the first thing that it does is a call.
func (c *compiler) callWithContinuation(e lambda.Term, to destination) (operand, bool) {
	operands := lambda.Operands(e)
	first := len(operands) - 1
	for first >= 0 && lambda.IsAtom(operands[first]) {
		first--
	}
	if first < 0 || len(operands) > maxArity {
		return operand{}, false
	}
	// With another operand to compute, as in f a + f b, the recursion is seldom deep, and this only costs.
	if _, isBlock := e.(*lambda.Block); !isBlock && slices.ContainsFunc(operands[:first], func(o lambda.Term) bool { return !lambda.IsAtom(o) }) {
		return operand{}, false
	}
	// The result stays in its slot, and must not keep the head of a stream alive while a function consumes that.
	if outer, ok := e.(*lambda.App); ok && c.primitiveCalled(outer) == "" && (!to.tail || c.callee(outer).routine != nil) {
		return operand{}, false
	}
	call, ok := operands[first].(*lambda.App)
	if !ok || !c.isPlainCall(call) {
		return operand{}, false
	}
	next := c.next
	result := c.application(call, destination{})
	c.next = next

	moves, home := c.store(nil, result)
	v := &core.Variable{}
	c.variables[v], operands[first] = binding{operand: home}, &lambda.Var{Variable: v}
	return after(moves, c.compile(e, to)), true
}

// isPlainCall reports whether [compiler.application] would make e a single call.
func (c *compiler) isPlainCall(e *lambda.App) bool {
	if _, named := e.Fun.(*lambda.Var); !named || len(e.Args) > maxArity {
		return false
	}
	callee := c.callee(e)
	return callee.routine == nil || callee.arity == len(e.Args) && callee.routine.primitive == ""
}
