// Package syntax is the plain syntax that the reference systems share: the
// types and terms of the paper's figures, and their conversion from and to
// those of package core. It holds no rule of any system.
package syntax

import (
	"fmt"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference"
)

// A Type is a type or a boxy type. Types are never changed once built.
// The identity of each of the three kinds of variable is its address.
type Type interface{ isType() }

type (
	// A Variable is a.
	Variable struct {
		Name string // only a hint for printing, and may be empty
		// Scoped marks a quantifier at the front of a let annotation.
		// The annotations within the let's value may mention it.
		Scoped bool
	}

	// An Existential is α. It stands for a monotype.
	Existential struct{ _ byte } // values of no size could share an address

	// A PolyExistential is α̃. It stands for the type that will fill a box.
	PolyExistential struct{ _ byte }

	// A Box is ⟦α̃⟧.
	Box struct{ Contents Type }

	// An Arrow is A → B.
	Arrow struct{ Param, Result Type }

	// A Product is A × B, with two parts or more.
	Product struct{ Parts []Type }

	// A Named is unit, another base type, or a constructor with its arguments.
	Named struct {
		Constructor *core.TypeConstructor
		Args        []Type
	}

	// A Forall is ∀a. A.
	Forall struct {
		Variable *Variable
		Body     Type
	}
)

func (*Variable) isType()        {}
func (*Existential) isType()     {}
func (*PolyExistential) isType() {}
func (*Box) isType()             {}
func (*Arrow) isType()           {}
func (*Product) isType()         {}
func (*Named) isType()           {}
func (*Forall) isType()          {}

// Is reports whether the outermost form of t is T.
func Is[T Type](t Type) bool {
	_, ok := t.(T)
	return ok
}

// SameShape reports whether a and b are both arrows, products of one length,
// or applications of one constructor.
func SameShape(a, b Type) bool {
	switch a := a.(type) {
	case *Arrow:
		return Is[*Arrow](b)
	case *Product:
		b, ok := b.(*Product)
		return ok && len(a.Parts) == len(b.Parts)
	case *Named:
		b, ok := b.(*Named)
		return ok && a.Constructor == b.Constructor
	}
	return false
}

// Components returns the types directly within an arrow, a product or a named type.
func Components(t Type) []Type {
	switch t := t.(type) {
	case *Arrow:
		return []Type{t.Param, t.Result}
	case *Product:
		return t.Parts
	case *Named:
		return t.Args
	}
	return nil
}

// Map applies f to the types directly within t, from left to right.
// It returns t itself if f changes none of them.
func Map(t Type, f func(Type) Type) Type {
	switch t := t.(type) {
	case *Box:
		if contents := f(t.Contents); contents != t.Contents {
			return &Box{contents}
		}
	case *Arrow:
		if param, result := f(t.Param), f(t.Result); param != t.Param || result != t.Result {
			return &Arrow{param, result}
		}
	case *Product:
		if parts, changed := mapEach(t.Parts, f); changed {
			return &Product{parts}
		}
	case *Named:
		if args, changed := mapEach(t.Args, f); changed {
			return &Named{t.Constructor, args}
		}
	case *Forall:
		if body := f(t.Body); body != t.Body {
			return &Forall{t.Variable, body}
		}
	}
	return t
}

func mapEach(types []Type, f func(Type) Type) (mapped []Type, changed bool) {
	for i, t := range types {
		if image := f(t); image != t {
			if mapped == nil {
				mapped = slices.Clone(types)
			}
			mapped[i] = image
		}
	}
	return mapped, mapped != nil
}

// Contains reports whether found holds of t or of a type within it.
// It looks from left to right, and stops at the first.
func Contains(t Type, found func(Type) bool) bool {
	if found(t) {
		return true
	}
	switch t := t.(type) {
	case *Box:
		return Contains(t.Contents, found)
	case *Arrow:
		return Contains(t.Param, found) || Contains(t.Result, found)
	case *Forall:
		return Contains(t.Body, found)
	}
	for _, component := range Components(t) {
		if Contains(component, found) {
			return true
		}
	}
	return false
}

// Occurs reports whether a variable of any kind occurs in t.
func Occurs(variable, t Type) bool {
	return Contains(t, func(part Type) bool { return part == variable })
}

// IsMonotype reports whether t has no quantifier.
func IsMonotype(t Type) bool { return !Contains(t, Is[*Forall]) }

// Substitute returns [image/variable]t. Nothing is captured, since a variable
// that a quantifier binds is replaced by a fresh one before it becomes free.
func Substitute(image, variable, t Type) Type {
	if t == variable {
		return image
	}
	return Map(t, func(part Type) Type { return Substitute(image, variable, part) })
}

// Instantiate returns [image/a]A for ∀a. A.
func (t *Forall) Instantiate(image Type) Type { return Substitute(image, t.Variable, t.Body) }

// Open returns the a and the A of ∀a. A, with a renamed to be fresh.
// A scoped quantifier is opened only once, and keeps its variable for the term's sake.
func (t *Forall) Open() (*Variable, Type) {
	if t.Variable.Scoped {
		return t.Variable, t.Body
	}
	fresh := &Variable{Name: t.Variable.Name}
	return fresh, t.Instantiate(fresh)
}

// Existentials returns those of t in order of first appearance.
func Existentials(t Type) []*Existential {
	var found []*Existential
	Contains(t, func(part Type) bool {
		if α, ok := part.(*Existential); ok && !slices.Contains(found, α) {
			found = append(found, α)
		}
		return false
	})
	return found
}

// Quantify returns ∀as. [as/αs]t.
func Quantify(αs []*Existential, t Type) Type {
	for _, α := range slices.Backward(αs) {
		a := new(Variable)
		t = &Forall{a, Substitute(a, α, t)}
	}
	return t
}

// MaxTypeSize is the number of nodes that a type may have.
const MaxTypeSize = 10_000

// ErrTypeTooLarge is the error for a type with more than [MaxTypeSize] nodes.
var ErrTypeTooLarge = fmt.Errorf("%w: a type has more than %d nodes", reference.ErrLimit, MaxTypeSize)

// TooLarge reports whether t, as a tree, has more than [MaxTypeSize] nodes.
func TooLarge(t Type) bool {
	size := 0
	return Contains(t, func(Type) bool {
		size++
		return size > MaxTypeSize
	})
}
