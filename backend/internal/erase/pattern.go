package erase

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
)

// pattern returns p without its annotations.
func pattern(p core.Pattern) core.Pattern {
	switch p := p.(type) {
	case *core.AnnotatedPattern:
		return pattern(p.Pattern)
	case *core.TuplePattern:
		return &core.TuplePattern{Span: p.Span, Parts: patterns(p.Parts)}
	case *core.ConstructPattern:
		return &core.ConstructPattern{Span: p.Span, Constructor: p.Constructor, Args: patterns(p.Args)}
	case *core.ArrayPattern:
		return &core.ArrayPattern{Span: p.Span, Items: patterns(p.Items)}
	case *core.OrPattern:
		return &core.OrPattern{Span: p.Span, Alternatives: patterns(p.Alternatives)}
	case *core.AliasPattern:
		return &core.AliasPattern{Span: p.Span, Pattern: pattern(p.Pattern), Variable: p.Variable}
	case *core.RecordPattern:
		fields := slices.Clone(p.Fields)
		for i := range fields {
			fields[i].Pattern = pattern(fields[i].Pattern)
		}
		return &core.RecordPattern{Span: p.Span, Fields: fields}
	}
	return p
}

func patterns(parts []core.Pattern) []core.Pattern {
	erased := make([]core.Pattern, len(parts))
	for i, part := range parts {
		erased[i] = pattern(part)
	}
	return erased
}

// hasConstructor reports whether p has what OCaml calls one: (), true and false count.
func hasConstructor(p core.Pattern) bool {
	switch p := p.(type) {
	case *core.ConstructPattern:
		return true
	case *core.LiteralPattern:
		return p.Value.Type() == core.UnitType || p.Value.Type() == core.BoolType
	}
	return slices.ContainsFunc(core.Subpatterns(p), hasConstructor)
}
