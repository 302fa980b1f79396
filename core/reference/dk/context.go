package dk

import (
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/budget"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// A checker holds the algorithmic context Γ, which each judgment turns from its
// input context into its output context.
type checker struct {
	// ordered holds a and α. An existential may be solved only with what stands before it.
	ordered   []syntax.Type
	solutions map[*syntax.Existential]syntax.Type
	// terms holds x : A. Names are resolved, so it need not be ordered or forget anything.
	terms  map[*core.Variable]syntax.Type
	budget budget.Budget
}

func newChecker(ctx context.Context) *checker {
	return &checker{
		solutions: map[*syntax.Existential]syntax.Type{},
		terms:     map[*core.Variable]syntax.Type{},
		budget:    budget.New(ctx),
	}
}

// apply returns [Γ]t, in which no existential is solved.
func (c *checker) apply(t syntax.Type) syntax.Type {
	if !c.budget.Spend(1) {
		return new(syntax.Variable) // cuts the type short, since the verdict is void
	}
	if α, ok := t.(*syntax.Existential); ok && c.solutions[α] != nil {
		return c.apply(c.solutions[α])
	}
	return syntax.Map(t, c.apply)
}

func (c *checker) index(variable syntax.Type) int {
	c.budget.Spend(len(c.ordered) / 16)
	return slices.Index(c.ordered, variable)
}

// fresh turns Γ into Γ, α.
func (c *checker) fresh() *syntax.Existential {
	α := new(syntax.Existential)
	c.ordered = append(c.ordered, α)
	return α
}

// articulate turns Γ[α] into Γ[α1, α2, α = α1 → α2], or likewise for another
// shape, and returns the solution.
func (c *checker) articulate(α *syntax.Existential, shape syntax.Type) syntax.Type {
	c.solutions[α] = syntax.Map(shape, func(syntax.Type) syntax.Type {
		var part syntax.Type = new(syntax.Existential)
		c.ordered = slices.Insert(c.ordered, c.index(α), part)
		return part
	})
	return c.solutions[α]
}

// under decides a judgment about the body of ∀a. A in Γ, a, and then drops a and all after it.
func (c *checker) under(forall *syntax.Forall, judgment func(a *syntax.Variable, body syntax.Type) bool) bool {
	a, body := forall.Open()
	c.ordered = append(c.ordered, a)
	holds := judgment(a, body)
	c.ordered = c.ordered[:c.index(a)]
	return holds
}
