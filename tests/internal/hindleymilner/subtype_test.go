package hindleymilner

import "testing"

func TestAtLeastAsGeneral(t *testing.T) {
	for _, test := range []struct {
		ours, ocaml string
		want        bool
	}{
		{"int", "int", true},
		{"int", "bool", false},
		{"forall a. a -> a", "'b -> 'b", true},
		{"forall a. a -> a", "int list -> int list", true},
		{"forall a. a -> a", "'a -> 'b", false},
		{"int -> int", "'a -> 'a", false},
		{"forall a b. a -> b -> a", "'a -> 'a -> 'a", true},
		{"forall a. a", "('a -> 'b) * int", true},

		// Nested quantifiers.
		{"unit -> forall a. a -> a", "unit -> 'a -> 'a", true},
		{"forall a. a -> forall a. a -> a", "int -> bool -> bool", true},
		{"(forall a. a -> a) * int", "('a -> 'a) * int", true},
		{"(forall a. a -> a) * int", "('a -> 'a) * int * int", false},
		{"(forall a. a -> a) -> int", "('a -> 'a) -> int", false},
		{"((forall a. a -> a) -> int) -> int", "((int -> int) -> int) -> int", true},
		{"forall b. (forall a. a -> b) -> b", "(forall a. a -> int) -> int", true},
		{"forall b. (forall a. a -> b) -> int", "(forall a. a -> a) -> int", false},

		// Invariance and predicativity.
		{"forall a. (a -> a) list", "('a -> 'a) list", true},
		{"(forall a. a -> a) list", "('a -> 'a) list", false},
		{"(forall a. a -> a) list", "(forall b. b -> b) list", true},
		{"forall b. (forall a. a -> b) list", "(forall a. a -> a) list", false},
		{"forall a. a list", "(forall a. a -> a) list", false},
		{"forall a. a -> a", "(forall a. a -> a) -> forall a. a -> a", false},
		{"forall a. a -> int", "(int -> forall b. b -> b) -> int", true},
		{"forall a. (a -> a) -> int", "(forall b. b -> b * b) -> int", false},

		// Weak variables.
		{"forall a. a -> a", "'_weak1 -> '_weak1", true},
		{"'_weak2 list ref", "'_weak1 list ref", true},
		{"'_weak1 list ref", "int list ref", true},
		{"int list ref", "'_weak1 list ref", false},
		{"'_weak1 -> '_weak1", "'a -> 'a", false},
		{"'_weak1 * int", "('a -> 'a) * int", false},
		{"'_weak1 * '_weak1", "'_weak1 * '_weak2", false},
	} {
		ours, err := ParseType(test.ours)
		if err != nil {
			t.Fatal(err)
		}
		ocaml, err := ParseType(test.ocaml)
		if err != nil {
			t.Fatal(err)
		}
		if got := AtLeastAsGeneral(ours, ocaml); got != test.want {
			t.Errorf("AtLeastAsGeneral(%s, %s) = %v", test.ours, test.ocaml, got)
		}
	}
}
