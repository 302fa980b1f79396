package check

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
)

func (m *machine) abstraction(e *core.Abs, want types.Boxy) {
	if box, ok := want.(*types.Box); ok { // AT-AbsBox, AT-AAbsBox
		m.by(ifAnnotated(e, evidence.TAAbsBox, evidence.TAbsBox))
		param, result := m.parameterType(e), &types.Box{}
		m.afterwards(func() { m.fill(box, types.NewArrow(param, result.Content)) })
		m.body(e, param, result)
		return
	}
	given, result := m.asArrow(e, want)
	if given, ok := given.(*types.Known); ok && e.Annotation == nil { // AT-AbsFunA
		m.by(evidence.TAbsFunA)
		m.body(e, given.Plain(), result)
		return
	}
	// AT-AbsFunB, AT-AAbsFun
	m.by(ifAnnotated(e, evidence.TAAbsFun, evidence.TAbsFunB))
	param := m.parameterType(e)
	m.push(m.above(given, param, m.parameterSite(e, given, param)))
	m.body(e, param, result)
}

func ifAnnotated(e *core.Abs, annotated, plain evidence.Rule) evidence.Rule {
	if e.Annotation != nil {
		return annotated
	}
	return plain
}

// asArrow takes apart the type wanted of an abstraction.
func (m *machine) asArrow(e *core.Abs, want types.Boxy) (param, result types.Boxy) {
	switch want := want.(type) {
	case *types.BoxyArrow:
		return want.Param, want.Result
	case *types.Known:
		if alpha := types.AsExistential(want.Plain()); alpha != nil { // AT-AbsEx, AT-AAbsEx
			m.solver.SplitArrow(alpha, e.Span)
		}
		if arrow, ok := types.Expose(want.Plain()).(*types.Arrow); ok {
			return types.NewKnown(arrow.Param, want.Why), types.NewKnown(arrow.Result, want.Why)
		}
	}
	panic(m.wrongForm(e, types.NewArrow(m.parameterType(e), m.existential(nil)), want))
}

// body is Γ, x : A ⊩ e : B□.
func (m *machine) body(e *core.Abs, param types.Type, result types.Boxy) {
	m.push(typing{e.Body, result})
	if name, ok := e.Param.(*core.VarPattern); ok {
		m.bind(name.Variable, param)
		m.noteParameter(e, name.Variable, param)
	} else {
		m.push(matching{e.Param, param, &patternScope{}})
	}
}

func (m *machine) bind(v *core.Variable, t types.Type) {
	m.assume(v, t)
	m.noteBinding(v, t, nil)
}

// parameterType is the annotation, or else a guess.
func (m *machine) parameterType(e *core.Abs) types.Type {
	switch {
	case e.Annotation != nil:
		return m.annotation(e.Annotation)
	case core.HasAnnotation(e.Param):
		return m.outline(e.Param)
	}
	for _, c := range e.Cases() {
		if core.HasAnnotation(c.Pattern) {
			return m.outline(c.Pattern)
		}
	}
	return m.existential(e)
}

// outline is the type that such a pattern spells out, with guesses for the rest.
func (m *machine) outline(p core.Pattern) types.Type {
	switch p := p.(type) {
	case *core.AnnotatedPattern:
		return m.annotation(p.Type)
	case *core.AliasPattern:
		return m.outline(p.Pattern)
	case *core.TuplePattern:
		parts := make([]types.Type, len(p.Parts))
		for i, part := range p.Parts {
			parts[i] = m.outline(part)
		}
		return types.NewTuple(parts)
	default:
		return m.existential(nil)
	}
}
