package simplify

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// rename returns the variable that a binder of v binds in the result. Each copy of a definition has its own.
func (env *environment) rename(v *core.Variable) *core.Variable {
	if env.budget == nil {
		delete(env.meanings, v) // erasure may have bound it in another branch too
		return v
	}
	fresh := &core.Variable{}
	env.meanings[v] = meaning{term: &lambda.Var{Variable: fresh}}
	return fresh
}

// pattern renames the variables of p.
func (env *environment) pattern(p core.Pattern) core.Pattern {
	for _, v := range core.BoundVariables(p) {
		env.rename(v)
	}
	if env.budget == nil {
		return p
	}
	return env.renamed(p)
}

func (env *environment) renamed(p core.Pattern) core.Pattern {
	fresh := func(v *core.Variable) *core.Variable { return env.meanings[v].term.(*lambda.Var).Variable }
	parts := slices.Clone(core.Subpatterns(p))
	for i, part := range parts {
		parts[i] = env.renamed(part)
	}
	switch p := p.(type) {
	case *core.Wildcard, *core.LiteralPattern, *core.RangePattern:
		return p
	case *core.VarPattern:
		return &core.VarPattern{Variable: fresh(p.Variable)}
	case *core.AliasPattern:
		return &core.AliasPattern{Pattern: parts[0], Variable: fresh(p.Variable)}
	case *core.AnnotatedPattern:
		return parts[0]
	case *core.TuplePattern:
		return &core.TuplePattern{Parts: parts}
	case *core.ConstructPattern:
		return &core.ConstructPattern{Constructor: p.Constructor, Args: parts}
	case *core.ArrayPattern:
		return &core.ArrayPattern{Items: parts}
	case *core.OrPattern:
		return &core.OrPattern{Alternatives: parts}
	case *core.RecordPattern:
		fields := slices.Clone(p.Fields)
		for i := range fields {
			fields[i].Pattern = parts[i]
		}
		return &core.RecordPattern{Fields: fields}
	default:
		panic(bug.Unknown(p))
	}
}
