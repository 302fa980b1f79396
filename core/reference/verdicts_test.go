package reference_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mlbh-lang/mlbh/core/reference"
	"github.com/mlbh-lang/mlbh/core/reference/dk"
	"github.com/mlbh-lang/mlbh/core/reference/internal/example"
	"github.com/mlbh-lang/mlbh/core/reference/literal"
	"github.com/mlbh-lang/mlbh/core/reference/xo"
)

type system func(context.Context, reference.Problem) (reference.Verdict, error)

func machine(ctx context.Context, problem reference.Problem) (reference.Verdict, error) {
	result, err := literal.Run(ctx, problem, literal.Options{})
	return result.Verdict, err
}

var systems = map[string]system{"literal": machine, "dk": dk.Check, "xo": xo.Check}

func (s system) verdict(t testing.TB, problem reference.Problem) reference.Verdict {
	t.Helper()
	verdict, err := s(t.Context(), problem)
	if err != nil {
		t.Fatal(err)
	}
	return verdict
}

// The verdicts were worked out from the paper's rules, before any of this code.
// "GI" marks a row of "Guarded Impredicative Polymorphism" (Serrano et al., PLDI 2018).
func TestGuides(t *testing.T) {
	heuristics := []string{"function-first", "argument-first", "variable-argument", "marking", "binder"}
	for _, row := range []struct {
		about, term string
		verdicts    string // y or n under each of the heuristics, and then under the best guides
		typ         string // under the last heuristic that accepts the term
	}{
		{"paper, first example", "(fun (f : ID -> int * bool) -> f) (fun g -> (g 42, g true))",
			"ynyyyy", "(forall a. a -> a) -> int * bool"},
		{"paper, second example", "(fun f -> f) (fun (g : ID) -> (g 42, g true))",
			"nynyyy", "(forall a. a -> a) -> int * bool"},
		{"paper, f1 f2 f3", "(fun (g1 : ID -> int * bool) g2 -> (g1 (fun x -> x), g2 (fun x -> x))) (fun h1 -> (h1 42, h1 true)) (fun (h2 : ID) -> (h2 false, h2 24))",
			"nnnyyy", "(int * bool) * (bool * int)"},
		{"paper, related work", "(fun x -> (x (), x 42)) id",
			"nyyyyy", "unit * int"},
		{"paper, nested quantifier", "fun (x : unit) -> id",
			"yyyyyy", "unit -> forall a. a -> a"},
		{"paper, scope of existentials", "needs_late late",
			"nnnnnn", ""},
		{"no generalization at an argument", "(fun f -> (f 1, f true)) (fun x -> x)",
			"nnnnnn", ""},
		{"marking loses what DK has", "poly (id id)",
			"ynynyy", "int * bool"},
		{"marking loses what DK has", "poly (const id 1)",
			"ynynyy", "int * bool"},
		{"marking loses what XO has", "(fun f -> f id) (fun (g : ID) y -> (g 1, g true))",
			"nynnyy", "forall a. a -> int * bool"},
		{"neither classic style, nor marking", "(fun x -> poly (x x)) id",
			"nnynyy", "int * bool"},
		{"GI A1", "fun x y -> y",
			"yyyyyy", "forall a b. a -> b -> b"},
		{"GI A2", "choose id",
			"yyyyyy", "forall a. (a -> a) -> a -> a"},
		{"GI A4", "fun (x : ID) -> x x",
			"yyyyyy", "forall a. (forall b. b -> b) -> a -> a"},
		{"GI A5, impredicative", "id auto",
			"nnnnnn", ""},
		{"GI A10", "poly id",
			"yyyyyy", "int * bool"},
		{"GI A11", "poly (fun x -> x)",
			"ynyyyy", "int * bool"},
		{"GI B1", "fun f -> (f 1, f true)",
			"nnnnnn", ""},
		{"GI D1, impredicative", "app poly id",
			"nnnnnn", ""},
		{"GI E3", "r (fun x y -> y)",
			"ynyyyy", "int"},
		{"deep subtyping", "give (fun (f : int -> int) -> (f 1, true))",
			"yyyyyy", "int"},
		{"no deep skolemization", "r k2",
			"nnnnnn", ""},
		{"occurs check", "fun x -> x x",
			"nnnnnn", ""},
		{"escape", "fun y -> poly (fun x -> y)",
			"nnnnnn", ""},
		{"pair of polytypes", "(id, poly)",
			"yyyyyy", "(forall a. a -> a) * ((forall b. b -> b) -> int * bool)"},
	} {
		t.Run(row.about, func(t *testing.T) {
			expect := func(name string, column int, accepted bool) {
				if want := row.verdicts[column] == 'y'; accepted != want {
					t.Errorf("%s accepts %s: %t, want %t", name, row.term, accepted, want)
				}
			}
			typ := ""
			for column, heuristic := range heuristics {
				verdict := systems["literal"].verdict(t, example.Guided(t, heuristic, row.term))
				expect(heuristic, column, verdict.Accepted)
				if verdict.Accepted {
					typ = example.Show(verdict)
				}
			}
			if typ != row.typ {
				t.Errorf("%s has type %s, want %s", row.term, typ, row.typ)
			}

			problem := example.Problem(t, row.term)
			expect("dk", 0, systems["dk"].verdict(t, problem).Accepted)
			expect("xo", 1, systems["xo"].verdict(t, problem).Accepted)
			best := false
			for range everyGuiding(problem.Term) {
				best = best || systems["literal"].verdict(t, problem).Accepted
			}
			expect("the best guiding", len(heuristics), best)
		})
	}
}

// The examples of Ningning Xie's dissertation, with the verdicts that it states.
func TestPublishedVerdicts(t *testing.T) {
	for _, row := range []struct {
		system, term string
		accepted     bool
	}{
		{"xo", "(fun x -> x) 1", true},
		{"dk", "(fun x -> x) 1", true},
		{"dk", "(fun f -> (f 1, f 'c')) (fun x -> x)", false},
		// The original XO accepts this one by generalizing the argument, which the paper's XO omits.
		{"xo", "(fun f -> (f 1, f 'c')) (fun x -> x)", false},
		{"dk", "(fun (f : ID) -> (f 1, f 'c')) (fun x -> x)", true},
		{"dk", "((fun f -> (f 1, f 'c')) : ID -> int * char) (fun x -> x)", true},
		{"dk", "(fun (f : ID -> int * char) -> f) (fun g -> (g 1, g 'a'))", true},
		{"xo", "(fun (f : ID -> int * char) -> f) (fun g -> (g 1, g 'a'))", false},
		{"xo", "(fun f -> f) (fun (g : ID) -> (g 1, g 'a'))", true},
	} {
		if got := systems[row.system].verdict(t, example.Problem(t, row.term)).Accepted; got != row.accepted {
			t.Errorf("%s accepts %s: %t, want %t", row.system, row.term, got, row.accepted)
		}
	}
}

// The whole table of Serrano et al., of which a predicative system accepts nine rows.
func TestImpredicativeTable(t *testing.T) {
	predicative := strings.Fields("A1 A2 A4 A10 A11 C4 C7 D3 E3")
	needsChecking := strings.Fields("A11 E3")
	for label, term := range map[string]string{
		"A1": "fun x y -> y", "A2": "choose id", "A3": "choose nil ids", "A4": "fun (x : ID) -> x x",
		"A5": "id auto", "A6": "id auto'", "A7": "choose id auto", "A8": "choose id auto'",
		"A9": "f (choose id) ids", "A10": "poly id", "A11": "poly (fun x -> x)", "A12": "id poly (fun x -> x)",
		"B1": "fun f -> (f 1, f true)", "B2": "fun xs -> poly (head xs)",
		"C1": "length ids", "C2": "tail ids", "C3": "head ids", "C4": "single id", "C5": "cons id ids",
		"C6": "cons (fun x -> x) ids", "C7": "append (single inc) (single id)", "C8": "g (single id) ids",
		"C9": "map poly (single id)", "C10": "map head (single ids)",
		"D1": "app poly id", "D2": "revapp id poly", "D3": "runST argST", "D4": "app runST argST", "D5": "revapp argST runST",
		"E1": "k h lst", "E2": "k (fun x -> h x) lst", "E3": "r (fun x y -> y)",
	} {
		problem := example.Problem(t, term)
		for name, s := range systems {
			want := slices.Contains(predicative, label) && !(name == "xo" && slices.Contains(needsChecking, label))
			if got := s.verdict(t, problem).Accepted; got != want {
				t.Errorf("%s accepts %s, %s: %t, want %t", name, label, term, got, want)
			}
		}
	}
}

// The paper's reason for saying "at least as general": DK gives a λ only monotypes.
func TestOnlyDKInstantiatesUnderLambda(t *testing.T) {
	for name, want := range map[string]string{
		"dk":      "forall a b. a -> b -> b",
		"xo":      "forall a. a -> forall b. b -> b",
		"literal": "forall a. a -> forall b. b -> b",
	} {
		if got := example.Show(systems[name].verdict(t, example.Problem(t, "fun x -> id"))); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

func TestAllThreeAgree(t *testing.T) {
	for text, want := range map[string]string{
		`((), true, 1, 1.5, 'c', "s")`:   "unit * bool * int * float * char * string",
		"fun _ x f -> f x":               "forall a b c. a -> b -> (b -> c) -> c",
		"(id : int -> int)":              "int -> int",
		"1 2":                            example.Rejected,
		"(1, 2) 3":                       example.Rejected,
		"((1, 2, 3) : int * int)":        example.Rejected,
		"((id, id) : ID * (int -> int))": "(forall a. a -> a) * (int -> int)",

		// Definitions with annotations.
		"let it : forall a. a -> a = fun (x : a) -> x":              "forall a. a -> a",
		"let it : forall a b. a -> b -> a = fun _ (y : b) -> y":     example.Rejected,
		"type 'a twice = 'a * 'a ;; fun (p : int twice twice) -> p": "(int * int) * (int * int) -> (int * int) * (int * int)",

		// Constructors are invariant, up to renaming and solving.
		"(ids : (forall b. b -> b) list)":                                              "(forall a. a -> a) list",
		"(ids : (int -> int) list)":                                                    example.Rejected,
		"(ids : (forall a b. a -> a) list)":                                            example.Rejected,
		"val v : (forall a b. a -> b) list ;; (v : (forall b a. a -> b) list)":         example.Rejected,
		"val v : forall b. (forall a. a -> b) list ;; (v : (forall a. a -> int) list)": "(forall a. a -> int) list",
		"val v : forall b. (forall a. a -> b) list ;; (v : ID list)":                   example.Rejected,
		"fun x -> cons x x":                                                            example.Rejected,
	} {
		problem := example.Problem(t, text)
		for name, s := range systems {
			if got := example.Show(s.verdict(t, problem)); got != want {
				t.Errorf("%s: %s gives %s, want %s", text, name, got, want)
			}
		}
	}
}

func TestOutsideTheFragment(t *testing.T) {
	for _, row := range []struct{ systems, text, construct, span string }{
		{"dk xo", "fun x -> x + 1", "an operator", "x + 1"},
		{"dk xo", "fun c -> if c then 1 else 2", "an `if`", "if c then 1 else 2"},
		{"dk xo", "fun c -> let x = c in x", "a `let`", "let x = c in x"},
		{"literal dk xo", "fun c -> if c then ()", "an `if` without `else`", "if c then ()"},
		{"literal dk xo", "let rec f x = x in f", "a `let rec`", "let rec f x = x in f"},
		{"literal dk xo", "let x = 1 and y = 2 in x", "a `let` with `and`", "let x = 1 and y = 2 in x"},
		{"literal dk xo", "fun [| x |] -> x", "an array pattern", "[| x |]"},
		{"literal dk xo", "id @{int}", "a type application", "id @{int}"},
		{"literal dk xo", "fun (x : 'a) -> x", "the free type variable `'a`", "'a"},
		{"literal dk xo", "fun (x : _) -> x", "the type `_`", "_"},
		{"literal dk xo", "(1 2, [])", "a list", "[]"}, // though a type error comes first
		{"literal dk xo", "let one = 1 ;; inc one", "the variable `one`, whose type is not assumed,", "one"},
	} {
		for name := range strings.FieldsSeq(row.systems) {
			_, err := systems[name](t.Context(), example.Problem(t, row.text))
			outside, ok := errors.AsType[*reference.OutsideError](err)
			if !ok || outside.Construct != row.construct || outside.Span.Source() != row.span {
				t.Errorf("%s: %s gives %v, want %s at %s", row.text, name, err, row.construct, row.span)
			}
		}
	}
}

func TestHugeTypesEndInAnError(t *testing.T) {
	abbreviations := "type 'a t0 = 'a * 'a\n"
	for i := range 40 {
		abbreviations += fmt.Sprintf("type 'a t%d = 'a t%d t%[2]d\n", i+1, i)
	}
	doubled := strings.Repeat("(fun x -> (x, x)) (", 60) + "1" + strings.Repeat(")", 60)
	for _, text := range []string{doubled, abbreviations + ";; fun (x : int t40) -> x", abbreviations + ";; fun (x : int t6) -> x"} {
		for name, s := range systems {
			if _, err := s(t.Context(), example.Guided(t, "argument-first", text)); !errors.Is(err, reference.ErrLimit) {
				t.Errorf("%s gives %v, want a limit exceeded", name, err)
			}
		}
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for name, s := range systems {
		if _, err := s(ctx, example.Problem(t, "id 1")); !errors.Is(err, context.Canceled) {
			t.Errorf("%s gives %v, want the context's error", name, err)
		}
	}
}
