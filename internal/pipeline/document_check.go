package pipeline

import (
	"cmp"
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// progress is what has come of checking the first steps of a document. It is saved before each.
type progress struct {
	verdicts
	phrases []core.Phrase // whose entries are the history
	checked int           // steps

	heuristic elaborate.Heuristic
	inDoubt   bool // the resolver's doubts were not empty after the last step

	// How many steps came before the first that had each of these.
	beforeRefusal int // a phrase refused, even if another attempt was then accepted
	beforeError   int
	beforeStandIn int // a remedy that was tried with a constructor or a field from anywhere in the file
}

// stillChecked returns how many of the steps checked would come out the same, now that all the rest is resolved.
//
// A later phrase may also solve the weak variables of these, but the journal takes that
// back. Warnings need no care: each is about one phrase, and they are silenced afterwards.
func (d *Document) stillChecked(heuristic elaborate.Heuristic, state source.Span) int {
	if d.checked == 0 || heuristic.Name() != d.heuristic.Name() || state.IsZero() != d.State.IsZero() {
		return 0
	}
	n := d.beforeStandIn
	if state != d.State { // an error may point at it
		n = min(n, d.beforeError)
	}
	if d.Resolver.Doubts().IsEmpty() == d.inDoubt { // that decides whether a refused phrase is settled
		n = min(n, d.beforeRefusal)
	}
	return n
}

// check goes through the steps that are left. It gives up where [Session.check] would stop
// early, since by then that has checked the library which the rest of the file needs.
func (d *Document) check(ctx context.Context, maxErrors int) error {
	d.ahead = d.checked
	for d.checked < len(d.steps) && d.errors <= maxErrors {
		current := d.checked
		d.steps[current].checking = d.checking.Mark()
		undo.Save(&d.checking, &d.progress)
		undo.Save(&d.checking, d.Checker)
		err := d.checkStep(ctx, d.steps[current], maxErrors)
		if err != nil || ctx.Err() != nil { // what was found under a cancelled context may be wrong
			d.uncheck(current)
			d.rewind(current)
			return cmp.Or(ctx.Err(), ErrNotResumable)
		}
	}
	if d.errors > maxErrors {
		return ErrNotResumable
	}
	return nil
}

// checkStep checks the library just before the first phrase that needs it, and not before all. It has
// no weak variables, and a member sees its functor's argument through a signature, so their types come out the same.
func (d *Document) checkStep(ctx context.Context, s step, maxErrors int) error {
	// Remedies are tried as phrases are blamed. What they load or declare is taken to matter only to the two things noted here.
	doubts := d.Resolver.Doubts()
	standIns, errors, first := doubts.StandIns, d.errors, len(d.history)
	if len(s.Library) > 0 {
		library := &core.ModulePhrase{Parts: []*core.Part{{Phrases: s.Library, Hidden: true}}}
		entries := Entries(s.Library, true)
		results, err := d.All(ctx, entries, Quiet)
		if err != nil {
			return err
		}
		for i := range entries {
			entries[i].Hidden, entries[i].Generated = true, true
		}
		d.phrases, d.history, d.results = append(d.phrases, library), append(d.history, entries...), append(d.results, results...)
	}
	if err := d.checkOwn(ctx, s.Members, maxErrors); err != nil {
		return err
	}
	if slices.ContainsFunc(d.results[first:], func(r check.Result) bool { return !r.Accepted }) {
		return ErrNotResumable // a member's error belongs where its functor was applied
	}
	if err := d.checkOwn(ctx, s.Phrases, maxErrors); err != nil {
		return err
	}
	if d.Checker.Environment().Solver.InDebt() {
		return ErrNotResumable // what is left of the allowance would depend on that order
	}
	pass := func(before *int, clean bool) {
		if clean && *before == d.checked {
			*before++
		}
	}
	pass(&d.beforeRefusal, !slices.ContainsFunc(d.history[first:], func(e Entry) bool { return e.wasRefused }))
	pass(&d.beforeError, d.errors == errors)
	pass(&d.beforeStandIn, doubts.StandIns == standIns)
	d.checked, d.inDoubt = d.checked+1, !doubts.IsEmpty()
	return nil
}

func (d *Document) checkOwn(ctx context.Context, phrases []core.Phrase, maxErrors int) error {
	if len(phrases) == 0 {
		return nil
	}
	if err := elaborate.InsertGuides(ctx, phrases, d.heuristic, nil); err != nil {
		return err
	}
	d.phrases = append(d.phrases, phrases...)
	stopped, err := d.judge(ctx, Entries(phrases, false), d.blamer(), maxErrors)
	if stopped {
		return ErrNotResumable
	}
	return err
}

func (d *Document) blamer() *blamer {
	return &blamer{Typer: d.Typer, heuristic: d.heuristic, maxSteps: d.options.MaxSteps, pure: &d.pure, checkLibrary: d.checkLibraryAhead}
}

// checkLibraryAhead leaves out the members of functors, which no remedy for a type error brings into a phrase.
func (d *Document) checkLibraryAhead(ctx context.Context) {
	for ; d.ahead < len(d.steps); d.ahead++ {
		if d.ahead > d.checked {
			_, _ = d.All(ctx, Entries(d.steps[d.ahead].Library, true), Quiet) // an error will come again at its own step
		}
	}
}

// uncheck rewinds the checker to before a step that it has reached.
func (d *Document) uncheck(step int) {
	was := d.progress
	d.checking.Rewind(d.steps[step].checking)
	// The lists keep their present arrays, of which the rest can be cleared.
	d.phrases, d.history, d.results = shortened(was.phrases, len(d.phrases)), shortened(was.history, len(d.history)), shortened(was.results, len(d.results))
	d.heuristic, d.State = was.heuristic, was.State
}

// complete gives a program what the checker has found. It gets copies of all its diagnostics, since slips rewrite them.
func (d *Document) complete(p *Program) {
	p.Core, p.Results, p.typing = &core.Program{Phrases: d.phrases, State: d.State}, d.results, d.typing
	p.report(d.diagnostics)
	for i, original := range p.diagnostics {
		copied := *original
		copied.Notes, p.diagnostics[i] = slices.Clip(copied.Notes), &copied
	}
}
