package xo

import "github.com/mlbh-lang/mlbh/core/reference/internal/syntax"

// arguments is an application context Ξ, A: the types of the arguments that
// await a term, the nearest on top. The empty context is nil.
type arguments struct {
	below *arguments
	top   syntax.Type
}

// infer decides Ψ | Ξ ⊢ e ⇒ A. The type has an arrow for each argument in Ξ.
func (c *checker) infer(args *arguments, e syntax.Term) (syntax.Type, bool) {
	switch e := e.(type) {
	case *syntax.Literal: // Ψ | ∅ ⊢ () ⇒ unit
		return e.Type(), args == nil

	case *syntax.Var: // x : A ∈ Ψ  and  Ψ | Ξ ⊢ A <: B  give  Ψ | Ξ ⊢ x ⇒ B
		return c.specialize(args, c.terms[e.Variable])

	case *syntax.Abs:
		if args == nil { // Ψ, x : τ | ∅ ⊢ e ⇒ B  gives  Ψ | ∅ ⊢ λx. e ⇒ τ → B
			τ := c.guess()
			c.terms[e.Param] = τ
			return c.function(τ, nil, e.Body)
		}
		// Ψ, x : A | Ξ ⊢ e ⇒ B  gives  Ψ | Ξ, A ⊢ λx. e ⇒ A → B
		c.terms[e.Param] = args.top
		return c.function(args.top, args.below, e.Body)

	case *syntax.AnnotatedAbs:
		c.terms[e.Param] = e.Annotation
		if args == nil { // Ψ, x : A | ∅ ⊢ e ⇒ B  gives  Ψ | ∅ ⊢ λx : A. e ⇒ A → B
			return c.function(e.Annotation, nil, e.Body)
		}
		// Ψ ⊢ A' <: A  and  Ψ, x : A | Ξ ⊢ e ⇒ B  give  Ψ | Ξ, A' ⊢ λx : A. e ⇒ A' → B
		if c.subtype(args.top, e.Annotation) {
			return c.function(args.top, args.below, e.Body)
		}

	case *syntax.App: // Ψ | ∅ ⊢ e2 ⇒ A  and  Ψ | Ξ, A ⊢ e1 ⇒ A → B  give  Ψ | Ξ ⊢ e1 e2 ⇒ B
		if arg, ok := c.infer(nil, e.Arg); ok {
			if function, ok := c.infer(&arguments{args, arg}, e.Fun); ok {
				return function.(*syntax.Arrow).Result, true
			}
		}

	case *syntax.Tuple:
		parts := make([]syntax.Type, len(e.Parts))
		for i, part := range e.Parts {
			var ok bool
			if parts[i], ok = c.infer(nil, part); !ok {
				return nil, false
			}
		}
		return &syntax.Product{Parts: parts}, args == nil
	}
	return nil, false
}

// function returns param → B, where Ψ | Ξ ⊢ body ⇒ B.
func (c *checker) function(param syntax.Type, args *arguments, body syntax.Term) (syntax.Type, bool) {
	result, ok := c.infer(args, body)
	return &syntax.Arrow{Param: param, Result: result}, ok
}

// specialize decides Ψ | Ξ ⊢ A <: B, and returns B.
func (c *checker) specialize(args *arguments, t syntax.Type) (syntax.Type, bool) {
	if args == nil { // Ψ | ∅ ⊢ A <: A
		return t, true
	}
	switch t := c.resolve(t).(type) {
	case *syntax.Forall: // Ψ | Ξ, B' ⊢ [τ/a]A <: B  gives  Ψ | Ξ, B' ⊢ ∀a. A <: B
		return c.specialize(args, t.Instantiate(c.guess()))
	case *syntax.Existential: // only an arrow can take an argument
		return c.specialize(args, c.refine(t, &syntax.Arrow{}))
	case *syntax.Arrow: // Ψ ⊢ A <: A1  and  Ψ | Ξ ⊢ B1 <: B2  give  Ψ | Ξ, A ⊢ A1 → B1 <: A → B2
		if c.subtype(args.top, t.Param) {
			result, ok := c.specialize(args.below, t.Result)
			return &syntax.Arrow{Param: args.top, Result: result}, ok
		}
	}
	return nil, false
}
