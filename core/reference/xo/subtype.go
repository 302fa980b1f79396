package xo

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// subtype decides Ψ ⊢ A <: B.
func (c *checker) subtype(a, b syntax.Type) bool {
	a, b = c.resolve(a), c.resolve(b)
	if syntax.IsMonotype(a) && syntax.IsMonotype(b) {
		return c.unify(a, b) // on monotypes, subtyping is equality
	}
	if forall, ok := b.(*syntax.Forall); ok { // Ψ, a ⊢ A <: B  gives  Ψ ⊢ A <: ∀a. B
		variable, body := forall.Open()
		return c.with(variable, func() bool { return c.subtype(a, body) })
	}
	if forall, ok := a.(*syntax.Forall); ok { // Ψ ⊢ [τ/a]A <: B  gives  Ψ ⊢ ∀a. A <: B
		return c.subtype(forall.Instantiate(c.guess()), b)
	}

	// An unknown that meets a type with quantifiers deeper down takes its shape.
	if τ, ok := a.(*syntax.Existential); ok {
		return !syntax.Occurs(τ, b) && c.subtype(c.refine(τ, b), b)
	}
	if τ, ok := b.(*syntax.Existential); ok {
		return !syntax.Occurs(τ, a) && c.subtype(a, c.refine(τ, a))
	}

	switch a := a.(type) {
	case *syntax.Arrow:
		b, ok := b.(*syntax.Arrow)
		return ok && c.subtype(b.Param, a.Param) && c.subtype(a.Result, b.Result)
	case *syntax.Product:
		b, ok := b.(*syntax.Product)
		return ok && slices.EqualFunc(a.Parts, b.Parts, c.subtype)
	}
	return c.unify(a, b) // constructors are invariant
}

// unify makes a and b the same type, up to renaming.
func (c *checker) unify(a, b syntax.Type) bool {
	a, b = c.resolve(a), c.resolve(b)
	if a == b {
		return true
	}
	if τ, ok := b.(*syntax.Existential); ok {
		return c.decide(τ, a)
	}
	switch a := a.(type) {
	case *syntax.Existential:
		return c.decide(a, b)
	case *syntax.Forall:
		b, ok := b.(*syntax.Forall)
		variable, body := a.Open()
		return ok && c.with(variable, func() bool { return c.unify(body, b.Instantiate(variable)) })
	}
	return syntax.SameShape(a, b) && slices.EqualFunc(syntax.Components(a), syntax.Components(b), c.unify)
}
