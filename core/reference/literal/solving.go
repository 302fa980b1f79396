package literal

import "github.com/mlbh-lang/mlbh/core/reference/internal/syntax"

// solving reduces a subtyping between different types, neither a box nor a ∀,
// by solving an existential. As in [machine.subtyping], the ASL- rules are quoted.
func (m *machine) solving(sub syntax.Type, s side, super syntax.Type) outcome {
	below, subIsExistential := sub.(*syntax.Existential)
	above, superIsExistential := super.(*syntax.Existential)
	switch {
	case subIsExistential && superIsExistential:
		// Γ1, α, Γ2, β, Γ3 ⊩ α <:L β  ⇝  Γ1, α, Γ2, [α/β]Γ3
		if m.position(below) < m.position(above) {
			m.solve(above, below)
			return s.by("ExExA")
		}
		// Γ1, α, Γ2, β, Γ3 ⊩ β <:L α  ⇝  Γ1, α, Γ2, [α/β]Γ3
		m.solve(below, above)
		return s.by("ExExB")

	case superIsExistential && syntax.Is[*syntax.Variable](sub):
		return m.solveToVariable(s.by("ExTVarA"), above, sub)
	case subIsExistential && syntax.Is[*syntax.Variable](super):
		return m.solveToVariable(s.by("ExTVarB"), below, super)

	case superIsExistential:
		// Γ1, α, Γ2 ⊩ unit <:L α  ⇝  Γ1, [unit/α]Γ2
		// Γ1, α, Γ2 ⊩ A → B <:L α  ⇝  Γ1, α1, α2, [α1 → α2/α](Γ2 ⊩ B <:L α2 ⊩ α1 <:R A)
		//     if α ∉ FTV(A → B), and likewise for a tuple or a constructor
		rule := s.by(rulesFor(sub).below)
		if syntax.Occurs(above, sub) {
			return rule.fails(occursIn, above, sub)
		}
		τ := m.split(above, sub)
		m.pushComponents(sub, s, τ)
		m.solve(above, τ)
		return rule

	case subIsExistential:
		// Γ1, α, Γ2 ⊩ α <:L unit  ⇝  Γ1, [unit/α]Γ2
		// Γ1, α, Γ2 ⊩ α <:L A□ → B□  ⇝  Γ1, α1, α2, [α1 → α2/α](Γ2 ⊩ α2 <:L B□ ⊩ A□ <:R α1)
		//     if α ∉ FTV(A□ → B□), and likewise for a tuple or a constructor
		rule := s.by(rulesFor(super).above)
		if syntax.Occurs(below, super) {
			return rule.fails(occursIn, below, super)
		}
		τ := m.split(below, super)
		m.pushComponents(τ, s, super)
		m.solve(below, τ)
		return rule
	}
	return noRule("no rule makes %s a subtype of %s", sub, super)
}

const occursIn = "the occurs check fails: %s occurs in %s"

// solveToVariable is ExTVarA and ExTVarB:
//
//	Γ1, a, Γ2, α, Γ3 ⊩ a <:L α  ⇝  Γ1, a, Γ2, [a/α]Γ3
//	Γ1, a, Γ2, α, Γ3 ⊩ α <:L a  ⇝  Γ1, a, Γ2, [a/α]Γ3
func (m *machine) solveToVariable(rule outcome, α *syntax.Existential, a syntax.Type) outcome {
	if m.position(a) > m.position(α) {
		return rule.fails("%s cannot be solved to %s, which is declared after it", α, a)
	}
	m.solve(α, a)
	return rule
}
