package frontend

import (
	"context"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func parseText(t testing.TB, text string) (*ast.File, source.Diagnostics) {
	return Parse(t.Context(), source.NewFile("test.ml", text))
}

func parseExpr(t *testing.T, text string) ast.Expr {
	t.Helper()
	file, problems := parseText(t, text)
	if len(problems) > 0 {
		t.Fatalf("%s: %v", text, problems[0])
	}
	return file.Phrases[0].(*ast.Expression).Expr
}

func TestReadings(t *testing.T) {
	for _, r := range slices.Concat(ocamlReadings, addedReadings) {
		file, problems := parseText(t, r.text)
		if got := showPhrases(file.Phrases); got != r.means || len(problems) > 0 {
			t.Errorf("%s\n got %s %v\nwant %s", r.text, got, problems, r.means)
		}
	}
}

func TestLiterals(t *testing.T) {
	const maxInt, minInt = 1<<62 - 1, -1 << 62
	for text, want := range map[string]ast.Constant{
		`1_000_`:                ast.Int(1000),
		`017`:                   ast.Int(17),
		`0xFf`:                  ast.Int(255),
		`0O1_7`:                 ast.Int(15),
		`0b101`:                 ast.Int(5),
		`4611686018427387903`:   ast.Int(maxInt),
		`-4611686018427387904`:  ast.Int(minInt),
		`4611686018427387904`:   ast.Int(minInt),
		`0x7FFFFFFFFFFFFFFF`:    ast.Int(-1),
		`-0x7FFFFFFFFFFFFFFF`:   ast.Int(1),
		`1.`:                    ast.Float(1),
		`1e3`:                   ast.Float(1000),
		`1_0.2_5E-0_1`:          ast.Float(1.025),
		`0x1.8`:                 ast.Float(1.5),
		`0X1p-2`:                ast.Float(0.25),
		`1e999`:                 ast.Float(math.Inf(1)),
		`'"'`:                   ast.Char('"'),
		`'\''`:                  ast.Char('\''),
		`'\ '`:                  ast.Char(' '),
		`'\255'`:                ast.Char(255),
		`'\x41'`:                ast.Char('A'),
		`'\o101'`:               ast.Char('A'),
		"'\n'":                  ast.Char('\n'),
		`"\\\"\'\n\t\b\r\ "`:    ast.String("\\\"'\n\t\b\r "),
		`"\0651\xff\o000"`:      ast.String("A1\xff\x00"),
		`"\u{3bb}λ\u{1F600}"`:   ast.String("λλ😀"),
		`"\d\1\xZZ\u{}\+12"`:    ast.String(`\d\1\xZZ\u{}\+12`),
		"\"a\\\n \t b\nc\"":     ast.String("ab\nc"),
		"\"a\\\r\n\\ b\u00A0\"": ast.String("a b\u00A0"),
		`"(* no comment"`:       ast.String("(* no comment"),
		`{|"\n|}`:               ast.String(`"\n`),
		`{id||}|i}|id}`:         ast.String(`|}|i}`),
		`true`:                  ast.Bool(true),
	} {
		if got := parseExpr(t, text).(*ast.Literal).Value; got != want {
			t.Errorf("%s is %#v, want %#v", text, got, want)
		}
	}
}

func TestSpans(t *testing.T) {
	let := parseExpr(t, `let f x (y : t) = ((x) + M.g "ż") in begin f end`).(*ast.Let)
	function := let.Bindings.List[0].Value.(*ast.Fun)
	inner := function.Body.(*ast.Fun)
	sum := inner.Body.(*ast.Infix)
	var got []string
	for _, at := range []source.Span{
		let.Bindings.Span, function.Span, inner.Param.Where(), sum.Span, sum.Left.Where(),
		sum.Left.(*ast.Var).Path.Span, sum.Operator.Span, sum.Right.Where(), let.Body.Where(),
	} {
		got = append(got, at.Source())
	}
	want := []string{
		`let f x (y : t) = ((x) + M.g "ż")`, `x (y : t) = ((x) + M.g "ż")`, `(y : t)`, `((x) + M.g "ż")`, `(x)`,
		`x`, `+`, `M.g "ż"`, `begin f end`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestHeuristicAttribute(t *testing.T) {
	file, problems := parseText(t, "let a = 1\n[@@@heuristic \"binder\"]\nf a")
	if len(problems) > 0 || len(file.Phrases) != 2 || file.Heuristic == nil || file.Heuristic.Name != "binder" {
		t.Errorf("got %s, heuristic %v, errors %v", showPhrases(file.Phrases), file.Heuristic, problems)
	}
}

func TestCancelledParseIsSilent(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	file, problems := Parse(ctx, source.NewFile("", "let a = ) let b = 2"))
	if file == nil || len(file.Phrases) > 0 || len(problems) > 0 {
		t.Errorf("got %v, %v", file, problems)
	}
}

// cancelledLater is a context that is cancelled after it has been asked a few times.
type cancelledLater struct {
	context.Context
	asked int
}

func (c *cancelledLater) Err() error {
	if c.asked++; c.asked > 3 {
		return context.Canceled
	}
	return nil
}

func TestCancelInsidePhrase(t *testing.T) {
	text := "let a = 1 let b = [" + strings.Repeat("1; ", 10_000) + "]"
	file, problems := Parse(&cancelledLater{Context: t.Context()}, source.NewFile("", text))
	if got := showPhrases(file.Phrases); got != "let a = 1 ;; broken()" || len(problems) > 0 {
		t.Errorf("got %.80s, %v", got, problems)
	}
}

func TestConcurrentUse(t *testing.T) {
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() { TestReadings(t) })
	}
	group.Wait()
}

// outcome is all that a parse gives, but for the spans of good phrases.
func outcome(file *ast.File, problems source.Diagnostics) string {
	heuristic := ""
	if file.Heuristic != nil {
		heuristic = file.Heuristic.Name
	}
	return heuristic + showPhrases(file.Phrases) + join(problems, "\n", (*source.Diagnostic).Error)
}

// Each text has a line that starts with `let` or `module` where no phrase starts, or where
// what came before matters.
func TestSplittingChangesNothing(t *testing.T) {
	filler, modules := strings.Repeat("\nlet a = 1", 3), strings.Repeat("\nmodule A = B", 3)
	for _, text := range []string{
		ordinaryProgram(40),
		"module type S = sig" + strings.Repeat("\nmodule A = B", 6) + "\nend" + modules,
		"module M = struct" + modules + modules + "\nend" + modules,
		modules + "\nlet b = let\nmodule A = B in let\nmodule A = B in 1" + modules,
		modules + "\nmodule type S = T with\nmodule A = B and\nmodule C = D" + modules,
		"(*" + modules + " *)" + modules,
		"(*" + filler + " *)" + filler,
		"let s = \"" + filler + "\"" + filler,
		"module M = struct" + filler + "\nend" + filler,
		"module M = struct" + filler + "\nend\nmodule N = struct" + filler + "\nend;; 1" + filler,
		"module M = struct module N = struct" + filler + "\nend" + filler + "\nend 1" + filler,
		"let a = begin" + filler + " in 1 end" + filler + "\nend" + filler,
		filler + ";\nlet b = 2 in b" + filler,
		filler + ";;\nlet b = 2 in b" + filler,
		filler + "\nlet b = 2 in b" + filler,
		filler + "\nlet b =\nlet c = 3 in\nlet d = 4 in d" + filler,
		filler + "\nlet b = (" + filler + " )" + filler,
		filler + "[@@@heuristic \"binder\"]" + filler,
	} {
		file := source.NewFile("", text)
		want := outcome(parse(t.Context(), file, 1))
		for workers := 2; workers <= 16; workers++ {
			if got := outcome(parse(t.Context(), file, workers)); got != want {
				t.Errorf("%s\nwith %d workers: %s\nwith one: %s", text, workers, got, want)
			}
		}
	}
}

func TestIncomplete(t *testing.T) {
	incomplete := []string{
		"let x =", "let f x", "(1 +", "[1; 2;", "if a then b else", "match x with", "fun x", "a.", "let x = 1 in",
		`"abc`, "{|abc", "(* a", `1 (* "a *)`, "f [@a", "type t =", "module M = struct let x = 1", "λx : ∀a.",
		"let f x =\n  let y = x", "let a = 1;; (",
	}
	others := []string{"", "(* a *)", "1", "let x = 1", "a;", "if a then b", "1 + )", "let x = ;;", ") (", "let a = ) ;; (", "1 + 12ab"}
	for _, text := range slices.Concat(incomplete, others) {
		if want := slices.Contains(incomplete, text); Incomplete(text) != want {
			t.Errorf("Incomplete(%q) is %t", text, !want)
		}
	}
}

func TestPhraseEnd(t *testing.T) {
	// The ¶ marks the answer.
	for _, marked := range []string{
		"1;;¶ 2;;", "1", `";;" ';' (* ;; *) {|;;|};;¶`, `"a;;`, "(* ;;", "(1 + ;;¶", "begin 1;;¶", "é ~ ;;¶",
		"module M = struct 1;; begin 2 end;; end;;¶", "module M = struct 1;;",
	} {
		if got, want := PhraseEnd(strings.ReplaceAll(marked, "¶", "")), strings.Index(marked, "¶"); got != want {
			t.Errorf("PhraseEnd(%q) = %d, want %d", marked, got, want)
		}
	}
}
