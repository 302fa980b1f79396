package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
)

// A part is the pattern for one field of a block.
type part struct {
	pattern core.Pattern
	index   int
	mutable bool
}

// partsOf returns the parts of a pattern for a tuple, constructor, array or record.
func partsOf(p core.Pattern) []part {
	var parts []part
	switch p := p.(type) {
	case *core.RecordPattern:
		for _, field := range p.Fields {
			parts = append(parts, part{field.Pattern, field.Field.Index, field.Field.Mutable})
		}
	case *core.TuplePattern, *core.ConstructPattern, *core.ArrayPattern:
		_, mutable := p.(*core.ArrayPattern)
		for i, pattern := range core.Subpatterns(p) {
			parts = append(parts, part{pattern, i, mutable})
		}
	}
	return parts
}

// isIrrefutable reports whether p matches every value of its type, with no test at all.
func isIrrefutable(p core.Pattern) bool {
	switch p := p.(type) {
	case *core.LiteralPattern:
		return p.Value == core.Unit{}
	case *core.RangePattern, *core.ArrayPattern, *core.OrPattern:
		return false
	case *core.ConstructPattern:
		if len(p.Constructor.Type.Constructors) != 1 {
			return false
		}
	}
	return !slices.ContainsFunc(core.Subpatterns(p), func(part core.Pattern) bool { return !isIrrefutable(part) })
}

// readsState reports whether it matters when p is matched.
func readsState(p core.Pattern) bool {
	return slices.ContainsFunc(partsOf(p), func(part part) bool { return part.mutable }) ||
		slices.ContainsFunc(core.Subpatterns(p), readsState)
}

func isWildcard(p core.Pattern) bool {
	_, ok := p.(*core.Wildcard)
	return ok
}
