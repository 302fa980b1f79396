package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// subsume requires that the type found for a term be below the one wanted.
func (m *machine) subsume(e core.Term, found types.Type, want types.Boxy) {
	m.push(m.below(found, want, m.termSite(e, found, want)))
}

// below is the work item A <:L B□.
type below struct {
	sub   types.Type
	super types.Boxy
	site  *site
	split bool // sub is a part of an existential that passed the occurs check
}

func (b *below) judgment() evidence.Judgment { return evidence.Below{Sub: b.sub, Super: b.super} }

func (b *below) reduce(m *machine) {
	if super, ok := b.super.(*types.Known); ok {
		subtype{sub: b.sub, super: super.Plain(), site: b.site}.reduce(m)
		return
	}
	m.step()
	switch super := b.super.(type) {
	case *types.Box: // ASL-Box
		m.by(evidence.SBox)
		m.fill(super, b.sub)
	case *types.BoxyArrow:
		b.belowArrow(m, super)
	case *types.TypeArrow:
		forall, ok := types.Expose(b.sub).(*types.Forall)
		if !ok {
			panic(b.site.clash(b.sub))
		}
		m.by(evidence.STApp)
		m.noteInstances(super.Arg)
		m.subsume(super.Of, m.solver.Substitute(forall.Body, []types.Type{super.Arg}), super.Result)
	}
}

func (b *below) belowArrow(m *machine, super *types.BoxyArrow) {
	if types.IsForall(b.sub) { // ASL-AllL
		m.push(m.below(m.instantiate(b.sub, b.site), super, b.site))
		return
	}
	alpha := types.AsExistential(b.sub)
	if alpha != nil { // ASL-ExFunB
		if !b.split && slices.ContainsFunc(leaves(super), func(leaf types.Boxy) bool { return m.occursIn(alpha, leaf) }) {
			panic(&failure{site: b.site, Conflict: types.Conflict{Kind: types.Occurs, A: alpha, B: m.partial(super)}})
		}
		m.solver.SplitArrow(alpha, super.Of.Span)
	}
	arrow, ok := types.Expose(b.sub).(*types.Arrow)
	if !ok {
		panic(b.site.clash(b.sub))
	}
	// ASL-Fun
	m.by(evidence.SFun)
	m.solver.Earn() // for the argument
	result := m.below(arrow.Result, super.Result, m.termSite(super.Of, arrow.Result, super.Result))
	result.split = alpha != nil
	m.push(result)
	m.push(m.above(super.Param, arrow.Param, m.argumentSite(super.Param, arrow.Param, b.site)))
}

func (m *machine) occursIn(alpha *types.Variable, leaf types.Boxy) bool {
	return leaf.Plain() != nil && m.solver.Occurs(alpha, leaf.Plain())
}

// instantiate is AllL, for all the quantifiers at the front of t.
func (m *machine) instantiate(t types.Type, at *site) types.Type {
	m.by(evidence.SAllL)
	instance, existentials := m.solver.Instantiate(t, func(forall *types.Forall) types.Type {
		return m.solver.Existential(m.level, types.Provenance{Site: at.term, Opens: forall})
	})
	m.noteInstances(existentials...)
	if at.found == t {
		at.instance = instance
	}
	return instance
}

// above is the work item A□ <:R B. As A□ is a parameter, it is a box or has none.
type above struct {
	sub   types.Boxy
	super types.Type
	site  *site
}

func (a *above) judgment() evidence.Judgment { return evidence.Above{Sub: a.sub, Super: a.super} }

func (a *above) reduce(m *machine) {
	if box, ok := a.sub.(*types.Box); ok { // ASR-Box
		m.step()
		m.by(evidence.SBox)
		m.fill(box, a.super)
		return
	}
	subtype{sub: a.sub.Plain(), super: a.super, site: a.site, right: true}.reduce(m)
}

// subtype is A <:L B, or A <:R B if right. Without boxes the two have the same rules.
type subtype struct {
	sub, super types.Type
	site       *site
	right      bool
	split      bool // one side is a part of an existential that passed the occurs check
	demand     *demand
}

func (s subtype) judgment() evidence.Judgment {
	if s.right {
		return evidence.Above{Sub: types.NewKnown(s.sub, types.Reason{}), Super: s.super}
	}
	return evidence.Below{Sub: s.sub, Super: types.NewKnown(s.super, types.Reason{})}
}

// premise is a judgment on the same side, about parts of s.
func (s subtype) premise(sub, super types.Type) subtype {
	s.sub, s.super = sub, super
	return s
}

func (s subtype) reduce(m *machine) {
	m.step()
	if types.IsMono(s.sub) && types.IsMono(s.super) || types.Expose(s.sub) == types.Expose(s.super) {
		s.equate(m) // the rules Unit, TVar, EVar, ExEx, ExTVar, ExUnit, and Fun and ExFun over them
		return
	}
	s.noteDemand()
	switch {
	case types.IsForall(s.super): // ASL-AllR, ASR-AllR
		m.by(evidence.SAllR)
		m.enter()
		body, _ := m.solver.Instantiate(s.super, func(forall *types.Forall) types.Type {
			b := m.solver.Rigid(m.level, types.Provenance{Binder: forall.Binder, Opens: forall})
			m.noteVariables(b)
			return b
		})
		m.push(s.premise(s.sub, body))
	case types.IsForall(s.sub): // ASL-AllL, ASR-AllL
		m.push(s.premise(m.instantiate(s.sub, s.site), s.super))
	default:
		s.split = s.splitFor(m, s.sub, s.super) || s.splitFor(m, s.super, s.sub)
		s.byParts(m)
	}
}

func (s subtype) equate(m *machine) {
	m.by(evidence.SEqual)
	if conflict := m.solver.Unify(s.sub, s.super, s.site.at); conflict != nil {
		panic(&failure{site: s.site, Conflict: *conflict, demand: s.demand})
	}
}

// splitFor is ExFunA and ExFunB: an existential that meets a polytype takes its outermost form.
func (s subtype) splitFor(m *machine, t, other types.Type) bool {
	alpha := types.AsExistential(t)
	if alpha == nil {
		return false
	}
	if !s.split && m.solver.Occurs(alpha, other) {
		panic(&failure{site: s.site, Conflict: types.Conflict{Kind: types.Occurs, A: alpha, B: other}})
	}
	switch other := types.Expose(other).(type) {
	case *types.Arrow:
		m.solver.SplitArrow(alpha, s.site.at)
	case *types.Tuple:
		m.solver.SplitTuple(alpha, len(other.Parts), s.site.at)
	}
	return true
}

func (s subtype) byParts(m *machine) {
	switch sub := types.Expose(s.sub).(type) {
	case *types.Arrow:
		if super, ok := types.Expose(s.super).(*types.Arrow); ok { // ASL-Fun, ASR-Fun
			m.by(evidence.SFun)
			m.push(s.premise(sub.Result, super.Result))
			s.right = !s.right
			m.push(s.premise(super.Param, sub.Param))
			return
		}
	case *types.Tuple:
		if super, ok := types.Expose(s.super).(*types.Tuple); ok && len(sub.Parts) == len(super.Parts) {
			m.by(evidence.STuple)
			for i, part := range slices.Backward(sub.Parts) {
				m.push(s.premise(part, super.Parts[i]))
			}
			return
		}
	}
	s.equate(m) // type constructors are invariant
}
