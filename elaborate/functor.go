package elaborate

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A functor makes a module from another. Most do so by resolving their bodies again.
type functor struct {
	parameter   string // empty if it is generative
	isSpecified bool   // it has only a signature, so its result is a template
	anyArgument func(*resolver) *module
	expand      func(*resolver, *application) *module
}

type application struct {
	at       source.Span // of the argument
	argument *module
	path     string

	// These serve the matching of one functor against another.
	asTemplate bool
	outer      *substitution // for the parameter's signature
	narrowed   *module       // the argument, as a functor that is only specified has taken it
}

// A closure is the scope in which a functor or a signature was written.
type closure struct {
	scope *snapshot
	home  *libraryPlace
}

func (r *resolver) closure() closure { return closure{r.scope.snapshot(), r.home} }

// enter goes into a closure, to read its text again for the sake of the text at a place.
func (r *resolver) enter(c closure, at source.Span) {
	r.scope, r.home = &scope{outer: c.scope}, c.home
	r.again(at)
}

func (r *resolver) again(at source.Span) {
	if r.expanding.IsZero() {
		r.expanding = at
	}
}

// maxExpansion bounds the terms, types and modules that one file reads again.
const maxExpansion = 1_000_000

// applicationCost is in nodes. Even a functor whose body is empty has to match its argument.
const applicationCost = 50

// spend accounts for some nodes, if they are being read again.
func (r *resolver) spend(nodes int) {
	if r.expanding.IsZero() {
		return
	}
	if r.expanded+nodes > maxExpansion {
		r.report(source.NewDiagnostic(source.ExpansionTooLarge, r.expanding, "the functors and signatures of this program expand to too much").
			WithNote("each application copies its functor's body, and each use of a signature copies that; the limit is 1,000,000 nodes in all"))
		r.expanded = maxExpansion + 1
		r.fail(nil)
	}
	r.expanded += nodes
}

func parameterName(p ast.FunctorParameter) string {
	if p.Name.Name == "_" {
		return "Argument"
	}
	return p.Name.Name
}

func (r *resolver) functor(e *ast.Functor, path string) *module {
	if r.expanding.IsZero() {
		r.generically(e.Param, func() {
			r.applicative = e.Param.Signature != nil
			r.moduleExpr(e.Body, path)
		})
	}
	m := newModule(e.Span, path, r.child(r.identity, e.Param.Name.Span))
	m.functor = r.functorOver(e.Param, func(r *resolver, a *application) *module { return r.moduleExpr(e.Body, a.path) })
	return m
}

// generically does some work that is only to be checked, knowing no more of a parameter than its signature.
func (r *resolver) generically(p ast.FunctorParameter, work func()) {
	defer r.keep()()
	r.generic, r.identity = true, r.identity.unrelated()
	if p.Signature != nil {
		parameter := r.anyArgument(p)
		r.scope.declare(name{moduleKind, p.Name.Name}, parameter)
		r.mention(p.Name.Span, parameter)
		r.logDeclaration(moduleKind, p.Name, parameter)
	}
	work()
}

func (r *resolver) anyArgument(p ast.FunctorParameter) *module {
	id := r.throwaway()
	if p.Signature == nil {
		return newModule(p.Name.Span, "", id)
	}
	parameter := r.realize(p.Signature, parameterName(p), id)
	parameter.Span = p.Name.Span
	return parameter
}

// functorOver returns the functor that matches its argument against a parameter, and goes on in the current scope.
func (r *resolver) functorOver(p ast.FunctorParameter, body func(*resolver, *application) *module) *functor {
	written, f := r.closure(), &functor{}
	if p.Signature != nil {
		f.parameter = parameterName(p)
	}
	f.anyArgument = func(r *resolver) *module {
		defer r.keep()()
		r.enter(written, p.Name.Span)
		return r.anyArgument(p)
	}
	f.expand = func(r *resolver, a *application) *module {
		r.enter(written, a.at)
		if p.Signature != nil {
			a.argument = r.narrow(a, p.Signature)
			r.scope.declare(name{moduleKind, p.Name.Name}, a.argument)
		}
		return body(r, a)
	}
	return f
}

// narrow matches an argument against a parameter's signature, and keeps its types.
func (r *resolver) narrow(a *application, signature ast.ModuleType) *module {
	defer r.keep()()
	r.hidden = true
	template := r.template(signature, a.argument.path, r.throwaway())
	return r.newMatching(template.identity, a.outer, a.at).match(template, a.argument)
}

func (r *resolver) functorApplication(e *ast.FunctorApply, path string) *module {
	f := r.moduleExpr(e.Functor, path)
	if f.functor == nil {
		r.refuse(source.WrongModule, e.Functor.Where(), fmt.Sprintf("`%s` is not a functor, so it takes no argument", e.Functor.Where().Excerpt(40)))
	}
	if f.functor.parameter == "" && r.applicative && r.expanding.IsZero() {
		r.fail(source.NewDiagnostic(source.WrongModule, e.Span, "this makes new types, so it cannot stand in the body of an applicative functor").
			WithHelp("give that functor a last parameter `()`"))
	}
	a := &application{at: e.Span, argument: newModule(e.Span, path, r.child(r.identity, e.After())), path: path}
	if e.Arg != nil {
		if empty, ok := e.Arg.(*ast.Structure); f.functor.parameter == "" && (!ok || len(empty.Phrases) > 0) {
			r.refuse(source.WrongModule, e.Arg.Where(), fmt.Sprintf("the functor `%s` is generative, so its argument must be `()`", e.Functor.Where().Excerpt(40)))
		}
		a.at, a.argument = headOf(e.Arg), r.hiddenModule(e.Arg, argumentPath(path, f.functor))
	}
	return r.expand(f, a)
}

// argumentPath names an argument after its parameter. It starts over in a deep nest of applications, whose names would take quadratic space.
func argumentPath(path string, f *functor) string {
	const longest = 200
	if len(path) > longest {
		path, _, _ = strings.Cut(path, ".")
	}
	return join(path, cmp.Or(f.parameter, "_"))
}

// expand applies a functor. A generative one always has an argument of its own, and so new types.
func (r *resolver) expand(f *module, a *application) *module {
	defer r.keep()()
	r.again(a.at)
	r.spend(applicationCost)
	r.identity = r.appliedTo(f.identity, a.argument.identity)
	return f.functor.expand(r, a)
}

// typeWithin resolves the t of F (X).t. Only the types of the application are kept.
func (r *resolver) typeWithin(t *ast.NamedType) declaration {
	var meaning declaration
	phrase := r.modulePhrase(t.Span, ast.Ident{}, func() {
		defer r.keep()()
		r.requirePaths(t.Within)
		r.generic = true
		const within = "("
		r.scope.declare(name{moduleKind, within}, r.moduleExpr(t.Within, strings.Join(strings.Fields(t.Within.Where().Source()), "")))
		path := t.Path
		path.Modules = append([]ast.Ident{{Span: t.Within.Where(), Name: within}}, path.Modules...)
		if meaning = r.lookup(typeKind, path); meaning == nil {
			r.refuse(source.UnboundType, t.Path.Span, fmt.Sprintf("`%s` has no type named `%s`", t.Within.Where().Excerpt(40), written(t.Path)))
		}
		r.require(typeKind, path)
	})
	for inner := range core.Flatten([]core.Phrase{phrase}) {
		if _, ok := inner.(*core.TypeGroup); ok {
			r.hoisted = append(r.hoisted, inner)
		}
	}
	return meaning
}

func (r *resolver) requirePaths(e ast.ModuleExpr) {
	switch e := e.(type) {
	case *ast.ModulePath:
		for id := r.module(e.Path).identity; id != nil; id = id.parent {
			if id.isTemplate {
				r.fail(source.NewDiagnostic(source.Unsupported, e.Span, "a signature whose types apply a functor to one of its own modules cannot be matched").
					WithHelp("specify the result as a module, as in `module S : Set.S with type elt = …`"))
			}
		}
	case *ast.FunctorApply:
		if e.Arg == nil {
			r.refuse(source.WrongModule, e.Span, "a generative application has new types each time, so a type cannot be named through it")
		}
		r.requirePaths(e.Functor)
		r.requirePaths(e.Arg)
	default:
		r.refuse(source.WrongModule, e.Where(), "within a type, a functor can be applied only to a module's name")
	}
}
