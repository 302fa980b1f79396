package mlbh

import (
	"cmp"
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Complete returns the part of a name that is written before a byte offset, and
// the names in scope that start so: the nearest declared first, and the library's
// last. The file may be unfinished. It counts as an input that is then discarded.
func (s *Session) Complete(ctx context.Context, file *source.File, offset int) (prefix source.Span, _ []Symbol, err error) {
	defer containPanic(&err)
	at := cursorAt(file, offset)
	for text := range at.trials(ctx) {
		if symbols, reached, err := s.offers(ctx, text, at.prefix.Source()); reached || err != nil {
			return at.prefix, symbols, err
		}
	}
	return at.prefix, nil, ctx.Err()
}

// offers returns the names that could stand for the placeholder of a trial, if the resolver reaches it.
func (s *Session) offers(ctx context.Context, t trial, prefix string) (symbols []Symbol, reached bool, err error) {
	s.begin()
	defer s.Discard()
	var offered map[string]elaborate.Meaning
	s.resolver.Watch(elaborate.Watcher{Placeholder: t.placeholder, Prefix: prefix, Offer: func(names map[string]elaborate.Meaning) { offered = names }})
	defer s.resolver.Watch(elaborate.Watcher{})
	syntax, _ := frontend.Parse(ctx, source.NewFile("", t.text))
	resolved, _ := s.resolver.Resolve(syntax)
	if offered == nil {
		return nil, false, nil
	}
	heuristic, _ := s.heuristicFor(syntax.Heuristic)
	if err := s.checkQuietly(ctx, resolved, heuristic); err != nil {
		return nil, true, err
	}
	for name, meaning := range offered {
		symbol := describe(meaning, s.briefType)
		symbol.Name = name // an alias has a name of its own
		symbols = append(symbols, symbol)
	}
	slices.SortFunc(symbols, func(a, b Symbol) int {
		return cmp.Or(cmp.Compare(b.Span.End, a.Span.End), cmp.Compare(a.Name, b.Name))
	})
	return symbols, true, nil
}

// checkQuietly gives types to as many variables as it can.
func (s *Session) checkQuietly(ctx context.Context, program *core.Program, heuristic Heuristic) error {
	if err := elaborate.InsertGuides(ctx, program.Phrases, heuristic, nil); err != nil {
		return err
	}
	options := check.Options{Quiet: true, MaxSteps: s.Options.MaxSteps}
	if !program.State.IsZero() {
		options.Restriction = &check.Restriction{}
	}
	for phrase := range core.Flatten(slices.Concat(program.Library, program.Phrases)) {
		if _, err := s.checker.Check(ctx, phrase, options); err != nil {
			return err
		}
	}
	return nil
}

func (s *Session) briefType(v *core.Variable) string {
	if t, ok := s.checker.TypeOf(v); ok {
		return t.Brief()
	}
	return ""
}
