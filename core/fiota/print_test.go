package fiota_test

import (
	"maps"
	"strings"
	"testing"
	"unicode"

	"github.com/mlbh-lang/mlbh/core/fiota"
	"github.com/mlbh-lang/mlbh/core/internal/evidencetest"
)

func TestPrint(t *testing.T) {
	const two = "module M = struct let one = 1 end let f = Fun.id M.one"
	for _, c := range []struct {
		name, text string
		options    fiota.PrintOptions
		want       string
	}{
		{"the library is assumed", two, fiota.PrintOptions{},
			"val Fun.id : ∀a. a → a\n\nlet M.one : int = 1\n\nlet f : int = (◇ int)⟨Fun.id⟩ M.one\n"},
		{"ASCII, and one value", two, fiota.PrintOptions{ASCII: true, Only: "f"},
			"val Fun.id : forall a. a -> a\nval M.one : int\n\nlet f : int = (refl int)<Fun.id> M.one\n"},
		{"a value of the library", two, fiota.PrintOptions{Only: "Fun.id"},
			"let Fun.id : ∀a. a → a = Λa. λx : a. x\n"},
		{"shadowed variables", "let f (x : int) = let y = x in fun (x : bool) -> (x, y)", fiota.PrintOptions{},
			"let f : int → bool → bool × int =\n  λx : int.\n    let y : int = x in\n    λx#2 : bool. (x#2, y)\n"},
		{"the last of a name", "let x = 1 let x = (x, x)", fiota.PrintOptions{Only: "x"},
			"val x : int\n\nlet x#2 : int × int = (x, x)\n"},
		{"shadowed type variables", "let f = fun (type a) (x : a) (type a) (y : a) -> x", fiota.PrintOptions{},
			"let f : ∀a. a → ∀b. b → a = Λa. λx : a. Λb. λy : b. x\n"},
		{"a type with a variable's name", "type a = A let f x = (x, A)", fiota.PrintOptions{},
			"type a = A\n\nlet f : ∀b. b → b × a = Λb. λx : b. (x, A)\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got, err := fiota.Print(t.Context(), certificate(t, c.text), c.options); got != c.want || err != nil {
				t.Errorf("got %v\n%s\nwant\n%s", err, got, c.want)
			}
		})
	}
}

func TestPrintAnUnknownName(t *testing.T) {
	if text, err := fiota.Print(t.Context(), certificate(t, "let x = 1"), fiota.PrintOptions{Only: "y"}); err == nil {
		t.Errorf("got %q", text)
	}
}

func TestEveryProgramPrintsInASCII(t *testing.T) {
	programs := evidencetest.Samples(t)
	maps.Copy(programs, evidencetest.HigherRank(t))
	for name, text := range programs {
		printed, err := fiota.Print(t.Context(), certificate(t, text), fiota.PrintOptions{ASCII: true})
		if at := strings.IndexFunc(printed, func(c rune) bool { return c > unicode.MaxASCII || c < ' ' && c != '\n' }); at >= 0 || err != nil {
			t.Errorf("%s: error %v, strange byte at %d", name, err, at)
		}
	}
}
