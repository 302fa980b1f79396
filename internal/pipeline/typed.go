package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

// Typed is the built-in heuristic that sees types.
var Typed elaborate.Heuristic = elaborate.Typed()

// InsertGuides is [elaborate.InsertGuides] for any heuristic, on phrases that are settled. One that sees
// types needs the checker to go through them, in at most so many steps, so their values must be
// checked again before they are used. The error is a [*elaborate.HeuristicError].
func (t Typer) InsertGuides(ctx context.Context, phrases []core.Phrase, heuristic elaborate.Heuristic, budget int) error {
	if err := elaborate.InsertGuides(ctx, phrases, heuristic, nil); err != nil {
		return err
	}
	pass := Pass{Options: Quiet.Options, Budget: budget, typed: startTyped(heuristic)}
	if pass.typed == nil {
		return nil
	}
	defer t.Checker.Rollback(t.Checker.Checkpoint())
	_, err := t.All(ctx, Entries(phrases, false), pass)
	if fault, ok := errors.AsType[*elaborate.HeuristicError](err); ok {
		return fault
	}
	return nil // whatever else stopped this check will stop the next
}

// startTyped readies a heuristic for one program. It is nil unless the heuristic sees types.
func startTyped(heuristic elaborate.Heuristic) elaborate.TypedHeuristic {
	typed, _ := heuristic.(elaborate.TypedHeuristic)
	if starter, ok := typed.(elaborate.Starter); ok {
		typed, _ = starter.Start().(elaborate.TypedHeuristic)
	}
	return typed
}

// checkFresh checks a phrase whose guides are not yet final. Each answer of a heuristic that sees types is
// written into the application before the checker reads it, so what is checked is the tree that remains.
func (t Typer) checkFresh(ctx context.Context, phrase core.Phrase, pass Pass) (check.Result, error) {
	if pass.typed == nil || !hasGuidesToChoose(phrase) {
		return t.Checker.Check(ctx, phrase, pass.Options)
	}
	return t.checkAsking(ctx, phrase, pass.typed, pass.Options)
}

// checkAsking asks a heuristic for the guides as the checker reaches them.
func (t Typer) checkAsking(ctx context.Context, phrase core.Phrase, heuristic elaborate.TypedHeuristic, options check.Options) (check.Result, error) {
	operands := map[core.Term]elaborate.Operand{}
	_ = elaborate.InsertGuides(ctx, []core.Phrase{phrase}, nil, func(o elaborate.Observation) { operands[o.Term] = o.Operand })
	var fault error
	options.Ask = func(known *check.Question) core.Guide {
		app := known.App
		_, isFormat := app.Arg.(*core.Format)
		function, observed := operands[app.Fun]
		if fault != nil || !observed || isFormat && app.Guide == core.ArgumentFirst { // as in InsertGuides, a format keeps its guides
			return app.Guide
		}
		choice, err := heuristic.ChooseTyped(ctx, known, function, operands[rewrite.Uninserted(app.Arg)])
		if err = cmp.Or(err, refuse(choice)); err != nil {
			fault = &elaborate.HeuristicError{Heuristic: heuristic.Name(), At: app.Span, Cause: err}
		} else {
			app.Guide, app.Reason = choice.Guide, choice.Reason
		}
		return app.Guide
	}
	result, err := t.Checker.Check(ctx, phrase, options)
	return result, cmp.Or(fault, err)
}

// refuse says what is wrong with the answer of a heuristic that sees types, or is nil.
func refuse(choice elaborate.Choice) error {
	switch {
	case choice.Guide > core.ArgumentFirst:
		return fmt.Errorf("%d is not a guide", choice.Guide)
	case choice.Generalize:
		return errors.New("a heuristic that sees types cannot generalize an argument")
	}
	return nil
}
