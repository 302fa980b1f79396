package elaborate

import (
	"fmt"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A loadedLibrary is as much of the library as one program has needed.
type loadedLibrary struct {
	library *Library
	modules map[string]*module
	stdlib  *module
	recent  map[declaration]bool // those that OCaml 4.13 lacks
	pending []core.Phrase        // resolved, but not yet handed out with a program

	input      int                       // counts the files of a session
	stepping   bool                      // the inputs are the phrases of one file; see stepper
	latecomers map[core.Phrase]*instance // pending phrases that hold members of an earlier input's instance
}

// A libraryPlace is a point in a module's text. Only what stands before it is in scope.
type libraryPlace struct {
	module *module
	offset int
}

// An instance is an application of one of the library's functors. Its members join the program as they are named.
type instance struct {
	argument *module
	part     *core.Part
	input    int
	site     setting
}

func (s *shared) start(library *Library) {
	s.loadedLibrary = loadedLibrary{library: library, modules: map[string]*module{}, recent: map[declaration]bool{}, latecomers: map[core.Phrase]*instance{}}
	s.stdlib = s.libraryModule(stdlibName)
	s.stdlib.path = ""
}

// predeclared is the part of Stdlib that has no source.
var predeclared = func() map[name]declaration {
	names := map[name]declaration{}
	for _, t := range core.PredeclaredTypes() {
		names[name{typeKind, t.Name}] = t
	}
	for _, c := range append([]*core.Constructor{core.Nil, core.Cons}, core.PredeclaredExceptions()...) {
		names[name{constructorKind, c.Name}] = c
	}
	return names
}()

// libraryModule returns the one with a path, or nil.
func (s *shared) libraryModule(path string) *module {
	index := s.library.modules[path]
	if index == nil || s.modules[path] != nil {
		return s.modules[path]
	}
	m := newModule(source.Span{}, path, &identity{})
	m.library, m.resolved = index(), map[*chunk]bool{}
	undo.Set(s.journal, s.modules, path, m)
	if m.library.index[parameterSignature] != nil {
		m.functor = s.libraryFunctor(m)
	}
	return m
}

func (s *shared) libraryFunctor(f *module) *functor {
	parameter := s.load(f, parameterSignature).(*signature)
	r := resolver{shared: s, setting: setting{scope: &scope{outer: parameter.written.scope}, home: parameter.written.home}}
	return r.functorOver(ast.FunctorParameter{Name: ast.Ident{Name: "Argument"}, Signature: parameter.syntax}, func(r *resolver, a *application) *module {
		m := newModule(a.at, a.path, r.identity)
		m.library, m.resolved = f.library, map[*chunk]bool{}
		m.instance = &instance{argument: a.argument, part: r.newPart(), input: r.input, site: r.setting}
		m.instance.part.Hidden = true
		return m
	})
}

// load returns a member of a library module, or nil, resolving it if need be.
func (s *shared) load(m *module, n name) declaration {
	if meaning := m.members[n]; meaning != nil {
		return meaning
	}
	if meaning := predeclared[n]; meaning != nil && m == s.stdlib {
		return meaning
	}
	if c := m.library.index[n]; c != nil {
		s.resolve(m, c)
	} else if n.kind == moduleKind {
		if inner := s.libraryModule(join(m.path, n.text)); inner != nil && m.instance == nil {
			return inner
		}
	}
	return m.members[n]
}

// libraryValue returns a use of one of the library's values, whatever its name means here.
func (r *resolver) libraryValue(at source.Span, module, value string) *core.Var {
	v := r.load(r.libraryModule(module), name{valueKind, value}).(*core.Variable)
	if v.AllocatesState() {
		r.allocates(at)
	}
	return &core.Var{Span: at, Variable: v, Written: v.QualifiedName()}
}

func (s *shared) resolve(m *module, c *chunk) {
	if m.resolved[c] {
		return
	}
	undo.Set(s.journal, m.resolved, c, true)
	r := resolver{shared: s, chunk: c, setting: setting{scope: newScope(s.stdlib), home: &libraryPlace{m, c.offset}, enclosing: m, identity: m.identity}}
	if outer, _, isNested := strings.Cut(m.library.path, "."); isNested {
		r.scope.open(s.libraryModule(outer))
	}
	r.scope.open(m)
	if in := m.instance; in != nil {
		r.identity, r.local, r.depth, r.captured = in.site.identity, in.site.local, in.site.depth, in.site.captured
		r.scope.declare(name{moduleKind, "Argument"}, in.argument)
	}
	phrases := r.phrases([]ast.Phrase{c.parse()})
	if err := r.diagnostics.Err(); err != nil {
		panic(fmt.Sprintf("the library does not resolve: %v in %q", err, c.text))
	}
	switch in := m.instance; {
	case in == nil:
		s.pending = append(s.pending, phrases...)
	case in.input == s.input:
		in.part.Phrases = append(in.part.Phrases, phrases...)
	case (s.stepping || !in.part.Generic) && !in.site.local:
		s.pending = append(s.pending, holder(phrases))
		undo.Set(s.journal, s.latecomers, s.pending[len(s.pending)-1], in)
	}
}

// libraryMember is the member of a library module that this resolver may see.
func (r *resolver) libraryMember(m *module, n name) declaration {
	c := m.library.index[n]
	if c != nil && (r.home == nil && !c.shows(n) || r.home != nil && r.home.module == m && c.offset >= r.home.offset) {
		return nil
	}
	meaning := r.load(m, n)
	if c != nil && meaning != nil && n.kind != constructorKind && n.kind != moduleKind && r.home == nil && m.library.gained(c) {
		undo.Set(r.journal, r.recent, meaning, true)
	}
	return meaning
}

func isPrivate(meaning declaration) bool {
	switch meaning := meaning.(type) {
	case *core.Constructor:
		return meaning.Type.Opaque
	case *core.Field:
		return meaning.Record.Opaque
	}
	return false
}

// libraryNames lists the public names of a kind.
func (r *resolver) libraryNames(m *module, k kind) []string {
	var names []string
	for n, c := range m.library.index {
		if n.kind == k && c.shows(n) {
			names = append(names, n.text)
		}
	}
	for n := range predeclared {
		if n.kind == k && m == r.stdlib {
			names = append(names, n.text)
		}
	}
	for path := range r.library.modules {
		if last := path[strings.LastIndex(path, ".")+1:]; k == moduleKind && m.instance == nil && path == join(m.path, last) {
			names = append(names, last)
		}
	}
	return names
}
