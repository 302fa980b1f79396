// Package editor answers an editor's questions about a program: what is at a
// place, what it declares, which guides it has, what could be typed next, and
// where a name is used.
package editor

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/core/fiota"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/flatten"
	"github.com/mlbh-lang/mlbh/internal/naming"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
	"github.com/mlbh-lang/mlbh/internal/unsealed"
)

// An Analysis is a program that can answer an editor's questions, even if it has
// errors. It is not safe for concurrent use.
type Analysis struct {
	*pipeline.Program
	notes
	options     pipeline.Options
	isResumed   bool // it is a [Document]'s
	uncorrected bool // see [Analysis.meanings]

	// Diagnostics need none of these, so they wait until they are asked for.
	applications []Application
	evidence     []check.Result
	types        *check.Survey
	surveyed     source.Span
	occurrences  []occurrence
}

// notes are what the resolver reports of names.
type notes struct {
	mentions []mention
	names    *naming.Log
}

type mention struct {
	at      source.Span
	meaning elaborate.Meaning
}

func (n *notes) watcher() elaborate.Watcher {
	return elaborate.Watcher{Names: n.names, Mention: func(at source.Span, meaning elaborate.Meaning) {
		n.mentions = append(n.mentions, mention{at, meaning})
	}}
}

// Analyze compiles a file, and notes where each name is mentioned.
func Analyze(ctx context.Context, file *source.File, options pipeline.Options) (*Analysis, error) {
	n, session := notes{names: naming.NewLog(file)}, pipeline.NewSession(options)
	session.Resolver.Watch(n.watcher())
	program, err := session.Compile(ctx, file)
	if err != nil {
		return nil, err
	}
	return newAnalysis(program, n, options), nil
}

func newAnalysis(program *pipeline.Program, n notes, options pipeline.Options) *Analysis {
	return &Analysis{Program: program, notes: n, options: options, uncorrected: !program.Resolver.Doubts().IsEmpty()}
}

// meanings returns the mentions, with the constructors and fields that types chose.
func (a *Analysis) meanings() []mention {
	if a.uncorrected {
		a.mentions, a.uncorrected = slices.Clone(a.mentions), false // a document keeps the resolver's own
		a.correctMentions()
	}
	return a.mentions
}

// findTypes finds the types of all top-level values, and those inside the phrases that touch a span.
func (a *Analysis) findTypes(ctx context.Context, within source.Span) error {
	if a.types != nil && a.surveyed.Contains(within) {
		return nil
	}
	if err := a.record(ctx); err != nil {
		return err
	}
	results := slices.Clone(a.evidence)
	for i, result := range results {
		// The values of a refused phrase have types only in its proof.
		if !result.Refused() && !touches(result.Phrase, within) {
			results[i].Proof = nil
		}
	}
	a.types, a.surveyed = check.NewSurvey(results), within
	return nil
}

func touches(phrase core.Phrase, s source.Span) bool {
	at := phrase.Where()
	return at.File == s.File && at.Start <= s.End && s.Start <= at.End
}

// writtenAt returns the phrases of the text that touch a span.
func (a *Analysis) writtenAt(s source.Span) (phrases []core.Phrase) {
	for phrase := range flatten.Written(a.Core.Phrases) {
		if touches(phrase, s) {
			phrases = append(phrases, phrase)
		}
	}
	return phrases
}

// record gets the evidence, once. Past its limit, later phrases have no types to show.
func (a *Analysis) record(ctx context.Context) error {
	if a.types != nil {
		return nil
	}
	results, _, err := a.Record(ctx)
	switch {
	case !errors.Is(err, fiota.ErrTooLarge):
	case a.isResumed: // it has the library in another order, and so would stop at another phrase
		whole, err := Analyze(ctx, a.File, a.options)
		if err != nil {
			return err
		}
		*a = *whole
		return a.record(ctx)
	default:
		err = nil
	}
	a.evidence = results
	return err
}

// Applications remembers its answer.
func (a *Analysis) Applications() []Application {
	if a.applications == nil {
		a.applications = Applications(a.Program)
	}
	return a.applications
}

// Outline includes the values of the phrases that are too broken to check.
func (a *Analysis) Outline() []Symbol {
	symbols := Outline(a.Program)
	for _, m := range a.mentions {
		if v, ok := m.meaning.(*core.Variable); ok && v.Origin == core.TopLevel && v.Span == m.at {
			s := describe(v, func(*core.Variable) string { return "" })
			s.Extent = s.Span
			symbols = withSymbol(symbols, s)
		}
	}
	return symbols
}

// mentionAt takes the name that has a byte offset in it or, failing that, the one that ends there.
func (a *Analysis) mentionAt(offset int) (found mention, ok bool) {
	for _, m := range slices.Backward(a.meanings()) {
		if covers(m.at, offset) {
			return m, true
		}
		if int(m.at.End) == offset && !ok {
			found, ok = m, true
		}
	}
	return found, ok
}

func covers(s source.Span, offset int) bool { return int(s.Start) <= offset && offset < int(s.End) }

func isNarrower(a, b source.Span) bool { return b.IsZero() || a.End-a.Start < b.End-b.Start }

// Definition returns where the name at a byte offset is declared, unless that is in the library.
func (a *Analysis) Definition(offset int) (_ source.Span, ok bool) {
	m, ok := a.mentionAt(offset)
	if !ok {
		return source.Span{}, false
	}
	at := declaredAt(m.meaning)
	if v, ok := m.meaning.(*core.Variable); ok { // look through signatures, if the definition is in the program
		at = cmp.Or(declaredAt(unsealed.Variable(v)), at)
	}
	return at, !at.IsZero()
}

// A Place is what is known about a point in the text. Any part may be missing.
type Place struct {
	Span        source.Span  // of the name there, or else of the innermost term
	Symbol      *Symbol      // what the name stands for
	Type        string       // at which the name or the term is used
	Application *Application // the innermost one around the point
	// Instantiation gives the types put for the quantifiers of Symbol.Type, as in "a := int, b := bool".
	Instantiation string
}

// At describes the place at a byte offset.
func (a *Analysis) At(ctx context.Context, offset int) (place Place, err error) {
	if err := a.findTypes(ctx, a.File.Span(offset, offset)); err != nil {
		return Place{}, err
	}
	m, named := a.mentionAt(offset)
	if named {
		symbol := describe(m.meaning, a.types.Variable)
		place.Span, place.Symbol, offset = m.at, &symbol, int(m.at.Start)
	}
	term := a.termAt(offset)
	if use, isUse := withoutTypeArguments(term).(*core.Var); named && isUse && use.Variable == m.meaning {
		if place.Type = a.types.Term(use); place.Type != "" {
			place.Instantiation = instantiation(place.Symbol.Type, a.types.Instances(use))
		}
	} else if !named && term != nil {
		place.Span, place.Type = term.Where(), a.types.Term(term)
	}
	var innermost source.Span
	for _, app := range a.Applications() {
		if covers(app.Span, offset) && isNarrower(app.Span, innermost) {
			innermost, place.Application = app.Span, &app
		}
	}
	return place, nil
}

func withoutTypeArguments(e core.Term) core.Term {
	if app, ok := e.(*core.TypeApp); ok {
		return withoutTypeArguments(app.Fun)
	}
	return e
}

// instantiation pairs the quantifiers of a printed type with their instances, as in "a := int, b := bool".
func instantiation(declared string, instances []string) string {
	quantified, isPolymorphic := strings.CutPrefix(declared, "forall ")
	if !isPolymorphic {
		return ""
	}
	quantified, _, _ = strings.Cut(quantified, ".")
	names := strings.Fields(quantified)
	pairs := make([]string, min(len(names), len(instances)))
	for i := range pairs {
		pairs[i] = names[i] + " := " + instances[i]
	}
	return strings.Join(pairs, ", ")
}

// termAt returns the innermost term around an offset, or nil. Of terms with one
// span it takes the outermost, since the others come of desugaring it.
func (a *Analysis) termAt(offset int) (found core.Term) {
	var innermost source.Span
	core.Walk(a.writtenAt(a.File.Span(offset, offset)), func(e core.Term) {
		if at := e.Where(); at.File == a.File && covers(at, offset) && isNarrower(at, innermost) {
			innermost, found = at, e
		}
	})
	return found
}

// A LetType is the type of a variable that a let binds without an annotation.
type LetType struct {
	Span          source.Span // of the variable
	Type          string
	HasParameters bool // they follow the name, as in let f x = …
}

// LetTypes returns those within a span, in order.
func (a *Analysis) LetTypes(ctx context.Context, within source.Span) (list []LetType, err error) {
	if err := a.findTypes(ctx, within); err != nil {
		return nil, err
	}
	add := func(group *core.Bindings) {
		for _, binding := range group.List {
			for _, v := range core.BoundVariables(binding.Pattern) {
				if binding.Annotation != nil || !within.Contains(v.Span) || v.Original != nil || !strings.Contains(v.Source(), v.Name) {
					continue
				}
				if t := a.types.Variable(v); t != "" {
					list = append(list, LetType{v.Span, t, binding.HasParameters})
				}
			}
		}
	}
	phrases := a.writtenAt(within)
	for _, phrase := range phrases {
		if definition, ok := phrase.(*core.Definition); ok {
			add(definition.Bindings)
		}
	}
	core.Walk(phrases, func(e core.Term) {
		if let, ok := e.(*core.Let); ok && !let.Inserted {
			add(let.Bindings)
		}
	})
	slices.SortStableFunc(list, func(a, b LetType) int { return int(a.Span.Start - b.Span.Start) })
	return slices.CompactFunc(list, func(a, b LetType) bool { return a.Span == b.Span }), nil
}
