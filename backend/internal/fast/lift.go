package fast

// A local function that is only ever called, by itself and by the function that
// defines it, needs no closure. It is given its free variables after its arguments,
// where a tail call to itself leaves them be. This is known as lambda lifting.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
)

const (
	maxLiftedSize      = 256 // nodes; it bounds the search for free variables
	maxLiftedVariables = 4
)

// lift compiles let f = e, or let rec, so if it can be.
func (c *compiler) lift(f *core.Variable, e *lambda.Abs) bool {
	use, arity := c.uses[f], arityOf(e)
	if use.Calls < use.Count || use.MinArgs < arity || use.InFunction || arity+maxLiftedVariables > maxArity ||
		!lambda.Small(e, maxLiftedSize, func(lambda.Term) bool { return true }) {
		return false
	}
	free := slices.DeleteFunc(lambda.FreeVariables(e), func(v *core.Variable) bool {
		if v == f {
			return true
		}
		b, local := c.find(v)
		return !local || b.isConstant()
	})
	if len(free) > maxLiftedVariables {
		return false
	}
	lifted, inner := binding{routine: newRoutine(e), arity: arity, lifted: free}, newScope(c.scope)
	c.variables[f], inner.variables[f], inner.lifted = lifted, lifted, len(free)
	for i, v := range free {
		b := c.variables[v]
		b.operand = slot(1 + arity + i)
		inner.variables[v] = b
	}
	c.function(e, lifted.routine, inner, nil)
	return true
}
