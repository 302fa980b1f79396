package dk_test

import (
	"testing"

	"github.com/mlbh-lang/mlbh/core/reference/dk"
	"github.com/mlbh-lang/mlbh/core/reference/internal/example"
)

func TestSubtype(t *testing.T) {
	for _, row := range []struct {
		a, b         string
		below, above bool // whether a <: b, and whether b <: a
	}{
		{"int", "bool", false, false},
		{"ID", "int -> int", true, false},
		{"forall a. a", "ID", true, false},
		{"forall a. int", "int", true, true},
		{"forall a b. a -> b -> a", "forall b a. a -> b -> a", true, true},
		{"(int -> int) -> int", "ID -> int", true, false},
		{"unit -> forall a. a", "forall a. unit -> a", true, false}, // no deep skolemization
		{"ID", "ID -> ID", false, false},                            // predicative
		{"ID * int", "(int -> int) * int", true, false},
		{"ID list", "(int -> int) list", false, false},
		{"forall a. a list", "int list", true, false},
		{"forall a. a list", "ID list", false, false},
	} {
		types := example.Types(t, row.a, row.b)
		if below, above := dk.Subtype(types[0], types[1]), dk.Subtype(types[1], types[0]); below != row.below || above != row.above {
			t.Errorf("%s against %s: got %t and %t, want %t and %t", row.a, row.b, below, above, row.below, row.above)
		}
	}
}
