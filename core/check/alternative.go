package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// A choice gathers the type that each alternative of an or-pattern gives each variable.
type choice struct {
	variables   []*core.Variable
	occurrences map[*core.Variable][]occurrence
	declared    bool // some constructor in it declares a polytype
}

type occurrence struct {
	variable *core.Variable
	t        types.Type
	pattern  core.Pattern
	node     *evidence.Node
}

// add reports whether this is the variable's first occurrence.
func (c *choice) add(o occurrence) (first bool) {
	first = c.occurrences[o.variable] == nil
	if first {
		c.variables = append(c.variables, o.variable)
	}
	c.occurrences[o.variable] = append(c.occurrences[o.variable], o)
	return first
}

func (c *choice) meets(m *machine, constructor *core.Constructor) {
	if c != nil && constructor.Via == nil {
		c.declared = c.declared || slices.ContainsFunc(constructor.Args, func(arg core.Type) bool { return !types.IsMono(m.solver.Template(arg, constructor.Type)) })
	}
}

func (w matching) alternatives(m *machine, p *core.OrPattern) {
	m.by(evidence.POr)
	if w.scope.choice == nil {
		c := &choice{occurrences: map[*core.Variable][]occurrence{}}
		w.scope.choice = c
		m.afterwards(func() {
			w.scope.choice = nil
			for _, v := range c.variables {
				m.assume(v, m.reconcile(c.occurrences[v], c.declared))
			}
		})
	}
	for _, alternative := range slices.Backward(p.Alternatives) {
		m.push(matching{alternative, w.t, w.scope})
	}
}

// reconcile gives a variable the one type on which its occurrences agree.
//
// Failing that they meet in a monotype, as branches do, for OCaml would have
// instantiated a polymorphic name or field before it matched. It has no
// polymorphic constructors, and where one declares the polytype they must agree.
func (m *machine) reconcile(occurrences []occurrence, declared bool) types.Type {
	first := occurrences[0]
	each := typesOf(len(occurrences), func(i int) types.Type { return occurrences[i].t })
	polymorphic := slices.ContainsFunc(each, func(t types.Type) bool { return !types.IsMono(t) })
	if polymorphic && m.agree(each) {
		return first.t
	}
	if polymorphic && declared {
		odd := occurrences[slices.IndexFunc(each, func(t types.Type) bool { return !m.solver.Agree(t, first.t) })]
		panic(alternativeSite(odd.pattern, odd.variable, odd.t, first.t).clash(odd.t))
	}
	met := m.existential(nil)
	for _, o := range occurrences {
		m.amend(o.node, o.t, met, func() {
			m.finish(subtype{sub: o.t, super: met, site: alternativeSite(o.pattern, o.variable, o.t, met)})
		})
	}
	return met
}
