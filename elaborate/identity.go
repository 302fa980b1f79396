package elaborate

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// An identity says which modules are the same as far as types go. A functor's body is resolved again
// for each application, and yet F (X).t must be one type: so types are remembered under the identity
// of their module, and a functor gives one identity for each identity of its argument.
type identity struct {
	parent     *identity
	children   map[source.Span]*identity // of the modules written within it
	applied    map[*identity]*identity
	types      map[source.Span]*core.TypeConstructor // by where their names are written
	isTemplate bool                                  // a signature is being realized under it, to be matched against

	locality
}

// A locality is the innermost local module that a module depends on.
type locality struct {
	scope    source.Span
	depth    int
	captured []*core.TypeVariable
}

func (s *shared) child(id *identity, at source.Span) *identity {
	return remembered(s.journal, &id.children, at, &identity{parent: id, locality: id.locality})
}

func (s *shared) appliedTo(id, argument *identity) *identity {
	result := &identity{locality: id.locality}
	if argument.depth > id.depth {
		result.locality = argument.locality
	}
	return remembered(s.journal, &id.applied, argument, result)
}

// unrelated returns an identity that no other module has.
func (id *identity) unrelated() *identity { return &identity{locality: id.locality} }

// isWithin reports whether id is root, or that of a module written within it. Either may be nil.
func (id *identity) isWithin(root *identity) bool {
	return id != nil && (id == root || id.parent.isWithin(root))
}

// remembered returns what a table has under a key, after giving it a value if it had none.
func remembered[Key comparable, Value any](journal *undo.Journal, table *map[Key]*Value, key Key, value *Value) *Value {
	if *table == nil {
		*table = map[Key]*Value{}
	}
	if (*table)[key] == nil {
		undo.Set(journal, *table, key, value)
	}
	return (*table)[key]
}
