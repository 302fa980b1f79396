package elaborate

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/display"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A labelled parameter is an ordinary one whose type has a wrapper: see [core.TypeConstructor.IsLabel].
// Here arguments stay as they are written. Inference puts them in order.

// label returns the constructor of a label's wrapper.
func (r *resolver) label(label ast.Label) *core.Constructor {
	r.labelUses++
	text := "~" + label.Name
	if label.Optional {
		text = "?" + label.Name
	}
	if r.labels[text] == nil {
		t := &core.TypeConstructor{Name: text, Params: []*core.TypeVariable{{Name: "'a"}}, Variances: []string{"+"}}
		held := useOf(t.Params[0])
		if label.Optional {
			held = applied(r.option(), t.Params)
		}
		t.Constructors = []*core.Constructor{{Name: text, Type: t, Args: []core.Type{held}}}
		undo.Set(r.journal, r.labels, text, t)
		r.doubts.Ambiguous = true
	}
	return r.labels[text].Constructors[0]
}

func (r *resolver) option() *core.TypeConstructor {
	return r.load(r.stdlib, name{typeKind, "option"}).(*core.TypeConstructor)
}

func labelledType(label *core.Constructor, t core.Type) core.Type {
	return &core.NamedType{Span: t.Where(), Constructor: label.Type, Written: label.Name, Args: []core.Type{t}}
}

func (r *resolver) labelledArgument(e *ast.Labelled) core.Term {
	label := r.label(e.Label)
	r.logLabelPun(e.Label, e.Span)
	return &core.Construct{Span: e.Span, Constructor: label, Written: label.Name, Args: []core.Term{r.expr(e.Value)}}
}

// preferLabelled is for a function that is given a label. A few of the library's were
// released without their labels, and keep those types elsewhere; each has a twin that has them.
func (r *resolver) preferLabelled(function core.Term) {
	switch e := function.(type) {
	case *core.App:
		if given, ok := e.Arg.(*core.Construct); !ok || !given.Constructor.Type.IsLabel() { // or that label has seen to it
			r.preferLabelled(e.Fun)
		}
	case *core.TypeApp:
		r.preferLabelled(e.Fun)
	case *core.Var:
		if e.Variable.InLibrary() && e.Variable.Module != "" {
			if twin, ok := r.load(r.libraryModule(e.Variable.Module), name{valueKind, "_labelled_" + e.Variable.Name}).(*core.Variable); ok {
				e.Variable = twin
			}
		}
	default:
	}
}

// defaults are the lets that are due, for the optional parameters of a function so far.
type defaults struct {
	lets  []*core.Bindings
	words map[string]bool          // in their text
	fresh func(like string) string // for the text from the first of them on
}

func (d *defaults) add(let *core.Bindings) {
	d.lets = append(d.lets, let)
	for _, word := range display.Words(let.Source()) {
		d.words[word] = true
	}
}

// labelledParameter gives a function its parameter. One with a default adds a let to those that are due, which may be nil.
func (r *resolver) labelledParameter(abs *core.Abs, p *ast.LabelledPattern, due *defaults) *defaults {
	label, inner := r.label(p.Label), p.Pattern
	r.logLabelPun(p.Label, p.Span)
	var annotation core.Type
	if annotated, ok := inner.(*ast.AnnotatedPattern); ok {
		inner, annotation = annotated.Pattern, r.typ(annotated.Type)
	}
	param := &core.ConstructPattern{Span: p.Span, Constructor: label, Written: label.Name, Args: make([]core.Pattern, 1)}
	abs.Param = param
	if p.Default != nil {
		if due == nil {
			due = &defaults{words: map[string]bool{}, fresh: display.FreshNames(abs.Source())}
		}
		option := &core.Variable{Span: p.Before(), Name: due.fresh(p.Label.Name + "_option")}
		param.Args[0] = &core.VarPattern{Span: p.Before(), Variable: option}
		value := r.valueOr(p.Span, option, r.expr(p.Default))
		let := single(p.Span, r.bind(inner), value)
		let.List[0].Annotation = annotation
		due.add(let)
	} else {
		param.Args[0] = r.bind(inner)
	}
	if option, ok := annotation.(*core.NamedType); p.Label.Optional && p.Default == nil && ok && option.Constructor == r.option() {
		abs.Annotation = labelledType(label, option.Args[0])
	} else if annotation != nil && p.Label.Optional && p.Default == nil {
		param.Args[0] = &core.AnnotatedPattern{Span: p.Pattern.Where(), Pattern: param.Args[0], Type: annotation}
	} else if annotation != nil {
		abs.Annotation = labelledType(label, annotation)
	}
	return due
}

// valueOr is match option with Some value -> value | None -> otherwise.
func (r *resolver) valueOr(at source.Span, option *core.Variable, otherwise core.Term) core.Term {
	none, some, nowhere := r.option().Constructors[0], r.option().Constructors[1], at.Before()
	value := &core.Variable{Span: nowhere, Name: "value"}
	return &core.Match{Span: at, Scrutinee: &core.Var{Span: nowhere, Variable: option, Written: option.Name}, Cases: []core.Case{
		{
			Pattern: &core.ConstructPattern{Span: nowhere, Constructor: some, Written: some.Name, Args: []core.Pattern{&core.VarPattern{Span: nowhere, Variable: value}}},
			Body:    &core.Var{Span: nowhere, Variable: value, Written: value.Name},
		},
		{Pattern: &core.ConstructPattern{Span: nowhere, Constructor: none, Written: none.Name}, Body: otherwise},
	}}
}

// withDefaults resolves the body of a function. As in OCaml, defaults are evaluated only
// once the later parameters have come. That is not so if one of those would hide a name in them.
func (r *resolver) withDefaults(body ast.Expr, due *defaults) core.Term {
	switch e := body.(type) {
	case *ast.Fun:
		hides := false
		patternNames(e.Param, func(id ast.Ident) { hides = hides || due.words[id.Name] })
		if !hides {
			return r.fun(e, due)
		}
	case *ast.Function:
		param := &core.Variable{Span: e.Before(), Name: display.FreshNames(due.lets[0].To(e.Span).Source())("argument")}
		match := &core.Match{Span: e.Span, Scrutinee: &core.Var{Span: param.Span, Variable: param, Written: param.Name}, Cases: r.valueCases(e.Cases)}
		return &core.Abs{Span: e.Span, Param: &core.VarPattern{Span: param.Span, Variable: param}, Body: chain(e.Span, due.lets, match)}
	default:
	}
	return chain(body.Where(), due.lets, r.expr(body))
}
