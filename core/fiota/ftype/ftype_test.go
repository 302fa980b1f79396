package ftype_test

import (
	"errors"
	"testing"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
)

func forall(s *ftype.Store, body func(a *ftype.Type) *ftype.Type) *ftype.Type {
	a := s.Variable("")
	return s.Forall([]*ftype.Type{a}, body(a))
}

func TestEqualityIsUpToRenaming(t *testing.T) {
	s := ftype.NewStore()
	a, b := s.Variable("a"), s.Variable("b")
	if s.Forall([]*ftype.Type{a, b}, s.Arrow(a, b)) != s.Forall([]*ftype.Type{b, a}, s.Arrow(b, a)) {
		t.Error("∀a b. a → b is not ∀b a. b → a")
	}
	if s.Forall([]*ftype.Type{a, b}, s.Arrow(a, b)) == s.Forall([]*ftype.Type{b, a}, s.Arrow(a, b)) {
		t.Error("∀a b. a → b is ∀b a. a → b")
	}
}

func TestInstantiate(t *testing.T) {
	s := ftype.NewStore()
	a, b, unit := s.Variable("a"), s.Variable("b"), s.Data(core.UnitType)
	constant := s.Forall([]*ftype.Type{a, b}, s.Arrow(a, b))
	if got := s.Instantiate(constant, b); got != forall(s, func(c *ftype.Type) *ftype.Type { return s.Arrow(b, c) }) {
		t.Errorf("[b/a](∀b. a → b) captures b: %v", got)
	}
	anything := forall(s, func(a *ftype.Type) *ftype.Type { return a })
	if got := s.Instantiate(anything, constant, unit, a); got != s.Arrow(unit, a) {
		t.Errorf("the quantifiers of an argument are not instantiated in turn: %v", got)
	}
	if got := s.Instantiate(anything, unit, unit); got != nil {
		t.Errorf("unit is instantiated to %v", got)
	}
}

func TestWellFormednessFollowsScope(t *testing.T) {
	s := ftype.NewStore()
	scope := ftype.NewScope(s)
	a, b, c := s.Variable("a"), s.Variable("b"), s.Variable("c")
	expect := func(context string, aToB, aToA bool) {
		if scope.WellFormed(s.Arrow(a, b)) != aToB || scope.WellFormed(s.Arrow(a, a)) != aToA {
			t.Errorf("wrong under %s", context)
		}
	}
	expect("∅", false, false)
	scope.Bind(a)
	scope.Bind(b)
	expect("a, b", true, true)
	scope.Unbind(1)
	scope.Bind(c)
	expect("a, c", false, true)
	if scope.Bind(b) || scope.Bind(s.Data(core.UnitType)) {
		t.Error("b is bound again, or unit is bound")
	}
	if scope.WellFormed(s.Bound(0)) || scope.WellFormed(s.Data(core.ListType)) || scope.WellFormed(ftype.NewStore().Data(core.UnitType)) {
		t.Error("a loose index, a list of nothing or another store's type is well formed")
	}
}

func TestEndlessWorkIsTooLarge(t *testing.T) {
	s := ftype.NewStore()
	err := s.Run(t.Context(), func() {
		for {
			s.Spend(1000)
		}
	})
	if !errors.Is(err, ftype.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}
