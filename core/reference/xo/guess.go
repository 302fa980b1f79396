package xo

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/budget"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// A checker holds Ψ, and what is known of the monotypes that the rules guess.
type checker struct {
	rigid []*syntax.Variable // the type variables of Ψ, outermost first
	// terms holds x : A. Names are resolved, so it need not forget anything.
	terms   map[*core.Variable]syntax.Type
	guesses map[*syntax.Existential]guess
	budget  budget.Budget
}

// A guess is the τ of a premise Ψ ⊢ τ.
type guess struct {
	visible  int         // how many of the rigid variables τ may mention
	solution syntax.Type // nil while τ is unknown
}

// guess returns an unknown monotype that is well formed in the present Ψ.
func (c *checker) guess() syntax.Type { return c.guessSeeing(len(c.rigid)) }

func (c *checker) guessSeeing(visible int) syntax.Type {
	τ := new(syntax.Existential)
	c.guesses[τ] = guess{visible: visible}
	return τ
}

// resolve replaces each guess in t that has been made with its solution.
func (c *checker) resolve(t syntax.Type) syntax.Type {
	if !c.budget.Spend(1) {
		return new(syntax.Variable) // cuts the type short, since the verdict is void
	}
	if τ, ok := t.(*syntax.Existential); ok && c.guesses[τ].solution != nil {
		return c.resolve(c.guesses[τ].solution)
	}
	return syntax.Map(t, c.resolve)
}

// decide makes the unknown τ the resolved type t, if t is a monotype that τ can
// see. The unknowns in t may from then on see no more than τ does.
func (c *checker) decide(τ *syntax.Existential, t syntax.Type) bool {
	visible := c.guesses[τ].visible
	forbidden := func(part syntax.Type) bool {
		switch part := part.(type) {
		case *syntax.Variable:
			return !slices.Contains(c.rigid[:visible], part)
		case *syntax.Existential:
			c.guesses[part] = guess{visible: min(visible, c.guesses[part].visible)}
			return part == τ
		}
		return syntax.Is[*syntax.Forall](part)
	}
	if syntax.Contains(t, forbidden) {
		return false
	}
	c.guesses[τ] = guess{solution: t}
	return true
}

// refine decides that the unknown τ has the given shape, with unknown components.
func (c *checker) refine(τ *syntax.Existential, shape syntax.Type) syntax.Type {
	visible := c.guesses[τ].visible
	refined := syntax.Map(shape, func(syntax.Type) syntax.Type { return c.guessSeeing(visible) })
	c.guesses[τ] = guess{solution: refined}
	return refined
}

// with decides a judgment in Ψ, a.
func (c *checker) with(a *syntax.Variable, judgment func() bool) bool {
	c.rigid = append(c.rigid, a)
	holds := judgment()
	c.rigid = c.rigid[:len(c.rigid)-1]
	return holds
}
