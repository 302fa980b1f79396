package mlbh

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// helpSearchSteps bounds the search for better guides, which happens only after an error.
const helpSearchSteps = 200_000

// reconsider returns the diagnostics for a phrase that was refused.
//
// If other guides would make it check, the error is the guides' doing, and help
// says which to write. If not, the fault is the program's, and should be reported
// alike under every heuristic: so it is reported as it appears under binder,
// whose guides get furthest.
func (p *Program) reconsider(ctx context.Context, refused check.Result, options check.Options) (source.Diagnostics, error) {
	checker, phrases, diagnostics := p.session.checker, []core.Phrase{refused.Phrase}, refused.Diagnostics
	if len(diagnostics) == 0 || p.errors > source.MaxErrors || refused.Steps > helpSearchSteps {
		return diagnostics, nil
	}
	generalizes := hasInsertedLet(phrases)
	remedy, err := searchForRemedy(ctx, checker, phrases, options.Restriction)
	if err != nil {
		return nil, err
	}

	var accepting []string
	before := checker.Checkpoint()
	for _, h := range slices.Concat(Heuristics(), []Heuristic{p.heuristic}) {
		if err := elaborate.InsertGuides(ctx, phrases, h, nil); err != nil {
			return nil, err
		}
		explains := h.Name() == "binder" && remedy.Message == "" && !generalizes
		options.Quiet = !explains
		result, err := checker.Check(ctx, refused.Phrase, options)
		if err != nil {
			return nil, err
		}
		if checker.Rollback(before); !result.Refused() {
			accepting = append(accepting, h.Name())
		} else if explains {
			diagnostics = result.Diagnostics
		}
	}
	if len(diagnostics) > 0 && remedy.Message == "" {
		if diagnostics, err = blameArgument(ctx, checker, refused.Phrase, options, diagnostics); err != nil {
			return nil, err
		}
	}
	if len(diagnostics) > 0 {
		addGuideHelp(diagnostics[0], remedy, accepting)
	}
	return diagnostics, nil
}

// blameArgument moves an error from the body of (fun x -> …) e to e, if the body is
// sound by itself. Typed first, the argument's type caused a mismatch far from it.
func blameArgument(ctx context.Context, checker *check.Checker, phrase core.Phrase, options check.Options, diagnostics source.Diagnostics) (source.Diagnostics, error) {
	var around []*core.App
	core.Walk([]core.Phrase{phrase}, func(e core.Term) {
		if app, ok := e.(*core.App); ok && !app.IsOperation() && app.Fun.Where().Contains(diagnostics[0].Span) {
			around = append(around, app)
		}
	})
	if len(around) == 0 {
		return diagnostics, nil
	}
	defer unwrite(withWrittenGuides([]core.Phrase{phrase}))()
	options.Quiet, options.Guide = false, func(*core.App) core.Guide { return core.FunctionFirst }
	before := checker.Checkpoint()
	result, err := checker.Check(ctx, phrase, options)
	checker.Rollback(before)
	if result.Refused() && len(result.Diagnostics) > 0 &&
		slices.ContainsFunc(around, func(app *core.App) bool { return app.Arg.Where().Contains(result.Diagnostics[0].Span) }) {
		return result.Diagnostics, err
	}
	return diagnostics, err
}

func withWrittenGuides(phrases []core.Phrase) (written []*core.App) {
	core.Walk(phrases, func(e core.Term) {
		if app, ok := e.(*core.App); ok && !writtenGuide(app).IsZero() {
			written = append(written, app)
		}
	})
	return written
}

// unwrite lets written guides be chosen like any others, until restore is called.
func unwrite(written []*core.App) (restore func()) {
	set := func(value bool) {
		for _, app := range written {
			app.Written = value
		}
	}
	set(false)
	return func() { set(true) }
}

// searchForRemedy changes a guide that the program writes only if nothing else will do.
func searchForRemedy(ctx context.Context, checker *check.Checker, phrases []core.Phrase, restriction *check.Restriction) (source.Help, error) {
	options := check.SearchOptions{Restriction: restriction, MaxSteps: helpSearchSteps, Fewest: true}
	finding, err := checker.Search(ctx, phrases, options)
	if written := withWrittenGuides(phrases); err == nil && !finding.Exists && len(written) > 0 {
		restore := unwrite(written)
		finding, err = checker.Search(ctx, phrases, options)
		restore()
	}
	if finding.Exists {
		return guideRemedy(finding.Flips), nil
	}
	if errors.Is(err, check.ErrTooManySteps) {
		err = nil
	}
	return source.Help{}, err
}

func hasInsertedLet(phrases []core.Phrase) (found bool) {
	core.Walk(phrases, func(e core.Term) {
		let, ok := e.(*core.Let)
		found = found || ok && let.Inserted
	})
	return found
}

func guideRemedy(flips []*core.App) source.Help {
	const maxShown = 3
	slices.SortFunc(flips, func(a, b *core.App) int { return int(a.Arg.Where().Start - b.Arg.Where().Start) })
	var remedy source.Help
	var shown []string
	for _, app := range flips {
		guide := app.Guide.Opposite()
		remedy.Edits = append(remedy.Edits, writeGuide(app, guide))
		if len(shown) < maxShown {
			shown = append(shown, "`"+guidedText(app, guide, func(s source.Span) string { return s.Excerpt(40) })+"`")
		}
	}
	if len(flips) > maxShown {
		shown = append(shown, fmt.Sprint(len(flips)-maxShown, " more guides"))
	}
	if len(flips) > 1 && slices.ContainsFunc(flips, func(app *core.App) bool { return app.Notation == core.Piped }) {
		remedy.Edits = nil // rewriting a pipe moves text that another edit may be in
	}
	remedy.Message = "write " + strings.Join(slices.Compact(slices.Clone(shown)), " and ")
	if len(slices.Compact(shown)) == 1 && len(flips) > 1 {
		remedy.Message += fmt.Sprintf(" in %d places", len(flips))
	}
	return remedy
}

// addGuideHelp replaces other remedies, which would mend what is not broken.
func addGuideHelp(d *source.Diagnostic, remedy source.Help, accepting []string) {
	var flag string
	if i := slices.Index(accepting, "binder"); len(accepting) > 0 {
		flag = "use `--heuristic " + accepting[max(i, 0)] + "`, which accepts this phrase as it is"
	}
	switch {
	case remedy.Message != "":
		d.WithNote("the phrase checks with other guides: `$>` types the function first, and `<$` the argument")
		if flag != "" {
			remedy.Message += ", or " + flag
		}
		d.Help = []source.Help{remedy}
	case flag != "":
		d.WithHelp(flag)
	}
}
