package fast

// A function of very many parameters takes them in stages. If each stage's closure
// copied all the earlier ones, that would take quadratic time. So each stage packs its
// own in a tuple, with the tuple of the stage before, and the last unpacks them all.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
)

// linkStages changes e so, if it has more than two stages.
func linkStages(e *lambda.Abs) {
	params := lambda.Curried(e)
	if len(params) <= 2*maxArity {
		return
	}
	last := params[len(params)-1]
	var earlier []*core.Variable // the tuple of the stage before, if there is one
	for stage := range slices.Chunk(params[:(len(params)-1)/maxArity*maxArity], maxArity) {
		variables := earlier
		for _, abs := range stage {
			variables = append(variables, core.BoundVariables(abs.Param)...)
		}
		tuple, packed, unpacked := &core.Variable{}, &lambda.Block{}, &core.TuplePattern{}
		for _, v := range variables {
			packed.Parts, unpacked.Parts = append(packed.Parts, &lambda.Var{Variable: v}), append(unpacked.Parts, &core.VarPattern{Variable: v})
		}
		end := stage[len(stage)-1]
		end.Body = &lambda.Let{Pattern: &core.VarPattern{Variable: tuple}, Value: packed, Body: end.Body}
		last.Body = &lambda.Let{Pattern: unpacked, Value: &lambda.Var{Variable: tuple}, Body: last.Body}
		earlier = []*core.Variable{tuple}
	}
}
