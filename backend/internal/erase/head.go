package erase

// This file groups the rows of an automaton by the heads of their first patterns.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// A head is the outermost form of a pattern. At most one field is set, and none for a wildcard.
type head struct {
	constant    core.Constant
	constructor *core.Constructor
	record      *core.TypeConstructor
	tuple       int // its length
	array       int // its length, plus one
}

func headOf(p core.Pattern) head {
	switch p := p.(type) {
	case *core.LiteralPattern:
		return head{constant: p.Value}
	case *core.RangePattern: // of one character, for the others are alternatives
		return head{constant: p.From}
	case *core.ConstructPattern:
		return head{constructor: p.Constructor}
	case *core.RecordPattern:
		return head{record: p.Fields[0].Field.Record}
	case *core.TuplePattern:
		return head{tuple: len(p.Parts)}
	case *core.ArrayPattern:
		return head{array: len(p.Items) + 1}
	case *core.AliasPattern, *core.AnnotatedPattern, *core.OrPattern, *core.VarPattern, *core.Wildcard:
		return head{}
	default:
		panic(bug.Unknown(p))
	}
}

func (h head) arity() int {
	switch {
	case h.constructor != nil:
		return len(h.constructor.Args)
	case h.record != nil:
		return len(h.record.Fields)
	}
	return max(h.tuple, h.array-1)
}

// partsOf returns what p asks of each part of a value with the head.
func (h head) partsOf(p core.Pattern) []core.Pattern {
	parts := wildcards(h.arity())
	for _, part := range lambda.PartsOf(p) {
		parts[part.Index] = part.Pattern
	}
	return parts
}

// open returns the pattern that tests for the head, and a column for each part.
func (h head) open(value *core.Variable) (core.Pattern, []column) {
	columns, binders := make([]column, h.arity()), make([]core.Pattern, h.arity())
	for i := range columns {
		columns[i] = column{value: &core.Variable{}, parent: value}
		binders[i] = binder(columns[i].value)
		if h.record != nil {
			columns[i].reader = &core.RecordPattern{Fields: []core.FieldPattern{{Field: h.record.Fields[i], Pattern: binders[i]}}}
		} else if h.array > 0 {
			items := wildcards(len(columns))
			items[i], columns[i].reader = binders[i], &core.ArrayPattern{Items: items}
		}
	}
	switch {
	case h.constant != nil:
		return &core.LiteralPattern{Value: h.constant}, columns
	case h.constructor != nil:
		return &core.ConstructPattern{Constructor: h.constructor, Args: binders}, columns
	case h.tuple > 0:
		return &core.TuplePattern{Parts: binders}, columns
	case h.array > 0:
		return &core.ArrayPattern{Items: wildcards(len(columns))}, columns
	}
	return &core.Wildcard{}, columns
}

// firstGroup returns the rows that one test of the first column serves. A row
// moves up past others only if no value matches it and any of them.
func firstGroup(rows []row) (group, others []row) {
	first := headOf(rows[0].patterns[0])
	isException := first.constructor != nil && first.constructor.Type == core.ExnType
	for i, r := range rows {
		h := headOf(r.patterns[0])
		fits := (h == head{}) == (first == head{}) || first.record != nil || first.tuple > 0
		isDefault := i > 0 && i == len(rows)-1 && !slices.ContainsFunc(r.patterns, isTest)
		switch {
		case isException && h != first:
			return group, append(others, rows[i:]...)
		case fits && !isDefault && !slices.ContainsFunc(others, r.overlaps):
			group = append(group, r)
		default:
			others = append(others, r)
		}
	}
	return group, others
}

// companions sorts the rows after r, which starts with an or-pattern. Those that start with the same one share
// its test: same has what is left of them and of r. The joined ones are tested together with its alternatives, and
// skipped once one of those has matched, so they must be rows that could then not be taken.
func (r row) companions(later []row) (same, joined, others []row) {
	choice := r.patterns[0]
	same = []row{r.startingWith()}
	for _, next := range later {
		first, rest := next.patterns[0], next.startingWith()
		shadows := func(earlier row) bool {
			return earlier.guard == nil && slices.EqualFunc(earlier.patterns, rest.patterns, covers)
		}
		isSame := covers(choice, first) && covers(first, choice) && len(core.BoundVariables(choice))+len(core.BoundVariables(first)) == 0
		switch {
		case slices.ContainsFunc(others, next.overlaps):
			others = append(others, next)
		case isSame && !slices.ContainsFunc(joined, next.overlaps):
			same = append(same, rest)
		case !compatible(choice, first) || slices.ContainsFunc(same, shadows):
			joined = append(joined, next)
		default:
			others = append(others, next)
		}
	}
	return same, joined, others
}

// covers reports whether p matches all that q does. It misses what only several alternatives of p cover.
func covers(p, q core.Pattern) bool {
	if aliased, ok := p.(*core.AliasPattern); ok {
		return covers(aliased.Pattern, q)
	}
	if aliased, ok := q.(*core.AliasPattern); ok {
		return covers(p, aliased.Pattern)
	}
	if lambda.IsIrrefutable(p) {
		return true
	}
	if list := alternativesOf(q); len(list) > 1 {
		return !slices.ContainsFunc(list, func(one core.Pattern) bool { return !covers(p, one) })
	}
	if list := alternativesOf(p); len(list) > 1 {
		return slices.ContainsFunc(list, func(one core.Pattern) bool { return covers(one, q) })
	}
	h := headOf(p)
	return h == headOf(q) && slices.EqualFunc(h.partsOf(p), h.partsOf(q), covers)
}

func (r row) overlaps(other row) bool {
	return slices.EqualFunc(r.patterns, other.patterns, compatible)
}

// compatible reports whether some value matches both patterns.
func compatible(p, q core.Pattern) bool {
	if !isTest(p) || !isTest(q) {
		return true
	}
	for _, sides := range [][2]core.Pattern{{p, q}, {q, p}} {
		if aliased, ok := sides[0].(*core.AliasPattern); ok {
			return compatible(aliased.Pattern, sides[1])
		}
		if list := alternativesOf(sides[0]); len(list) > 1 {
			return slices.ContainsFunc(list, func(one core.Pattern) bool { return compatible(one, sides[1]) })
		}
	}
	h := headOf(p)
	return h == headOf(q) && slices.EqualFunc(h.partsOf(p), h.partsOf(q), compatible)
}

// isTest reports whether p is more than names for a wildcard.
func isTest(p core.Pattern) bool {
	switch p := p.(type) {
	case *core.Wildcard, *core.VarPattern:
		return false
	case *core.AliasPattern:
		return isTest(p.Pattern)
	case *core.OrPattern:
		return !slices.ContainsFunc(p.Alternatives, func(one core.Pattern) bool { return !isTest(one) })
	default:
		return true
	}
}

// alternativesOf returns those of an or-pattern, or the characters of a range.
func alternativesOf(p core.Pattern) (list []core.Pattern) {
	switch p := p.(type) {
	case *core.OrPattern:
		return p.Alternatives
	case *core.RangePattern:
		for c := int(p.From); c <= int(p.To); c++ {
			list = append(list, &core.LiteralPattern{Value: core.Char(c)})
		}
	default:
	}
	return list
}

func wildcards(n int) []core.Pattern { return slices.Repeat([]core.Pattern{&core.Wildcard{}}, n) }
