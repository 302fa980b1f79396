package frontend

import (
	"context"
	"fmt"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/build"
	"github.com/mlbh-lang/mlbh/frontend/internal/diagnose"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// An engine is a lexer and a parser. They get faster with use, as ANTLR fills
// in their automata, so they are pooled.
type engine struct {
	tokens *scan.Stream
	parser *parser.MlbhParser
}

var engines = sync.Pool{New: func() any { return newEngine() }}

func newEngine() *engine {
	tokens := scan.NewStream()
	return &engine{tokens, parser.New(tokens)}
}

// A reader walks the grammar's rule structure, one phrase at a time.
type reader struct {
	*engine
	ctx       context.Context
	file      *source.File
	modules   int  // how many are open
	depth     int  // how many readers are around this one
	separated bool // whether a bare expression may come next
	heuristic *ast.Ident
	problems  source.Diagnostics
	cutShort  bool // whether the first problem is that the text ends
	stopped   bool
	guesses   []*guess // those that lie ahead
	guessing  bool     // whether this reader works on one, and gives up at the first problem

	resumable bool // whether its phrases may outlive the text; see rereader
	bookmarks []bookmark
	reach     int // of the latest bookmark
}

// newReader returns a reader for a part of a file. It must be closed.
func newReader(ctx context.Context, part source.Span) *reader {
	r := &reader{engine: engines.Get().(*engine), ctx: ctx, file: part.File, separated: part.Start == 0}
	r.tokens.Load(r.file.Text()[:part.End], int(part.Start))
	return r
}

func (r *reader) close() {
	r.tokens.Load("", 0)
	r.parser.Recycle()
	r.parser.TokenLimit = MaxPhraseTokens
	engines.Put(r.engine)
}

func (r *reader) span(t scan.Token) source.Span { return r.file.Span(int(t.Start), int(t.End)) }

// structure reads phrases up to the end of the text or of the open module.
func (r *reader) structure() []ast.Phrase { return r.appendStructure(nil) }

func (r *reader) appendStructure(phrases []ast.Phrase) []ast.Phrase {
	for !r.stopped && r.ctx.Err() == nil {
		r.tokens.Forget()
		r.parser.Recycle()
		if guessed := r.takeGuess(); guessed != nil {
			phrases, r.separated = append(phrases, guessed.phrases...), guessed.separated
			continue
		}
		switch next := r.tokens.Current().Kind; {
		case next == parser.EOF, next == parser.END && r.mayEnd():
			return phrases
		case next == parser.SEMISEMI:
			r.tokens.Consume()
			r.separated = true
		case next == parser.FILE_ATTRIBUTE:
			r.heuristicAttribute()
			r.separated = true
		default:
			r.bookmark()
			phrases = r.appendPhrase(phrases)
		}
	}
	r.stopped = true
	return phrases
}

func (r *reader) appendPhrase(phrases []ast.Phrase) []ast.Phrase {
	first, separated := r.span(r.tokens.Current()), r.separated
	phrase := r.phrase()
	r.separated = false
	if _, bare := phrase.(*ast.Expression); !bare || separated {
		return append(phrases, phrase)
	}
	var previous ast.Phrase = &ast.Expression{Span: first.Before()} // for the start of a guess
	if len(phrases) > 0 {
		previous = phrases[len(phrases)-1]
	}
	// After a broken phrase, this is more likely the rest of it.
	if _, broken := previous.(*ast.Broken); !broken {
		r.report(diagnose.NeedsSeparator(first, previous.Where()))
	}
	return append(phrases, &ast.Broken{Span: phrase.Where()})
}

func (r *reader) phrase() ast.Phrase {
	first := r.tokens.Current().Kind
	switch {
	case first == parser.MODULE && r.tokens.LA(2) == parser.UPPER_NAME && r.tokens.LA(3) == parser.EQUAL && r.tokens.LA(4) == parser.STRUCT:
		return r.module()
	case scan.StartsDefinition(first):
		return r.finish(parser.Run(r.ctx, r.parser, (*parser.MlbhParser).Definition))
	}
	return r.finish(parser.Run(r.ctx, r.parser, (*parser.MlbhParser).Sequence))
}

// finish turns the outcome of a parse into a phrase.
func (r *reader) finish(tree antlr.ParserRuleContext, failure *parser.Failure) ast.Phrase {
	if failure == nil && !r.atBoundary(r.tokens.Index()) {
		failure = &parser.Failure{Found: r.tokens.LT(1)}
	}
	if failure != nil {
		return r.recover(failure)
	}
	phrase, problem := build.Phrase(r.file, tree, r.resumable, r.nested)
	if problem != nil {
		r.report(problem)
		return r.broken()
	}
	return phrase
}

// mayEnd reports whether an `end` can close a module here. A guess does not know what is open.
func (r *reader) mayEnd() bool { return r.modules > 0 || r.guessing }

// atBoundary reports whether a phrase can end before a token.
func (r *reader) atBoundary(index int) bool {
	switch kind := r.tokens.At(index).Kind; kind {
	case parser.EOF, parser.SEMISEMI, scan.UnclosedComment, scan.UnclosedCommentString:
		return true
	case parser.END:
		return r.mayEnd()
	case parser.HASH:
		return r.tokens.StartsLine(index)
	default:
		return scan.StartsDefinition(kind)
	}
}

func (r *reader) module() ast.Phrase {
	header, failure := parser.Run(r.ctx, r.parser, (*parser.MlbhParser).ModuleStart)
	if failure == nil && r.modules == MaxNesting {
		failure = &parser.Failure{Cause: parser.TooDeep, Found: header.GetStart()}
	}
	if failure != nil {
		return r.recover(failure)
	}
	name, opener := r.span(r.tokens.At(1)), r.span(r.tokens.At(3))
	module := &ast.Module{Span: r.span(r.tokens.At(0)), Name: ast.Ident{Span: name, Name: build.Kept(name.Source(), r.resumable)}}
	problemsBefore := len(r.problems)
	r.modules++
	r.separated = true
	module.Phrases = r.structure()
	r.modules--

	end := r.tokens.Current()
	module.Widen(r.span(end))
	switch {
	case r.stopped:
	case end.Kind == parser.END:
		r.tokens.Consume()
	case len(r.problems) == problemsBefore: // or else a broken phrase may have taken the end
		r.cutShort = problemsBefore == 0
		r.report(source.NewDiagnostic(source.Unclosed, opener, "this `struct` is never closed").
			WithHelp("add `end` after the module's last definition"))
	}
	return module
}

// maxReaders bounds the nesting of the structs that need a reader of their own, since each scans its text again.
const maxReaders = 64

// nested reads the phrases of a struct that is part of a larger phrase, given its text with the end.
func (r *reader) nested(text source.Span) []ast.Phrase {
	if r.depth == maxReaders {
		message := fmt.Sprintf("functors, signatures and local modules are nested more deeply than the limit of %d", maxReaders)
		r.report(source.NewDiagnostic(source.NestedTooDeeply, text.Before(), message))
	}
	if r.stopped {
		return nil
	}
	inner := newReader(r.ctx, text)
	defer inner.close()
	inner.depth, inner.modules, inner.separated, inner.guessing, inner.resumable = r.depth+1, 1, true, r.guessing, r.resumable
	phrases := inner.structure()
	for _, problem := range inner.problems {
		if !r.stopped {
			r.report(problem)
		}
	}
	return phrases
}

func (r *reader) heuristicAttribute() {
	tree, failure := parser.Run(r.ctx, r.parser, (*parser.MlbhParser).Definition)
	if failure != nil {
		r.recover(failure)
		return
	}
	name, problem := build.Heuristic(r.file, tree.(*parser.HeuristicContext))
	switch {
	case problem != nil:
		r.report(problem)
	case r.heuristic != nil && r.heuristic.Name != name.Name:
		r.report(source.NewDiagnostic(source.BadHeuristic, name.Span, "a file has only one heuristic").
			WithRelated(r.heuristic.Span, "it was already chosen here"))
	default:
		r.heuristic = &name
	}
}

func (r *reader) report(problem *source.Diagnostic) {
	r.problems = append(r.problems, problem)
	pastLimit := problem.Code == source.NestedTooDeeply || problem.Code == source.SourceTooLarge
	r.stopped = pastLimit || r.guessing || len(r.problems) == source.MaxErrors
}
