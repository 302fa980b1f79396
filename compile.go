package mlbh

import (
	"context"
	"fmt"
	"sync"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Options say how to compile. The zero Options are the defaults.
type Options struct {
	// Heuristic inserts the guides. If it is nil, the file's [@@@heuristic "…"]
	// attribute names one, and failing that it is the paper's marking system.
	Heuristic Heuristic
	// MaxSteps bounds the checker's work on each phrase. Zero means no limit.
	MaxSteps int
}

// Compile checks a program. It returns the program even if that has errors.
func Compile(ctx context.Context, file *source.File, options Options) (*Program, error) {
	return NewSession(options).Compile(ctx, file)
}

// compile is the pipeline, up to the types. Each stage goes on with the
// phrases that the one before could make sense of.
func (s *Session) compile(ctx context.Context, file *source.File) (*Program, error) {
	syntax, syntaxErrors := frontend.Parse(ctx, file)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	heuristic, attributeErrors := s.heuristicFor(syntax.Heuristic)
	resolved, scopeErrors := s.resolver.Resolve(syntax)
	if err := elaborate.InsertGuides(ctx, resolved.Phrases, heuristic, nil); err != nil {
		return nil, err
	}
	p := &Program{file: file, core: resolved, heuristic: heuristic, session: s}
	p.report(syntaxErrors, attributeErrors, scopeErrors)
	p.elaborated = p.Accepted()
	return p, s.check(ctx, p)
}

// library is parsed as programs need it, once for the process.
var library = sync.OnceValue(func() *elaborate.Library {
	library, err := elaborate.NewLibrary(backend.Library())
	if err != nil {
		panic(fmt.Sprint("the embedded library cannot be read: ", err))
	}
	return library
})
