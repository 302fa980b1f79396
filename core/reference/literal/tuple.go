package literal

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// tuple follows the rules for an abstraction. They are quoted for a pair.
func (m *machine) tuple(e *syntax.Tuple, want syntax.Type) outcome {
	switch want := want.(type) {
	case *syntax.Existential:
		// Γ1, α, Γ2 ⊩ (e1, e2) : α  ⇝  Γ1, α1, α2, [α1 × α2/α](Γ2 ⊩ e2 : α2 ⊩ e1 : α1)
		αs := make([]syntax.Type, len(e.Parts))
		for i := range αs {
			αs[i] = m.newExistentialAt(m.position(want))
		}
		m.pushParts(e, αs)
		m.solve(want, &syntax.Product{Parts: αs})
		return by("AT-TupleEx")

	case *syntax.Box:
		// Γ1, ▹{β̃s1, α̃, β̃s2}, Γ2 ⊩ (e1, e2) : ⟦α̃⟧
		//   ⇝  Γ1, ▹{β̃s1, α̃1, α̃2, β̃s2}, [α̃1 × α̃2/α̃](Γ2 ⊩ e2 : ⟦α̃2⟧ ⊩ e1 : ⟦α̃1⟧)
		n := len(e.Parts)
		heirs, parts, boxes := make([]*syntax.PolyExistential, n), make([]syntax.Type, n), make([]syntax.Type, n)
		for i := range n {
			heirs[i] = new(syntax.PolyExistential)
			parts[i], boxes[i] = heirs[i], box(heirs[i])
		}
		m.pushParts(e, boxes)
		m.fill(want.Contents.(*syntax.PolyExistential), &syntax.Product{Parts: parts}, heirs...)
		return by("AT-TupleBox")

	case *syntax.Product:
		// Γ ⊩ (e1, e2) : A1 × A2  ⇝  Γ ⊩ e2 : A2 ⊩ e1 : A1
		if len(want.Parts) != len(e.Parts) {
			return by("AT-Tuple").fails("the tuple and the type %s differ in length", want)
		}
		m.pushParts(e, want.Parts)
		return by("AT-Tuple")
	}
	return noRule("no rule gives a tuple the type %s", want)
}

func (m *machine) pushParts(e *syntax.Tuple, wants []syntax.Type) {
	for i, part := range slices.Backward(e.Parts) {
		m.push(&typing{part, wants[i]})
	}
}
