package dk

import (
	"context"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// Check decides Ψ ⊢ e ⇒ A, or Ψ ⊢ e ⇐ A if the problem has an annotation.
//
// A rejection is not an error. The error is a [*reference.OutsideError], wraps
// [reference.ErrLimit], or is the context's.
func Check(ctx context.Context, problem reference.Problem) (reference.Verdict, error) {
	read, err := syntax.Read(problem, syntax.Fragment{Annotated: true})
	if err != nil {
		return reference.Verdict{}, err
	}
	c := newChecker(ctx)
	for _, assumption := range read.Assumptions {
		c.terms[assumption.Variable] = assumption.Type
	}

	var t syntax.Type
	var ok bool
	if read.Annotation != nil {
		t, ok = read.Annotation.Type, c.check(read.Term, read.Annotation.Scoped)
	} else if t, ok = c.synthesize(read.Term); ok {
		t = c.apply(t)
	}
	switch {
	case !ok || c.budget.Err() != nil:
		return reference.Verdict{}, c.budget.Err()
	case syntax.TooLarge(t):
		return reference.Verdict{}, syntax.ErrTypeTooLarge
	}
	return syntax.Accept(t), nil
}

// Subtype reports whether ∅ ⊢ a <: b, that is, whether a is at least as general as b.
// It reports false for a type that is not closed, or is too large to compare.
func Subtype(a, b core.Type) bool {
	sub, errSub := syntax.ReadType(a)
	super, errSuper := syntax.ReadType(b)
	c := newChecker(context.Background())
	return errSub == nil && errSuper == nil && c.subtype(sub, super) && c.budget.Err() == nil
}
