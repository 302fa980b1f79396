package pipeline

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

// A blamer decides which error to report for a phrase that was refused.
// The checker only explains the one elaboration that it is asked about.
type blamer struct {
	Typer
	heuristic elaborate.Heuristic
	maxSteps  int
	// checkLibrary, if not nil, gives the checker all the library that the resolver has loaded. A remedy may use any of it.
	checkLibrary func(context.Context)

	history []Entry // the phrases before the one refused
	pure    *pureTyper
}

// blame returns the diagnostics for a phrase, on which the checker took so many steps.
func (b *blamer) blame(ctx context.Context, history []Entry, refused Entry, steps int) (source.Diagnostics, error) {
	b.history = history
	phrase := refused.Phrase
	if refused.Generated {
		return b.blameExpansion(ctx, refused), nil
	}
	if steps > searchSteps { // too large to check again and again
		diagnostics := b.explain(ctx, phrase)
		for _, d := range diagnostics {
			for i := range d.Help {
				d.Help[i].Edits = nil
			}
		}
		return diagnostics, nil
	}
	diagnostics, err := b.locate(ctx, refused)
	if len(diagnostics) > 0 && err == nil {
		b.advise(ctx, phrase, diagnostics[0])
	}
	if diagnostics != nil && diagnostics[0].AcceptedBy != "" {
		b.accepts(ctx, phrase, false) // another elaboration has given the phrase's values types, which a refusal forgets
	}
	return diagnostics, cmp.Or(err, ctx.Err())
}

// blameExpansion explains a phrase that a module gave rise to: a value that does not match its
// signature, or a part of a functor that checks in general but not for one argument.
func (b *blamer) blameExpansion(ctx context.Context, refused Entry) source.Diagnostics {
	diagnostics := b.explain(ctx, refused.Phrase)
	for _, d := range diagnostics {
		if d.Code == source.SignatureMismatch || refused.Within.IsZero() {
			continue
		}
		d.Help = nil
		if d.Span.File.IsLibrary() {
			d.Span, d.Related = refused.Within, nil
		} else {
			d.WithRelated(refused.Within, "the functor is applied here")
		}
		d.WithNote("a functor's body is checked again with the types of each argument; a polymorphic type there can need other guides, and a weak one must stay the same")
	}
	return diagnostics
}

// locate decides which error to report.
//
// If other guides would make the phrase check, the error is the guides' doing, and help
// says which to write. If not, the fault is the program's, and should be reported
// alike under every heuristic. So it is reported as it appears under binder,
// whose guides get furthest, unless inference has got further.
func (b *blamer) locate(ctx context.Context, refused Entry) (source.Diagnostics, error) {
	phrase := refused.Phrase
	if len(applications(phrase)) == 0 {
		return b.explain(ctx, phrase), nil
	}
	finding, err := b.search(ctx, phrase)
	undecided := errors.Is(err, check.ErrTooManySteps)
	switch {
	case err != nil && !undecided:
		return nil, err
	case finding.Exists:
		diagnostics := b.explain(ctx, phrase)
		if len(diagnostics) > 0 { // only the guides are wrong, so other suggestions are dropped
			diagnostics[0].WithNote("the phrase checks with other guides: `$>` types the function first, and `<$` the argument")
			diagnostics[0].Help = []source.Help{guideRemedy(finding.Flips)}
			diagnostics[0].AcceptedBy = b.firstAccepting(ctx, phrase, "binder", "marking", "function-first", "argument-first", "variable-argument")
		}
		return diagnostics, nil
	case refused.By == ByInference:
		return b.explain(ctx, phrase), nil
	case hasInsertedLet(phrase) || undecided && b.firstAccepting(ctx, phrase, "binder") != "":
		return b.blameArgument(ctx, phrase), nil
	}
	return b.blameArgument(ctx, under(ctx, "binder", phrase)), nil
}

// advise adds the remedies that take more than the checker knows, and drops those that do not work.
func (b *blamer) advise(ctx context.Context, phrase core.Phrase, d *source.Diagnostic) {
	var candidates []source.Help
	if b.heuristic != Auto && d.AcceptedBy == "" {
		if elaborated := under(ctx, "marking", phrase); b.accepts(ctx, elaborated, true) {
			d.AcceptedBy, candidates = Auto.Name(), insertionHelp(elaborated)
		}
	}
	if b.heuristic == Auto && d.Code == source.Impredicative {
		d.Notes = []string{b.whyNotInferred(ctx, phrase)}
	}
	b.keepProgress(ctx, phrase, d)
	if slices.ContainsFunc(d.Help, hasEdits) || !isAboutPolymorphism(d) {
		return
	}
	for _, candidate := range append(candidates, b.polymorphismHelp(ctx, phrase, d)...) {
		tried := *d
		tried.Help = []source.Help{candidate}
		b.keepProgress(ctx, phrase, &tried)
		if len(tried.Help) > 0 {
			d.Help = tried.Help
			return
		}
	}
}

// firstAccepting returns the first of some heuristics under which a phrase checks, or "".
func (b *blamer) firstAccepting(ctx context.Context, phrase core.Phrase, names ...string) string {
	for _, name := range names {
		if b.heuristic != Auto && b.accepts(ctx, under(ctx, name, phrase), false) {
			return name
		}
	}
	return ""
}

func (b *blamer) accepts(ctx context.Context, phrase core.Phrase, retry bool) bool {
	defer b.Checker.Rollback(b.Checker.Checkpoint())
	results, err := b.All(ctx, []Entry{{Phrase: phrase}}, Pass{Options: check.Options{Quiet: true, MaxSteps: b.maxSteps}, Retry: retry})
	return err == nil && !results[0].Refused()
}

// explain gives nothing for a phrase that checks, or that fails only because an earlier one did.
func (b *blamer) explain(ctx context.Context, phrase core.Phrase) source.Diagnostics {
	restriction := b.Restriction()
	if restriction != nil {
		restriction.IsToBlame = func() bool { return b.pure.accepts(ctx, b.history, phrase) }
	}
	return b.Checker.Explain(ctx, phrase, check.Options{Restriction: restriction})
}

// blameArgument moves an error from the body of (fun x -> …) e to e, if the body is
// sound by itself. Typed first, the argument's type caused a mismatch far from it.
func (b *blamer) blameArgument(ctx context.Context, phrase core.Phrase) source.Diagnostics {
	diagnostics := b.explain(ctx, phrase)
	if len(diagnostics) == 0 {
		return nil
	}
	around := slices.DeleteFunc(applications(phrase), func(app *core.App) bool { return !app.Fun.Where().Contains(diagnostics[0].Span) })
	if len(around) == 0 {
		return diagnostics
	}
	functionFirst := withoutWrittenGuides(phrase)
	for _, app := range applications(functionFirst) {
		if app.NeedsGuide() {
			app.Guide = core.FunctionFirst
		}
	}
	other := b.explain(ctx, functionFirst)
	if len(other) > 0 && slices.ContainsFunc(around, func(app *core.App) bool { return app.Arg.Where().Contains(other[0].Span) }) {
		return other
	}
	return diagnostics
}

// search changes a guide that the program writes only if nothing else will do.
func (b *blamer) search(ctx context.Context, phrase core.Phrase) (check.Finding, error) {
	options := check.SearchOptions{Restriction: b.Restriction(), MaxSteps: searchSteps, Fewest: true}
	var finding check.Finding
	var err error
	if b.heuristic != Auto { // which has searched already
		finding, err = b.Checker.Search(ctx, []core.Phrase{phrase}, options)
	}
	if err == nil && !finding.Exists && slices.ContainsFunc(applications(phrase), func(app *core.App) bool { return !app.GuideAt.IsZero() }) {
		return b.Checker.Search(ctx, []core.Phrase{withoutWrittenGuides(phrase)}, options)
	}
	return finding, err
}

// withoutWrittenGuides returns a copy in which the guides in the text can be chosen like any others.
func withoutWrittenGuides(phrase core.Phrase) core.Phrase {
	phrase = rewrite.Copy(phrase)
	for _, app := range applications(phrase) {
		app.Written = app.Written && app.GuideAt.IsZero()
	}
	return phrase
}

// applications returns those of a phrase that have a guide.
func applications(phrase core.Phrase) (list []*core.App) {
	core.Walk([]core.Phrase{phrase}, func(e core.Term) {
		if app, ok := e.(*core.App); ok && !app.IsOperation() {
			list = append(list, app)
		}
	})
	return list
}

func hasInsertedLet(phrase core.Phrase) bool {
	return slices.ContainsFunc(applications(phrase), func(app *core.App) bool { return rewrite.Uninserted(app.Arg) != app.Arg })
}
