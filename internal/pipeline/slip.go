package pipeline

import (
	"cmp"
	"context"
	"slices"
	"sort"

	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Bounds on the search for slips in one phrase.
const (
	maxSlipText   = 16 << 10 // bytes
	maxSlipTrials = 24
	maxSlipErrors = 3
)

// explainSlips looks for a common mistake behind the errors of each phrase, and behind its unused cases.
func (b *blamer) explainSlips(ctx context.Context, p *Program, findPlaces func() []source.Span) {
	if !slices.ContainsFunc(p.diagnostics, mayBeSlip) {
		return
	}
	places, errors := findPlaces(), map[source.Span]source.Diagnostics{}
	p.diagnostics.Sort()
	var faulty []source.Span
	warnings := 0
	for _, d := range p.diagnostics {
		i := sort.Search(len(places), func(i int) bool { return places[i].End > d.Span.Start })
		switch {
		case !mayBeSlip(d) || i == len(places) || !places[i].Contains(d.Span) || len(places[i].Source()) > maxSlipText:
		case d.IsError():
			if errors[places[i]] == nil {
				faulty = append(faulty, places[i])
			}
			errors[places[i]] = append(errors[places[i]], d)
		case warnings < MaxWarnings:
			warnings++
			if slip := evidentSlip(places[i], d); slip != nil {
				d.Notes, d.Help = append(d.Notes, slip.Message), []source.Help{slip.Help}
			}
		}
	}
	for _, place := range faulty[:min(len(faulty), source.MaxErrors)] {
		search := slipSearch{blamer: *b, ctx: ctx, place: place, trials: maxSlipTrials, seen: map[string]bool{place.Source(): true}}
		search.maxSteps = min(cmp.Or(b.maxSteps, searchSteps), searchSteps)
		moot := search.explain(errors[place])
		p.diagnostics = slices.DeleteFunc(p.diagnostics, func(d *source.Diagnostic) bool { return slices.Contains(moot, d) })
		p.errors -= len(moot)
	}
}

// mayBeSlip leaves out limits, and the errors about polymorphism, which have advice of their own.
func mayBeSlip(d *source.Diagnostic) bool {
	switch d.Code {
	case source.StrayCharacter, source.Unclosed, source.Syntax, source.Unsupported,
		source.UnboundValue, source.UnboundConstructor, source.UnboundField, source.UnboundType, source.NotProvided, source.WrongArity, source.WrongFields,
		source.Mismatch, source.InfiniteType, source.TooManyArguments, source.TooFewArguments, source.UnusedCase:
		return d.AcceptedBy == ""
	}
	return false
}

func phrasePlaces(places []source.Span, phrases []ast.Phrase) []source.Span {
	for _, phrase := range phrases {
		if module, ok := phrase.(*ast.Module); ok {
			places = phrasePlaces(places, module.Phrases)
		} else {
			places = append(places, phrase.Where())
		}
	}
	return places
}

func evidentSlip(phrase source.Span, d *source.Diagnostic) *frontend.Slip {
	for _, slip := range frontend.Slips(phrase, d) {
		if slip.Evident {
			return &slip
		}
	}
	return nil
}

// A slipSearch tries guesses on one phrase.
type slipSearch struct {
	blamer
	ctx    context.Context
	place  source.Span
	trials int             // how many are left
	seen   map[string]bool // the texts so far, since one guess may undo another
}

// explain rewrites the error that a slip accounts for, and returns the others that follow from it.
func (s *slipSearch) explain(errors source.Diagnostics) (moot source.Diagnostics) {
	original := draft{text: s.place}
	suspects := errors[:min(len(errors), maxSlipErrors)]
	if i := slices.IndexFunc(errors[0].Help, hasEdits); i >= 0 && s.edit(s.ctx, s.place, original, errors[0].Help[i].Edits).accepted {
		return nil // it has its remedy already
	}
	for _, d := range suspects {
		if slip, whole := s.mending(original, d); slip != nil {
			return adoptSlip(*slip, d, errors, whole)
		}
	}
	for _, d := range suspects {
		if slip := evidentSlip(s.place, d); slip != nil {
			return adoptSlip(*slip, d, errors, false)
		}
	}
	return nil
}

// mending returns a slip whose edit gets past a problem, or nil. It also reports whether that edit alone makes the phrase check.
func (s *slipSearch) mending(from draft, problem *source.Diagnostic) (_ *frontend.Slip, whole bool) {
	type candidate struct {
		slip   frontend.Slip
		edited draft
		next   *source.Diagnostic
	}
	var evident, others []candidate
	for _, slip := range frontend.Slips(from.text, problem) {
		if !hasEdits(slip.Help) || s.trials == 0 || s.ctx.Err() != nil {
			continue
		}
		s.trials--
		edited := s.edit(s.ctx, s.place, from, slip.Help.Edits)
		if edited.accepted {
			return &slip, true
		}
		isNew := !s.seen[edited.text.Source()]
		s.seen[edited.text.Source()] = true
		switch next := edited.firstError(); {
		case !isNew || next == nil || stageOf(next) < stageOf(problem):
		case slip.Evident:
			evident = append(evident, candidate{slip, edited, next})
		default:
			others = append(others, candidate{slip, edited, next})
		}
	}
	for _, c := range append(evident, others...) {
		// What is left is another mistake if it lies on a later line, or if a further edit mends it.
		lastEdit := c.slip.Help.Edits[len(c.slip.Help.Edits)-1].Span
		isPast := c.edited.line(c.next.Span) > max(from.line(lastEdit), from.line(problem.Span))
		if isPast && (stageOf(problem) != typesStage || c.edited.isBetterThan(s.edit(s.ctx, s.place, from, nil))) {
			return &c.slip, false
		}
		if further, _ := s.mending(c.edited, c.next); further != nil {
			return &c.slip, false
		}
	}
	return nil, false
}

// adoptSlip makes an error speak of a slip, and returns the other errors that the slip accounts for.
func adoptSlip(slip frontend.Slip, d *source.Diagnostic, errors source.Diagnostics, whole bool) source.Diagnostics {
	line := func(at source.Span) int { return at.File.Position(int(at.Start)).Line }
	blamed := line(d.Span)
	if stageOf(d) == typesStage || stageOf(d) == namesStage && d.Span.Start == slip.At.Start { // the message is true, and stays
		d.Notes, d.Help = append(d.Notes, slip.Message), []source.Help{slip.Help}
	} else {
		*d = *source.NewDiagnostic(source.Syntax, slip.At, slip.Message).WithHelp(slip.Help.Message, slip.Help.Edits...)
	}
	return slices.DeleteFunc(slices.Clone(errors), func(other *source.Diagnostic) bool {
		return other == d || !whole && line(other.Span) != blamed
	})
}

// A stage is how far a phrase got before an error.
type stage uint8

const (
	syntaxStage stage = iota
	namesStage
	typesStage
)

func stageOf(d *source.Diagnostic) stage {
	switch {
	case d.Code < source.UnboundValue:
		return syntaxStage
	case d.Code < source.Mismatch:
		return namesStage
	}
	return typesStage
}
