package literal

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// An equality is the work item A ≡ B, for the arguments of a type constructor.
// It asks for more than subtyping both ways, which may reorder or drop
// quantifiers: no coercion reaches under a constructor to do that.
type equality struct{ left, right syntax.Type }

func (e *equality) types() places { return places{&e.left, &e.right} }

func (m *machine) equality(left, right syntax.Type) outcome {
	a, leftIsForall := left.(*syntax.Forall)
	b, rightIsForall := right.(*syntax.Forall)
	switch {
	case syntax.IsMonotype(left) && syntax.IsMonotype(right):
		// Γ ⊩ τ ≡ σ  ⇝  Γ ⊩ τ <:L σ, since subtyping on monotypes is equality
		m.push(&subtyping{left, subL, right})
		return by("AE-Mono")

	case leftIsForall && rightIsForall:
		// Γ ⊩ ∀a. A ≡ ∀a. B  ⇝  Γ, a, ▹{} ⊩ A ≡ B
		variable, body := a.Open()
		m.push(&declaration{variable}, &delimiter{}, &equality{body, b.Instantiate(variable)})
		return by("AE-All")

	case syntax.SameShape(left, right):
		// Γ ⊩ A1 → A2 ≡ B1 → B2  ⇝  Γ ⊩ A2 ≡ B2 ⊩ A1 ≡ B1, and likewise for a tuple or a constructor
		m.pushEqualities(syntax.Components(left), syntax.Components(right))
		return by("AE-Parts")

	case syntax.Is[*syntax.Existential](left):
		return noRule(impredicative, left, right)
	case syntax.Is[*syntax.Existential](right):
		return noRule(impredicative, right, left)
	}
	return noRule("a type constructor is invariant, and no rule makes %s equal to %s", left, right)
}

const impredicative = "%s stands for a monotype, and %s is not one"

func (m *machine) pushEqualities(lefts, rights []syntax.Type) {
	for i, left := range slices.Backward(lefts) {
		m.push(&equality{left, rights[i]})
	}
}
