package literal

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// subtyping reduces sub <:L super or sub <:R super. The two judgments differ
// only in where boxes may stand, so one case serves an ASL- rule and its ASR-
// twin, and quotes the first. The order of the cases gives not□ and not∀.
func (m *machine) subtyping(sub syntax.Type, s side, super syntax.Type) outcome {
	if b, ok := super.(*syntax.Box); ok && s == subL {
		return m.fillBox(s.by("Box"), b, sub)
	}
	if b, ok := sub.(*syntax.Box); ok && s == subR {
		return m.fillBox(s.by("Box"), b, super)
	}

	// Γ ⊩ A <:L ∀b. B  ⇝  Γ, b, ▹{} ⊩ A <:L B
	if forall, ok := super.(*syntax.Forall); ok {
		b, body := forall.Open()
		m.push(&declaration{b}, &delimiter{}, &subtyping{sub, s, body})
		return s.by("AllR")
	}

	// Γ, ▹{α̃s}, Δ ⊩ ∀a. A <:L B□  ⇝  Γ, α, ▹{α̃s}, Δ ⊩ [α/a]A <:L B□
	if forall, ok := sub.(*syntax.Forall); ok {
		α := m.newExistential()
		m.push(&subtyping{forall.Instantiate(α), s, super})
		return s.by("AllL")
	}

	switch {
	case sub == super && syntax.Is[*syntax.Variable](sub):
		return s.by("TVar") // Γ ⊩ a <:L a  ⇝  Γ
	case sub == super && syntax.Is[*syntax.Existential](sub):
		return s.by("EVar") // Γ ⊩ α <:L α  ⇝  Γ
	case syntax.SameShape(sub, super):
		m.pushComponents(sub, s, super)
		return s.by(rulesFor(sub).same)
	}
	return m.solving(sub, s, super)
}

// fillBox is ASL-Box and ASR-Box:
//
//	Γ1, ▹{β̃s1, α̃, β̃s2}, Γ2 ⊩ A <:L ⟦α̃⟧  ⇝  Γ1, ▹{β̃s1, β̃s2}, [A/α̃]Γ2    if FTV(A) ⊆ dom(Γ1)
func (m *machine) fillBox(rule outcome, b *syntax.Box, a syntax.Type) outcome {
	pending, ok := b.Contents.(*syntax.PolyExistential)
	if !ok {
		return noRule(filledTwice, b)
	}
	if late := m.declaredAfter(pending, a); late != nil {
		return rule.fails(outOfScope, b, a, late)
	}
	m.fill(pending, a)
	return rule
}

const (
	filledTwice = "%s is filled already: a box may hold only a polymorphic existential"
	outOfScope  = "%s cannot hold %s, since %s is declared after its delimiter"
)

// declaredAfter returns a witness against FTV(t) ⊆ dom(Γ1), or nil,
// where Γ1 is what stands before the delimiter of pending.
func (m *machine) declaredAfter(pending *syntax.PolyExistential, t syntax.Type) syntax.Type {
	for _, e := range m.worklist[m.position(pending):] {
		if d, ok := e.(*declaration); ok && syntax.Occurs(d.variable, t) {
			return d.variable
		}
	}
	return nil
}

// pushComponents pushes the work that compares two types of one shape.
func (m *machine) pushComponents(sub syntax.Type, s side, super syntax.Type) {
	switch sub := sub.(type) {
	case *syntax.Arrow:
		// Γ ⊩ A → B <:L A□ → B□  ⇝  Γ ⊩ B <:L B□ ⊩ A□ <:R A    (Fun)
		super := super.(*syntax.Arrow)
		m.push(&subtyping{sub.Result, s, super.Result}, &subtyping{super.Param, s.flip(), sub.Param})
	case *syntax.Product:
		// Γ ⊩ A1 × A2 <:L B1 × B2  ⇝  Γ ⊩ A2 <:L B2 ⊩ A1 <:L B1    (Tuple)
		for i, part := range slices.Backward(super.(*syntax.Product).Parts) {
			m.push(&subtyping{sub.Parts[i], s, part})
		}
	case *syntax.Named:
		// Γ ⊩ unit <:L unit  ⇝  Γ                                  (Unit)
		// Γ ⊩ (A1, A2) t <:L (B1, B2) t  ⇝  Γ ⊩ A2 ≡ B2 ⊩ A1 ≡ B1    (Con)
		m.pushEqualities(sub.Args, super.(*syntax.Named).Args)
	}
}

// shapeRules names the rules for one shape of type: against the same shape,
// below an existential, and above one.
type shapeRules struct{ same, below, above string }

func rulesFor(shape syntax.Type) shapeRules {
	switch shape := shape.(type) {
	case *syntax.Arrow:
		return shapeRules{"Fun", "ExFunA", "ExFunB"}
	case *syntax.Product:
		return shapeRules{"Tuple", "ExTupleA", "ExTupleB"}
	case *syntax.Named:
		if shape.Constructor == core.UnitType {
			return shapeRules{"Unit", "ExUnitA", "ExUnitB"}
		}
	}
	return shapeRules{"Con", "ExConA", "ExConB"}
}
