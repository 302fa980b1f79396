package pipeline

import (
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A follower checks a history a second time, in a pass of its own. Given another
// history, it goes on from the first phrase that differs. The zero follower has seen nothing.
type follower struct {
	checker *check.Checker
	journal undo.Journal
	marks   []undo.Mark // before each result
	results []check.Result
}

// follow is [Typer.All]. The next call spoils the results. A phrase must always come with the same pass and restriction.
func (f *follower) follow(ctx context.Context, history []Entry, state source.Span, pass Pass) ([]check.Result, error) {
	if f.checker == nil {
		f.checker = journaledChecker(&f.journal)
	}
	f.keep(commonStart(f.results, history))
	t := Typer{Checker: f.checker, State: state}
	for i := len(f.results); i < len(history); i++ {
		f.marks = append(f.marks, f.journal.Mark())
		undo.Save(&f.journal, f.checker)
		result, err := t.check(ctx, &history[i], pass)
		f.results = append(f.results, result)
		if err != nil {
			f.keep(i)
			return f.results, err
		}
	}
	return f.results, nil
}

func (f *follower) keep(results int) {
	if results < len(f.results) {
		f.journal.Rewind(f.marks[results])
		f.marks, f.results = f.marks[:results], shortened(f.results, results)
	}
}

func commonStart(results []check.Result, history []Entry) (n int) {
	for n < min(len(results), len(history)) && results[n].Phrase == history[n].Phrase {
		n++
	}
	return n
}

// journaledChecker returns a checker that can be rewound to wherever it has been given to [undo.Save].
func journaledChecker(journal *undo.Journal) *check.Checker {
	checker := check.New()
	checker.Environment().Solver.Journal = journal
	return checker
}

// shortened clears what it cuts off, so that it can be collected.
func shortened[T any](list []T, length int) []T { return slices.Delete(list, length, len(list)) }
