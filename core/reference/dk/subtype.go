package dk

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// subtype decides Γ ⊢ A <: B.
func (c *checker) subtype(a, b syntax.Type) bool {
	a, b = c.apply(a), c.apply(b)
	if forall, ok := b.(*syntax.Forall); ok { // <:∀R, and InstLAllR
		return c.under(forall, func(_ *syntax.Variable, body syntax.Type) bool { return c.subtype(a, body) })
	}
	if forall, ok := a.(*syntax.Forall); ok { // <:∀L, and InstRAllL
		return c.subtype(forall.Instantiate(c.fresh()), b)
	}
	if a == b { // <:Var, <:Exvar
		return true
	}
	if syntax.Is[*syntax.Existential](a) || syntax.Is[*syntax.Existential](b) {
		return c.instantiate(a, b, c.subtype)
	}
	if !syntax.SameShape(a, b) {
		return false
	}
	switch a := a.(type) {
	case *syntax.Arrow: // <:→
		b := b.(*syntax.Arrow)
		return c.subtype(b.Param, a.Param) && c.subtype(a.Result, b.Result)
	case *syntax.Product:
		return slices.EqualFunc(a.Parts, syntax.Components(b), c.subtype)
	}
	return slices.EqualFunc(syntax.Components(a), syntax.Components(b), c.equal) // <:Unit, and constructors
}

// equal decides that a and b can be made the same type, up to renaming.
func (c *checker) equal(a, b syntax.Type) bool {
	a, b = c.apply(a), c.apply(b)
	left, leftIsForall := a.(*syntax.Forall)
	right, rightIsForall := b.(*syntax.Forall)
	switch {
	case leftIsForall || rightIsForall:
		return leftIsForall && rightIsForall &&
			c.under(left, func(v *syntax.Variable, body syntax.Type) bool { return c.equal(body, right.Instantiate(v)) })
	case a == b:
		return true
	case syntax.Is[*syntax.Existential](a) || syntax.Is[*syntax.Existential](b):
		return c.instantiate(a, b, c.equal)
	}
	return syntax.SameShape(a, b) && slices.EqualFunc(syntax.Components(a), syntax.Components(b), c.equal)
}

// instantiate is <:InstantiateL and <:InstantiateR. One of a and b is an
// existential, and neither is a ∀.
func (c *checker) instantiate(a, b syntax.Type, relate func(a, b syntax.Type) bool) bool {
	α, ok := a.(*syntax.Existential)
	other := b
	if β, both := b.(*syntax.Existential); !ok || both && c.index(β) > c.index(α) { // InstReach: solve the later
		α, other = β, a
	}
	switch other.(type) {
	case *syntax.Variable, *syntax.Existential: // InstSolve
		c.solutions[α] = other
		return c.index(other) < c.index(α)
	}
	if syntax.Occurs(α, other) {
		return false
	}
	c.articulate(α, other) // InstArr
	return relate(a, b)
}
