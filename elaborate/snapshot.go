package elaborate

import (
	"iter"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A snapshot is a scope as it once was. Taking one copies only the entries that no
// earlier one did: each is archived once, with the times between which it was in scope.
type snapshot struct {
	scope  *scope
	time   int
	opened []opening
}

type archivedEntry struct {
	meaning     declaration
	logged      int // its index in the log
	from, until int
	shadowed    *archivedEntry
}

func (s *scope) snapshot() *snapshot {
	if s.archive == nil {
		s.archive = map[name][]*archivedEntry{}
	}
	s.time++
	for i := len(s.archived); i < len(s.log); i++ {
		e := s.log[i]
		archived := &archivedEntry{meaning: e.meaning, logged: i, from: s.time, until: math.MaxInt}
		if e.shadowed != none {
			archived.shadowed = s.archived[e.shadowed]
		}
		s.archived = append(s.archived, archived)
		undo.Set(s.journal, s.archive, e.name, append(s.archive[e.name], archived))
	}
	return &snapshot{s, s.time, s.opened}
}

// find returns the entry that a name had, or nil.
func (s *snapshot) find(n name) *archivedEntry {
	all := s.scope.archive[n]
	later := sort.Search(len(all), func(i int) bool { return all[i].from > s.time })
	if later == 0 {
		return nil
	}
	e := all[later-1]
	for e != nil && e.until < s.time {
		e = e.shadowed
	}
	return e
}

// declarations yields those of a name, the latest first, with their indices in the log.
func (s *snapshot) declarations(n name) iter.Seq2[int, declaration] {
	return func(yield func(int, declaration) bool) {
		for e := s.find(n); e != nil && yield(e.logged, e.meaning); e = e.shadowed {
		}
	}
}

// A mark gives the scope of the text from an offset on, as far as types and modules go.
type mark struct {
	offset int32
	scope  *snapshot
}

func (r *resolver) mark(offset int32) {
	if r.home == nil && r.expanding.IsZero() && (len(r.marks) == 0 || r.marks[len(r.marks)-1].offset <= offset) {
		r.marks = append(r.marks, mark{offset, r.scope.snapshot()})
	}
}

// within resolves a term in which a type or a module has come into scope, and then goes back to a checkpoint.
func (r *resolver) within(e ast.Expr, before checkpoint) core.Term {
	r.mark(e.Where().Start)
	resolved := r.expr(e)
	r.scope.restore(before)
	r.mark(e.Where().End)
	return resolved
}

// At returns a resolver for other text at a place in the latest file. What it declares is not seen here.
func (r *Resolver) At(place source.Span) *Resolver {
	later := sort.Search(len(r.marks), func(i int) bool { return r.marks[i].offset > place.Start })
	at := &Resolver{resolver: resolver{shared: r.shared, state: r.state}, borrowsLibrary: true}
	at.scope, at.identity = &scope{outer: r.marks[max(later-1, 0)].scope}, &identity{}
	return at
}

// Spell returns the shortest name that means a type here, or "" if it is hidden.
func (r *Resolver) Spell(t *core.TypeConstructor) string {
	modules := append([]string{stdlibName}, strings.FieldsFunc(t.Module, func(c rune) bool { return c == '.' })...)
	for first := len(modules); first >= 0; first-- {
		if r.means(modules[first:], t) {
			return strings.Join(append(slices.Clip(modules[first:]), t.Name), ".")
		}
	}
	return ""
}

func (r *resolver) means(modules []string, t *core.TypeConstructor) bool {
	if len(modules) == 0 {
		return r.lookup(typeKind, ast.Path{Name: t.Name}) == t
	}
	m, ok := r.lookup(moduleKind, ast.Path{Name: modules[0]}).(*module)
	for _, inner := range modules[1:] {
		if ok {
			m, ok = r.member(m, name{moduleKind, inner}).(*module)
		}
	}
	return ok && r.member(m, name{typeKind, t.Name}) == t
}
