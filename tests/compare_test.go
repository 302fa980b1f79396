package tests

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/elaborate/compare"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
)

const polyAndID = "val id : forall a. a -> a;;\nval poly : (forall a. a -> a) -> int * bool;;\n"

func rowOf(t testing.TB, options compare.Options, text string) compare.Row {
	t.Helper()
	rows, _ := compared(t, options, corpus.Program{Name: "test", Prelude: polyAndID, Text: text})
	return rows[0]
}

func randomPrograms(language corpus.Language, n int) []corpus.Program {
	return slices.Collect(corpus.Programs("random", corpus.Random(language, n, 1)))
}

// Compare shares terms and verdicts between its columns, and must still say what Compile says.
func TestCompareAgreesWithCompile(t *testing.T) {
	rows, _ := compared(t, compare.Options{}, append(builtinPrograms(), randomPrograms(corpus.Whole, 400)...)...)
	for _, row := range rows {
		for i, heuristic := range mlbh.Heuristics() {
			want := compare.Cell{Verdict: compare.Rejected}
			if program := compileWith(t, row.Source(), heuristic); program.Accepted() {
				want = compare.Cell{Verdict: compare.Accepted, Type: lastType(program)}
			}
			if got := row.Cells[i]; got.Verdict != want.Verdict || got.Type != want.Type {
				t.Errorf("%s under %s is %s %s, not %s %s", row.Text, heuristic.Name(), got.Verdict, got.Type, want.Verdict, want.Type)
			}
		}
	}
}

func TestGeneratedPreludesAssumeWhatTheyDefine(t *testing.T) {
	const everyName corpus.Term = "(id, const, inc, choose, poly, auto, give, Box id, fun r -> r.run)"
	for program := range corpus.Programs("", slices.Values([]corpus.Term{everyName})) {
		same(t, "types", signature(accept(t, everyName.Program(), nil)), signature(accept(t, program.Source(), nil)))
	}
}

// The paper proves that each pure style accepts what its system does. That binder loses nothing is our conjecture.
func TestColumnsOnThePapersCalculus(t *testing.T) {
	programs := slices.AppendSeq(randomPrograms(corpus.Paper, 2000), corpus.Programs("enumerated", corpus.Enumerate(4)))
	_, summary := compared(t, compare.Options{}, programs...)
	columns := compare.Options{}.Columns()
	for _, pair := range [][2]string{{"dk", "function-first"}, {"xo", "argument-first"}, {"best", "binder"}, {"binder", "generalizing"}, {"marking", "best"}} {
		if lost := summary.Separations[slices.Index(columns, pair[0])][slices.Index(columns, pair[1])]; lost.Count > 0 {
			t.Errorf("%s accepts %s, and %s does not", pair[0], lost.Smallest.Text, pair[1])
		}
	}
}

func TestStabilityMeasure(t *testing.T) {
	for _, c := range []struct {
		text, column string
		rewrite      compare.Rewrite
		want         compare.Stability
	}{
		{"poly id", "binder", compare.DropAnnotation, compare.Untried},
		{"fun (x : int) -> x", "binder", compare.DropAnnotation, compare.Stable},
		{"fun (f : forall a. a -> a) -> poly f", "binder", compare.DropAnnotation, compare.Unstable},
		{"fun ((f : forall a. a -> a), n) -> poly f", "binder", compare.DropAnnotation, compare.Unstable},
		{"id @{int} 1", "binder", compare.DropAnnotation, compare.Stable},
		{"(fun f -> poly f) id", "marking", compare.BetaStep, compare.Stable},
		{"(fun (f : forall a. a -> a) -> poly f) (id id)", "marking", compare.BetaStep, compare.Unstable},
		{"(fun (f : forall a. a -> a) -> poly f) (id id)", "binder", compare.BetaStep, compare.Stable},
		{"(fun ( + ) -> 1 + 2) (fun a b -> a)", "binder", compare.BetaStep, compare.Untried},
		{"(fun f -> (f 1, f true)) id", "binder", compare.EtaExpansion, compare.Unstable},
		{"(fun f -> (f 1, f true)) id", "generalizing", compare.EtaExpansion, compare.Stable},
		{"1 + 2", "binder", compare.EtaExpansion, compare.Untried},
		{"poly (fun x -> id id x)", "marking", compare.EtaReduction, compare.Unstable},
		{"poly (fun x -> id id x)", "best", compare.EtaReduction, compare.Stable},
		{"fun x -> (fun y -> x) x", "binder", compare.EtaReduction, compare.Untried},
		{"let rec f x = id x", "binder", compare.EtaReduction, compare.Untried},
	} {
		cell := cellOf(rowOf(t, compare.Options{}, c.text), c.column)
		if got := cell.Stability[c.rewrite]; cell.Verdict != compare.Accepted || got != c.want {
			t.Errorf("%s under %s is %s and %q to %s, not %q", c.text, c.column, cell.Verdict, got, c.rewrite, c.want)
		}
	}
}

func TestCostMeasures(t *testing.T) {
	guesses := func(c compare.Cell) int { return c.Guesses }
	annotations := func(c compare.Cell) int { return c.Annotations }
	guides := func(c compare.Cell) int { return c.Guides }
	const twoAnnotations = "(fun (f : forall a. a -> a) -> poly f) id, (1 : int)"
	for _, c := range []struct {
		text, column string
		measure      func(compare.Cell) int
		want         int
	}{
		{"id ()", "function-first", guesses, 1}, // the paper's example
		{"id ()", "argument-first", guesses, 0},
		{twoAnnotations, "function-first", annotations, 1},
		{twoAnnotations, "binder", annotations, 0},
		{"poly (id id), poly (id id), poly id", "marking", guides, 2},
		{"poly 1", "marking", guides, 0},
	} {
		if got := c.measure(cellOf(rowOf(t, compare.Options{}, c.text), c.column)); got != c.want {
			t.Errorf("%s under %s measures %d, not %d", c.text, c.column, got, c.want)
		}
	}
}

// Function-first gives g a polytype as its result, where DK gives it a monotype.
func TestSystemsUseTheirOwnTypes(t *testing.T) {
	row := rowOf(t, compare.Options{}, "let g = fun x -> id;; (fun (h : int -> forall a. a -> a) -> 1) g")
	if got := fmt.Sprintf("%s %s", cellOf(row, "function-first").Verdict, cellOf(row, "dk").Verdict); got != "accepted rejected" {
		t.Errorf("function-first and dk give %s", got)
	}
}

func TestCeilingNeverGuesses(t *testing.T) {
	hopeless := "(" + strings.Repeat("(fun x -> x) id, ", 40) + "1 2)"
	row := rowOf(t, compare.Options{MaxSteps: 10_000}, hopeless)
	if got := fmt.Sprintf("%s %s", cellOf(row, "binder").Verdict, cellOf(row, "best").Verdict); got != "rejected unknown" {
		t.Errorf("binder and best give %s", got)
	}
}

func TestCompareStops(t *testing.T) {
	endless := corpus.Programs("enumerated", corpus.Enumerate(100))
	enough := errors.New("enough")
	if _, err := mlbh.Compare(t.Context(), endless, compare.Options{}, func(compare.Row) error { return enough }); err != enough {
		t.Errorf("the error is %v, not the callback's", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := mlbh.Compare(ctx, endless, compare.Options{}, func(compare.Row) error { cancel(); return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v, not the context's", err)
	}
}
