package types

import (
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// The limits on work spent inside types. Types can double in size with each let,
// so this work is not bounded by the size of the program. Each term earns an
// allowance, of which only so much can be saved up.
const (
	workPerTerm  = 10_000
	maxSavedWork = 2_000_000
)

// TooLarge is the panic of a [Solver] that has used up its allowance.
type TooLarge struct{}

// A Solver makes and solves variables. Its zero value is ready for use.
type Solver struct {
	serial int32
	copies int
	debt   int         // work done beyond what has been earned
	trail  []*Variable // the variables at level Top that have been solved

	templates map[declared]Type // see Template

	// Journal, if not nil, is told of each change to what outlives a phrase, other than to the fields above.
	Journal *undo.Journal
}

// Earn adds the allowance for one term.
func (s *Solver) Earn() { s.debt = max(s.debt-workPerTerm, 0) }

// InDebt reports whether the next phrase would have less than the whole allowance.
func (s *Solver) InDebt() bool { return s.debt > workPerTerm }

// Spend accounts for the visit of one node.
func (s *Solver) Spend() {
	s.debt++
	if s.debt > maxSavedWork {
		s.debt = 0
		panic(TooLarge{})
	}
}

// Existential returns a fresh α that stands before the delimiter of a level.
func (s *Solver) Existential(level Level, from Provenance) *Variable {
	s.serial++
	return &Variable{summary: summary{level: level}, serial: s.serial, Provenance: from}
}

// Rigid returns a fresh a that stands before the delimiter of a level.
func (s *Solver) Rigid(level Level, from Provenance) *Variable {
	v := s.Existential(level, from)
	v.Rigid = true
	return v
}

// Checkpoint returns a state for [Solver.Rollback].
func (s *Solver) Checkpoint() int { return len(s.trail) }

// SolvedSince returns the variables that outlive a phrase, and were solved since a checkpoint.
func (s *Solver) SolvedSince(checkpoint int) []*Variable { return s.trail[checkpoint:] }

// Made counts the variables made, and the nodes copied.
func (s *Solver) Made() int { return int(s.serial) + s.copies }

// Rollback unsolves the variables that outlive a phrase. No others can be reached by then.
func (s *Solver) Rollback(checkpoint int) {
	for _, v := range s.trail[checkpoint:] {
		v.Solution = nil
	}
	s.trail = s.trail[:checkpoint]
}

// A memo remembers the results of a walk. Most types are small, and for those a
// map would cost more than it saves, so it starts only once the walk grows long.
type memo[K comparable, V any] struct {
	visits int
	seen   map[K]V
}

func (m *memo[K, V]) get(key K) (value V, found bool) {
	if m.seen != nil {
		value, found = m.seen[key]
	}
	return value, found
}

func (m *memo[K, V]) put(key K, value V) V {
	const shortWalk = 48
	m.visits++
	if m.visits == shortWalk {
		m.seen = map[K]V{}
	}
	if m.seen != nil {
		m.seen[key] = value
	}
	return value
}

// Visited is a memo without results.
type Visited[K comparable] struct{ memo[K, struct{}] }

// First reports whether key is worth visiting.
func (s *Visited[K]) First(key K) bool {
	_, found := s.get(key)
	s.put(key, struct{}{})
	return !found
}
