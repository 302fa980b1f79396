package literal

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// An entry is a declaration or a work item:
//
//	Γ ::= ∅ | Γ, a | Γ, α | Γ, ▹{α̃s} | Γ, x : A | Γ ⊩ ω
//	ω ::= A <:L A□ | A□ <:R A | e : A□
//
// The extensions add their own, each beside its rules.
type entry interface {
	// types returns the places in the entry that a substitution must visit.
	types() places
}

// places holds up to three, so that listing them allocates nothing.
type places [3]*syntax.Type

type (
	// A declaration is a or α.
	declaration struct{ variable syntax.Type }

	// A delimiter is ▹{α̃s}.
	delimiter struct{ pending []*syntax.PolyExistential }

	// A binding is x : A.
	binding struct {
		variable *core.Variable
		typ      syntax.Type
	}

	// A subtyping is A <:L B□ or A□ <:R B.
	subtyping struct {
		sub   syntax.Type
		side  side
		super syntax.Type
	}

	// A typing is e : A□.
	typing struct {
		term syntax.Term
		want syntax.Type
	}
)

func (*declaration) types() places { return places{} }
func (*delimiter) types() places   { return places{} }
func (b *binding) types() places   { return places{&b.typ} }
func (s *subtyping) types() places { return places{&s.sub, &s.super} }
func (t *typing) types() places    { return places{&t.want} }

// A side tells the two subtyping judgments apart.
type side bool

const (
	subL side = false // <:L, whose supertype is boxy
	subR side = true  // <:R, whose subtype is boxy
)

func (s side) flip() side { return !s }

func box(contents syntax.Type) syntax.Type { return &syntax.Box{Contents: contents} }

func arrow(param, result syntax.Type) *syntax.Arrow {
	return &syntax.Arrow{Param: param, Result: result}
}

func hasBox(t syntax.Type) bool { return syntax.Contains(t, syntax.Is[*syntax.Box]) }

func (m *machine) push(entries ...entry) { m.worklist = append(m.worklist, entries...) }

func (m *machine) pop() entry {
	last := m.worklist[len(m.worklist)-1]
	m.worklist = m.worklist[:len(m.worklist)-1]
	return last
}

// lookup returns the A of x : A ∈ Γ. Reading the problem made sure that there is one.
func (m *machine) lookup(x *core.Variable) syntax.Type {
	for _, e := range slices.Backward(m.worklist) {
		if b, ok := e.(*binding); ok && b.variable == x {
			return b.typ
		}
	}
	panic("literal: unbound variable " + x.Name)
}

// position returns the index of the entry that declares a, α or α̃, or -1.
func (m *machine) position(variable syntax.Type) int {
	pending, isPending := variable.(*syntax.PolyExistential)
	for i, e := range slices.Backward(m.worklist) {
		switch e := e.(type) {
		case *declaration:
			if e.variable == variable {
				return i
			}
		case *delimiter:
			if isPending && slices.Contains(e.pending, pending) {
				return i
			}
		}
	}
	return -1
}

// rightmostDelimiter splits the worklist as Γ, ▹{α̃s}, Δ. That always works: a
// run starts with a delimiter, and no rule declares a or α after the last one.
func (m *machine) rightmostDelimiter() (int, *delimiter) {
	for i, e := range slices.Backward(m.worklist) {
		if d, ok := e.(*delimiter); ok {
			return i, d
		}
	}
	panic("literal: a work item has no delimiter before it")
}

// newExistential turns Γ, ▹{α̃s}, Δ into Γ, α, ▹{α̃s}, Δ.
func (m *machine) newExistential() *syntax.Existential {
	at, _ := m.rightmostDelimiter()
	return m.newExistentialAt(at)
}

func (m *machine) newExistentialAt(at int) *syntax.Existential {
	α := new(syntax.Existential)
	m.worklist = slices.Insert(m.worklist, at, entry(&declaration{α}))
	return α
}

// newPolyExistential turns Γ, ▹{α̃s}, Δ into Γ, ▹{α̃s, α̃}, Δ.
func (m *machine) newPolyExistential() *syntax.PolyExistential {
	_, d := m.rightmostDelimiter()
	fresh := new(syntax.PolyExistential)
	d.pending = append(d.pending, fresh)
	return fresh
}

// split returns shape with fresh existentials as its components, and declares
// them just before α: Γ1, α, Γ2 becomes Γ1, α1, α2, α, Γ2, ready for [machine.solve].
func (m *machine) split(α *syntax.Existential, shape syntax.Type) syntax.Type {
	return syntax.Map(shape, func(syntax.Type) syntax.Type { return m.newExistentialAt(m.position(α)) })
}

// solve turns Γ1, α, Γ2 into Γ1, [τ/α]Γ2.
func (m *machine) solve(α *syntax.Existential, τ syntax.Type) {
	at := m.position(α)
	m.worklist = slices.Delete(m.worklist, at, at+1)
	m.substitute(τ, α, m.worklist[at:])
}

// fill turns Γ1, ▹{β̃s1, α̃, β̃s2}, Γ2 into Γ1, ▹{β̃s1, heirs, β̃s2}, [A/α̃]Γ2.
func (m *machine) fill(pending *syntax.PolyExistential, a syntax.Type, heirs ...*syntax.PolyExistential) {
	at := m.position(pending)
	d := m.worklist[at].(*delimiter)
	i := slices.Index(d.pending, pending)
	d.pending = slices.Replace(d.pending, i, i+1, heirs...)
	m.substitute(a, pending, m.worklist[at:])
}

// substitute applies [image/variable] to part of the worklist, and to the answer.
func (m *machine) substitute(image, variable syntax.Type, entries []entry) {
	rewrite := func(place *syntax.Type) {
		if place == nil {
			return
		}
		if t := syntax.Substitute(image, variable, *place); t != *place {
			*place = t
			m.overflowed = m.overflowed || syntax.TooLarge(t)
		}
	}
	for _, e := range entries {
		for _, place := range e.types() {
			rewrite(place)
		}
	}
	rewrite(&m.answer)
}
