package frontend

import (
	"context"
	"runtime"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/build"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// The limits on a program, besides source.MaxSize. Parse stops at the first that is passed.
const (
	// MaxNesting limits how deeply forms nest. A level is a pair of brackets, a
	// module, or a form such as fun, match or if. The links of a chain are not levels.
	MaxNesting = parser.MaxNesting

	// MaxDepth limits the length of a chain, added to those of the chains around
	// it. A chain is a list literal, or a run of operators, arguments, `;`,
	// `let … in` or `else if`. Later passes recurse once for each item.
	MaxDepth = build.MaxDepth

	// MaxPhraseTokens limits the tokens in a phrase, and so the size of its parse
	// tree. Each phrase of a module counts by itself.
	MaxPhraseTokens = parser.MaxTokens
)

// Parse returns the syntax of a file, which is never nil, and its errors. It is
// safe for concurrent use.
//
// A phrase with an error becomes an ast.Broken, and parsing resumes at the next
// one, up to source.MaxErrors times. If ctx is cancelled, Parse returns early
// with the phrases that it has, and no error to say so.
func Parse(ctx context.Context, file *source.File) (*ast.File, source.Diagnostics) {
	if len(file.Text()) > source.MaxSize {
		return &ast.File{}, source.Diagnostics{source.TooLarge(file)}
	}
	return parse(ctx, file, workersFor(file.Span(0, len(file.Text()))))
}

func workersFor(text source.Span) int {
	workers := len(text.Source()) / minGuess
	if workers > 1 { // GOMAXPROCS takes a global lock
		workers = min(workers, runtime.GOMAXPROCS(0))
	}
	return workers
}

// parse shares a file between as many goroutines as given.
func parse(ctx context.Context, file *source.File, workers int) (*ast.File, source.Diagnostics) {
	whole := file.Span(0, len(file.Text()))
	r := newReader(ctx, whole)
	defer r.close()
	phrases := r.shared(nil, whole, workers)
	return &ast.File{Phrases: phrases, Heuristic: r.heuristic}, r.problems
}
