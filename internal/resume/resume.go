// Package resume lets the pipeline start the parser and the resolver in the middle of a file.
//
// Both live in public packages, whose API this is no part of. So each of those
// fills in one variable here as it is initialized, and nothing changes it afterwards.
package resume

import (
	"context"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

var (
	// NewParser is set by package frontend.
	NewParser func(*source.File) Parser
	// NewStepper is set by package elaborate. The resolver must be new, and its changes go into the journal.
	NewStepper func(Resolver, *undo.Journal) Stepper
)

// A Parser reads one file again and again, as its text is replaced.
type Parser interface {
	// Parse is frontend.Parse, for a text whose first bytes are unchanged since the last call.
	// So many phrases as it has kept are those of that call. The next call spoils the slices.
	Parse(ctx context.Context, unchanged int) (_ *ast.File, _ source.Diagnostics, kept int)
	// Unsilenced is frontend.Unsilenced, for the text last parsed.
	Unsilenced(source.Diagnostics) source.Diagnostics
}

// A Resolver is an *elaborate.Resolver.
type Resolver interface {
	Resolve(*ast.File) (*core.Program, source.Diagnostics)
}

// A Stepper resolves a file one top-level phrase at a time. Its journal can be rewound to before any call.
type Stepper interface {
	Step(ast.Phrase) Step
	// Finish ends the file. It returns the last step, the program's State, and all the errors.
	Finish() (_ Step, state source.Span, _ source.Diagnostics)
}

// A Step is what one phrase adds to a program, in an order in which it can be checked.
type Step struct {
	Library []core.Phrase // that no earlier phrase needed
	Members []core.Phrase // likewise, of the library's functors as earlier phrases applied them
	Phrases []core.Phrase
}
