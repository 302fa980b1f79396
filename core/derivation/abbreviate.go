package derivation

import (
	"strings"
	"unicode/utf8"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/lists"
)

// A term stands in a judgment for each term around it, so it is cut short before it is printed.
const (
	maxTermWidth = 72
	maxItems     = 6 // of a tuple, a record, the cases of a match and the like
	// namelessParameter stands for the parameter of a function p -> e | ….
	namelessParameter = "_arg"
	// omitted stands for an ellipsis. It prints as an identifier does, and no program can spell it.
	omitted = "_\x00"
)

func (r *renderer) term(e core.Term) string {
	return r.abbreviated(func(p *pruner, depth int) string { return r.style.Term(p.term(e, depth)) })
}

func (r *renderer) pattern(pattern core.Pattern) string {
	return r.abbreviated(func(p *pruner, depth int) string { return r.style.Pattern(p.pattern(pattern, depth)) })
}

func (r *renderer) phrase(phrase core.Phrase) string {
	definition, ok := phrase.(*core.Definition)
	if !ok {
		return r.term(phrase.(*core.Expression).Term)
	}
	return r.abbreviated(func(p *pruner, depth int) string {
		return strings.TrimSpace(r.style.Phrases([]core.Phrase{&core.Definition{Bindings: p.bindings(definition.Bindings, depth)}}))
	})
}

// abbreviated returns the deepest of some prunings that fits.
func (r *renderer) abbreviated(print func(p *pruner, depth int) string) (text string) {
	ellipsis := r.symbol("…", "...")
	for _, depth := range [...]int{maxTermWidth / 4, 5, 3, 2, 1} {
		p := pruner{room: maxTermWidth}
		text = strings.ReplaceAll(print(&p, depth), omitted, ellipsis)
		r.Spend(1 + len(text)/8)
		if p.room >= 0 && utf8.RuneCountInString(text) <= maxTermWidth {
			return r.counted(text)
		}
	}
	return r.counted(cut(text, maxTermWidth, ellipsis))
}

// cut shortens a text to so many characters.
func cut(text string, width int, ellipsis string) string {
	for i := range text {
		if width--; width < 0 {
			return text[:i] + ellipsis
		}
	}
	return text
}

// A pruner copies a term, with an ellipsis for each part that lies too deep, and for all once it has no room for more nodes.
type pruner struct{ room int }

// shortened maps the first items of a list, and puts one more in place of the rest.
func shortened[T any](list []T, depth int, prune func(T, int) T) []T {
	kept := lists.Map(list[:min(len(list), maxItems)], func(item T) T { return prune(item, depth) })
	if len(list) > maxItems {
		kept = append(kept, prune(list[maxItems], -1))
	}
	return kept
}

func (p *pruner) term(e core.Term, depth int) core.Term {
	p.room--
	switch e := e.(type) {
	case nil:
		return nil
	case *core.Var:
		if e.Variable.Name == "" {
			return &core.Var{Written: namelessParameter}
		}
	case *core.Literal:
		if text, ok := e.Value.(core.String); ok && len(text) > maxTermWidth {
			return &core.Var{Written: omitted}
		}
	}
	if depth < 0 || p.room < 0 || depth == 0 && !isLeaf(e) {
		return &core.Var{Written: omitted}
	}
	return p.copy(e, depth-1)
}

func isLeaf(e core.Term) bool {
	switch e := e.(type) {
	case *core.Var, *core.Literal:
		return true
	case *core.Construct:
		return len(e.Args) == 0
	}
	return false
}

func (p *pruner) copy(e core.Term, depth int) core.Term {
	part := func(e core.Term) core.Term { return p.term(e, depth) }
	switch e := e.(type) {
	case *core.Abs:
		if name, ok := e.Param.(*core.VarPattern); ok && name.Variable.Name == "" { // it must keep its match
			return &core.Abs{Param: name, Body: &core.Match{Cases: p.cases(e.Body.(*core.Match).Cases, depth)}}
		}
		return &core.Abs{Param: p.pattern(e.Param, depth+1), Annotation: e.Annotation, Body: part(e.Body)}
	case *core.App:
		if e.IsOperation() && e.Notation != core.Partial {
			return p.operation(e, depth)
		}
		return &core.App{Fun: part(e.Fun), Arg: part(e.Arg), Guide: e.Guide}
	case *core.Annotated:
		return &core.Annotated{Term: part(e.Term), Type: e.Type}
	case *core.TypeAbs:
		return &core.TypeAbs{Param: e.Param, Body: part(e.Body)}
	case *core.TypeApp:
		return &core.TypeApp{Fun: part(e.Fun), Type: e.Type}
	case *core.Let:
		return &core.Let{Bindings: p.bindings(e.Bindings, depth), Body: part(e.Body)}
	case *core.Tuple:
		return &core.Tuple{Parts: shortened(e.Parts, depth, p.term)}
	case *core.Construct:
		return &core.Construct{Constructor: e.Constructor, Written: e.Written, TypeArgs: e.TypeArgs, Args: shortened(e.Args, depth, p.term)}
	case *core.Record:
		return &core.Record{Base: part(e.Base), Fields: shortened(e.Fields, depth, func(f core.FieldValue, depth int) core.FieldValue {
			return core.FieldValue{Field: f.Field, Written: label(f.Written, depth), Value: p.term(f.Value, depth)}
		})}
	case *core.GetField:
		return &core.GetField{Record: part(e.Record), Field: e.Field, Written: e.Written}
	case *core.SetField:
		return &core.SetField{Record: part(e.Record), Field: e.Field, Written: e.Written, Value: part(e.Value)}
	case *core.Array:
		return &core.Array{Items: shortened(e.Items, depth, p.term)}
	case *core.If:
		return &core.If{Condition: part(e.Condition), Then: part(e.Then), Else: part(e.Else)}
	case *core.Match:
		return &core.Match{Scrutinee: part(e.Scrutinee), Cases: p.cases(e.Cases, depth)}
	case *core.Try:
		return &core.Try{Body: part(e.Body), Cases: p.cases(e.Cases, depth)}
	case *core.Sequence:
		return &core.Sequence{First: part(e.First), Then: part(e.Then)}
	case *core.While:
		return &core.While{Condition: part(e.Condition), Body: part(e.Body)}
	case *core.For:
		return &core.For{Counter: e.Counter, Down: e.Down, From: part(e.From), To: part(e.To), Body: part(e.Body)}
	case *core.Assert:
		return &core.Assert{Condition: part(e.Condition)}
	case *core.Open:
		return &core.Open{Module: e.Module, Body: part(e.Body)}
	}
	return e
}

// operation keeps the operator, without which its notation cannot be printed.
func (p *pruner) operation(e *core.App, depth int) core.Term {
	function := e.Fun
	if partial, ok := function.(*core.App); ok {
		function = p.operation(partial, depth)
	}
	return &core.App{Fun: function, Arg: p.term(e.Arg, depth), Notation: e.Notation}
}

func label(written string, depth int) string {
	if depth < 0 {
		return omitted
	}
	return written
}

func (p *pruner) bindings(group *core.Bindings, depth int) *core.Bindings {
	return &core.Bindings{Recursive: group.Recursive, List: shortened(group.List, depth, func(b core.Binding, depth int) core.Binding {
		return core.Binding{Pattern: p.pattern(b.Pattern, depth), Annotation: b.Annotation, Value: p.term(b.Value, depth)}
	})}
}

func (p *pruner) cases(cases []core.Case, depth int) []core.Case {
	return shortened(cases, depth, func(c core.Case, depth int) core.Case {
		return core.Case{Exception: c.Exception, Pattern: p.pattern(c.Pattern, depth), Guard: p.term(c.Guard, depth), Body: p.term(c.Body, depth)}
	})
}

func (p *pruner) pattern(pattern core.Pattern, depth int) core.Pattern {
	if p.room--; depth < 0 || p.room < 0 || depth == 0 && len(core.Subpatterns(pattern)) > 0 {
		return &core.VarPattern{Variable: &core.Variable{Name: omitted}}
	}
	depth--
	switch pattern := pattern.(type) {
	case *core.TuplePattern:
		return &core.TuplePattern{Parts: shortened(pattern.Parts, depth, p.pattern)}
	case *core.ConstructPattern:
		return &core.ConstructPattern{Constructor: pattern.Constructor, Written: pattern.Written, Args: shortened(pattern.Args, depth, p.pattern)}
	case *core.ArrayPattern:
		return &core.ArrayPattern{Items: shortened(pattern.Items, depth, p.pattern)}
	case *core.RecordPattern:
		return &core.RecordPattern{Fields: shortened(pattern.Fields, depth, func(f core.FieldPattern, depth int) core.FieldPattern {
			return core.FieldPattern{Field: f.Field, Written: label(f.Written, depth), Pattern: p.pattern(f.Pattern, depth)}
		})}
	case *core.OrPattern:
		return &core.OrPattern{Alternatives: shortened(pattern.Alternatives, depth, p.pattern)}
	case *core.AliasPattern:
		return &core.AliasPattern{Pattern: p.pattern(pattern.Pattern, depth), Variable: pattern.Variable}
	case *core.AnnotatedPattern:
		return &core.AnnotatedPattern{Pattern: p.pattern(pattern.Pattern, depth), Type: pattern.Type}
	}
	return pattern
}
