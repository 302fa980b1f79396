package check

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// typing is the work item e : A□.
type typing struct {
	e    core.Term
	want types.Boxy
}

func (t typing) judgment() evidence.Judgment { return evidence.Typing{Term: t.e, Want: t.want} }

func (t typing) reduce(m *machine) {
	e, want := t.e, t.want
	m.begin(e)
	if hole, ok := e.(*core.Hole); ok {
		m.hole(hole, want)
		return
	}
	if want, ok := want.(*types.Known); ok && types.IsForall(want.Plain()) {
		m.all(e, want, 0)
		return
	}
	switch e := e.(type) {
	case *core.Literal: // AT-Unit
		m.by(evidence.TUnit)
		m.subsume(e, types.Base(e.Value.Type()), want)
	case *core.Var: // AT-Var
		m.by(evidence.TVar)
		m.subsume(e, m.lookup(e, want), want)
	case *core.Abs:
		m.abstraction(e, want)
	case *core.App:
		m.application(e, m.postponed(e, want))
	case *core.Annotated:
		m.annotated(e, want)
	case *core.TypeAbs:
		m.typeAbstraction(e, want)
	case *core.TypeApp:
		m.typeApplication(e, want)
	case *core.Let:
		m.by(evidence.TLet)
		m.push(typing{e.Body, want})
		m.push(defining{e.Bindings})
	case *core.Tuple:
		m.tuple(e, want)
	case *core.Construct:
		m.construct(e, want)
	case *core.Record:
		m.record(e, want)
	case *core.GetField:
		m.getField(e, want)
	case *core.SetField:
		m.setField(e, want)
	case *core.Array:
		m.array(e, want)
	case *core.If:
		m.conditional(e, want)
	case *core.Match:
		m.match(e, want)
	case *core.Try:
		m.try(e, want)
	case *core.Sequence:
		m.sequence(e, want)
	case *core.While:
		m.whileLoop(e, want)
	case *core.For:
		m.forLoop(e, want)
	case *core.Assert:
		m.assert(e, want)
	case *core.Open:
		m.by(evidence.TSugar)
		m.push(typing{e.Body, want})
	case *core.LetModule:
		m.by(evidence.TSugar)
		m.noteLocal(e, want)
		m.push(typing{e.Body, want})
	case *core.Format:
		m.by(evidence.TSugar)
		m.push(typing{e.Expansion, want})
	case *core.Hole: // see above
	default:
		panic(bug.Unknown(e))
	}
}

// begin accounts for a term.
func (m *machine) begin(e core.Term) {
	m.current = e.Where()
	m.solver.Earn()
	m.step()
}

// application pushes both premises.
func (m *machine) application(e *core.App, want types.Boxy) {
	box, contents := m.newBox(e)
	switch m.guide(e, want) {
	case core.FunctionFirst: // AT-AppR
		m.by(evidence.TAppR)
		m.push(typing{e.Arg, contents})
		m.push(typing{e.Fun, m.arrow(box, want, e)})
	case core.ArgumentFirst: // AT-AppL
		m.by(evidence.TAppL)
		m.push(typing{e.Fun, m.arrow(contents, want, e)})
		m.push(typing{e.Arg, box})
	}
}

func (m *machine) guide(e *core.App, want types.Boxy) core.Guide {
	if _, ok := e.Arg.(*core.Hole); ok {
		return core.FunctionFirst // a hole has no type to offer, and asks for the function's
	}
	if m.Guide == nil && m.Ask == nil || !e.NeedsGuide() {
		return e.Guide
	}
	if m.asked == nil {
		m.asked = map[*core.App]core.Guide{}
	}
	guide, ok := m.asked[e]
	if !ok {
		guide = m.ask(e, want)
		m.asked[e] = guide
	}
	return guide
}

// annotated takes at once the steps of (λx : A. x) ▷ e.
func (m *machine) annotated(e *core.Annotated, want types.Boxy) {
	m.by(evidence.TAnn)
	annotation := m.annotation(e.Type)
	m.push(typing{e.Term, known(annotation, types.Annotation, e.Type)})
	if e.Sealed != nil {
		annotation = m.annotation(e.Sealed)
	}
	m.subsume(e, annotation, want)
}

// annotation returns the meaning of a written type.
func (m *machine) annotation(t core.Type) types.Type { return m.solver.Annotation(t, m.level, m.named) }

// lookup gives any type to a variable whose definition was refused, so that its uses raise no more errors.
func (m *machine) lookup(e *core.Var, want types.Boxy) types.Type {
	if m.probe != nil && m.probe.parameter == e.Variable {
		m.probe.uses = append(m.probe.uses, want)
		return types.Anything
	}
	t, ok := m.variables[e.Variable]
	if !ok {
		m.tainted = true
		return types.Anything
	}
	return t
}
