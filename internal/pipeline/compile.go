package pipeline

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// Options say how to compile. The zero Options are the defaults.
type Options struct {
	// Heuristic inserts the guides. If it is nil, the file's [@@@heuristic "…"]
	// attribute names one, and failing that it is auto.
	Heuristic elaborate.Heuristic
	// MaxSteps bounds the checker's work on each phrase. Zero means no limit.
	MaxSteps int
}

// compile is the pipeline, up to the types. Each stage goes on with the
// phrases that the one before could make sense of.
func (s *Session) compile(ctx context.Context, file *source.File) (*Program, error) {
	syntax, syntaxErrors := frontend.Parse(ctx, file)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if s.Interactive {
		bareLastPhrase(syntax.Phrases)
	}
	heuristic, attributeErrors := s.Options.heuristicFor(syntax.Heuristic)
	places := phrasePlaces(nil, syntax.Phrases) // all that is kept of the syntax, so that the collector need not trace the rest
	resolved, scopeErrors := s.Resolver.Resolve(syntax)
	if err := elaborate.InsertGuides(ctx, resolved.Phrases, heuristic, nil); err != nil {
		return nil, err
	}
	p := &Program{File: file, Core: resolved, Heuristic: heuristic, session: s}
	p.report(syntaxErrors, attributeErrors, scopeErrors)
	p.Elaborated = p.Accepted()
	if err := s.check(ctx, p); err != nil {
		return p, err
	}
	p.diagnostics = frontend.Unsilenced(file, p.diagnostics)
	s.blamer(heuristic).explainSlips(ctx, p, func() []source.Span { return places })
	return p, ctx.Err()
}

// check types the phrases of p, and the library's that they need.
func (s *Session) check(ctx context.Context, p *Program) error {
	if s.State.IsZero() && !p.Core.State.IsZero() {
		refusal, err := s.restrictHistory(ctx, p.Core.State)
		if refusal != nil || err != nil {
			p.report(refusal)
			p.Elaborated = false // it never reaches the checker, so there is nothing to show
			return err
		}
	}
	// A phrase of the library is known already if it came with an input whose run failed.
	library := slices.DeleteFunc(Entries(p.Core.Library, true), func(e Entry) bool { return slices.Contains(s.history, e) })
	if _, err := s.All(ctx, library, Quiet); err != nil {
		return err
	}
	s.history = append(s.history, library...)
	p.firstOwn = len(s.history)

	v := verdicts{typing: s.typing, rejected: map[source.Span]bool{}}
	_, err := v.judge(ctx, Entries(p.Core.Phrases, false), s.blamer(p.Heuristic), source.MaxErrors-p.errors)
	s.typing, p.typing, p.Results = v.typing, v.typing, v.results
	p.report(v.diagnostics)
	return err
}

func (s *Session) blamer(heuristic elaborate.Heuristic) *blamer {
	return &blamer{Typer: s.Typer, heuristic: heuristic, maxSteps: s.Options.MaxSteps, pure: &pureTyper{}}
}

// verdicts are what the checker has said of a program's own phrases.
type verdicts struct {
	typing
	results     []check.Result
	diagnostics source.Diagnostics
	errors      int
	rejected    map[source.Span]bool // the phrases that were not accepted
}

// judge checks some more phrases, and blames those that are refused. It stops after too many errors, or a type that is too large.
func (v *verdicts) judge(ctx context.Context, entries []Entry, b *blamer, maxErrors int) (stopped bool, _ error) {
	pass := Pass{Options: check.Options{Unexplained: true, MaxSteps: b.maxSteps}, Retry: b.heuristic == Auto, Settle: b.heuristic}
	v.history, v.results = slices.Grow(v.history, len(entries)), slices.Grow(v.results, len(entries))
	next := 0
	for result, err := range v.Each(ctx, entries, pass) {
		entry := entries[next]
		next++
		switch {
		case err != nil, result.TooLarge:
		case entry.Generated && (result.Accepted || v.rejected[entry.Phrase.Where()]): // its text has had its say
			result.Diagnostics = nil
		case result.Refused():
			result.Diagnostics, err = b.blame(ctx, v.history, entry, result.Steps)
		}
		if err != nil {
			return false, err
		}
		v.history, v.results = append(v.history, entry), append(v.results, result)
		v.diagnostics, v.errors = append(v.diagnostics, result.Diagnostics...), v.errors+countErrors(result.Diagnostics)
		if !result.Accepted {
			undo.Set(v.Checker.Environment().Solver.Journal, v.rejected, result.Phrase.Where(), true)
		}
		if result.TooLarge || v.errors > maxErrors {
			return true, nil
		}
	}
	return false, nil
}

// Peek resolves a text under a watcher, as an input that is then discarded. If
// wanted says so, it gives types to as many variables as it can, and calls look.
func (s *Session) Peek(ctx context.Context, text string, watcher elaborate.Watcher, wanted func() bool, look func(*check.Checker)) error {
	s.begin()
	defer s.Discard()
	s.Resolver.Watch(watcher)
	defer s.Resolver.Watch(elaborate.Watcher{})
	syntax, _ := frontend.Parse(ctx, source.NewFile("", text))
	resolved, _ := s.Resolver.Resolve(syntax)
	if !wanted() {
		return nil
	}
	heuristic, _ := s.Options.heuristicFor(syntax.Heuristic)
	if err := elaborate.InsertGuides(ctx, resolved.Phrases, heuristic, nil); err != nil {
		return err
	}
	pass := Quiet
	pass.MaxSteps, pass.Retry, pass.Settle = s.Options.MaxSteps, heuristic == Auto, heuristic
	if _, err := (Typer{s.Checker, resolved.State, s.Resolver}).All(ctx, AllEntries(resolved), pass); err != nil {
		return err
	}
	look(s.Checker)
	return nil
}

// AllEntries returns the entries of the library that a program needs, and then its own.
func AllEntries(program *core.Program) []Entry {
	return append(Entries(program.Library, true), Entries(program.Phrases, false)...)
}

// Library is parsed as programs need it, once for the process.
var Library = sync.OnceValue(func() *elaborate.Library {
	library, err := elaborate.NewLibrary(backend.Library())
	if err != nil {
		panic(fmt.Sprint("the embedded library cannot be read: ", err))
	}
	return library
})
