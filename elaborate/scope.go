package elaborate

import (
	"iter"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A kind is a namespace. The kinds are in the order of those in package naming.
type kind uint8

const (
	valueKind kind = iota
	constructorKind
	fieldKind
	typeKind
	moduleKind
	signatureKind
	kinds
)

func (k kind) String() string {
	return [...]string{"value", "constructor", "field", "type", "module", "module type"}[k]
}

type name struct {
	kind kind
	text string
}

// A declaration is what a name means: a core Variable, Constructor, Field,
// TypeConstructor or TypeVariable, a module, a signature, or something broken.
type declaration interface{ Where() source.Span }

// broken is the meaning of a name whose declaration had an error.
type broken struct{ source.Span }

// A scope holds the names that are declared or opened at the current point.
// Changes are logged, so that leaving a construct costs what entering it did.
type scope struct {
	latest [kinds]map[string]int // index in log; a string is a quicker key than a name
	log    []entry
	opened []opening // the latest first, each module once; never changed in place
	outer  *snapshot // what is in scope behind all of this, or nil

	// See snapshot.
	time     int
	archived []*archivedEntry // for the start of log
	archive  map[name][]*archivedEntry
	journal  *undo.Journal // for the archive; only the top-level scope outlives a phrase and still changes
}

// An opening shadows the entries that were logged before it.
type opening struct {
	*module
	logged int
}

type entry struct {
	name     name
	meaning  declaration
	shadowed int // the index of the entry that this one hides, or none
}

const none = -1

// A checkpoint is a state of a scope that it can go back to.
type checkpoint struct {
	log    int
	opened []opening
}

func (s *scope) checkpoint() checkpoint { return checkpoint{len(s.log), s.opened} }

func (s *scope) restore(to checkpoint) {
	for i := len(s.log) - 1; i >= to.log; i-- {
		if e := s.log[i]; e.shadowed == none {
			delete(s.latest[e.name.kind], e.name.text)
		} else {
			s.latest[e.name.kind][e.name.text] = e.shadowed
		}
	}
	s.log, s.opened = s.log[:to.log], to.opened
	for len(s.archived) > to.log {
		last := len(s.archived) - 1
		s.archived[last].until, s.archived = s.time, s.archived[:last]
	}
}

func (s *scope) declare(n name, meaning declaration) {
	if s.latest[n.kind] == nil {
		s.latest[n.kind] = map[string]int{}
	}
	shadowed := s.find(n)
	s.latest[n.kind][n.text] = len(s.log)
	s.log = append(s.log, entry{n, meaning, shadowed})
}

// newScope returns a scope with modules opened in turn.
func newScope(modules ...*module) *scope {
	s := &scope{}
	for _, m := range modules {
		s.open(m)
	}
	return s
}

func (s *scope) open(m *module) {
	opened := append(make([]opening, 0, len(s.opened)+1), opening{m, len(s.log)})
	for _, earlier := range s.opened {
		if earlier.module != m {
			opened = append(opened, earlier)
		}
	}
	s.opened = opened
}

func (s *scope) find(n name) int {
	if i, ok := s.latest[n.kind][n.text]; ok {
		return i
	}
	return none
}

// visible yields the entries of one kind that no other entry hides, oldest first.
func (s *scope) visible(k kind) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for i, e := range s.log {
			if e.name.kind == k && s.find(e.name) == i && !yield(e) {
				return
			}
		}
	}
}

// declarations yields those of a name, the latest first, with their indices in the log.
func (s *scope) declarations(n name) iter.Seq2[int, declaration] {
	return func(yield func(int, declaration) bool) {
		for i := s.find(n); i != none && yield(i, s.log[i].meaning); i = s.log[i].shadowed {
		}
	}
}
