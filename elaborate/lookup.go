package elaborate

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/ast"
)

// member returns what a module declares under a name, or nil.
func (r *resolver) member(m *module, n name) declaration {
	if m.library != nil {
		return r.libraryMember(m, n)
	}
	meaning := m.members[n]
	for i := len(m.included) - 1; i >= 0 && (meaning == nil || r.recent[meaning]); i-- {
		meaning = cmp.Or(r.member(m.included[i], n), meaning)
	}
	return meaning
}

// meanings yields all that a path could mean here, the latest declared first.
func (r *resolver) meanings(k kind, path ast.Path) iter.Seq[declaration] {
	return func(yield func(declaration) bool) {
		n := name{k, path.Name}
		if len(path.Modules) > 0 {
			if found := r.member(r.qualifier(path), n); found != nil {
				yield(found)
			}
			return
		}
		var recent []declaration // these hide nothing, or they would change programs written before them
		older := func(meaning declaration) bool {
			if r.recent[meaning] && r.home == nil {
				recent = append(recent, meaning)
				return true
			}
			return yield(meaning)
		}
		more := r.merge(n, r.scope.declarations(n), r.scope.opened, older)
		for outer := r.scope.outer; more && outer != nil; outer = outer.scope.outer {
			more = r.merge(n, outer.declarations(n), outer.opened, older)
		}
		for ; more && len(recent) > 0; recent = recent[1:] {
			more = yield(recent[0])
		}
	}
}

// merge yields the declarations of a name and its meanings in the modules opened, both latest first.
func (r *resolver) merge(n name, declarations iter.Seq2[int, declaration], opened []opening, yield func(declaration) bool) bool {
	openedSince := func(logged int) bool {
		for ; len(opened) > 0 && opened[0].logged > logged; opened = opened[1:] {
			if meaning := r.member(opened[0].module, n); meaning != nil && !yield(meaning) {
				return false
			}
		}
		return true
	}
	for logged, meaning := range declarations {
		if !openedSince(logged) || !yield(meaning) {
			return false
		}
	}
	return openedSince(none)
}

// lookup returns what a path means, or nil.
func (r *resolver) lookup(k kind, path ast.Path) declaration {
	if len(path.Modules) > 0 {
		return r.member(r.qualifier(path), name{k, path.Name})
	}
	if meaning := r.nearest(name{k, path.Name}); meaning != nil && !r.recent[meaning] {
		return meaning
	}
	return r.firstMeaning(k, path)
}

// nearest is the latest meaning of a name in the innermost scope, or nil. It spares most lookups the iterators, which allocate.
func (r *resolver) nearest(n name) declaration {
	logged := r.scope.find(n)
	for _, opened := range r.scope.opened {
		if opened.logged <= logged {
			break
		}
		if meaning := r.member(opened.module, n); meaning != nil {
			return meaning
		}
	}
	if logged == none {
		return nil
	}
	return r.scope.log[logged].meaning
}

func (r *resolver) firstMeaning(k kind, path ast.Path) declaration {
	for meaning := range r.meanings(k, path) {
		return meaning
	}
	return nil
}

// require returns what a path means, or abandons the phrase.
func (r *resolver) require(k kind, path ast.Path) declaration {
	meaning := r.lookup(k, path)
	r.notice(k, path, meaning)
	switch meaning.(type) {
	case nil:
		r.fail(r.unbound(k, path))
	case broken:
		r.fail(nil) // its declaration has been reported
	}
	return meaning
}

// qualifier returns the module that a qualified path looks in.
func (r *resolver) qualifier(path ast.Path) *module {
	last := len(path.Modules) - 1
	span := path.Modules[0].To(path.Modules[last].Span)
	return r.structure(ast.Path{Span: span, Modules: path.Modules[:last], Name: path.Modules[last].Name})
}

func (r *resolver) module(path ast.Path) *module { return r.require(moduleKind, path).(*module) }

// structure is module, for one that must have members.
func (r *resolver) structure(path ast.Path) *module { return r.withMembers(r.module(path), path.Span) }

// candidates yields the names of one kind that could stand in place of path's last.
func (r *resolver) candidates(k kind, path ast.Path) iter.Seq[string] {
	var names []string
	modules := r.scope.opened
	if len(path.Modules) > 0 {
		modules = []opening{{module: r.qualifier(path)}}
	} else {
		for e := range r.scope.visible(k) {
			names = append(names, e.name.text)
		}
	}
	for _, m := range modules {
		names = append(names, r.memberNames(m.module, k)...)
	}
	return slices.Values(names)
}

func (r *resolver) memberNames(m *module, k kind) []string {
	var names []string
	if m.library != nil {
		return r.libraryNames(m, k)
	}
	for _, included := range m.included {
		names = append(names, r.libraryNames(included, k)...)
	}
	for n := range m.members {
		if n.kind == k {
			names = append(names, n.text)
		}
	}
	return names
}

// written returns a path as the core keeps it. An operator has no parentheses.
func written(path ast.Path) string {
	if len(path.Modules) == 0 {
		return path.Name
	}
	var text strings.Builder
	for _, m := range path.Modules {
		text.WriteString(m.Name + ".")
	}
	return text.String() + path.Name
}

func unqualified(id ast.Ident) ast.Path { return ast.Path{Span: id.Span, Name: id.Name} }
