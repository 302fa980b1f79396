package fast

// A top-level function is compiled only when a phrase that is about to run can reach it.
// Many never are: they are unused, or inlined wherever they are used.
//
// This assumes that a variable keeps its value until then. See [Machine.startAfresh].

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/simplify"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// A postponement is a function, or those of a let rec, not yet compiled.
type postponement struct {
	functions []lambda.Function
	order     int // among the others
}

func (m *Machine) postpone(functions []lambda.Function) {
	m.postponements++
	group := &postponement{functions, m.postponements}
	for _, f := range functions {
		m.postponed[f.Variable] = group
	}
}

// startAfresh is for a program that is being run again, and so gives its variables other values.
// It compiles the functions that must keep the old ones, and sees that none of those is inlined any more.
func (m *Machine) startAfresh() value.Value {
	compiled := m.demand(slices.Collect(maps.Keys(m.postponed)))
	m.simplifier = simplify.New(m.host.Inlined)
	return compiled
}

func (m *Machine) hasRun(phrase lambda.Phrase) bool {
	return slices.ContainsFunc(phrase.Defined(), func(v *core.Variable) bool {
		_, isGlobal := m.globals[v]
		return isGlobal || m.postponed[v] != nil
	})
}

// demand compiles those of the variables that are postponed functions, and all that they
// reach. It takes the earliest first, so that each finds the code of those that it calls.
func (m *Machine) demand(variables []*core.Variable) value.Value {
	var reached []postponement
	seen := map[*postponement]bool{}
	for i := 0; i < len(variables); i++ {
		group := m.postponed[variables[i]]
		if group == nil || seen[group] {
			continue
		}
		seen[group] = true
		simplified := postponement{slices.Clone(group.functions), group.order}
		for j, f := range group.functions {
			simplified.functions[j].Abs = m.simplifier.Function(f)
			variables = m.appendPostponed(variables, simplified.functions[j].Abs)
		}
		reached = append(reached, simplified)
	}
	slices.SortFunc(reached, func(a, b postponement) int { return cmp.Compare(a.order, b.order) })
	for _, group := range reached {
		if m.compileFunctions(group.functions).IsRaised() {
			return value.Raised()
		}
	}
	return value.OfUnit()
}

// appendPostponed appends the postponed functions that e names.
func (m *Machine) appendPostponed(variables []*core.Variable, e lambda.Term) []*core.Variable {
	if name, ok := e.(*lambda.Var); ok && m.postponed[name.Variable] != nil {
		return append(variables, name.Variable)
	}
	for _, part := range lambda.Subterms(e) {
		variables = m.appendPostponed(variables, part)
	}
	return variables
}

func (m *Machine) compileFunctions(functions []lambda.Function) value.Value {
	for _, f := range functions {
		m.globals[f.Variable] = m.closedFunction(newRoutine(f.Abs), arityOf(f.Abs))
	}
	for _, f := range functions {
		c := m.newCompiler(f.Abs)
		c.function(f.Abs, m.routineOf(m.globals[f.Variable]), newScope(nil), nil)
		if c.undefined != nil {
			for _, f := range functions {
				delete(m.globals, f.Variable)
			}
			return c.refuse()
		}
	}
	for _, f := range functions {
		delete(m.postponed, f.Variable)
	}
	return value.OfUnit()
}
