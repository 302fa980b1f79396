package fiota

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/lists"
)

// Erase is the paper's |M|Coer: it drops types, type abstractions and coercions
// from a program that [Check] accepts. What is left is core without any type,
// even in its assumptions, and with guides that mean nothing.
func Erase(program *Program) *core.Program {
	return &core.Program{Library: lists.Map(program.Library, erasePhrase), Phrases: lists.Map(program.Phrases, erasePhrase)}
}

func erasePhrase(phrase Phrase) core.Phrase {
	switch phrase := phrase.(type) {
	case *Definition:
		return &core.Definition{Bindings: eraseBindings(phrase.Bindings)}
	case *Expression:
		return &core.Expression{Span: phrase.Span, Term: erase(phrase.Term)}
	case *Assumption:
		return &core.Assumption{Span: phrase.Span, Variable: phrase.Variable}
	case *Declaration:
		return phrase.Phrase
	default:
		panic(bug.Unknown(phrase))
	}
}

// erase leaves a missing term, such as the else of an if, missing.
func erase(m Term) core.Term {
	switch m := m.(type) {
	case *TypeAbs:
		return erase(m.Body)
	case *Coerce:
		return erase(m.Term)
	case *Literal:
		return &core.Literal{Span: m.Span, Value: m.Value}
	case *Var:
		return &core.Var{Span: m.Span, Variable: m.Variable, Written: m.Variable.QualifiedName()}
	case *Abs:
		return &core.Abs{Span: m.Span, Param: erasePattern(m.Param), Body: erase(m.Body)}
	case *App:
		return &core.App{Span: m.Span, Fun: erase(m.Fun), Arg: erase(m.Arg), Notation: m.Notation}
	case *Let:
		return &core.Let{Span: m.Span, Bindings: eraseBindings(m.Bindings), Body: erase(m.Body), Inserted: m.Inserted, InModule: m.InModule}
	case *Tuple:
		return &core.Tuple{Span: m.Span, Parts: lists.Map(m.Parts, erase)}
	case *Construct:
		return &core.Construct{Span: m.Span, Constructor: m.Constructor, Written: m.Constructor.Name, Args: lists.Map(m.Args, erase)}
	case *Record:
		return &core.Record{Span: m.Span, Base: erase(m.Base), Fields: lists.Map(m.Fields, eraseField)}
	case *GetField:
		return &core.GetField{Span: m.Span, Record: erase(m.Record), Field: m.Field, Written: m.Field.Name}
	case *SetField:
		return &core.SetField{Span: m.Span, Record: erase(m.Record), Field: m.Field, Written: m.Field.Name, Value: erase(m.Value)}
	case *Array:
		return &core.Array{Span: m.Span, Items: lists.Map(m.Items, erase)}
	case *If:
		return &core.If{Span: m.Span, Condition: erase(m.Condition), Then: erase(m.Then), Else: erase(m.Else)}
	case *Match:
		return &core.Match{Span: m.Span, Scrutinee: erase(m.Scrutinee), Cases: lists.Map(m.Cases, eraseCase)}
	case *Try:
		return &core.Try{Span: m.Span, Body: erase(m.Body), Cases: lists.Map(m.Cases, eraseCase)}
	case *Sequence:
		return &core.Sequence{Span: m.Span, First: erase(m.First), Then: erase(m.Then)}
	case *While:
		return &core.While{Span: m.Span, Condition: erase(m.Condition), Body: erase(m.Body)}
	case *For:
		return &core.For{Span: m.Span, Counter: erasePattern(m.Counter), Down: m.Down, From: erase(m.From), To: erase(m.To), Body: erase(m.Body)}
	case *Assert:
		return &core.Assert{Span: m.Span, Condition: erase(m.Condition)}
	case nil:
		return nil
	default:
		panic(bug.Unknown(m))
	}
}

func eraseField(f FieldValue) core.FieldValue {
	return core.FieldValue{Field: f.Field, Written: f.Field.Name, Value: erase(f.Value)}
}

func eraseCase(c Case) core.Case {
	return core.Case{Exception: c.Exception, Pattern: erasePattern(c.Pattern), Guard: erase(c.Guard), Body: erase(c.Body)}
}

func eraseBindings(group *Bindings) *core.Bindings {
	list := lists.Map(group.List, func(b Binding) core.Binding {
		return core.Binding{Pattern: erasePattern(b.Pattern), Value: erase(b.Value)}
	})
	return &core.Bindings{Span: group.Span, Recursive: group.Recursive, List: list}
}

func erasePattern(p Pattern) core.Pattern {
	switch p := p.(type) {
	case *CoercePattern:
		return erasePattern(p.Pattern)
	case *VarPattern:
		return &core.VarPattern{Span: p.Span, Variable: p.Variable}
	case *LiteralPattern:
		return &core.LiteralPattern{Span: p.Span, Value: p.Value}
	case *RangePattern:
		return &core.RangePattern{Span: p.Span, From: p.From, To: p.To}
	case *TuplePattern:
		return &core.TuplePattern{Span: p.Span, Parts: lists.Map(p.Parts, erasePattern)}
	case *ConstructPattern:
		return &core.ConstructPattern{Span: p.Span, Constructor: p.Constructor, Written: p.Constructor.Name, Args: lists.Map(p.Args, erasePattern)}
	case *ArrayPattern:
		return &core.ArrayPattern{Span: p.Span, Items: lists.Map(p.Items, erasePattern)}
	case *RecordPattern:
		return &core.RecordPattern{Span: p.Span, Fields: lists.Map(p.Fields, func(f FieldPattern) core.FieldPattern {
			return core.FieldPattern{Field: f.Field, Written: f.Field.Name, Pattern: erasePattern(f.Pattern)}
		})}
	case *OrPattern:
		return &core.OrPattern{Span: p.Span, Alternatives: lists.Map(p.Alternatives, erasePattern)}
	case *AliasPattern:
		return &core.AliasPattern{Span: p.Span, Pattern: erasePattern(p.Pattern), Variable: p.Variable}
	case *Wildcard:
		return &core.Wildcard{Span: p.Where()}
	default:
		panic(bug.Unknown(p))
	}
}
