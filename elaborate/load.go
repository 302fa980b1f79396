package elaborate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
)

// A loadedLibrary is as much of the library as one program has needed.
type loadedLibrary struct {
	library *Library
	modules map[string]*module
	stdlib  *module
	done    map[*chunk]bool
	pending []core.Phrase // resolved, but not yet handed out with a program
}

// A libraryPlace is a point in a module's text. Only what stands before it is in scope.
type libraryPlace struct {
	module *module
	offset int
}

func newLoadedLibrary(library *Library) *loadedLibrary {
	l := &loadedLibrary{library: library, modules: map[string]*module{}, done: map[*chunk]bool{}}
	l.stdlib = l.module(stdlibName)
	l.stdlib.path = ""
	return l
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

// module returns a library module, or nil.
func (l *loadedLibrary) module(path string) *module {
	if index := l.library.modules[path]; index != nil && l.modules[path] == nil {
		l.modules[path] = &module{path: path, members: map[name]declaration{}, library: index()}
	}
	return l.modules[path]
}

// load returns a member of a library module, or nil, resolving it if need be.
func (l *loadedLibrary) load(m *module, n name) declaration {
	if meaning := m.members[n]; meaning != nil {
		return meaning
	}
	if meaning := predeclared[n]; meaning != nil && m == l.stdlib {
		return meaning
	}
	switch c := m.library.index[n]; {
	case c != nil:
		l.resolve(m, c)
	case n.kind == moduleKind:
		if inner := l.module(n.text); inner != nil && m == l.stdlib {
			return inner
		}
	case n.kind != valueKind:
		l.loadTypes(m)
	}
	return m.members[n]
}

// Types are few, and finding their constructors and fields takes a parse, so they come together.
func (l *loadedLibrary) loadTypes(m *module) {
	if m.typesLoaded {
		return
	}
	m.typesLoaded = true
	for _, c := range m.library.types {
		l.resolve(m, c)
	}
	// Option.t is option, and so there is Option.Some.
	if t, ok := m.members[name{typeKind, "t"}].(*core.TypeConstructor); ok {
		if original, ok := t.Alias.(*core.NamedType); ok {
			for _, c := range original.Constructor.Constructors {
				m.members[name{constructorKind, c.Name}] = c
			}
		}
	}
}

func (l *loadedLibrary) resolve(m *module, c *chunk) {
	if l.done[c] {
		return
	}
	l.done[c] = true
	r := resolver{loaded: l, scope: newScope(l.stdlib, m), home: &libraryPlace{m, c.offset}, enclosing: m}
	phrases := r.phrases([]ast.Phrase{c.parse()})
	if err := r.diagnostics.Err(); err != nil {
		panic(fmt.Sprintf("the library does not resolve: %v in %q", err, c.text))
	}
	l.pending = append(l.pending, phrases...)
}

// libraryMember is the member of a library module that this resolver may see.
func (r *resolver) libraryMember(m *module, n name) declaration {
	if r.home != nil && r.home.module == m {
		if c := m.library.index[n]; c != nil && c.offset >= r.home.offset {
			return nil
		}
	}
	if r.home == nil && strings.HasPrefix(n.text, "_") {
		return nil
	}
	meaning := r.loaded.load(m, n)
	if r.home == nil && isPrivate(n, meaning) {
		return nil
	}
	return meaning
}

func isPrivate(n name, meaning declaration) bool {
	switch meaning := meaning.(type) {
	case *core.Constructor:
		return meaning.Type.Opaque
	case *core.Field:
		return meaning.Record.Opaque
	}
	return strings.HasPrefix(n.text, "_")
}

// libraryNames lists the public names of a kind that are not among the module's members yet.
func (r *resolver) libraryNames(m *module, k kind) []string {
	if k == moduleKind && m == r.loaded.stdlib {
		return slices.Collect(maps.Keys(r.loaded.library.modules))
	}
	if k != valueKind && k != moduleKind {
		r.loaded.loadTypes(m)
	}
	var names []string
	for n := range m.library.index {
		if n.kind == k && !isPrivate(n, nil) {
			names = append(names, n.text)
		}
	}
	for n := range predeclared {
		if n.kind == k && m == r.loaded.stdlib {
			names = append(names, n.text)
		}
	}
	return names
}
