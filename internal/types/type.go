// Package types holds the types that the checker computes with. Inference shares
// the representation, but has a solver and variables of its own.
//
// Nothing is ever substituted for an existential variable: it is a cell that is
// solved once. So a type is a DAG, and every walk here visits a shared node once.
// Each node carries a summary of what is below it, which lets most walks stop at
// once. Quantified variables are de Bruijn indices, so nothing can be captured.
package types

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Level counts the scope delimiters of the paper's worklist that stand before a variable.
type Level int32

// Top is the level of what outlives a phrase. Types without variables are below it.
const Top Level = 1

// A Type is one of the pointer types below. Look at one through [Expose].
type Type interface{ about() *summary }

type summary struct {
	level Level // no variable within is deeper
	loose int32 // how many enclosing quantifiers it refers to
	poly  bool  // there is a quantifier within
}

func (s *summary) about() *summary { return s }

func (s *summary) include(parts ...Type) {
	for _, part := range parts {
		p := part.about()
		s.level, s.loose, s.poly = max(s.level, p.level), max(s.loose, p.loose), s.poly || p.poly
	}
}

type (
	// An Arrow is A → B.
	Arrow struct {
		summary
		Param, Result Type
	}

	// A Tuple is A × B × ….
	Tuple struct {
		summary
		Parts []Type
	}

	// A Data is a declared type other than an abbreviation.
	Data struct {
		summary
		Constructor *core.TypeConstructor
		Args        []Type
	}

	// An Alias is its Expansion, with the name to print it by.
	Alias struct {
		summary
		Constructor *core.TypeConstructor
		Args        []Type
		Expansion   Type
		last        Type // where a chain of aliases ends; one of functor applications makes it long
		links       int  // in that chain
	}

	// A Forall is ∀a. A. Binder is nil unless the quantifier was written.
	Forall struct {
		summary
		Binder *core.TypeVariable
		Body   Type
	}

	// A Bound is the variable of the Forall that is Index quantifiers further out.
	Bound struct {
		summary
		Index int
	}

	// A Variable is an existential α, or if Rigid a type variable a of the worklist.
	// Only a monotype ever solves an existential.
	Variable struct {
		summary
		Rigid    bool
		rank     int8 // the longest chain of solutions that ends in it
		serial   int32
		Solution Type
		Provenance
	}
)

// Provenance is what a variable remembers for the sake of diagnostics.
type Provenance struct {
	Binder   *core.TypeVariable // the written variable that it stands for
	Site     core.Term          // the term whose typing introduced it
	Blank    *core.AnyType      // the _ that it stands for
	Opens    *Forall            // the quantifier that it replaces
	SolvedAt source.Span
	Weakened core.Term // the non-value whose type kept it from being generalized
}

// NewArrow returns param → result.
func NewArrow(param, result Type) *Arrow {
	t := &Arrow{Param: param, Result: result}
	t.include(param, result)
	return t
}

// NewTuple returns the product of parts.
func NewTuple(parts []Type) *Tuple {
	t := &Tuple{Parts: parts}
	t.include(parts...)
	return t
}

// NewData applies a type constructor.
func NewData(constructor *core.TypeConstructor, args ...Type) *Data {
	t := &Data{Constructor: constructor, Args: args}
	t.include(args...)
	return t
}

// NewAlias names an expansion, in which each of args must occur.
func NewAlias(constructor *core.TypeConstructor, args []Type, expansion Type) *Alias {
	// Each instance of an alias with parameters copies its chain, so a long one loses the names in between.
	const maxLinks = 8
	t := &Alias{*expansion.about(), constructor, args, expansion, expansion, 1}
	if inner, ok := expansion.(*Alias); ok {
		t.last, t.links = inner.last, inner.links+1
	}
	if len(args) > 0 && t.links > maxLinks {
		t.Expansion, t.links = t.last, 1
	}
	return t
}

// NewForall quantifies over the variable that has index 0 in body.
func NewForall(binder *core.TypeVariable, body Type) *Forall {
	b := body.about()
	return &Forall{summary{b.level, max(b.loose-1, 0), true}, binder, body}
}

// NewBound returns the variable with a de Bruijn index.
func NewBound(index int) *Bound { return &Bound{summary{loose: int32(index) + 1}, index} }

// Level returns the level of v.
func (v *Variable) Level() Level { return v.level }

// IsMono reports whether t is a monotype.
func IsMono(t Type) bool { return !t.about().poly }

// Follow looks through solved variables.
func Follow(t Type) Type {
	for {
		v, ok := t.(*Variable)
		if !ok || v.Solution == nil {
			return t
		}
		t = v.Solution
	}
}

// Expose looks through solved variables and aliases.
func Expose(t Type) Type {
	for {
		t = Follow(t)
		alias, ok := t.(*Alias)
		if !ok {
			return t
		}
		t = alias.last
	}
}

// AsExistential returns t if it is an unsolved existential, and otherwise nil.
func AsExistential(t Type) *Variable {
	if v, ok := Expose(t).(*Variable); ok && !v.Rigid {
		return v
	}
	return nil
}

// Parts calls visit on each type directly within t, in the order printed.
func Parts(t Type, visit func(Type)) {
	var list []Type
	switch t := t.(type) {
	case *Arrow:
		visit(t.Param)
		visit(t.Result)
	case *Forall:
		visit(t.Body)
	case *Variable:
		if t.Solution != nil {
			visit(t.Solution)
		}
	case *Tuple:
		list = t.Parts
	case *Data:
		list = t.Args
	case *Alias: // its expansion has no variables but those of its arguments
		list = t.Args
	}
	for _, part := range list {
		visit(part)
	}
}

// Counterparts pairs off the parts of two exposed types, and reports whether
// they have the same outermost form. Variables have none.
func Counterparts(a, b Type, visit func(a, b Type)) bool {
	var left, right []Type
	switch a := a.(type) {
	case *Arrow:
		b, ok := b.(*Arrow)
		if ok {
			visit(a.Param, b.Param)
			visit(a.Result, b.Result)
		}
		return ok
	case *Forall:
		b, ok := b.(*Forall)
		if ok {
			visit(a.Body, b.Body)
		}
		return ok
	case *Bound:
		b, ok := b.(*Bound)
		return ok && a.Index == b.Index
	case *Tuple:
		b, ok := b.(*Tuple)
		if !ok || len(a.Parts) != len(b.Parts) {
			return false
		}
		left, right = a.Parts, b.Parts
	case *Data:
		b, ok := b.(*Data)
		if !ok || a.Constructor != b.Constructor {
			return false
		}
		left, right = a.Args, b.Args
	default:
		return false
	}
	for i := range left {
		visit(left[i], right[i])
	}
	return true
}

// WithParts returns an arrow, tuple or data type like t, but with other parts.
func WithParts(t Type, parts []Type) Type {
	switch t := t.(type) {
	case *Arrow:
		return NewArrow(parts[0], parts[1])
	case *Data:
		return NewData(t.Constructor, parts...)
	}
	return NewTuple(parts)
}

// IsForall reports whether t begins with a quantifier.
func IsForall(t Type) bool {
	_, ok := Expose(t).(*Forall)
	return ok
}

// HasLoose reports whether t mentions a quantifier outside it.
func HasLoose(t Type) bool { return t.about().loose > 0 }
