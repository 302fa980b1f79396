package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
)

func (m *machine) conditional(e *core.If, want types.Boxy) {
	if e.Else == nil {
		m.by(evidence.TIfUnit)
		m.subsume(e, types.Unit, want)
		m.push(typing{e.Then, known(types.Unit, types.MissingElse, e)})
	} else {
		m.by(evidence.TIf)
		m.branches([]core.Case{{Body: e.Then}, {Body: e.Else}}, want)
	}
	m.push(typing{e.Condition, condition})
}

func (m *machine) try(e *core.Try, want types.Boxy) {
	m.by(evidence.TTry)
	m.branches(append([]core.Case{{Body: e.Body}}, e.Cases...), want)
}

func (m *machine) match(e *core.Match, want types.Boxy) {
	m.by(evidence.TMatch)
	m.branches(e.Cases, want)
	m.push(scrutinizing{e})
}

// scrutinizing treats a match as a let with many patterns, so that their variables are generalized.
type scrutinizing struct{ e *core.Match }

func (s scrutinizing) judgment() evidence.Judgment { return evidence.Scrutinizing{Match: s.e} }

func (s scrutinizing) reduce(m *machine) {
	m.by(evidence.DScrutinee)
	outer, found := m.level, &types.Box{}
	scope := m.enterPatterns()
	scope.subject = s.e.Scrutinee
	m.afterwards(func() {
		m.restrict(s.e.Scrutinee, found.Content, outer)
		for _, c := range slices.Backward(s.e.Cases) {
			if !c.Exception {
				m.push(matching{c.Pattern, found.Content, scope})
			}
		}
	})
	m.push(typing{s.e.Scrutinee, found})
}

// branches types each case's body against want. A box is filled once, so each
// branch gets boxes of its own, and what they receive is then joined.
func (m *machine) branches(cases []core.Case, want types.Boxy) {
	if _, ok := want.(*types.Known); ok {
		for _, c := range slices.Backward(cases) {
			m.branch(c, want)
		}
		return
	}
	wants := make([]types.Boxy, len(cases))
	wants[0] = mapBoxes(want, func(*types.Box) types.Boxy { return &types.Box{} })
	m.afterwards(func() {
		m.afterwards(func() { m.join(cases, wants, want) })
		for i := len(cases) - 1; i > 0; i-- {
			wants[i] = mapBoxes(wants[0], func(first *types.Box) types.Boxy {
				if types.IsMono(first.Content) {
					return known(first.Content, types.FirstBranch, cases[0].Body)
				}
				return &types.Box{}
			})
			m.branch(cases[i], wants[i])
		}
	})
	m.branch(cases[0], wants[0])
}

func (m *machine) branch(c core.Case, want types.Boxy) {
	m.push(typing{c.Body, want})
	if c.Guard != nil {
		m.push(typing{c.Guard, condition})
	}
	if c.Exception {
		m.push(matching{c.Pattern, types.Exn, &patternScope{}})
	}
}

// join fills each box of want with the type on which the branches agree, or else
// with a monotype to infer. Then each branch must be below the whole, which for a
// parameter's box means that the monotype is below what each branch takes.
func (m *machine) join(cases []core.Case, wants []types.Boxy, want types.Boxy) {
	polymorphic := false
	received := make([][]types.Boxy, len(wants))
	for branch, own := range wants {
		received[branch] = leaves(own)
	}
	for i, leaf := range leaves(want) {
		box, ok := leaf.(*types.Box)
		if !ok {
			continue
		}
		joined := received[0][i].Plain()
		if !types.IsMono(joined) {
			polymorphic = true
			if each := typesOf(len(wants), func(branch int) types.Type { return received[branch][i].Plain() }); !m.agree(each) {
				joined = m.existential(nil)
			}
		}
		m.fill(box, joined)
	}
	if polymorphic {
		whole := known(want.Plain(), types.FirstBranch, cases[0].Body)
		for i, c := range slices.Backward(cases) {
			found := wants[i].Plain()
			m.push(m.below(found, whole, branchSite(c.Body, found, whole)))
		}
	}
}

// agree reports whether types are all equal up to renaming, solving nothing.
func (m *machine) agree(list []types.Type) bool {
	if !slices.ContainsFunc(list, func(t types.Type) bool { return !m.solver.Agree(list[0], t) }) {
		return true
	}
	m.orderMattered = m.orderMattered || slices.ContainsFunc(list, m.solver.HasExistential)
	return false
}

// leaves returns the parameters of a boxy type and, last, its result.
func leaves(t types.Boxy) []types.Boxy {
	var list []types.Boxy
	for {
		switch arrow := t.(type) {
		case *types.BoxyArrow:
			t, list = arrow.Result, append(list, arrow.Param)
		case *types.TypeArrow:
			t = arrow.Result
		default:
			return append(list, t)
		}
	}
}

func mapBoxes(t types.Boxy, replace func(*types.Box) types.Boxy) types.Boxy {
	switch t := t.(type) {
	case *types.Box:
		return replace(t)
	case *types.BoxyArrow:
		return &types.BoxyArrow{Param: mapBoxes(t.Param, replace), Result: mapBoxes(t.Result, replace), Of: t.Of}
	case *types.TypeArrow:
		return &types.TypeArrow{Arg: t.Arg, Result: mapBoxes(t.Result, replace), Of: t.Of}
	}
	return t
}
