package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// defining types the values of a let one level deeper, and then generalizes
// what stayed at that level.
type defining struct{ group *core.Bindings }

func (d defining) judgment() evidence.Judgment { return evidence.Defining{Bindings: d.group} }

func (d defining) reduce(m *machine) {
	m.step()
	if m.sketched[d.group] && !m.sketching {
		m.sketch(d.group)
	}
	outer := m.level
	scope := m.enterPatterns()
	for _, v := range d.group.Free {
		m.named[v] = m.existential(nil)
	}
	if d.group.Recursive {
		m.by(evidence.DRec)
		m.recursive(d.group, scope)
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
		m.noteSpecification(binding)
		m.value(d.group, binding, want, 0)
	}
}

// enterPatterns opens a level, at whose end the variables of the scope are generalized.
func (m *machine) enterPatterns() *patternScope {
	outer, scope := m.level, &patternScope{generalizes: true}
	m.enter()
	m.afterwards(func() {
		for _, v := range scope.bound {
			general, variables := m.solver.Generalize(m.variables[v], outer)
			m.assume(v, general)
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
		return known(types.Base(literal.Value.Type()), types.Pattern, literal)
	}
	if core.HasAnnotation(binding.Pattern) {
		return known(m.outline(binding.Pattern), types.Pattern, binding.Pattern)
	}
	return &types.Box{}
}

// value checks the value of a binding. In want, the quantifiers of the binding's
// annotation may stand behind inferred ones: others is the number of those.
func (m *machine) value(group *core.Bindings, binding core.Binding, want types.Boxy, others int) {
	scoped := 0
	for forall, ok := binding.Annotation.(*core.ForallType); ok; forall, ok = forall.Body.(*core.ForallType) {
		scoped += len(forall.Variables)
		if m.scopedBy == nil {
			m.scopedBy = map[*core.TypeVariable]*core.Bindings{}
		}
		for _, v := range forall.Variables {
			m.scopedBy[v] = group
		}
	}
	switch {
	case scoped == 0:
		m.push(typing{binding.Value, want})
	case m.sketching && m.sketched[group]:
		m.push(typing{binding.Value, m.withoutQuantifiers(want.(*types.Known), scoped)})
	default:
		m.push(scopedTyping{binding.Value, want.(*types.Known), others + scoped})
	}
}

// recursive gives each value of a group the type that its annotations spell out.
func (m *machine) recursive(group *core.Bindings, scope *patternScope) {
	for _, binding := range group.List {
		scope.bound = append(scope.bound, binding.Pattern.(*core.VarPattern).Variable)
	}
	m.afterwards(func() {
		for i, binding := range group.List {
			if m.restricts(binding.Value) {
				m.solver.Restrict(m.variables[scope.bound[i]], m.level-1, m.variances, binding.Value)
			}
		}
	})
	for i, binding := range slices.Backward(group.List) {
		var want types.Boxy
		generalized := 0
		switch {
		case m.sketched[group] && !m.sketching:
			want, generalized = m.sketchedType(scope.bound[i], binding)
		case binding.Annotation != nil:
			want = m.wantedBy(binding)
		default:
			want = known(m.approximate(binding.Value), types.Recursion, scope.bound[i])
		}
		m.assume(scope.bound[i], want.Plain())
		m.value(group, binding, want, generalized)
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
	default:
		return m.existential(nil)
	}
}
