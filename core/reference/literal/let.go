package literal

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

type (
	// A marker is ►. The existentials between it and the next delimiter play the
	// part of Σ in the paper's declarative rule for let.
	marker struct{}

	// A generalization is the work item let x : gen(A) in e : A□,
	// which waits for the type A of x's value.
	generalization struct {
		let         *syntax.Let
		value, want syntax.Type
	}
)

func (marker) types() places            { return places{} }
func (g *generalization) types() places { return places{&g.value, &g.want} }

func (m *machine) let(e *syntax.Let, want syntax.Type) outcome {
	m.push(marker{}, &delimiter{})
	if a := e.Annotation; a != nil {
		// Γ ⊩ let x : A = e1 in e2 : A□  ⇝  Γ, ►, ▹{} ⊩ let x : gen(A) in e2 : A□ ⊩ e1 : A
		m.push(&generalization{e, a.Type, want}, &typing{e.Value, a.Scoped})
		return by("AT-ALet")
	}
	// Γ ⊩ let x = e1 in e2 : A□  ⇝  Γ, ►, ▹{α̃} ⊩ let x : gen(α̃) in e2 : A□ ⊩ e1 : ⟦α̃⟧
	value := m.newPolyExistential()
	m.push(&generalization{e, value, want}, &typing{e.Value, box(value)})
	return by("AT-Let")
}

// generalize is A-Gen:
//
//	Γ, ►, αs, ▹{} ⊩ let x : gen(A) in e : A□  ⇝  Γ, x : ∀as. [as/βs]A ⊩ e : A□
//
// where βs are those of αs that occur in A, in order of first appearance.
func (m *machine) generalize(g *generalization) outcome {
	at := len(m.worklist) - 1
	for m.worklist[at] != (marker{}) {
		at--
	}
	βs := slices.DeleteFunc(syntax.Existentials(g.value), func(β *syntax.Existential) bool { return m.position(β) < at })
	m.worklist = m.worklist[:at]
	m.push(&binding{g.let.Variable, syntax.Quantify(βs, g.value)}, &typing{g.let.Body, g.want})
	return by("A-Gen")
}
