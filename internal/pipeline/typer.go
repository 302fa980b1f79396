package pipeline

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/flatten"
	"github.com/mlbh-lang/mlbh/internal/infer"
)

// An Entry is a phrase other than a module, as the checker takes it.
type Entry struct {
	Phrase    core.Phrase
	InLibrary bool
	By        string // the attempt of [Auto] that elaborated it, if that is not the first
	flatten.Standing

	wasRefused bool // at the first attempt
}

// Entries flattens some phrases of the library, or of the program.
func Entries(phrases []core.Phrase, inLibrary bool) []Entry {
	count := 0 // functors make it many times len(phrases), and growing the slice costs more than counting
	for range flatten.Phrases(phrases) {
		count++
	}
	entries := make([]Entry, 0, count)
	for phrase, standing := range flatten.Phrases(phrases) {
		// In a session, more members of an application of one of its functors come with the library.
		isMember := inLibrary && standing.Hidden && len(core.Defined(phrase)) > 0
		entries = append(entries, Entry{Phrase: phrase, InLibrary: inLibrary && !isMember, Standing: standing})
	}
	return entries
}

// A Typer checks the phrases of one program, in order.
type Typer struct {
	Checker  *check.Checker
	State    source.Span         // see [core.Program.State]
	Resolver *elaborate.Resolver // of the phrases; only [Pass.Retry] and [Pass.Settle] need it
}

// NewTyper returns a typer that has seen nothing.
func NewTyper(state source.Span) Typer { return Typer{Checker: check.New(), State: state} }

// Restriction is the value restriction that the program's own phrases are under, or nil.
func (t Typer) Restriction() *check.Restriction {
	if t.State.IsZero() {
		return nil
	}
	return &check.Restriction{Use: t.State}
}

// A Pass says how to check some phrases.
type Pass struct {
	check.Options      // all but the Restriction, which is the typer's to give
	Budget        int  // if not zero, the steps for all the phrases together
	Retry         bool // a phrase that is refused gets the other attempts of [Auto]
	// Settle is the heuristic of phrases that are fresh from the resolver, and nil for any that have been through a typer.
	Settle elaborate.Heuristic

	typed elaborate.TypedHeuristic // is asked for the guides as the checker goes, if not nil
}

// Quiet is the pass that wants only verdicts and types.
var Quiet = Pass{Options: check.Options{Quiet: true}}

// Each checks the entries in turn, and stops after an error. The caller may use the checker between two of them.
func (t Typer) Each(ctx context.Context, entries []Entry, pass Pass) iter.Seq2[check.Result, error] {
	return func(yield func(check.Result, error) bool) {
		steps, pass := 0, pass
		if pass.Settle != nil {
			pass.typed = startTyped(pass.Settle)
			t.announce(slices.Collect(maps.Keys(t.Resolver.Doubts().Awaited)))
		}
		for i := range entries {
			if pass.Budget > 0 {
				pass.MaxSteps = max(pass.Budget-steps, 1)
			}
			result, err := t.check(ctx, &entries[i], pass)
			steps += result.Steps
			if pass.Settle != nil && len(t.Resolver.Doubts().Awaited) > 0 {
				t.announce(core.Defined(entries[i].Phrase))
			}
			if !yield(result, err) || err != nil {
				return
			}
		}
	}
}

// All is [Typer.Each] to the end. With an error, it returns the results before it.
func (t Typer) All(ctx context.Context, entries []Entry, pass Pass) ([]check.Result, error) {
	results := make([]check.Result, 0, len(entries))
	for result, err := range t.Each(ctx, entries, pass) {
		if err != nil {
			return results, err
		}
		results = append(results, result)
	}
	return results, nil
}

func (t Typer) check(ctx context.Context, e *Entry, pass Pass) (check.Result, error) {
	if !e.InLibrary {
		pass.Restriction = t.Restriction()
		return t.elaborate(ctx, e, pass)
	}
	result, err := t.Checker.Check(ctx, e.Phrase, check.Options{Restriction: &check.Restriction{}, Quiet: true, Record: pass.Record})
	if err == nil && !result.Accepted {
		err = &bug.Error{Problem: fmt.Sprintf("the library's phrase at %s does not check", e.Phrase.Where().Location())}
	}
	return result, err
}

// elaborate is where the elaboration of a phrase is chosen. It comes with its heuristic's guides.
func (t Typer) elaborate(ctx context.Context, e *Entry, pass Pass) (result check.Result, err error) {
	var settled infer.Settlement
	isInDoubt := pass.Settle != nil && t.Resolver.Doubts().Phrases[e.Phrase]
	if isInDoubt {
		settled, err = t.settle(ctx, e.Phrase, pass.Settle)
	}
	if err == nil {
		result, err = t.checkFresh(ctx, e.Phrase, pass)
	}
	e.wasRefused = result.Refused()
	isRefused := func() bool { return err == nil && result.Refused() && !result.TooLarge }
	if pass.Settle != nil && !isInDoubt && isRefused() && !t.Resolver.Doubts().IsEmpty() {
		settled, err = t.settle(ctx, e.Phrase, pass.Settle)
		if settled.Phrase != nil && err == nil {
			result, err = t.checkFresh(ctx, e.Phrase, pass)
		}
	}
	if pass.Retry && isRefused() && (settled.Problem == nil || settled.Doubtful) {
		result, err = t.retry(ctx, e, result, pass.Options)
	}
	return withProblem(result, settled), err
}
