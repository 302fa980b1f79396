package dk

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// synthesize decides Γ ⊢ e ⇒ A.
func (c *checker) synthesize(e syntax.Term) (syntax.Type, bool) {
	switch e := e.(type) {
	case *syntax.Literal: // 1I⇒
		return e.Type(), true
	case *syntax.Var: // Var
		return c.terms[e.Variable], true
	case *syntax.Annotated: // Anno
		return e.Type, c.check(e.Term, e.Type)
	case *syntax.Abs: // →I⇒, which gives only monotypes
		α, β := c.fresh(), c.fresh()
		c.terms[e.Param] = α
		return &syntax.Arrow{Param: α, Result: β}, c.check(e.Body, β)
	case *syntax.AnnotatedAbs:
		c.terms[e.Param] = e.Annotation
		result, ok := c.synthesize(e.Body)
		return &syntax.Arrow{Param: e.Annotation, Result: result}, ok
	case *syntax.App: // →E
		if function, ok := c.synthesize(e.Fun); ok {
			return c.applyTo(function, e.Arg)
		}
	case *syntax.Tuple:
		parts := make([]syntax.Type, len(e.Parts))
		for i, part := range e.Parts {
			var ok bool
			if parts[i], ok = c.synthesize(part); !ok {
				return nil, false
			}
		}
		return &syntax.Product{Parts: parts}, true
	}
	return nil, false
}

// check decides Γ ⊢ e ⇐ A.
func (c *checker) check(e syntax.Term, want syntax.Type) bool {
	switch want := c.apply(want).(type) {
	case *syntax.Forall: // ∀I
		return c.under(want, func(_ *syntax.Variable, body syntax.Type) bool { return c.check(e, body) })
	case *syntax.Arrow:
		switch e := e.(type) {
		case *syntax.Abs: // →I
			c.terms[e.Param] = want.Param
			return c.check(e.Body, want.Result)
		case *syntax.AnnotatedAbs:
			c.terms[e.Param] = e.Annotation
			return c.subtype(want.Param, e.Annotation) && c.check(e.Body, want.Result)
		}
	case *syntax.Product:
		if e, ok := e.(*syntax.Tuple); ok {
			return slices.EqualFunc(e.Parts, want.Parts, c.check)
		}
	}
	got, ok := c.synthesize(e) // Sub
	return ok && c.subtype(got, want)
}

// applyTo decides Γ ⊢ A • e ⇒⇒ B.
func (c *checker) applyTo(function syntax.Type, arg syntax.Term) (syntax.Type, bool) {
	switch function := c.apply(function).(type) {
	case *syntax.Forall: // ∀App
		return c.applyTo(function.Instantiate(c.fresh()), arg)
	case *syntax.Existential: // αApp
		return c.applyTo(c.articulate(function, &syntax.Arrow{}), arg)
	case *syntax.Arrow: // →App
		return function.Result, c.check(arg, function.Param)
	}
	return nil, false
}
