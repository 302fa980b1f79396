package literal_test

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/mlbh-lang/mlbh/core/reference"
	"github.com/mlbh-lang/mlbh/core/reference/internal/example"
	"github.com/mlbh-lang/mlbh/core/reference/literal"
)

func trace(t *testing.T, text string) literal.Result {
	t.Helper()
	result, err := literal.Run(t.Context(), example.Problem(t, text), literal.Options{Trace: true})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// Each case has a type, and names rules that its trace must use.
var cases = []struct{ text, typ, rules string }{
	{"id (fun x -> x)", "forall a. a -> a", "AT-AbsEx ASL-ExExA"},
	{"fun x -> choose x x", "forall a. a -> a", "ASL-EVar"},
	{"id (fun (x : int) -> x)", "int -> int", "AT-AAbsEx ASR-ExConB"},
	{"fun (x : unit) y -> x", "forall a. unit -> a -> unit", "AT-AAbsBox AT-AbsBox"},
	{"(fun x -> x) <$ id", "forall a. a -> a", "AT-AbsFunA"},
	{"(fun x -> x) $> id", "forall a. a -> a", "AT-AbsFunB ASL-ExFunA"},
	{"(() : unit)", "unit", "AT-AAbsFun ASL-Unit"},
	{"fun x y -> choose x y", "forall a. a -> a -> a", "ASL-ExExA"},
	{"fun x -> 1 + x", "int -> int", "AT-Lit ASL-Con ASL-ExConB"},

	// Tuples.
	{"(id, 1)", "(forall a. a -> a) * int", "AT-TupleBox"},
	{"id (id, 1)", "forall a. (a -> a) * int", "AT-TupleEx"},
	{"((fun x -> x), 1 : ID * int)", "(forall a. a -> a) * int", "AT-Tuple AT-All"},
	{"id <$ (id, 1)", "forall a. (a -> a) * int", "ASR-ExTupleA"},
	{"fun p -> (p : int * int)", "int * int -> int * int", "ASL-ExTupleB"},
	{"fun (p : ID * int) -> (p : (int -> int) * int)", "(forall a. a -> a) * int -> (int -> int) * int", "ASL-Tuple"},

	// Constructors.
	{"length (single 1)", "int", "ASL-Con AE-Mono"},
	{"(lst : (forall b. int -> b -> b) list)", "(forall a. int -> a -> a) list", "AE-All"},
	{"val v : forall b. (ID -> b) list ;; (v : (ID -> int) list)", "((forall a. a -> a) -> int) list", "AE-Parts"},

	// Let.
	{"let i = fun x -> x in (i 1, i true)", "int * bool", "AT-Let A-Gen"},
	{"let p = fun x y -> (y, x) in p", "forall a b. a -> b -> b * a", ""},
	{"let p = fun x -> id in p", "forall a. a -> forall b. b -> b", ""},
	{"let i = id id in poly i", "int * bool", ""}, // no value restriction
	{"let _ = fun x -> x in 1", "int", ""},
	{"fun y -> let c = fun x -> y in (c 1, c true)", "forall a. a -> a * a", ""},
	{"fun y -> let c = fun x -> y x in (c 1, c true)", example.Rejected, ""},
	{"fun y -> let c = y in (c 1, c true)", example.Rejected, ""},
	{"let p : ID -> int * bool = fun i -> (i 1, i true) in p id", "int * bool", "AT-ALet"},
	{"let i : forall a. a -> a = fun (x : a) -> (x : a) in (i : ID)", "forall a. a -> a", ""},
	{"fun y -> let i : forall a. a -> a = fun x -> y in i", example.Rejected, ""},
	{"poly (let y = 1 in fun x -> x)", "int * bool", ""},
	{"(let y = 1 in fun i -> (i y, i true)) <$ id", "int * bool", ""},

	// Branches.
	{"if 1 then 1 else 1", example.Rejected, ""},
	{"poly (if true then id else fun x -> x)", "int * bool", "AT-If"},
	{"if true then inc else id", "int -> int", "AT-IfBox AT-Else"},
	{"if true then id else inc", "int -> int", "ASL-Differ"},
	{"if true then id else h 1", "forall a. a -> a", "ASL-Agree"},
	{"poly <$ (if true then id else id)", "int * bool", ""},
	{"poly <$ (if true then id else fun x -> x)", example.Rejected, ""},
	{"(if true then poly else poly) $> (fun x -> x)", "int * bool", "ASR-Agree"},
	{"(if true then poly else fun i -> (1, true)) $> id", example.Rejected, "ASR-Differ"},
	{"(if true then (fun (x : forall a. int) -> 1) else inc) $> 1", "int", "ASR-Differ"},
	// This would be accepted if a parameter's box were filled as a result's is, and poly would get inc.
	{"(if true then poly else fun (i : int -> int) -> (1, true)) $> inc", example.Rejected, ""},
	{"(if true then poly else fun i -> (i 1, i true)) <$ id", "int * bool", ""},
	// Agreement solves nothing, so the quantifiers are lost.
	{"fun x y -> if true then (id, x) else (id, y)", "forall a b. a -> a -> (b -> b) * a", "ASL-Differ"},
	{"fun x -> if true then (id, x) else (id, x)", "forall a. a -> (forall b. b -> b) * a", "ASL-Agree"},
}

func TestRules(t *testing.T) {
	for _, c := range cases {
		result := trace(t, c.text)
		if got := example.Show(result.Verdict); got != c.typ {
			t.Errorf("%s gives %s, want %s", c.text, got, c.typ)
		}
		for rule := range strings.FieldsSeq(c.rules) {
			if !slices.ContainsFunc(result.Trace, func(step literal.Step) bool { return step.Rule == rule }) {
				t.Errorf("%s does not use %s:\n%s", c.text, rule, strings.Join(literal.Transcript(result), "\n"))
			}
		}
	}
}

func TestStuck(t *testing.T) {
	for _, row := range []struct{ text, rule, reason string }{
		{"fun x -> x x", "ASL-ExFunA", "the occurs check fails: β occurs in β → γ"},
		{"fun x -> x <$ x", "ASL-ExFunB", "the occurs check fails: α occurs in α → ⟦β̃⟧"},
		{"fun x -> (choose <$ x) <$ (fun y -> x)", "ASR-ExFunA", "the occurs check fails: α occurs in β → α"},
		{"val v : forall a. (a -> a) -> a ;; fun x -> v <$ (fun y -> y x)", "ASR-ExFunB", "the occurs check fails: δ occurs in α → δ"},
		{"fun x -> (choose <$ x) <$ (x, x)", "ASR-ExTupleA", "the occurs check fails: α occurs in α × α"},
		{"fun x -> cons x x", "ASL-ExConB", "the occurs check fails: α occurs in α list"},
		{"fun y -> poly (fun x -> y)", "ASL-ExTVarB", "α cannot be solved to a, which is declared after it"},
		{"id poly", "ASL-ExTVarA", "δ cannot be solved to a, which is declared after it"},
		{"inc true", "", "no rule makes bool a subtype of int"},
		{"inc (fun x -> x)", "", "no rule gives a function the type int"},
		{"inc (fun (x : int) -> x)", "", "no rule gives a function the type int"},
		{"inc (1, 2)", "", "no rule gives a tuple the type int"},
		{"((1, 2, 3) : int * int)", "AT-Tuple", "the tuple and the type int × int differ in length"},
		{"length ids", "", "α stands for a monotype, and ∀a. a → a is not one"},
		{"(ids : int list)", "", "a type constructor is invariant, and no rule makes ∀a. a → a equal to int"},
	} {
		result := trace(t, row.text)
		if stuck := result.Stuck; stuck == nil || stuck.Rule != row.rule || stuck.Reason != row.reason {
			t.Errorf("%s is stuck at %+v, want %s: %s", row.text, stuck, row.rule, row.reason)
		}
	}
}

func TestTraceOfLet(t *testing.T) {
	literal.CompareLines(t, literal.Transcript(trace(t, "let i = fun x -> x in i")), `
		AT-Let     ▹{α̃} ⊩ let i = λx. x in i : ⟦α̃⟧
		AT-AbsBox  ▹{α̃}, ►, ▹{β̃} ⊩ let i : gen(β̃) in i : ⟦α̃⟧ ⊩ λx. x : ⟦β̃⟧
		AT-Var     ▹{α̃}, ►, α, ▹{γ̃} ⊩ let i : gen(α → γ̃) in i : ⟦α̃⟧, x : α ⊩ x : ⟦γ̃⟧
		ASL-Box    ▹{α̃}, ►, α, ▹{γ̃} ⊩ let i : gen(α → γ̃) in i : ⟦α̃⟧, x : α ⊩ α <:L ⟦γ̃⟧
		A-Var      ▹{α̃}, ►, α, ▹{} ⊩ let i : gen(α → α) in i : ⟦α̃⟧, x : α
		A-Gen      ▹{α̃}, ►, α, ▹{} ⊩ let i : gen(α → α) in i : ⟦α̃⟧
		AT-Var     ▹{α̃}, i : ∀a. a → a ⊩ i : ⟦α̃⟧
		ASL-Box    ▹{α̃}, i : ∀a. a → a ⊩ ∀a. a → a <:L ⟦α̃⟧
		A-Var      ▹{}, i : ∀a. a → a
		A-Delim    ▹{}`)
}

func TestTraceOfIf(t *testing.T) {
	literal.CompareLines(t, literal.Transcript(trace(t, "val v : forall a. a ;; if true then v else 1")), `
		AT-IfBox    ▹{α̃}, v : ∀a. a ⊩ if true then v else 1 : ⟦α̃⟧
		AT-Lit      ▹{α̃, β̃}, v : ∀a. a ⊩ else 1 : ⟦α̃⟧ after β̃ ⊩ v : ⟦β̃⟧ ⊩ true : bool
		ASL-Con     ▹{α̃, β̃}, v : ∀a. a ⊩ else 1 : ⟦α̃⟧ after β̃ ⊩ v : ⟦β̃⟧ ⊩ bool <:L bool
		AT-Var      ▹{α̃, β̃}, v : ∀a. a ⊩ else 1 : ⟦α̃⟧ after β̃ ⊩ v : ⟦β̃⟧
		ASL-Box     ▹{α̃, β̃}, v : ∀a. a ⊩ else 1 : ⟦α̃⟧ after β̃ ⊩ ∀a. a <:L ⟦β̃⟧
		AT-Else     ▹{α̃}, v : ∀a. a ⊩ else 1 : ⟦α̃⟧ after ∀a. a
		AT-Lit      ▹{α̃, γ̃}, v : ∀a. a ⊩ (∀a. a) ⊔ γ̃ <:L ⟦α̃⟧ ⊩ 1 : ⟦γ̃⟧
		ASL-Box     ▹{α̃, γ̃}, v : ∀a. a ⊩ (∀a. a) ⊔ γ̃ <:L ⟦α̃⟧ ⊩ int <:L ⟦γ̃⟧
		ASL-Differ  ▹{α̃}, v : ∀a. a ⊩ (∀a. a) ⊔ int <:L ⟦α̃⟧
		ASL-AllL    α, ▹{α̃}, v : ∀a. a ⊩ α <:L ⟦α̃⟧ ⊩ int <:L α ⊩ ∀a. a <:L α
		ASL-ExExB   α, β, ▹{α̃}, v : ∀a. a ⊩ α <:L ⟦α̃⟧ ⊩ int <:L α ⊩ β <:L α
		ASL-ExConA  α, ▹{α̃}, v : ∀a. a ⊩ α <:L ⟦α̃⟧ ⊩ int <:L α
		ASL-Box     ▹{α̃}, v : ∀a. a ⊩ int <:L ⟦α̃⟧
		A-Var       ▹{}, v : ∀a. a
		A-Delim     ▹{}`)
}

func TestTraceOfScopedQuantifier(t *testing.T) {
	literal.CompareLines(t, literal.Transcript(trace(t, "let it : forall t. t -> t = fun (x : t) -> x"))[:2], `
		AT-All      ▹{} ⊩ λx : t. x : ∀t. t → t
		AT-AAbsFun  ▹{}, t, ▹{} ⊩ λx : t. x : t → t`)
}

func TestASCII(t *testing.T) {
	for _, c := range cases {
		result, _ := literal.Run(t.Context(), example.Problem(t, c.text), literal.Options{Trace: true, ASCII: true})
		for _, line := range literal.Transcript(result) {
			if strings.ContainsFunc(line, func(r rune) bool { return r > unicode.MaxASCII }) {
				t.Fatalf("not ASCII: %s", line)
			}
		}
	}
	result, _ := literal.Run(t.Context(), example.Problem(t, "fun x -> id <$ x"), literal.Options{Trace: true, ASCII: true})
	literal.CompareLines(t, literal.Transcript(result)[:2], `
		AT-AbsBox  |>{~a}, id : forall a. a -> a ||- \x. id <$ x : [[~a]]
		AT-AppL    ?a, |>{~b}, id : forall a. a -> a, x : ?a ||- id <$ x : [[~b]]`)
}

func TestTracingChangesNothing(t *testing.T) {
	for _, c := range cases {
		traced := trace(t, c.text)
		plain, err := literal.Run(t.Context(), example.Problem(t, c.text), literal.Options{})
		if err != nil || example.Show(plain.Verdict) != example.Show(traced.Verdict) || plain.Steps != len(traced.Trace) {
			t.Errorf("%s: without a trace, %d steps, %s and error %v", c.text, plain.Steps, example.Show(plain.Verdict), err)
		}
	}
}

func TestMaxSteps(t *testing.T) {
	problem, needed := example.Problem(t, "id 1"), trace(t, "id 1").Steps
	if result, err := literal.Run(t.Context(), problem, literal.Options{MaxSteps: needed}); err != nil || !result.Accepted {
		t.Errorf("with just enough steps: %+v, %v", result, err)
	}
	result, err := literal.Run(t.Context(), problem, literal.Options{Trace: true, MaxSteps: needed - 1})
	if !errors.Is(err, reference.ErrLimit) || result.Accepted || len(result.Trace) != needed-1 {
		t.Errorf("with a step too few: %+v, %v", result, err)
	}
}
