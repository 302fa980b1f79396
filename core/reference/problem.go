package reference

import (
	"errors"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Problem asks for the type of a term, as the definition let _ = Term would,
// or let _ : Annotation = Term.
type Problem struct {
	// Assumptions give closed types to the term's free variables.
	// Those that the term does not use are ignored.
	Assumptions []Assumption
	Term        core.Term
	// Annotation may be nil. The quantifiers at its front scope over Term.
	Annotation core.Type
}

// An Assumption is x : A.
type Assumption struct {
	Variable *core.Variable
	Type     core.Type
}

// A Verdict is a system's answer to a [Problem].
type Verdict struct {
	Accepted bool
	// Type is that of an accepted term, with abbreviations expanded. What was
	// left unsolved is quantified in front, in order of first appearance.
	Type core.Type
}

// An OutsideError says that a system has no rule for part of a problem.
type OutsideError struct {
	Span      source.Span
	Construct string // with its article, as in "a `match`"
}

func (e *OutsideError) Error() string { return e.Construct + " is outside the fragment" }

// ErrLimit is wrapped by the error of a system that gives up without a verdict.
// The systems keep types as trees, which a small term can make very large.
var ErrLimit = errors.New("limit exceeded")
