package check

import (
	"fmt"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// MaxTypeSize is the most nodes that the type of a top-level value may have when written out.
const MaxTypeSize = 1_000_000

func (m *machine) phrase(phrase core.Phrase) {
	switch phrase := phrase.(type) {
	case *core.Definition:
		m.finish(defining{phrase.Bindings})
	case *core.Expression:
		result := &types.Box{}
		m.finish(generalizing{e: phrase.Term, result: result})
		m.yield(nil, result.Content, phrase.Span)
	case *core.Assumption:
		m.solver.Earn()
		m.assume(phrase.Variable, m.annotation(phrase.Type))
	case *core.TypeGroup:
		m.variances.Infer(m.solver.Journal, phrase.Types)
	case *core.Exception, *core.Module, *core.ModuleAlias, *core.ModulePhrase, *core.OpenModule:
	default:
		panic(bug.Unknown(phrase))
	}
	m.confineLocalTypes()
	for _, v := range core.Defined(phrase) {
		m.yield(v, m.variables[v], v.Span)
	}
}

func (m *machine) yield(v *core.Variable, t types.Type, at source.Span) {
	requireSmall(t, at)
	if types.IsDeeper(t, types.Top-1) {
		m.watch(&weakValue{t}, t)
	}
	m.values = append(m.values, Value{v, Type{t, m.Checker}})
}

func (t tooLarge) diagnostic() *source.Diagnostic {
	return source.NewDiagnostic(source.TypeTooLarge, t.at, "a type grows too large here").
		WithNote(fmt.Sprintf("the limit is about %d parts; a type that doubles with each definition reaches it in 20", MaxTypeSize)).
		WithHelp("give the repeated part a name with a variant or a record type")
}
