package literal

import (
	"fmt"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// typing reduces e : want. AT-All comes first, which gives every other rule its not∀.
func (m *machine) typing(e syntax.Term, want syntax.Type) outcome {
	// Γ ⊩ e : ∀a. A  ⇝  Γ, a, ▹{} ⊩ e : A
	if forall, ok := want.(*syntax.Forall); ok {
		a, body := forall.Open()
		m.push(&declaration{a}, &delimiter{}, &typing{e, body})
		return by("AT-All")
	}
	if b, ok := want.(*syntax.Box); ok && !syntax.Is[*syntax.PolyExistential](b.Contents) {
		return noRule(filledTwice, b)
	}

	switch e := e.(type) {
	case *syntax.Literal:
		// Γ ⊩ () : A□  ⇝  Γ ⊩ unit <:L A□, and likewise for any other constant
		m.push(&subtyping{e.Type(), subL, want})
		if e.Value.Type() == core.UnitType {
			return by("AT-Unit")
		}
		return by("AT-Lit")
	case *syntax.Var:
		// Γ ⊩ x : A□  ⇝  Γ ⊩ A <:L A□    if x : A ∈ Γ
		m.push(&subtyping{m.lookup(e.Variable), subL, want})
		return by("AT-Var")
	case *syntax.Abs:
		return m.abstraction(e, want)
	case *syntax.AnnotatedAbs:
		return m.annotatedAbstraction(e, want)
	case *syntax.App:
		return m.application(e, want)
	case *syntax.Tuple:
		return m.tuple(e, want)
	case *syntax.If:
		return m.conditional(e, want)
	case *syntax.Let:
		return m.let(e, want)
	}
	panic(fmt.Sprintf("literal: a %T was read into the fragment", e))
}

const notAFunctionType = "no rule gives a function the type %s"

func (m *machine) abstraction(e *syntax.Abs, want syntax.Type) outcome {
	switch want := want.(type) {
	case *syntax.Existential:
		// Γ1, α, Γ2 ⊩ λx. e : α  ⇝  Γ1, α1, α2, [α1 → α2/α](Γ2, x : α1 ⊩ e : α2)
		α1, α2 := m.splitArrow(want)
		m.push(&binding{e.Param, α1}, &typing{e.Body, α2})
		m.solve(want, arrow(α1, α2))
		return by("AT-AbsEx")

	case *syntax.Box:
		// Γ1, ▹{β̃s1, α̃, β̃s2}, Γ2 ⊩ λx. e : ⟦α̃⟧
		//   ⇝  Γ1, α, ▹{β̃s1, β̃, β̃s2}, [α → β̃/α̃](Γ2, x : α ⊩ e : ⟦β̃⟧)
		whole, result := want.Contents.(*syntax.PolyExistential), new(syntax.PolyExistential)
		α := m.newExistentialAt(m.position(whole))
		m.push(&binding{e.Param, α}, &typing{e.Body, box(result)})
		m.fill(whole, arrow(α, result), result)
		return by("AT-AbsBox")

	case *syntax.Arrow:
		if !hasBox(want.Param) {
			// Γ ⊩ λx. e : A → B□  ⇝  Γ, x : A ⊩ e : B□
			m.push(&binding{e.Param, want.Param}, &typing{e.Body, want.Result})
			return by("AT-AbsFunA")
		}
		// Γ, ▹{α̃s}, Δ ⊩ λx. e : A□ → B□  ⇝  Γ, α, ▹{α̃s}, Δ ⊩ A□ <:R α, x : α ⊩ e : B□
		α := m.newExistential()
		m.push(&subtyping{want.Param, subR, α}, &binding{e.Param, α}, &typing{e.Body, want.Result})
		return by("AT-AbsFunB")
	}
	return noRule(notAFunctionType, want)
}

func (m *machine) annotatedAbstraction(e *syntax.AnnotatedAbs, want syntax.Type) outcome {
	x, a := e.Param, e.Annotation
	switch want := want.(type) {
	case *syntax.Existential:
		// Γ1, α, Γ2 ⊩ λx : A. e : α  ⇝  Γ1, α1, α2, [α1 → α2/α](Γ2 ⊩ α1 <:R A, x : A ⊩ e : α2)
		α1, α2 := m.splitArrow(want)
		m.push(&subtyping{α1, subR, a}, &binding{x, a}, &typing{e.Body, α2})
		m.solve(want, arrow(α1, α2))
		return by("AT-AAbsEx")

	case *syntax.Box:
		// Γ1, ▹{β̃s1, α̃, β̃s2}, Γ2 ⊩ λx : A. e : ⟦α̃⟧
		//   ⇝  Γ1, ▹{β̃s1, β̃, β̃s2}, [A → β̃/α̃](Γ2, x : A ⊩ e : ⟦β̃⟧)    if FTV(A) ⊆ dom(Γ1)
		whole, result := want.Contents.(*syntax.PolyExistential), new(syntax.PolyExistential)
		if late := m.declaredAfter(whole, a); late != nil {
			return by("AT-AAbsBox").fails(outOfScope, want, a, late)
		}
		m.push(&binding{x, a}, &typing{e.Body, box(result)})
		m.fill(whole, arrow(a, result), result)
		return by("AT-AAbsBox")

	case *syntax.Arrow:
		// Γ ⊩ λx : A. e : A□ → B□  ⇝  Γ ⊩ A□ <:R A, x : A ⊩ e : B□
		m.push(&subtyping{want.Param, subR, a}, &binding{x, a}, &typing{e.Body, want.Result})
		return by("AT-AAbsFun")
	}
	return noRule(notAFunctionType, want)
}

// splitArrow declares α1 and α2 just before α.
func (m *machine) splitArrow(α *syntax.Existential) (α1, α2 syntax.Type) {
	at := m.position(α)
	return m.newExistentialAt(at), m.newExistentialAt(at + 1)
}

func (m *machine) application(e *syntax.App, want syntax.Type) outcome {
	arg := m.newPolyExistential()
	if e.Guide == core.FunctionFirst {
		// Γ, ▹{α̃s}, Δ ⊩ e1 ▷ e2 : A□  ⇝  Γ, ▹{α̃s, α̃}, Δ ⊩ e2 : α̃ ⊩ e1 : ⟦α̃⟧ → A□
		m.push(&typing{e.Arg, arg}, &typing{e.Fun, arrow(box(arg), want)})
		return by("AT-AppR")
	}
	// Γ, ▹{α̃s}, Δ ⊩ e1 ◁ e2 : A□  ⇝  Γ, ▹{α̃s, α̃}, Δ ⊩ e1 : α̃ → A□ ⊩ e2 : ⟦α̃⟧
	m.push(&typing{e.Fun, arrow(arg, want)}, &typing{e.Arg, box(arg)})
	return by("AT-AppL")
}
