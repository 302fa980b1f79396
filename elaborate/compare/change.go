package compare

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
)

// A change is a rewrite at one place. Names are resolved, so substitution cannot capture.
type change struct {
	at, with core.Term      // with replaces at
	variable *core.Variable // value replaces each use
	value    core.Term
	dropped  []core.Type // annotations to leave out
}

// apply returns a changed copy of phrases. The copy has applications of its
// own, because guides are written in place.
func (c change) apply(phrases []core.Phrase) []core.Phrase {
	return mapped(phrases, func(phrase core.Phrase) core.Phrase {
		switch phrase := phrase.(type) {
		case *core.Expression:
			return &core.Expression{Span: phrase.Span, Term: c.term(phrase.Term)}
		case *core.Definition:
			return &core.Definition{Bindings: c.bindings(phrase.Bindings)}
		}
		return phrase
	})
}

func (c *change) term(e core.Term) core.Term {
	if e != nil && e == c.at {
		e, c.at = c.with, nil // the replacement may hold the original
	}
	switch e := e.(type) {
	case *core.Var:
		if e.Variable == c.variable {
			return c.term(c.value)
		}
	case *core.Abs:
		return &core.Abs{Span: e.Span, Param: c.pattern(e.Param), Annotation: c.annotation(e.Annotation), Body: c.term(e.Body)}
	case *core.App:
		return edited(e, func(e *core.App) { e.Fun, e.Arg = c.term(e.Fun), c.term(e.Arg) })
	case *core.Annotated:
		if c.drops(e.Type) {
			return c.term(e.Term)
		}
		return edited(e, func(e *core.Annotated) { e.Term = c.term(e.Term) })
	case *core.TypeAbs:
		return edited(e, func(e *core.TypeAbs) { e.Body = c.term(e.Body) })
	case *core.TypeApp:
		if c.drops(e.Type) {
			return c.term(e.Fun)
		}
		return edited(e, func(e *core.TypeApp) { e.Fun = c.term(e.Fun) })
	case *core.Let:
		if e.Inserted { // it belongs to the last heuristic, and not to the program
			return c.term(e.Bindings.List[0].Value)
		}
		return &core.Let{Span: e.Span, Bindings: c.bindings(e.Bindings), Body: c.term(e.Body)}
	case *core.Tuple:
		return &core.Tuple{Span: e.Span, Parts: mapped(e.Parts, c.term)}
	case *core.Construct:
		return edited(e, func(e *core.Construct) {
			e.TypeArgs, e.Args = slices.DeleteFunc(slices.Clone(e.TypeArgs), c.drops), mapped(e.Args, c.term)
		})
	case *core.Record:
		return &core.Record{Span: e.Span, Base: c.term(e.Base), Fields: mapped(e.Fields, c.field)}
	case *core.GetField:
		return edited(e, func(e *core.GetField) { e.Record = c.term(e.Record) })
	case *core.SetField:
		return edited(e, func(e *core.SetField) { e.Record, e.Value = c.term(e.Record), c.term(e.Value) })
	case *core.Array:
		return &core.Array{Span: e.Span, Items: mapped(e.Items, c.term)}
	case *core.If:
		return &core.If{Span: e.Span, Condition: c.term(e.Condition), Then: c.term(e.Then), Else: c.term(e.Else)}
	case *core.Match:
		return &core.Match{Span: e.Span, Scrutinee: c.term(e.Scrutinee), Cases: mapped(e.Cases, c.branch)}
	case *core.Try:
		return &core.Try{Span: e.Span, Body: c.term(e.Body), Cases: mapped(e.Cases, c.branch)}
	case *core.Sequence:
		return &core.Sequence{Span: e.Span, First: c.term(e.First), Then: c.term(e.Then)}
	case *core.While:
		return &core.While{Span: e.Span, Condition: c.term(e.Condition), Body: c.term(e.Body)}
	case *core.For:
		return edited(e, func(e *core.For) { e.From, e.To, e.Body = c.term(e.From), c.term(e.To), c.term(e.Body) })
	case *core.Assert:
		return &core.Assert{Span: e.Span, Condition: c.term(e.Condition)}
	case *core.Open:
		return edited(e, func(e *core.Open) { e.Body = c.term(e.Body) })
	}
	return e
}

func (c *change) bindings(bindings *core.Bindings) *core.Bindings {
	return edited(bindings, func(bindings *core.Bindings) {
		bindings.List = mapped(bindings.List, func(b core.Binding) core.Binding {
			return core.Binding{Pattern: b.Pattern, Annotation: c.annotation(b.Annotation), Value: c.term(b.Value)}
		})
	})
}

func (c *change) field(f core.FieldValue) core.FieldValue {
	f.Value = c.term(f.Value)
	return f
}

func (c *change) branch(b core.Case) core.Case {
	b.Guard, b.Body = c.term(b.Guard), c.term(b.Body)
	return b
}

func (c *change) pattern(p core.Pattern) core.Pattern {
	switch p := p.(type) {
	case *core.AnnotatedPattern:
		if c.drops(p.Type) {
			return p.Pattern
		}
	case *core.TuplePattern:
		return &core.TuplePattern{Span: p.Span, Parts: mapped(p.Parts, c.pattern)}
	}
	return p
}

func (c *change) annotation(t core.Type) core.Type {
	if c.drops(t) {
		return nil
	}
	return t
}

func (c *change) drops(t core.Type) bool { return slices.Contains(c.dropped, t) }

// edited returns a copy of a node, after an edit.
func edited[Node any](node *Node, edit func(*Node)) *Node {
	copied := *node
	edit(&copied)
	return &copied
}

func mapped[T any](list []T, convert func(T) T) []T {
	converted := make([]T, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
