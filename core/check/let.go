package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/core/internal/types"
)

// defining types the values of a let one level deeper, and then generalizes
// what stayed at that level.
type defining struct{ group *core.Bindings }

func (d defining) judgment() evidence.Judgment { return evidence.Defining{Bindings: d.group} }

func (d defining) reduce(m *machine) {
	m.step()
	outer := m.level
	scope := m.enterPatterns()
	if d.group.Recursive {
		m.by(evidence.DRec)
		m.recursive(d.group.List, scope)
		return
	}
	m.by(evidence.DLet)
	for _, binding := range slices.Backward(d.group.List) {
		want := m.wantedBy(binding)
		m.afterwards(func() {
			m.restrict(binding.Value, want.Plain(), outer)
			scope.subject = binding.Value
			m.push(matching{binding.Pattern, want.Plain(), scope})
		})
		m.value(binding, want)
	}
}

// enterPatterns opens a level, at whose end the variables of the scope are generalized.
func (m *machine) enterPatterns() *patternScope {
	outer, scope := m.level, &patternScope{}
	m.enter()
	m.afterwards(func() {
		for _, v := range scope.bound {
			general, variables := m.solver.Generalize(m.variables[v], outer)
			m.variables[v] = general
			m.noteBinding(v, general, variables)
		}
		m.noteGeneralized()
	})
	return scope
}

// wantedBy is what a binding says about the type of its value.
func (m *machine) wantedBy(binding core.Binding) types.Boxy {
	if binding.Annotation != nil {
		return known(m.annotation(binding.Annotation), types.Annotation, binding.Annotation)
	}
	if literal, ok := binding.Pattern.(*core.LiteralPattern); ok {
		return known(baseType(literal.Value.Type()), types.Pattern, literal)
	}
	if core.HasAnnotation(binding.Pattern) {
		return known(m.outline(binding.Pattern), types.Pattern, binding.Pattern)
	}
	return &types.Box{}
}

func (m *machine) value(binding core.Binding, want types.Boxy) {
	scoped := 0
	for forall, ok := binding.Annotation.(*core.ForallType); ok; forall, ok = forall.Body.(*core.ForallType) {
		scoped += len(forall.Variables)
	}
	if scoped == 0 {
		m.push(typing{binding.Value, want})
	} else {
		m.push(scopedTyping{binding.Value, want.(*types.Known), scoped})
	}
}

// recursive gives each function of a group the type that its annotations spell out.
func (m *machine) recursive(group []core.Binding, scope *patternScope) {
	for _, binding := range group {
		scope.bound = append(scope.bound, binding.Pattern.(*core.VarPattern).Variable)
	}
	for i, binding := range slices.Backward(group) {
		var want types.Boxy
		if binding.Annotation != nil {
			want = m.wantedBy(binding)
		} else {
			want = known(m.approximate(binding.Value), types.Recursion, scope.bound[i])
		}
		m.variables[scope.bound[i]] = want.Plain()
		m.value(binding, want)
	}
}

func (m *machine) approximate(e core.Term) types.Type {
	switch e := e.(type) {
	case *core.Abs:
		return types.NewArrow(m.parameterType(e), m.approximate(e.Body))
	case *core.Annotated:
		return m.annotation(e.Type)
	case *core.Open:
		return m.approximate(e.Body)
	}
	return m.existential(nil)
}
