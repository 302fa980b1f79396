package derivation

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// ErrOutsideFragment is wrapped by the error for a derivation that [Validate] has no rule for.
var ErrOutsideFragment = errors.New("outside the validator's fragment")

// An Error says which step of a derivation is wrong.
type Error struct {
	At            source.Span // of the nearest term
	Rule, Problem string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s: invalid use of %s: %s", e.At.Location(), e.Rule, e.Problem)
}

// Validate checks a derivation against the declarative figures. It is here only
// as an independent check of the checker, and uses nothing but the derivation.
//
// Its fragment is the paper's, with literals, tuples, annotations, if, and let of
// one variable. An annotation there may have no _ and no free variable.
//
// A free variable has the type given for it, with unit for any weak variable,
// and failing that the one in d.Context. The error is an [*Error], or that of ctx,
// or else it wraps [ErrOutsideFragment] or [ErrTooLarge].
func Validate(ctx context.Context, d *Derivation, given map[*core.Variable]core.Type) error {
	v := validator{Store: d.Types, scope: ftype.NewScope(d.Types), variables: map[*core.Variable]*ftype.Type{}}
	return v.Run(ctx, func() {
		v.node, v.at = d.Root, d.Phrase.Where()
		for _, entry := range d.Context {
			if written, ok := given[entry.Variable]; ok {
				entry.Type, _ = v.Read(written)
			}
			v.require(entry.Variable != nil, "the context has a type variable")
			v.bind(entry)
		}
		v.phrase(d.Phrase, d.Root)
	})
}

// A validator holds the context Ψ.
type validator struct {
	*ftype.Store
	scope     *ftype.Scope
	variables map[*core.Variable]*ftype.Type
	node      *Node // whose rule is being checked
	at        source.Span
}

// phrase is D-Let and D-Gen.
func (v *validator) phrase(phrase core.Phrase, root *Node) {
	j, ok := root.Judgment.(Defining)
	v.require(ok && j.Phrase == phrase && len(root.Adds) == 0, "the conclusion is not about the phrase")
	var value Entry
	if definition, ok := phrase.(*core.Definition); ok {
		binding := v.loneBinding(definition.Bindings)
		v.rule("D-Let", 1)
		value = v.binding(binding)
	} else {
		v.rule("D-Gen", 1)
		term := phrase.(*core.Expression).Term
		v.inFragment(!isA[*core.TypeAbs](term), "a type abstraction")
		value.Type = v.generalize(term, Box{v.output(v.typeIn(0))})
	}
	v.require(slices.Equal(j.Values, []Entry{value}), "the phrase does not have the type concluded")
}

// premise checks that the current node's ith premise proves a judgment under some more entries.
func (v *validator) premise(i int, want Judgment, adds ...Entry) {
	conclusion, at, n := v.node, v.at, v.node.Premises[i]
	v.Spend(1)
	v.require(slices.Equal(n.Adds, adds), "a premise has the wrong context")
	for _, entry := range adds {
		v.bind(entry)
	}
	v.require(v.sameJudgment(n.Judgment, want), "a premise is not the one that the rule needs")
	v.node = n
	switch j := want.(type) {
	case Typing:
		v.at = j.Term.Where()
		v.typing(j.Term, v.wellFormed(j.Type))
	case Subtyping:
		v.subtyping(v.wellFormed(j.Sub), j.Side, v.wellFormed(j.Super))
	case Guess:
		v.rule("Guess", 0)
		v.monotype(j.Type)
	case Lookup:
		v.rule("Lookup", 0)
	}
	for _, entry := range adds {
		if delete(v.variables, entry.Variable); entry.Variable == nil {
			v.scope.Unbind(1)
		}
	}
	v.node, v.at = conclusion, at
}

// bind extends Ψ, and keeps ⊢ Ψ.
func (v *validator) bind(entry Entry) {
	if entry.Variable == nil {
		v.require(v.scope.Bind(entry.Type), "a type variable is not fresh")
		return
	}
	v.require(v.variables[entry.Variable] == nil, "a variable is not fresh")
	v.variables[entry.Variable] = v.formed(entry.Type)
}

// formed is Ψ ⊢ A.
func (v *validator) formed(t *ftype.Type) *ftype.Type {
	v.require(v.scope.WellFormed(t), "a type is not well formed")
	return t
}

// monotype is Ψ ⊢ τ.
func (v *validator) monotype(t *ftype.Type) *ftype.Type {
	v.require(v.formed(t).IsMono(), "a guess is not a monotype")
	return t
}

// wellFormed is Ψ ⊢ A□.
func (v *validator) wellFormed(t Boxy) Boxy {
	v.plain(t)
	return t
}

// plain is |A□|. It requires Ψ ⊢ A□.
func (v *validator) plain(t Boxy) *ftype.Type {
	switch t := t.(type) {
	case Plain:
		return v.formed(t.Type)
	case Box:
		return v.formed(t.Content)
	case *Arrow:
		return v.Arrow(v.plain(t.Param), v.plain(t.Result))
	}
	v.inFragment(t == nil, "a type application")
	v.require(false, "a type is missing")
	return nil
}

func (v *validator) sameJudgment(found, want Judgment) bool {
	switch want := want.(type) {
	case Typing:
		found, ok := found.(Typing)
		return ok && found.Term == want.Term && v.same(found.Type, want.Type)
	case Subtyping:
		found, ok := found.(Subtyping)
		return ok && found.Side == want.Side && v.same(found.Sub, want.Sub) && v.same(found.Super, want.Super)
	}
	return found == want
}

func (v *validator) same(a, b Boxy) bool {
	v.Spend(1)
	left, isArrow := a.(*Arrow)
	right, ok := b.(*Arrow)
	return a == b || ok && isArrow && v.same(left.Param, right.Param) && v.same(left.Result, right.Result)
}

// asArrow takes apart A□ → B□, whether or not it has boxes.
func (v *validator) asArrow(t Boxy) (param, result Boxy) {
	if arrow, ok := t.(*Arrow); ok {
		return arrow.Param, arrow.Result
	}
	plain := v.asPlain(t, ftype.Arrow)
	return Plain{plain.Param()}, Plain{plain.Result()}
}

// asPlain requires a type without boxes, of some form.
func (v *validator) asPlain(t Boxy, kind ftype.Kind) *ftype.Type {
	plain, ok := t.(Plain)
	v.require(ok && plain.Type.Kind() == kind, "a type does not have the form that the rule needs")
	return plain.Type
}

// output returns the content of a box.
func (v *validator) output(t Boxy) *ftype.Type {
	box, ok := t.(Box)
	v.require(ok && box.Content != nil, "a type is not a box")
	return box.Content
}

// judgmentIn returns the judgment of the current node's ith premise, to learn what the rule leaves open.
func judgmentIn[J Judgment](v *validator, i int) J {
	j, ok := v.node.Premises[i].Judgment.(J)
	v.require(ok, "a premise has the wrong form")
	return j
}

func (v *validator) typeIn(i int) Boxy { return judgmentIn[Typing](v, i).Type }

// rule requires that the current node have a name and so many premises.
func (v *validator) rule(name string, premises int) {
	v.require(v.node.Rule == name, "the rule does not apply")
	v.require(len(v.node.Premises) == premises, "the number of premises is wrong")
}

func (v *validator) require(holds bool, problem string) {
	if !holds {
		v.Stop(&Error{v.at, v.node.Rule, problem})
	}
}

func (v *validator) inFragment(holds bool, what string) {
	if !holds {
		v.Stop(fmt.Errorf("%s: %s is %w", v.at.Location(), what, ErrOutsideFragment))
	}
}

// isA reports whether a term, a pattern or a boxy type has some form.
func isA[Form, Value any](value Value) bool {
	_, ok := any(value).(Form)
	return ok
}
