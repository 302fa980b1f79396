package elaborate

import (
	"fmt"
	"maps"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A module is a namespace, or a functor.
type module struct {
	source.Span
	path     string
	identity *identity
	members  map[name]declaration
	included []*module // the library's, the latest last. Their members come after its own
	functor  *functor
	unknown  bool // an error hides some of its members

	specifiedBy *view // nil unless it is the argument of a functor, as the body sees it

	// A module of the library gets its members as they are named.
	library  *libraryModule
	instance *instance // nil unless it is the result of a functor
	resolved map[*chunk]bool
}

func newModule(at source.Span, path string, id *identity) *module {
	return &module{Span: at, path: path, identity: id, members: map[name]declaration{}}
}

// join qualifies a name by the path of a module. A module called _ adds nothing to a path.
func join(path, name string) string {
	switch {
	case name == "_":
		return path
	case path == "":
		return name
	}
	return path + "." + name
}

// modulePhrase collects the parts that work gives rise to.
func (r *resolver) modulePhrase(at source.Span, id ast.Ident, work func()) *core.ModulePhrase {
	phrase, outer := &core.ModulePhrase{Span: at, Name: id.Name, NameAt: id.Span}, r.parts
	r.parts = &phrase.Parts
	finished := false
	defer func() {
		if !finished && !r.local {
			r.unfinished = phrase
		}
	}()
	work()
	r.parts, finished = outer, true
	return phrase
}

func (r *resolver) newPart() *core.Part {
	part := &core.Part{Generic: r.generic, Hidden: r.hidden}
	*r.parts = append(*r.parts, part)
	return part
}

// emit adds a phrase that is not written in the program.
func (r *resolver) emit(phrase core.Phrase) { r.newPart().Phrases = []core.Phrase{phrase} }

// holder returns a phrase that only holds others, and is never printed.
func holder(phrases []core.Phrase) core.Phrase {
	return &core.ModulePhrase{Parts: []*core.Part{{Phrases: phrases, Hidden: true}}}
}

func (r *resolver) moduleDeclaration(phrase *ast.Module) core.Phrase {
	m := newModule(phrase.Name.Span, join(r.modulePath(), phrase.Name.Name), r.child(r.identity, phrase.Span))
	phrases := r.inside(m, phrase.Phrases)
	r.exportAs(moduleKind, phrase.Name, m)
	return &core.Module{Span: phrase.Span, Name: phrase.Name.Name, NameAt: phrase.Name.Span, Phrases: phrases}
}

// inside resolves the phrases of a struct.
func (r *resolver) inside(m *module, phrases []ast.Phrase) []core.Phrase {
	defer r.keep()()
	r.enclosing, r.identity = m, m.identity
	return r.phrases(phrases)
}

func (r *resolver) moduleBinding(phrase *ast.ModuleBinding) core.Phrase {
	return r.modulePhrase(phrase.Span, phrase.Name, func() {
		path := join(r.modulePath(), phrase.Name.Name)
		m := r.moduleExpr(phrase.Module, path)
		if m.path == path {
			undo.Save(r.journal, &m.Span)
			m.Span = phrase.Name.Span
		}
		if _, isApplied := phrase.Module.(*ast.FunctorApply); isApplied {
			m = r.renamed(m, path, r.child(r.identity, phrase.Span))
		}
		r.exportAs(moduleKind, phrase.Name, m)
	})
}

// renamed gives the result of a functor an identity of its own. Two results have the same types,
// but may have other values. So, as in OCaml, another functor takes them for different arguments.
func (r *resolver) renamed(m *module, path string, id *identity) *module {
	if m.path != path || m.functor != nil {
		return m
	}
	copied := *m
	if copied.identity = id; m.library != nil { // its members are still to come
		return &copied
	}
	copied.members = maps.Clone(m.members)
	for n, member := range m.members {
		if inner, ok := member.(*module); ok {
			copied.members[n] = r.renamed(inner, join(path, n.text), r.child(id, inner.Span))
		}
	}
	return &copied
}

// moduleExpr evaluates a module. What that declares is named as if it stood in the module with the path.
func (r *resolver) moduleExpr(e ast.ModuleExpr, path string) *module {
	r.spend(1)
	switch e := e.(type) {
	case *ast.ModulePath:
		return r.module(e.Path)
	case *ast.Structure:
		m, part := newModule(e.Span, path, r.child(r.identity, e.Span)), r.newPart()
		if r.expanding.IsZero() {
			part.Inside = e.Inside
		}
		part.Phrases = r.inside(m, e.Phrases)
		return m
	case *ast.Functor:
		return r.functor(e, path)
	case *ast.FunctorApply:
		return r.functorApplication(e, path)
	case *ast.Ascription:
		template := r.template(e.Signature, path, r.child(r.identity, e.Signature.Where()))
		sealing := r.newMatching(template.identity, nil, headOf(e.Module))
		sealing.seals = true
		return sealing.match(template, r.hiddenModule(e.Module, path))
	default:
		panic(bug.Unknown(e))
	}
}

// hiddenModule evaluates a module whose members will not be named as they are.
func (r *resolver) hiddenModule(e ast.ModuleExpr, path string) *module {
	defer r.keep()()
	r.hidden = true
	return r.moduleExpr(e, path)
}

// headOf is where an error about a whole module is shown.
func headOf(e ast.ModuleExpr) source.Span {
	if structure, ok := e.(*ast.Structure); ok {
		return structure.Before().To(structure.Inside.Before())
	}
	return e.Where()
}

func (r *resolver) withMembers(m *module, at source.Span) *module {
	if m.functor != nil {
		r.fail(source.NewDiagnostic(source.WrongModule, at, fmt.Sprintf("`%s` is a functor, so it has no members", at.Excerpt(40))).
			WithHelp(fmt.Sprintf("apply it first: `module M = %s (…)`", at.Excerpt(40))))
	}
	return m
}

func (r *resolver) includePhrase(phrase *ast.Include) core.Phrase {
	return r.modulePhrase(phrase.Span, ast.Ident{}, func() {
		if phrase.OnlyOpens {
			r.scope.open(r.withMembers(r.hiddenModule(phrase.Module, r.modulePath()), phrase.Module.Where()))
		} else {
			r.include(r.withMembers(r.moduleExpr(phrase.Module, r.modulePath()), phrase.Module.Where()))
		}
	})
}

// include brings a module's members into scope, and into the enclosing module.
func (r *resolver) include(other *module) {
	r.scope.open(other)
	m := r.enclosing
	if m == nil {
		return
	}
	m.unknown = m.unknown || other.unknown
	libraries := other.included
	if other.library != nil {
		libraries = []*module{other}
	}
	for _, library := range libraries {
		maps.DeleteFunc(m.members, func(n name, _ declaration) bool { return library.library.hides(n) })
		m.included = append(slices.DeleteFunc(m.included, func(earlier *module) bool { return earlier == library }), library)
	}
	if other.library == nil {
		maps.Copy(m.members, other.members)
	}
	r.spend(len(other.members))
}
