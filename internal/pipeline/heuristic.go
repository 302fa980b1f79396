package pipeline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Heuristics returns all the built-in heuristics, the default first.
func Heuristics() []elaborate.Heuristic {
	return slices.Concat([]elaborate.Heuristic{Auto}, elaborate.Heuristics(), []elaborate.Heuristic{Typed})
}

// FindHeuristic returns the built-in heuristic with a name.
func FindHeuristic(name string) (elaborate.Heuristic, error) {
	var names []string
	for _, h := range Heuristics() {
		if h.Name() == name {
			return h, nil
		}
		names = append(names, h.Name())
	}
	if near, ok := source.Nearest(name, slices.Values(names)); ok {
		return nil, fmt.Errorf("there is no heuristic `%s`; did you mean `%s`?", name, near)
	}
	return nil, fmt.Errorf("there is no heuristic `%s`; the built-in ones are %s", name, strings.Join(names, ", "))
}

// heuristicFor picks the heuristic for a file, given its attribute or nil.
func (o Options) heuristicFor(attribute *ast.Ident) (elaborate.Heuristic, source.Diagnostics) {
	chosen := o.Heuristic
	var diagnostics source.Diagnostics
	if attribute != nil && chosen == nil {
		var err error
		if chosen, err = FindHeuristic(attribute.Name); err != nil {
			diagnostics = append(diagnostics, source.NewDiagnostic(source.BadHeuristic, attribute.Span, err.Error()))
		}
	}
	if chosen == nil {
		chosen = Auto
	}
	return chosen, diagnostics
}
