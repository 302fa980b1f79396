package coverage

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// The values tried are the pairs of a bool and a bool list, which patterns up to
// maxLength long cannot tell from longer ones. A value is a pattern without wildcards.
const maxLength = 3

func boolean(b bool) core.Pattern { return &core.LiteralPattern{Value: core.Bool(b)} }

func construct(c *core.Constructor, args ...core.Pattern) core.Pattern {
	return &core.ConstructPattern{Constructor: c, Written: c.Name, Args: args}
}

func allValues() (values []core.Pattern) {
	lists := []core.Pattern{construct(core.Nil)}
	for i := 0; len(lists) < 1<<(maxLength+2)-1; i++ {
		lists = append(lists, construct(core.Cons, boolean(false), lists[i]), construct(core.Cons, boolean(true), lists[i]))
	}
	for _, list := range lists {
		for _, b := range []bool{false, true} {
			values = append(values, &core.TuplePattern{Parts: []core.Pattern{boolean(b), list}})
		}
	}
	return values
}

func matches(p, value core.Pattern) bool {
	switch p := p.(type) {
	case *core.Wildcard:
		return true
	case *core.OrPattern:
		return slices.ContainsFunc(p.Alternatives, func(p core.Pattern) bool { return matches(p, value) })
	case *core.LiteralPattern:
		return p.Value == value.(*core.LiteralPattern).Value
	}
	return slices.EqualFunc(core.Subpatterns(p), core.Subpatterns(value), matches) // [] and :: differ in length
}

// sometimes draws a wildcard, two alternatives, or one pattern of a form.
func sometimes(t *rapid.T, form func() core.Pattern) core.Pattern {
	switch rapid.IntRange(0, 5).Draw(t, "kind") {
	case 4:
		return &core.Wildcard{}
	case 5:
		return &core.OrPattern{Alternatives: []core.Pattern{form(), form()}}
	}
	return form()
}

func drawBool(t *rapid.T) core.Pattern {
	return sometimes(t, func() core.Pattern { return boolean(rapid.Bool().Draw(t, "bool")) })
}

func drawList(t *rapid.T, length int) core.Pattern {
	return sometimes(t, func() core.Pattern {
		if length == 0 || rapid.Bool().Draw(t, "empty") {
			return construct(core.Nil)
		}
		return construct(core.Cons, drawBool(t), drawList(t, length-1))
	})
}

func TestAgainstEveryValue(t *testing.T) {
	values, file := allValues(), source.NewFile("test", strings.Repeat(" ", 100))
	seeded(t, func(t *rapid.T) {
		var cases []core.Case
		for i := range rapid.IntRange(1, 8).Draw(t, "cases") {
			c := core.Case{Pattern: &core.TuplePattern{Span: file.Span(i, i), Parts: []core.Pattern{drawBool(t), drawList(t, maxLength)}}}
			if rapid.IntRange(0, 5).Draw(t, "guard") == 5 {
				c.Guard = &core.Hole{}
			}
			cases = append(cases, c)
		}
		reached, wantMissing := make([]bool, len(cases)), false
		for _, value := range values {
			taken := false
			for i := 0; i < len(cases) && !taken; i++ {
				if matches(cases[i].Pattern, value) {
					reached[i], taken = true, cases[i].Guard == nil
				}
			}
			wantMissing = wantMissing || !taken
		}

		var c checker
		_, missing := c.cases(cases, false)
		used := slices.Repeat([]bool{true}, len(cases))
		for _, warning := range c.warnings {
			used[warning.Span.Start] = false
		}
		if missing != wantMissing || !slices.Equal(used, reached) {
			t.Fatalf("%s\nmissing: %t, want %t; used: %v, want %v", show(cases), missing, wantMissing, used, reached)
		}
	})
}

func show(cases []core.Case) (text string) {
	for _, c := range cases {
		text += fmt.Sprintf("| %s (guarded: %t) ", core.Style{}.Pattern(c.Pattern), c.Guard != nil)
	}
	return text
}

// seeded runs a property on the same inputs every time, unless -rapid.seed says otherwise.
func seeded(t *testing.T, property func(*rapid.T)) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "3000"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			f.Value.Set(value)
		}
	}
	rapid.Check(t, property)
}
