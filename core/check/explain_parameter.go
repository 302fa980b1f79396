package check

import (
	"fmt"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// A probe lets a parameter have any type at each use, and gathers the types wanted of it.
type probe struct {
	parameter *core.Variable
	uses      []types.Boxy
}

// guessedParameter returns the abstraction whose unannotated parameter is at the head of e, or nil.
func (x *explanation) guessedParameter(e core.Term) *core.Abs {
	head, _ := spine(e)
	if v, ok := head.(*core.Var); ok {
		return x.guessed[v.Variable]
	}
	return nil
}

// usedAtTwoTypes checks the phrase again, as if a suspect parameter were
// polymorphic. If that gets past the failure, its uses tell what to annotate it with.
// It rolls the checker back, so it must be the last to look at the failure.
func (x *explanation) usedAtTwoTypes(phrase core.Phrase, before Checkpoint) {
	suspects := []*core.Abs{x.guessedParameter(x.site.term)}
	if x.why.Cause == types.Argument {
		head, args := spine(x.why.Node.(*core.App))
		const mostTried = 4
		for _, part := range slices.Concat(args[:min(len(args), mostTried)], []core.Term{head}) {
			suspects = append(suspects, x.guessedParameter(part))
		}
	}
	for _, abs := range slices.Backward(suspects) {
		if abs == nil || x.d.Code != source.Mismatch && x.d.Code != source.WrongArithmetic {
			continue
		}
		x.Rollback(before)
		again := x.newMachine(x.ctx, Options{Restriction: x.Restriction, Guide: x.Guide, MaxSteps: x.MaxSteps, Quiet: true}, &scratch{})
		again.resultLast = x.resultLast
		again.probe = &probe{parameter: abs.Param.(*core.VarPattern).Variable}
		if f, ok := again.attempt(phrase).(*failure); ok && f.site.at == x.site.at {
			continue
		}
		uses := typesOf(len(again.probe.uses), func(i int) types.Type { return again.partial(again.probe.uses[i]) })
		uses = slices.DeleteFunc(uses, func(t types.Type) bool { return types.AsExistential(t) != nil }) // these ask for nothing
		if len(uses) < 2 {
			continue
		}
		if general, isGuess := again.commonGeneralization(uses); x.isUseful(general) {
			x.d.Help = nil
			if isGuess {
				x.d.WithNote("more than one polymorphic type would fit these uses")
			}
			x.monomorphicParameter(abs, "is used at two different types", x.annotationText(general))
			return
		}
	}
}

// isUseful rules out ∀a. a and ∀a. int → a, which nothing that returns could be passed for.
func (x *explanation) isUseful(annotation types.Type) bool {
	result, variables := x.solver.Instantiate(annotation, func(*types.Forall) types.Type { return x.existential(nil) })
	var params []types.Type
	for arrow, ok := result.(*types.Arrow); ok; arrow, ok = result.(*types.Arrow) {
		result, params = arrow.Result, append(params, arrow.Param)
	}
	if slices.Contains(variables, result) {
		return x.solver.Occurs(result.(*types.Variable), types.NewTuple(params))
	}
	return len(variables) > 0
}

func (x *explanation) monomorphicParameter(abs *core.Abs, problem, annotation string) {
	param, name := abs.Param.Where(), "this parameter"
	if v, ok := abs.Param.(*core.VarPattern); ok && v.Variable.Name != "" {
		name = "the parameter `" + v.Variable.Name + "`"
	}
	x.recast(source.MonomorphicParameter, name+" "+problem)
	x.related(param, "without an annotation, a parameter has a single type")
	if param == abs.Span { // function … has no parameter to annotate
		return
	}
	annotated := fmt.Sprintf("(%s : %s)", param.Source(), annotation)
	x.d.WithHelp("annotate it as polymorphic: `"+annotated+"`", source.Edit{Span: param, Text: annotated})
}

// commonGeneralization returns a polytype that has all the given types as instances.
// It is a guess if they leave some part open.
func (m *machine) commonGeneralization(uses []types.Type) (_ types.Type, isGuess bool) {
	const level = 1 << 30 // deeper than any variable of the uses
	type column struct {
		types    []types.Type
		variable types.Type
	}
	var columns []column
	fits := func(a, b types.Type) bool { return types.AsExistential(a) != nil || m.solver.Agree(a, b) }

	var generalize func(uses []types.Type) types.Type
	generalize = func(uses []types.Type) types.Type {
		m.solver.Spend()
		if !slices.ContainsFunc(uses, func(t types.Type) bool { return !m.solver.Agree(t, uses[0]) }) {
			return uses[0]
		}
		if parts := partsByPosition(uses); parts != nil {
			return types.WithParts(types.Expose(uses[0]), typesOf(len(parts), func(i int) types.Type { return generalize(parts[i]) }))
		}
		isGuess = isGuess || !slices.ContainsFunc(uses, func(t types.Type) bool { return types.AsExistential(t) == nil })
		// A use that says nothing here fits a variable that we have, which makes f 1, f true suggest a → a.
		for _, c := range columns {
			if slices.EqualFunc(uses, c.types, fits) {
				return c.variable
			}
		}
		columns = append(columns, column{uses, m.solver.Existential(level, types.Provenance{})})
		return columns[len(columns)-1].variable
	}
	general, _ := m.solver.Generalize(generalize(uses), level-1)
	return general, isGuess
}

// partsByPosition transposes the parts of monotypes of one form. It is nil if their forms differ.
func partsByPosition(list []types.Type) (parts [][]types.Type) {
	first := types.Expose(list[0])
	for _, t := range list {
		position := 0
		sameForm := !types.IsForall(t) && types.Counterparts(first, types.Expose(t), func(_, part types.Type) {
			if position == len(parts) {
				parts = append(parts, nil)
			}
			parts[position] = append(parts[position], part)
			position++
		})
		if !sameForm {
			return nil
		}
	}
	return parts
}
