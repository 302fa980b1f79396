package xo

import (
	"context"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference"
	"github.com/mlbh-lang/mlbh/core/reference/internal/budget"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// Check decides Ψ | ∅ ⊢ e ⇒ A. If the problem has an annotation, A must be a subtype of it.
//
// A rejection is not an error. The error is a [*reference.OutsideError], wraps
// [reference.ErrLimit], or is the context's.
func Check(ctx context.Context, problem reference.Problem) (reference.Verdict, error) {
	read, err := syntax.Read(problem, syntax.Fragment{})
	if err != nil {
		return reference.Verdict{}, err
	}
	c := &checker{
		terms:   map[*core.Variable]syntax.Type{},
		guesses: map[*syntax.Existential]guess{},
		budget:  budget.New(ctx),
	}
	for _, assumption := range read.Assumptions {
		c.terms[assumption.Variable] = assumption.Type
	}

	var t syntax.Type
	var ok bool
	if read.Annotation != nil {
		t, ok = read.Annotation.Type, c.annotated(read.Term, read.Annotation.Scoped)
	} else if t, ok = c.infer(nil, read.Term); ok {
		t = c.resolve(t)
	}
	switch {
	case !ok || c.budget.Err() != nil:
		return reference.Verdict{}, c.budget.Err()
	case syntax.TooLarge(t):
		return reference.Verdict{}, syntax.ErrTypeTooLarge
	}
	return syntax.Accept(t), nil
}

// annotated infers e's type where the annotation's front quantifiers are in
// scope, since e may mention them, and subsumes it to the rest.
func (c *checker) annotated(e syntax.Term, annotation syntax.Type) bool {
	if forall, ok := annotation.(*syntax.Forall); ok && forall.Variable.Scoped {
		c.rigid = append(c.rigid, forall.Variable)
		return c.annotated(e, forall.Body)
	}
	got, ok := c.infer(nil, e)
	return ok && c.subtype(got, annotation)
}
