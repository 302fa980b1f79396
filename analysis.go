package mlbh

import (
	"context"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/editor"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

type (
	// An Application is a place in a program that has a guide. Its method Flip
	// returns the edit that gives it the opposite one.
	Application = editor.Application

	// An Insertion is a type argument or an annotation that auto has inferred.
	Insertion = rewrite.Insertion
	// A Symbol is something that has a name.
	Symbol = editor.Symbol

	// A SymbolKind says what a name stands for.
	SymbolKind = editor.SymbolKind

	// A Place is what is known about a point in the text. Any part may be missing.
	Place = editor.Place

	// A LetType is the type of a variable that a let binds without an annotation.
	LetType = editor.LetType
)

// The kinds of symbol.
const (
	ValueSymbol       = editor.ValueSymbol
	ConstructorSymbol = editor.ConstructorSymbol
	ExceptionSymbol   = editor.ExceptionSymbol
	FieldSymbol       = editor.FieldSymbol
	TypeSymbol        = editor.TypeSymbol
	ModuleSymbol      = editor.ModuleSymbol
)

// Applications returns the applications of the program, in the order of their arguments.
// Operators carry no guide, and are left out.
func (p *Program) Applications(ctx context.Context) (_ []Application, err error) {
	defer bug.Contain(&err)
	return editor.Applications(p.inner), ctx.Err()
}

// Insertions returns those of the program, phrase by phrase.
func (p *Program) Insertions() []Insertion { return editor.Insertions(p.inner) }

// Outline returns what the program declares, in order.
func (p *Program) Outline() []Symbol { return editor.Outline(p.inner) }

// An Analysis is a program that can answer an editor's questions, even if it has
// errors. It is not safe for concurrent use.
type Analysis struct {
	*Program
	analysis *editor.Analysis
}

// Analyze is [Compile] for an editor.
func Analyze(ctx context.Context, file *source.File, options Options) (_ *Analysis, err error) {
	defer bug.Contain(&err)
	a, err := editor.Analyze(ctx, file, options)
	if err != nil {
		return nil, err
	}
	return &Analysis{&Program{a.Program}, a}, nil
}

// Applications is [Program.Applications], remembered. Callers must not change the slice.
func (a *Analysis) Applications(ctx context.Context) (_ []Application, err error) {
	defer bug.Contain(&err)
	return a.analysis.Applications(), ctx.Err()
}

// Outline is [Program.Outline], with the values of the phrases that are too broken to check.
func (a *Analysis) Outline() []Symbol { return a.analysis.Outline() }

// Definition returns where the name at a byte offset is declared, unless that is in the library.
func (a *Analysis) Definition(offset int) (_ source.Span, ok bool) {
	return a.analysis.Definition(offset)
}

// At describes the place at a byte offset.
func (a *Analysis) At(ctx context.Context, offset int) (_ Place, err error) {
	defer bug.Contain(&err)
	return a.analysis.At(ctx, offset)
}

// LetTypes returns those within a span, in order.
func (a *Analysis) LetTypes(ctx context.Context, within source.Span) (_ []LetType, err error) {
	defer bug.Contain(&err)
	return a.analysis.LetTypes(ctx, within)
}
