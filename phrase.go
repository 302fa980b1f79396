package mlbh

import (
	"context"
	"io"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Phrase is a top-level definition or a bare expression.
type Phrase struct {
	Span     source.Span
	Title    string // what it defines or, failing that, its line
	Accepted bool

	program *Program
	core    core.Phrase
}

// Phrases returns the definitions and bare expressions that reached the checker, in order.
func (p *Program) Phrases() []Phrase {
	var phrases []Phrase
	for _, result := range p.results {
		switch phrase := result.Phrase.(type) {
		case *core.Definition, *core.Expression:
			phrases = append(phrases, Phrase{phrase.Where(), title(phrase), result.Accepted, p, phrase})
		}
	}
	return phrases
}

// Emit is [Program.Emit] for this phrase alone, even if it has no name to select it by.
// [StageFiota], and [StageErased] unless it is an excerpt, are still the whole program's.
func (phrase Phrase) Emit(ctx context.Context, w io.Writer, options EmitOptions) error {
	focused := *phrase.program
	focused.focus = []core.Phrase{phrase.core}
	return focused.Emit(ctx, w, options)
}
