package pipeline

import (
	"cmp"
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/infer"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

// A draft is the text of a refused phrase, perhaps after some edits, and how it fares.
type draft struct {
	text     source.Span
	accepted bool
	problem  *source.Diagnostic // nil if it is accepted, or does not even resolve
	early    *source.Diagnostic // its first syntax or scope error, or nil
	failures int                // the goals that inference has to drop: how far it is from checking
}

// keepProgress tries each edit that a diagnostic suggests, and drops those that get nowhere.
// One that only prepares for another is kept if none does better.
func (b *blamer) keepProgress(ctx context.Context, phrase core.Phrase, d *source.Diagnostic) {
	if !slices.ContainsFunc(d.Help, hasEdits) {
		return
	}
	scope := phrase.Where()
	original := draft{text: scope, problem: d, failures: b.failures(ctx, phrase)}
	var direct, preparing []source.Help
	for _, help := range d.Help {
		if !hasEdits(help) {
			direct, preparing = append(direct, help), append(preparing, help)
			continue
		}
		edited := b.edit(ctx, scope, original, help.Edits)
		leadsOn := func(next source.Help) bool {
			return hasEdits(next) && b.edit(ctx, scope, edited, next.Edits).isBetterThan(original)
		}
		if edited.isBetterThan(original) {
			direct = append(direct, help)
		} else if edited.problem != nil && edited.failures <= original.failures && slices.ContainsFunc(edited.problem.Help, leadsOn) {
			preparing = append(preparing, help)
		}
	}
	d.Help = preparing
	if slices.ContainsFunc(direct, hasEdits) {
		d.Help = direct
	}
}

func hasEdits(help source.Help) bool { return len(help.Edits) > 0 }

func (d draft) isBetterThan(other draft) bool {
	return d.accepted || d.problem != nil && d.failures < other.failures
}

func (d draft) firstError() *source.Diagnostic { return cmp.Or(d.early, d.problem) }

// line counts the lines of a draft before a place. A place elsewhere has none.
func (d draft) line(at source.Span) int {
	if at.File != d.text.File {
		return 0
	}
	return at.File.Position(int(at.Start)).Line - at.File.Position(int(d.text.Start)).Line
}

// edit checks a draft after some edits, as if it stood at a place in the program. It leaves the checker as it was.
func (b *blamer) edit(ctx context.Context, place source.Span, from draft, edits []source.Edit) draft {
	unedited := source.NewFile("", from.text.Source())
	edits = slices.Clone(edits)
	for i, e := range edits {
		if !from.text.Contains(e.Span) {
			return draft{}
		}
		edits[i].Span = unedited.Span(int(e.Span.Start-from.text.Start), int(e.Span.End-from.text.Start))
	}
	file := source.NewFile("", unedited.Apply(edits))
	trial := *b
	trial.Resolver = b.Resolver.At(place)
	syntax, syntaxErrors := frontend.Parse(ctx, file)
	program, scopeErrors := trial.Resolver.Resolve(syntax)
	edited := draft{text: file.Span(0, len(file.Text()))}
	if edited.early, _ = append(syntaxErrors, scopeErrors...).Err().(*source.Diagnostic); edited.early != nil {
		return edited
	}
	if elaborate.InsertGuides(ctx, program.Phrases, b.heuristic, nil) != nil {
		return draft{}
	}
	if b.checkLibrary != nil {
		b.checkLibrary(ctx)
	}
	defer b.Checker.Rollback(b.Checker.Checkpoint())
	pass := Pass{Options: check.Options{Quiet: true, MaxSteps: b.maxSteps}, Retry: b.heuristic == Auto, Settle: b.heuristic}
	for result, err := range trial.Each(ctx, AllEntries(program), pass) {
		if err != nil || result.TooLarge || !result.Refused() && len(result.Diagnostics) > 0 {
			return draft{}
		}
		if result.Refused() {
			edited.failures = trial.failures(ctx, result.Phrase)
			edited.problem, _ = b.Checker.Explain(ctx, result.Phrase, check.Options{Restriction: b.Restriction()}).Err().(*source.Diagnostic)
			return edited
		}
	}
	edited.accepted = true
	return edited
}

func (b *blamer) failures(ctx context.Context, phrase core.Phrase) int {
	result, _ := infer.Elaborate(ctx, rewrite.AsWritten(phrase), b.InferenceContext())
	return result.Failures
}
