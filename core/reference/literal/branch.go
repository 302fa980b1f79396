package literal

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// A box is filled once, but an if has two branches. So each branch fills boxes
// of its own, and the boxes of the if are filled from those afterwards.

type (
	// An elseBranch is the work item else e : A□ after B,
	// which waits for the type B of the first branch.
	elseBranch struct {
		term        syntax.Term
		want, first syntax.Type
	}

	// A join is the work item A ⊔ B <:L ⟦α̃⟧ or, for a parameter's box, ⟦α̃⟧ <:R A ⊓ B.
	// A and B are what the two branches have for that box.
	join struct {
		first, second syntax.Type
		side          side
		box           syntax.Type
	}
)

func (e *elseBranch) types() places { return places{&e.want, &e.first} }
func (j *join) types() places       { return places{&j.first, &j.second, &j.box} }

func (m *machine) conditional(e *syntax.If, want syntax.Type) outcome {
	condition := &typing{e.Condition, &syntax.Named{Constructor: core.BoolType}}
	if !hasBox(want) {
		// Γ ⊩ if e1 then e2 else e3 : A  ⇝  Γ ⊩ e3 : A ⊩ e2 : A ⊩ e1 : bool
		m.push(&typing{e.Else, want}, &typing{e.Then, want}, condition)
		return by("AT-If")
	}
	// Γ, ▹{α̃s}, Δ ⊩ if e1 then e2 else e3 : A□
	//   ⇝  Γ, ▹{α̃s, β̃s}, Δ ⊩ else e3 : A□ after |B□| ⊩ e2 : B□ ⊩ e1 : bool
	// where B□ is A□ with fresh boxes ⟦β̃s⟧, and |B□| is B□ with them unboxed
	first := mapBoxes(want, func(*syntax.Box) syntax.Type { return box(m.newPolyExistential()) })
	unboxed := mapBoxes(first, func(b *syntax.Box) syntax.Type { return b.Contents })
	m.push(&elseBranch{e.Else, want, unboxed}, &typing{e.Then, first}, condition)
	return by("AT-IfBox")
}

func mapBoxes(t syntax.Type, f func(*syntax.Box) syntax.Type) syntax.Type {
	if b, ok := t.(*syntax.Box); ok {
		return f(b)
	}
	return syntax.Map(t, func(part syntax.Type) syntax.Type { return mapBoxes(part, f) })
}

// elseBranch is AT-Else:
//
//	Γ, ▹{α̃s}, Δ ⊩ else e : A□ after B  ⇝  Γ, ▹{α̃s, β̃s}, Δ ⊩ ωn … ⊩ ω1 ⊩ e : C□
//
// C□ is A□ with each box ⟦α̃⟧ replaced, and ω1 … ωn fill those boxes from left to right.
// Where B has a monotype τ, C□ has τ and ω is τ <:L ⟦α̃⟧.
// Where B has a polytype A, C□ has a fresh ⟦β̃⟧ and ω is A ⊔ β̃ <:L ⟦α̃⟧.
func (m *machine) elseBranch(e *elseBranch) outcome {
	var fills []entry
	var second func(want, first syntax.Type, s side) syntax.Type
	second = func(want, first syntax.Type, s side) syntax.Type {
		switch want := want.(type) {
		case *syntax.Arrow:
			first := first.(*syntax.Arrow)
			return arrow(second(want.Param, first.Param, s.flip()), second(want.Result, first.Result, s))
		case *syntax.Box:
			if syntax.IsMonotype(first) {
				fills = append(fills, flowsInto(first, s, want))
				return first
			}
			fresh := m.newPolyExistential()
			fills = append(fills, &join{first, fresh, s, want})
			return box(fresh)
		}
		return want // no rule puts a box anywhere but in an arrow
	}
	want := second(e.want, e.first, subL)
	slices.Reverse(fills)
	m.push(fills...)
	m.push(&typing{e.term, want})
	return by("AT-Else")
}

func (m *machine) join(j *join) outcome {
	s := j.side
	if equalUpToRenaming(j.first, j.second) {
		// Γ ⊩ A ⊔ A <:L ⟦α̃⟧  ⇝  Γ ⊩ A <:L ⟦α̃⟧
		// Γ ⊩ ⟦α̃⟧ <:R A ⊓ A  ⇝  Γ ⊩ ⟦α̃⟧ <:R A
		m.push(flowsInto(j.first, s, j.box))
		return s.by("Agree")
	}
	// Γ, ▹{α̃s}, Δ ⊩ A ⊔ B <:L ⟦α̃⟧  ⇝  Γ, α, ▹{α̃s}, Δ ⊩ α <:L ⟦α̃⟧ ⊩ B <:L α ⊩ A <:L α
	// Γ, ▹{α̃s}, Δ ⊩ ⟦α̃⟧ <:R A ⊓ B  ⇝  Γ, α, ▹{α̃s}, Δ ⊩ ⟦α̃⟧ <:R α ⊩ α <:R B ⊩ α <:R A
	α := m.newExistential()
	m.push(flowsInto(α, s, j.box), flowsInto(j.second, s, α), flowsInto(j.first, s, α))
	return s.by("Differ")
}

// flowsInto relates a branch's type to the if's: branch <:L whole or, for a
// parameter, whole <:R branch, since an argument must suit either branch.
func flowsInto(branch syntax.Type, s side, whole syntax.Type) *subtyping {
	if s == subL {
		return &subtyping{branch, subL, whole}
	}
	return &subtyping{whole, subR, branch}
}

// equalUpToRenaming solves nothing: an existential is equal only to itself.
func equalUpToRenaming(a, b syntax.Type) bool {
	if a, ok := a.(*syntax.Forall); ok {
		b, ok := b.(*syntax.Forall)
		variable, body := a.Open()
		return ok && equalUpToRenaming(body, b.Instantiate(variable))
	}
	return a == b || syntax.SameShape(a, b) &&
		slices.EqualFunc(syntax.Components(a), syntax.Components(b), equalUpToRenaming)
}
