package pipeline

import (
	"errors"
	"fmt"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/display"
	"github.com/mlbh-lang/mlbh/internal/flatten"
)

// MaxWarnings is the number of warnings that a program reports.
const MaxWarnings = 50

// ErrRejected is the error of asking a program that has errors for what only a sound one has.
var ErrRejected = errors.New("the program has errors")

// A Program is a file, or one input to a session, that has been through the checker.
type Program struct {
	File       *source.File
	Core       *core.Program
	Heuristic  elaborate.Heuristic
	Elaborated bool           // it has no syntax or scope errors, so its core is whole
	Results    []check.Result // for its own phrases

	typing       // as of its last phrase
	firstOwn int // where its own phrases start in the history
	session  *Session
	recorder *follower // its document's, or nil
	started  bool      // it has been run, or has begun to

	diagnostics source.Diagnostics
	errors      int
}

func (p *Program) report(lists ...source.Diagnostics) {
	for _, list := range lists {
		p.diagnostics, p.errors = append(p.diagnostics, list...), p.errors+countErrors(list)
	}
}

func countErrors(list source.Diagnostics) (n int) {
	for _, d := range list {
		if d.IsError() {
			n++
		}
	}
	return n
}

// Accepted reports whether the program has no errors.
func (p *Program) Accepted() bool { return p.errors == 0 }

// Diagnostics returns the errors and warnings, in the order of the text.
// If there are too many of either, the last one given says so.
func (p *Program) Diagnostics() source.Diagnostics {
	all := slices.Clone(p.diagnostics)
	all.Sort()
	// A case for both a value and an exception is two cases with one text.
	all = slices.CompactFunc(all, func(a, b *source.Diagnostic) bool { return a.Span == b.Span && a.Message == b.Message })
	limits := map[string]int{"error": source.MaxErrors, "warning": MaxWarnings}
	counts, last := map[string]int{}, map[string]int{}
	var shown source.Diagnostics
	for _, d := range all {
		kind := d.Severity()
		counts[kind]++
		switch {
		case counts[kind] <= limits[kind]:
			last[kind], shown = len(shown), append(shown, d)
		case counts[kind] == limits[kind]+1:
			noted := *shown[last[kind]]
			noted.Notes = append(slices.Clip(noted.Notes), fmt.Sprintf("only the first %d %ss are shown", limits[kind], kind))
			shown[last[kind]] = &noted
		}
	}
	return shown
}

// A Value is a top-level value of a program, or a bare expression.
type Value struct {
	Span source.Span
	// Name is qualified by its modules, with an operator in parentheses.
	// It is empty for a bare expression.
	Name string
	Type string
	// ElaboratedBy names the heuristic that gave its phrase its guides. Under auto,
	// it is the step that did: marking, binder, inference or search.
	ElaboratedBy string

	variable *core.Variable
	generic  bool
}

// String returns the line that mlbh check prints.
func (v Value) String() string {
	if v.Name == "" {
		return "- : " + v.Type
	}
	return "val " + v.Name + " : " + v.Type
}

// IsAssumed reports whether v has only a type: it is declared by a val, or in the body of a functor.
func (v Value) IsAssumed() bool {
	return v.generic || v.variable != nil && v.variable.Origin == core.Assumed
}

// maxSignature is the most bytes of types that [Program.Values] writes out whole.
const maxSignature = 64 << 20

// VariableOf is nil for a bare expression. It is no method, to keep it out of the public API.
func VariableOf(v Value) *core.Variable { return v.variable }

// Values returns the values of the phrases that checked, in order. Past 64 MiB
// of types, the large ones that remain are cut short with ….
func (p *Program) Values() []Value {
	var values []Value
	written := 0
	for i, result := range p.Results {
		standing := p.Standing(i)
		for _, v := range result.Values {
			if standing.Hidden || standing.Generated && v.Variable == nil {
				continue
			}
			value := Value{Span: result.Phrase.Where(), ElaboratedBy: p.ElaboratedBy(i), variable: v.Variable, generic: standing.Generic}
			if written < maxSignature {
				value.Type = v.Type.String()
			} else {
				value.Type = v.Type.Brief()
			}
			written += len(value.Type)
			if v.Variable != nil {
				value.Name = display.Name(v.Variable)
			}
			if v.Variable != nil && v.Variable.File == p.File {
				value.Span = v.Variable.Span
			} else if standing.Generated {
				value.Span = standing.Within
			}
			values = append(values, value)
		}
	}
	return values
}

// Standing is that of the phrase with one of the Results.
func (p *Program) Standing(phrase int) flatten.Standing { return p.history[p.firstOwn+phrase].Standing }

// ElaboratedBy names what elaborated one of the program's own phrases, counted without modules.
func (p *Program) ElaboratedBy(phrase int) string {
	if p.Heuristic != Auto {
		return p.Heuristic.Name()
	}
	if phrase < len(p.Results) && p.history[p.firstOwn+phrase].By != "" {
		return p.history[p.firstOwn+phrase].By
	}
	return AutoSteps()[0]
}
