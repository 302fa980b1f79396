package types

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Variance says where a type's parameter occurs in its definition. It is zero if nowhere.
type Variance uint8

const (
	Positive  Variance = 1 << iota // where a value of the type gives out values of the parameter's
	Negative                       // where it takes them in
	Invariant = Positive | Negative
)

// Of is the variance of what has variance inner within something of variance v.
func (v Variance) Of(inner Variance) (composed Variance) {
	if v&Positive != 0 {
		composed |= inner
	}
	if v&Negative != 0 {
		composed |= inner&Positive<<1 | inner&Negative>>1
	}
	return composed
}

// Variances holds those of the parameters of each declared type.
type Variances map[*core.TypeConstructor][]Variance

// Of takes an abstract type to be invariant, since it may hide a cell, unless it is declared otherwise.
func (vs Variances) Of(constructor *core.TypeConstructor, param int) Variance {
	if variances, ok := vs[constructor]; ok {
		return variances[param]
	}
	if constructor == core.ListType || constructor.IsLabel() {
		return Positive
	}
	return Declared(constructor, param)
}

// Declared returns the variance that a type's declaration allows a parameter.
func Declared(constructor *core.TypeConstructor, param int) Variance {
	switch {
	case param >= len(constructor.Variances):
	case constructor.Variances[param] == "+":
		return Positive
	case constructor.Variances[param] == "-":
		return Negative
	}
	return Invariant
}

// Infer finds the variances of a group of types, as a least fixed point.
func (vs Variances) Infer(journal *undo.Journal, group []*core.TypeConstructor) {
	group = slices.DeleteFunc(slices.Clone(group), func(t *core.TypeConstructor) bool {
		return len(t.Params) == 0 || t.Private && !t.Inline || t.Alias == nil && t.Constructors == nil && t.Fields == nil
	})
	for _, t := range group {
		undo.Set(journal, vs, t, make([]Variance, len(t.Params)))
	}
	for changed := true; changed; {
		changed = false
		for _, t := range group {
			known := vs[t]
			vs.occurrences(t, func(v *core.TypeVariable, here Variance) {
				if i := slices.Index(t.Params, v); i >= 0 && here&^known[i] != 0 {
					known[i], changed = known[i]|here, true
				}
			})
		}
	}
}

func (vs Variances) occurrences(declared *core.TypeConstructor, found func(*core.TypeVariable, Variance)) {
	var visit func(t core.Type, here Variance)
	visit = func(t core.Type, here Variance) {
		switch t := t.(type) {
		case *core.TypeVar:
			found(t.Variable, here)
		case *core.ArrowType:
			visit(t.Param, here.Of(Negative))
			visit(t.Result, here)
		case *core.NamedType:
			for i, arg := range t.Args {
				visit(arg, here.Of(vs.Of(t.Constructor, i)))
			}
		default:
			for _, part := range core.TypeParts(t) {
				visit(part, here)
			}
		}
	}
	visit(declared.Alias, Positive)
	for _, constructor := range declared.Constructors {
		for _, arg := range constructor.Args {
			visit(arg, Positive)
		}
	}
	for _, field := range declared.Fields {
		visit(field.Type, Positive)
		if field.Mutable {
			visit(field.Type, Negative)
		}
	}
}

// Restrict is OCaml's relaxed value restriction, for the type of a non-value e. The variables that
// might stand for the contents of a cell move out to a level where they are not generalized.
func (s *Solver) Restrict(t Type, outer Level, variances Variances, e core.Term) {
	var visited Visited[Type]
	var covariant func(t Type)
	covariant = func(t Type) {
		t = Expose(t)
		if !IsDeeper(t, outer) || !visited.First(t) {
			return
		}
		s.Spend()
		switch t := t.(type) {
		case *Arrow:
			s.Weaken(t.Param, outer, e)
			covariant(t.Result)
		case *Data:
			for i, arg := range t.Args {
				switch variances.Of(t.Constructor, i) {
				case Positive:
					covariant(arg)
				case Negative, Invariant:
					s.Weaken(arg, outer, e)
				}
			}
		default:
			Parts(t, covariant)
		}
	}
	covariant(t)
}
