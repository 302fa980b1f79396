package elaborate

import (
	"iter"

	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A kind is a namespace.
type kind uint8

const (
	valueKind kind = iota
	constructorKind
	fieldKind
	typeKind
	moduleKind
)

func (k kind) String() string {
	return [...]string{"value", "constructor", "field", "type", "module"}[k]
}

type name struct {
	kind kind
	text string
}

// A declaration is what a name means: a core Variable, Constructor, Field,
// TypeConstructor or TypeVariable, a module, or something broken.
type declaration interface{ Where() source.Span }

// broken is the meaning of a name whose declaration had an error.
type broken struct{ source.Span }

// A scope holds the names that are declared or opened at the current point.
// Changes are logged, so that leaving a construct costs what entering it did.
type scope struct {
	latest map[name]int // index in log
	log    []entry
	opened []*module
}

type entry struct {
	name     name
	meaning  declaration
	opened   int // how many modules were open: those opened later shadow this entry
	shadowed int // the index of the entry that this one hides, or none
}

const none = -1

// A checkpoint is a state of a scope that it can go back to.
type checkpoint struct{ log, opened int }

func (s *scope) checkpoint() checkpoint { return checkpoint{len(s.log), len(s.opened)} }

func (s *scope) restore(to checkpoint) {
	for i := len(s.log) - 1; i >= to.log; i-- {
		if e := s.log[i]; e.shadowed == none {
			delete(s.latest, e.name)
		} else {
			s.latest[e.name] = e.shadowed
		}
	}
	s.log, s.opened = s.log[:to.log], s.opened[:to.opened]
}

func (s *scope) declare(n name, meaning declaration) {
	if s.latest == nil {
		s.latest = map[name]int{}
	}
	shadowed := s.find(n)
	s.latest[n] = len(s.log)
	s.log = append(s.log, entry{n, meaning, len(s.opened), shadowed})
}

func (s *scope) find(n name) int {
	if i, ok := s.latest[n]; ok {
		return i
	}
	return none
}

// visible yields the entries of one kind that no other entry hides, oldest first.
func (s *scope) visible(k kind) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for i, e := range s.log {
			if e.name.kind == k && s.latest[e.name] == i && !yield(e) {
				return
			}
		}
	}
}
