package elaborate

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/doubt"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

func (r *resolver) construct(e *ast.Construct) core.Term {
	argumentsFor := func(c *core.Constructor) []ast.Expr {
		if tuple, ok := e.Arg.(*ast.Tuple); ok && len(c.Args) != 1 {
			return tuple.Parts
		} else if e.Arg != nil {
			return []ast.Expr{e.Arg}
		}
		return nil
	}
	latest := r.lookup(constructorKind, e.Path)
	if c, ok := latest.(*core.Constructor); ok && r.watcher.Offer != nil && len(argumentsFor(c)) != len(c.Args) {
		r.expr(e.Arg) // before any refusal, so that an editor learns of unfinished arguments
	}
	chosen := choose(r, constructorKind, e.Path, latest, func(c *core.Constructor) *source.Diagnostic {
		if params := len(ownParams(c.Type)); len(e.TypeArgs) > params {
			return wrongArity("constructor", e.Span, e.Path, params, len(e.TypeArgs), "type argument")
		}
		return cmp.Or(arityObjection(c, e.Span, e.Path, len(argumentsFor(c))), doubt.Building(c.Type, e.Path.Span))
	})
	c := chosen.meaning
	construct := &core.Construct{Span: e.Span, Constructor: c, Written: written(e.Path), TypeArgs: lists.Map(e.TypeArgs, r.typ)}
	if record, ok := e.Arg.(*ast.Record); ok && inlineRecord(c) != nil {
		construct.Args = []core.Term{r.record(record, inlineRecord(c))}
	} else {
		construct.Args = lists.Map(argumentsFor(c), r.expr)
	}
	r.confirm(construct, chosen.unconfirmed)
	r.noteException(construct, e.Path, c)
	return construct
}

func arityObjection(c *core.Constructor, at source.Span, path ast.Path, given int) *source.Diagnostic {
	if given == len(c.Args) {
		return nil
	}
	d := wrongArity("constructor", at, path, len(c.Args), given, "argument")
	if c.File == at.File {
		d.WithRelated(c.Span, "it is declared here")
	}
	if len(c.Args) > 1 {
		d.WithHelp(fmt.Sprintf("write its arguments as a tuple: `%s (%s_)`", written(path), strings.Repeat("_, ", len(c.Args)-1)))
	}
	if len(c.Args) == 1 && given == 0 {
		d.WithNote(fmt.Sprintf("a constructor is not a function; for one, write `fun x -> %s x`", written(path)))
	}
	return d
}

func cons(at source.Span, head, tail core.Term) core.Term {
	return &core.Construct{Span: at, Constructor: core.Cons, Written: core.Cons.Name, Args: []core.Term{head, tail}}
}

func (r *resolver) list(e *ast.List) core.Term { return listOf(e.Span, lists.Map(e.Items, r.expr)) }

func listOf(at source.Span, items []core.Term) core.Term {
	var list core.Term = &core.Construct{Span: at, Constructor: core.Nil, Written: core.Nil.Name}
	for _, item := range slices.Backward(items) {
		list = cons(at, item, list)
	}
	return list
}

// record resolves a record expression. Its type is known if it is a constructor's inline record.
func (r *resolver) record(e *ast.Record, known *core.TypeConstructor) core.Term {
	record := &core.Record{Span: e.Span, Base: r.expr(e.Base)}
	values := lists.Map(e.Fields, func(f ast.FieldValue) core.Term { return r.expr(f.Value) })
	labels := lists.Map(e.Fields, func(f ast.FieldValue) ast.Path { return f.Field })
	fields := r.fields(record, labels, known, func(t *core.TypeConstructor) *source.Diagnostic {
		if e.Base != nil || len(labels) == len(t.Fields) {
			return doubt.Building(t, e.Span)
		}
		var missing []string
		for _, f := range t.Fields {
			if !slices.ContainsFunc(labels, func(label ast.Path) bool { return label.Name == f.Name }) {
				missing = append(missing, f.Name)
			}
		}
		return source.NewDiagnostic(source.WrongFields, e.Span, fmt.Sprintf("this `%s` record lacks `%s`", t.Name, strings.Join(missing, "`, `")))
	})
	for _, f := range fields[0].Record.Fields {
		r.usesField(f, e.Span)
	}
	for i, label := range labels {
		r.logFieldPun(label, withAnnotation(e.Fields[i].Value))
		record.Fields = append(record.Fields, core.FieldValue{Field: fields[i], Written: written(label), Value: values[i]})
	}
	return record
}

func (r *resolver) getField(e *ast.GetField) core.Term {
	get := &core.GetField{Span: e.Span, Record: r.expr(e.Record), Written: written(e.Field)}
	get.Field = r.field(get, e.Field, func(*core.Field) *source.Diagnostic { return nil })
	return get
}

func (r *resolver) setField(e *ast.SetField) core.Term {
	set := &core.SetField{Span: e.Span, Record: r.expr(e.Record), Written: written(e.Field)}
	set.Field = r.field(set, e.Field, func(f *core.Field) *source.Diagnostic { return doubt.Assigning(f, e.Field.Span) })
	set.Value = r.expr(e.Value)
	return set
}

func (r *resolver) field(use doubt.Use, path ast.Path, objection func(*core.Field) *source.Diagnostic) *core.Field {
	chosen := choose(r, fieldKind, path, r.lookup(fieldKind, path), objection)
	r.confirm(use, chosen.unconfirmed)
	r.usesField(chosen.meaning, path.Span)
	return chosen.meaning
}

func (r *resolver) usesField(f *core.Field, at source.Span) {
	if f.Mutable {
		r.allocates(at)
	} else if _, seen := r.fieldUses[f.Name]; !seen && r.home == nil {
		if r.fieldUses == nil {
			r.fieldUses = map[string]source.Span{}
		}
		undo.Set(r.journal, r.fieldUses, f.Name, at)
	}
}

// allowForMutableHomonyms counts a field as state if inference could choose a mutable one of the same name.
// It comes last, since a later part of the file may be the first to load that one.
func (r *resolver) allowForMutableHomonyms() {
	for _, text := range slices.Sorted(maps.Keys(r.fieldUses)) {
		if r.mutable[text] {
			r.allocates(r.fieldUses[text])
		}
	}
}

// fields resolves the labels of one record expression or pattern. As in OCaml,
// one qualified label speaks for all, and the type is the latest that fits them all.
func (r *resolver) fields(use doubt.Use, labels []ast.Path, known *core.TypeConstructor, objection func(*core.TypeConstructor) *source.Diagnostic) []*core.Field {
	r.distinct("field", lists.Map(labels, func(l ast.Path) ast.Ident { return ast.Ident{Span: l.Span, Name: l.Name} }))
	misfit := func(lead *core.Field) *source.Diagnostic {
		if i := slices.Index(fieldsNamed(lead.Record, labels), nil); i >= 0 {
			r.notice(fieldKind, labels[i], nil)
			return foreignField(labels[i], lead.Record)
		}
		return objection(lead.Record)
	}
	lead := labels[max(0, slices.IndexFunc(labels, func(l ast.Path) bool { return len(l.Modules) > 0 }))]
	latest := r.lookup(fieldKind, lead)
	for meaning := range r.meanings(fieldKind, lead) {
		if candidate, ok := meaning.(*core.Field); ok && misfit(candidate) == nil {
			latest = meaning
			break
		}
	}
	if known != nil {
		latest = known.Fields[0]
	}
	chosen := choose(r, fieldKind, lead, latest, misfit)
	r.confirm(use, chosen.unconfirmed)
	fields := fieldsNamed(chosen.meaning.Record, labels)
	for i, label := range labels {
		if len(label.Modules) > 0 && label.Span != lead.Span && r.require(fieldKind, label).(*core.Field).Record.Module != fields[i].Record.Module {
			r.fail(foreignField(label, fields[i].Record))
		}
		r.notice(fieldKind, label, fields[i])
		r.usesField(fields[i], label.Span)
	}
	return fields
}

// fieldsNamed gives nil for a label that the record lacks.
func fieldsNamed(record *core.TypeConstructor, labels []ast.Path) []*core.Field {
	byName := make(map[string]*core.Field, len(record.Fields))
	for _, f := range record.Fields {
		byName[f.Name] = f
	}
	return lists.Map(labels, func(label ast.Path) *core.Field { return byName[label.Name] })
}

func foreignField(label ast.Path, record *core.TypeConstructor) *source.Diagnostic {
	d := source.NewDiagnostic(source.WrongFields, label.Span, fmt.Sprintf("the record type `%s` has no field `%s`", record.Name, written(label)))
	names := lists.Map(record.Fields, func(f *core.Field) string { return f.Name })
	if near, ok := source.Nearest(label.Name, slices.Values(names)); ok {
		return suggest(d, label.Span, near)
	}
	return d
}
