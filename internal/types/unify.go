package types

import (
	"cmp"
	"math"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Conflict is why two types cannot be made equal.
type Conflict struct {
	Kind ConflictKind
	A, B Type
}

// A ConflictKind says what A and B of a [Conflict] are.
type ConflictKind uint8

// The kinds of conflict.
const (
	Clash         ConflictKind = iota // A and B differ in form
	Occurs                            // the existential A occurs in B
	Escape                            // the existential A stands before the rigid B
	Impredicative                     // the existential A would have to be the polytype B
)

// Unify makes a and b equal. Between monotypes, that is all that the paper's
// subtyping rules can do: Unit, TVar, EVar, Fun and the Ex rules, taken at once.
func (s *Solver) Unify(a, b Type, at source.Span) *Conflict {
	u := unifier{Solver: s, at: at}
	u.unify(a, b)
	return u.conflict
}

// BeyondEveryExistential is the level of the variable that [Solver.Unify] puts for two quantifiers.
const BeyondEveryExistential Level = math.MaxInt32

type unifier struct {
	*Solver
	at       source.Span
	visited  Visited[[2]Type]
	conflict *Conflict
}

func (u *unifier) unify(namedA, namedB Type) {
	a, b := Expose(namedA), Expose(namedB)
	if a == b || u.conflict != nil {
		return
	}
	u.Spend()
	alpha, beta := AsExistential(a), AsExistential(b)
	switch {
	case beta != nil && (alpha == nil || alpha.standsBefore(beta)):
		u.solve(beta, namedA)
	case alpha != nil:
		u.solve(alpha, namedB)
	case u.visited.First([2]Type{a, b}):
		u.unifyParts(a, b)
	}
}

func (u *unifier) unifyParts(a, b Type) {
	left, isForall := a.(*Forall)
	if right, ok := b.(*Forall); ok && isForall {
		both := []Type{u.Rigid(BeyondEveryExistential, Provenance{Binder: left.Binder, Opens: left})}
		u.unify(u.Substitute(left.Body, both), u.Substitute(right.Body, both))
	} else if !Counterparts(a, b, u.unify) {
		u.conflict = &Conflict{Clash, a, b}
	}
}

// standsBefore decides which of two existentials solves the other. Within a level
// either will do, so it picks the one that keeps chains of solutions short.
func (v *Variable) standsBefore(other *Variable) bool {
	return cmp.Or(cmp.Compare(v.level, other.level), cmp.Compare(other.rank, v.rank), cmp.Compare(v.serial, other.serial)) < 0
}

func (u *unifier) solve(alpha *Variable, t Type) {
	if !IsMono(t) {
		u.conflict = &Conflict{Impredicative, alpha, t}
		return
	}
	t = lastLink(t)
	h := hoister{Solver: u.Solver, alpha: alpha}
	h.hoist(t)
	switch h.obstacle {
	case nil:
		u.assign(alpha, t, u.at)
	case alpha:
		u.conflict = &Conflict{Occurs, alpha, t}
	default:
		u.conflict = &Conflict{Escape, alpha, h.obstacle}
	}
}

// lastLink skips to the last of a chain of solved variables. Its SolvedAt is the one that diagnostics want.
func lastLink(t Type) Type {
	for v, ok := t.(*Variable); ok; v, ok = v.Solution.(*Variable) {
		t = v
	}
	return t
}

func (s *Solver) assign(alpha *Variable, t Type, at source.Span) {
	s.save(alpha)
	alpha.Solution, alpha.SolvedAt = t, at
	if root, ok := Follow(t).(*Variable); ok && root.rank <= alpha.rank {
		s.save(root)
		root.rank = min(alpha.rank, math.MaxInt8-1) + 1
	}
	if alpha.level == Top {
		s.trail = append(s.trail, alpha)
	}
}

// save is for a variable that is about to change. Only a weak one can be an earlier phrase's.
func (s *Solver) save(v *Variable) {
	if v.level == Top {
		undo.Save(s.Journal, v)
	}
}

// A hoister moves a monotype's existentials out to the level of alpha, which it
// is to solve. The paper has the same effect by splitting alpha where it stands.
type hoister struct {
	*Solver
	alpha    *Variable
	visited  Visited[Type]
	obstacle *Variable
}

func (h *hoister) hoist(t Type) {
	about := t.about()
	if about.level < h.alpha.level || h.obstacle != nil || !h.visited.First(t) {
		return
	}
	h.Spend()
	if v, ok := t.(*Variable); ok && v.Solution == nil {
		if v == h.alpha || v.Rigid && v.level > h.alpha.level {
			h.obstacle = v
		} else if !v.Rigid {
			v.level = h.alpha.level
		}
		return
	}
	// What has been solved may leave the summary too cautious. Tighten it, to
	// spare later walks, but not below Top: a rollback can unsolve those variables.
	deepest := Top
	Parts(t, func(part Type) {
		h.hoist(part)
		deepest = max(deepest, part.about().level)
	})
	about.level = deepest
}

// SplitArrow solves alpha with α1 → α2, which stand where it did.
func (s *Solver) SplitArrow(alpha *Variable, at source.Span) *Arrow {
	arrow := NewArrow(s.partOf(alpha), s.partOf(alpha))
	s.assign(alpha, arrow, at)
	return arrow
}

// SplitTuple solves alpha with α1 × … × αn, which stand where it did.
func (s *Solver) SplitTuple(alpha *Variable, n int, at source.Span) *Tuple {
	parts := make([]Type, n)
	for i := range parts {
		parts[i] = s.partOf(alpha)
	}
	tuple := NewTuple(parts)
	s.assign(alpha, tuple, at)
	return tuple
}

func (s *Solver) partOf(alpha *Variable) *Variable {
	return s.Existential(alpha.level, Provenance{Weakened: alpha.Weakened})
}

// Agree reports whether a and b are equal up to renaming, solving nothing.
func (s *Solver) Agree(a, b Type) bool {
	var visited Visited[[2]Type]
	agree := true
	var compare func(a, b Type)
	compare = func(a, b Type) {
		if a, b = Expose(a), Expose(b); agree && a != b && visited.First([2]Type{a, b}) {
			s.Spend()
			if !Counterparts(a, b, compare) {
				agree = false
			}
		}
	}
	compare(a, b)
	return agree
}
