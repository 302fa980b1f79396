package lambda

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// A Part is the pattern for one field of a block.
type Part struct {
	Pattern core.Pattern
	Index   int
	Mutable bool
}

// PartsOf returns the parts of a pattern for a tuple, constructor, array or record.
func PartsOf(p core.Pattern) []Part {
	var parts []Part
	switch p := p.(type) {
	case *core.RecordPattern:
		for _, field := range p.Fields {
			parts = append(parts, Part{field.Pattern, field.Field.Index, field.Field.Mutable})
		}
	case *core.TuplePattern, *core.ConstructPattern, *core.ArrayPattern:
		_, mutable := p.(*core.ArrayPattern)
		for i, pattern := range core.Subpatterns(p) {
			parts = append(parts, Part{pattern, i, mutable})
		}
	case *core.AliasPattern, *core.AnnotatedPattern, *core.LiteralPattern, *core.OrPattern, *core.RangePattern, *core.VarPattern, *core.Wildcard:
	default:
		panic(bug.Unknown(p))
	}
	return parts
}

// IsIrrefutable reports whether p matches every value of its type, with no test at all.
func IsIrrefutable(p core.Pattern) bool {
	switch p := p.(type) {
	case *core.LiteralPattern:
		return p.Value == core.Unit{}
	case *core.RangePattern, *core.ArrayPattern, *core.OrPattern:
		return false
	case *core.ConstructPattern:
		if len(p.Constructor.Type.Constructors) != 1 {
			return false
		}
	case *core.AliasPattern, *core.AnnotatedPattern, *core.RecordPattern, *core.TuplePattern, *core.VarPattern, *core.Wildcard:
	default:
		panic(bug.Unknown(p))
	}
	return !slices.ContainsFunc(core.Subpatterns(p), func(part core.Pattern) bool { return !IsIrrefutable(part) })
}

// ReadsState reports whether it matters when p is matched.
func ReadsState(p core.Pattern) bool {
	return slices.ContainsFunc(PartsOf(p), func(part Part) bool { return part.Mutable }) ||
		slices.ContainsFunc(core.Subpatterns(p), ReadsState)
}

// IsNoticeable reports whether matching p can fail, or must not be moved past an effect.
func IsNoticeable(p core.Pattern) bool { return !IsIrrefutable(p) || ReadsState(p) }

// IsWildcard reports whether p is _.
func IsWildcard(p core.Pattern) bool {
	_, ok := p.(*core.Wildcard)
	return ok
}
