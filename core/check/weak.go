package check

import (
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A weakValue is the type of a top-level value that has weak variables. It grows when they are solved.
type weakValue struct{ t types.Type }

// requireSmall refuses a type that is too large to write out.
func requireSmall(t types.Type, at source.Span) {
	if types.Size(t, MaxTypeSize+1) > MaxTypeSize {
		panic(tooLarge{at})
	}
}

// watch files a value under each weak variable of a part of its type.
func (m *machine) watch(value *weakValue, part types.Type) {
	m.solver.Variables(part, types.Top-1, func(v *types.Variable) {
		if list := m.watchers[v]; v.Solution == nil && (len(list) == 0 || list[len(list)-1] != value) {
			undo.Set(m.solver.Journal, m.watchers, v, append(list, value))
		}
	})
}

// remeasure holds to the limit the earlier values whose types a phrase has changed.
func (m *machine) remeasure(before Checkpoint, at source.Span) {
	seen := map[*weakValue]bool{}
	for _, v := range m.solver.SolvedSince(before.trail) {
		for _, value := range m.watchers[v] {
			if !seen[value] {
				seen[value] = true
				m.solver.Earn()
				requireSmall(value.t, at)
			}
			m.watch(value, v.Solution)
		}
	}
}
