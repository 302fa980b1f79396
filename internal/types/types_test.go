package types

import (
	"testing"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

var (
	integer  = NewData(core.IntType)
	boolean  = NewData(core.BoolType)
	identity = NewForall(nil, NewArrow(NewBound(0), NewBound(0)))
)

func list(item Type) Type { return NewData(core.ListType, item) }

func text(t Type) string { return core.Style{ASCII: true}.Type(new(Writer).Write(t)) }

func TestUnifySolvesBothSides(t *testing.T) {
	var s Solver
	a, b := s.Existential(2, Provenance{}), s.Existential(2, Provenance{})
	left := NewArrow(a, boolean)
	if conflict := s.Unify(left, NewArrow(list(integer), b), source.Span{}); conflict != nil {
		t.Fatal(conflict)
	}
	if got := text(NewTuple([]Type{a, b})); got != "int list * bool" {
		t.Error(got)
	}
}

func TestUnifyNamesItsConflict(t *testing.T) {
	var s Solver
	a := s.Existential(2, Provenance{})
	for _, c := range []struct {
		a, b Type
		want ConflictKind
	}{
		{list(integer), list(boolean), Clash},
		{NewTuple([]Type{integer, integer}), NewTuple([]Type{integer, integer, integer}), Clash},
		{identity, NewForall(nil, NewArrow(NewBound(0), integer)), Clash},
		{a, list(a), Occurs},
		{a, list(s.Rigid(3, Provenance{})), Escape},
		{list(a), list(identity), Impredicative},
		{NewForall(nil, NewArrow(NewBound(0), a)), identity, Escape},
	} {
		if conflict := s.Unify(c.a, c.b, source.Span{}); conflict == nil || conflict.Kind != c.want {
			t.Errorf("%s = %s gives %v, want kind %d", text(c.a), text(c.b), conflict, c.want)
		}
	}
}

func TestSolvingHoistsWhatWouldBeGeneralized(t *testing.T) {
	var s Solver
	outer, hoisted, inner := s.Existential(2, Provenance{}), s.Existential(3, Provenance{}), s.Existential(3, Provenance{})
	s.Unify(outer, list(hoisted), source.Span{})
	general, variables := s.Generalize(NewArrow(hoisted, inner), 2)
	if got := text(general); got != "forall a. 'b -> a" || len(variables) != 1 || variables[0] != inner {
		t.Error(got, variables)
	}
}

func TestInstantiationCapturesNothing(t *testing.T) {
	var s Solver
	constant := NewForall(nil, NewArrow(NewBound(0), NewForall(nil, NewArrow(NewBound(0), NewBound(1)))))
	instance, _ := s.Instantiate(constant, func(*Forall) Type { return identity })
	if got := text(instance); got != "(forall a. a -> a) -> forall b. b -> forall c. c -> c" {
		t.Error(got)
	}
}

func TestRollbackUnsolvesWeakVariables(t *testing.T) {
	var s Solver
	weak, before := s.Existential(Top, Provenance{}), s.Checkpoint()
	s.Unify(weak, integer, source.Span{})
	s.Rollback(before)
	if conflict := s.Unify(weak, boolean, source.Span{}); conflict != nil {
		t.Error(conflict)
	}
}

func TestAgreeSolvesNothing(t *testing.T) {
	var s Solver
	a := s.Existential(2, Provenance{})
	if s.Agree(list(a), list(integer)) || a.Solution != nil {
		t.Error("an existential agrees with int")
	}
	if !s.Agree(identity, NewForall(&core.TypeVariable{Name: "b"}, NewArrow(NewBound(0), NewBound(0)))) {
		t.Error("the name of a quantifier matters")
	}
}

// As a tree, each of these types has 2^100 leaves.
func TestSharedPartsAreVisitedOnce(t *testing.T) {
	var s Solver
	a := s.Existential(2, Provenance{})
	var left, right Type = a, integer
	for range 100 {
		left, right = NewTuple([]Type{left, left}), NewTuple([]Type{right, right})
	}
	if s.Unify(left, right, source.Span{}) != nil || Expose(a) != Type(integer) || Size(left, 1000) != 1000 {
		t.Error("the types differ, or are small")
	}
}

// Each instance of the last alias copies the chain, so its length is the cost of a use.
func TestChainOfAliasesWithParametersStaysShort(t *testing.T) {
	param := NewBound(0)
	var chain Type = list(param)
	for range 1000 {
		chain = NewAlias(&core.TypeConstructor{Name: "t"}, []Type{param}, chain)
	}
	var s Solver
	instance, links := s.Substitute(chain, []Type{Int}), 0
	for alias, ok := instance.(*Alias); ok; alias, ok = alias.Expansion.(*Alias) {
		links++
	}
	if links == 0 || links > 8 || s.Unify(instance, list(Int), source.Span{}) != nil {
		t.Errorf("the instance has %d aliases, and should be an int list under 1 to 8", links)
	}
}
