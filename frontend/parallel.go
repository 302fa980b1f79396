package frontend

import (
	"context"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

const (
	// minGuess is the fewest bytes that repay a goroutine and a cold engine.
	minGuess = 64 << 10

	// maxGuessedPhrase is the most tokens in a phrase of a guess. A longer one
	// is probably the rest of a `let … in` chain, and would only waste memory.
	maxGuessedPhrase = 20_000
)

// A guess is a stretch of a file that seems to hold whole top-level phrases,
// and is parsed on another core. It may really start inside a comment, a
// string or an expression. So it counts only if it parses without a problem,
// and the file's own reader arrives at its first token between two phrases.
// One that meets an `end` has started inside a module, and starts again after it.
type guess struct {
	source.Span
	done      chan struct{}
	first     int32        // where its phrases start
	phrases   []ast.Phrase // nil if the guess is no good
	bookmarks []bookmark
	separated bool // whether it ends in `;;`
	bug       any  // a panic, to be raised again where it can be recovered
}

// shared is [reader.appendStructure] for the rest of a file, on as many goroutines as given.
func (r *reader) shared(phrases []ast.Phrase, rest source.Span, workers int) []ast.Phrase {
	if workers <= 1 {
		return r.appendStructure(phrases)
	}
	guessing, cancel := context.WithCancel(r.ctx)
	defer cancel()
	guesses := cutIntoGuesses(rest, workers)
	for _, g := range guesses {
		go g.parse(guessing, r.resumable)
	}
	r.guesses = guesses
	phrases = r.appendStructure(phrases)
	cancel()
	for _, g := range guesses { // an editor's file changes once it has been read
		<-g.done
	}
	return phrases
}

// cutIntoGuesses cuts the rest of a file into as many parts as given, at lines that start with `let` or `module`, and returns all but the first.
func cutIntoGuesses(rest source.Span, parts int) []*guess {
	file, text, size := rest.File, rest.File.Text(), len(rest.Source())
	var guesses []*guess
	for part := 1; part < parts; part++ {
		from, to := int(rest.Start)+size*part/parts, int(rest.Start)+size*(part+1)/parts
		line := strings.Index(text[from:to], "\nlet ")
		if line < 0 {
			line = strings.Index(text[from:to], "\nmodule ")
		}
		if line >= 0 {
			start := from + line + 1
			if len(guesses) > 0 {
				guesses[len(guesses)-1].End = int32(start)
			}
			guesses = append(guesses, &guess{Span: file.Span(start, len(text)), done: make(chan struct{})})
		}
	}
	return guesses
}

func (g *guess) parse(ctx context.Context, resumable bool) {
	defer close(g.done)
	defer func() { g.bug = recover() }()
	r := newReader(ctx, g.Span)
	defer r.close()
	r.guessing, r.resumable, r.parser.TokenLimit = true, resumable, maxGuessedPhrase
	g.first = g.Start
	phrases := r.structure()
	for !r.stopped && r.tokens.Current().Kind == parser.END {
		r.tokens.Consume()
		g.first, r.bookmarks, r.separated = r.tokens.Current().Start, nil, false
		phrases = r.structure()
	}
	// After a `;`, the `let` that follows the guess would continue its last phrase.
	if !r.stopped && r.heuristic == nil && !r.tokens.EndsInSemicolon() {
		g.phrases, g.bookmarks, g.separated = phrases, r.bookmarks, r.separated
	}
}

// takeGuess returns a good guess that starts at the current token, and moves
// past it. If there is none, it returns nil.
func (r *reader) takeGuess() *guess {
	here := r.tokens.Current().Start
	for len(r.guesses) > 0 && r.guesses[0].End <= here {
		r.guesses = r.guesses[1:]
	}
	if len(r.guesses) == 0 || r.guesses[0].Start > here || r.modules > 0 {
		return nil
	}
	g := r.guesses[0]
	if <-g.done; g.bug != nil {
		panic(g.bug)
	}
	if g.phrases == nil || g.first != here {
		return nil
	}
	r.bookmark()
	r.adoptBookmarks(g)
	r.tokens.Load(r.file.Text(), int(g.End))
	return g
}
