package backend_test

import (
	"fmt"
	"runtime"
	"slices"
	"testing"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/testenv"
)

// Each step is run for i from 1 to 20,000, and the results are summed.
func TestShortcutsAllocateOnlyWhatIsKept(t *testing.T) {
	const steps, sum = 20_000, 20_000 * 20_001 / 2
	for _, test := range []struct {
		name, definitions, step string
		blocks                  uint64 // that a step must allocate
	}{
		{"a returned pair", `let rec f n i = if n = 0 then (i, 0) else let a, b = f (n - 1) i in (b, a)`, `let a, b = f 3 i in a + b`, 0},
		{"from an unknown function", `let f = ref (fun i -> Some (i, 1))`, `match !f i with Some (a, b) -> a * b | None -> 0`, 0},
		{"the part that is named", `let f = ref (fun i -> Some (i, 1))`, `match !f i with Some p -> Hashtbl.hash p * 0 + fst p | None -> 0`, 1},
		{"a binding operator", `let ( let* ) = Option.bind let rec get i = if i < 0 then get 0 else Some (i, 0)`,
			`match (let* a, b = get i in let* c, _ = get b in Some (a + c)) with Some n -> n | None -> 0`, 0},
		{"a λ for the library", `let l = [1; 0]`, `List.fold_left (fun n x -> n + x * i) 0 l`, 0},
		{"a ref in a loop of the library's", `let a = [|1; 0|]`, `let n = ref 0 in Array.iter (fun x -> n := !n + x * i) a; !n`, 0},
		{"a local loop", ``, `let rec go n = if n = 0 then i else go (n - 1) in go 2`, 0},
		{"a filter", `let l = [1; 2; 3]`, `i + List.length (List.filter (fun x -> x > 1) l) - 2`, 2},
	} {
		program := erase(t, fmt.Sprintf("%s;; let step i = %s\nlet sum = ref 0;; for i = 1 to %d do sum := !sum + step i done; !sum", test.definitions, test.step, steps))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		got := evaluator(fast).transcript(t, program)
		runtime.ReadMemStats(&after)
		if blocks := (after.Mallocs - before.Mallocs) / steps; got != fmt.Sprint(sum) || blocks != test.blocks {
			t.Errorf("%s: got %s with %d blocks a step, want %d with %d", test.name, got, blocks, sum, test.blocks)
		}
	}
}

func TestShortcutsKeepTheMeaning(t *testing.T) {
	for _, test := range []struct{ name, program, want string }{
		{"an endless list overflows the stack", `let rec from n = n :: from (n + 1);; try List.hd (from 0) with Stack_overflow -> -1`, "-1"},
		{"a list is abandoned halfway", `let rec f n = n :: f (if n = 3 then raise Exit else n + 1)
			let rec g n = if n = 0 then [] else let x = try List.length (f 0) with Exit -> n in x :: g (n - 1);; g 3`, "[3; 2; 1]"},
		{"the end of a list is not lent", `let rec f n = if n = 0 then [n] else n :: f (n - 1)
			let tail n = match f n with _ :: rest -> rest | [] -> [];; let a = tail 1 in let b = tail 2 in (a, b)`, "([0], [1; 0])"},
		{"a loan ends with its exception", `let rec f n = if n < 0 then f 0 else if n = 0 then raise Exit else (n, n)
			let rec g n = if n < 0 then g 0 else (try let a, _ = f n in a with Exit -> 0) + 1
			let rec keep n = if n < 0 then keep 0 else let p = f n in [p];;
			let a = g 0 in let p = keep 1 in let q = keep 2 in (a, p, q)`, "(1, [(1, 1)], [(2, 2)])"},
		{"a function is inlined within itself", `let apply f x = let y = x + 1 in f y + y;; apply (fun a -> apply (fun b -> a * b) a) 1`, "11"},
		{"a function is given itself", `type t = Self of (t -> int -> int)
			let step (Self f as self) n = if n = 0 then 0 else 1 + f self (n - 1);; step (Self step) 5`, "5"},
	} {
		t.Run(test.name, func(t *testing.T) {
			program := erase(t, test.program)
			withBoth(t, func(t *testing.T, run evaluator) {
				if got := run.transcript(t, program); got != test.want {
					t.Errorf("got %s, want %s", got, test.want)
				}
			})
		})
	}
}

func TestInlinedCallsAreShown(t *testing.T) {
	_, err := fast(t, erase(t, `
		let share n = 10 / n
		let shares l = List.map (fun n -> 1 + share n) l
		let rec sum n = if n = 0 then 0 else 1 + sum (List.length (shares [n - 1]) * n - 1);;
		1 + sum 2`), backend.Environment{})
	d := diagnostic(t, err, source.UncaughtException)
	got := []string{d.Span.Source()}
	for _, related := range d.Related {
		got = append(got, related.Span.Source())
	}
	want := []string{"10 / n", "share n", "List.map (fun n -> 1 + share n) l", "(shares [n - 1])", "sum (List.length (shares [n - 1]) * n - 1)", "sum 2"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheHeadOfAStreamIsNotKept(t *testing.T) {
	testenv.Slow(t)
	for _, consumer := range []string{
		`consume ignore (from 0)`,
		`consume (fun n -> assert (n >= 0)) (from 0)`,
		`let rec go n = if n > 0 then go 0 else let s = from 0 in iter ignore s in go 1`,
		`let rec map (Cons (n, rest)) = Cons (n + 1, lazy (map (Lazy.force rest))) in iter ignore (map (from 0))`,
		`Seq.iter ignore (Seq.memoize (Seq.init 1_000_000 Fun.id))`,
	} {
		if _, err := fast(t, erase(t, `
			type stream = Cons of int * stream Lazy.t
			let rec from n = Cons (n, lazy (from (n + 1)))
			let rec iter f (Cons (n, rest)) = if n < 1_000_000 then (f n; iter f (Lazy.force rest))
			let consume f s = iter f s;; `+consumer+`; print_int 1`), backend.Environment{MaxMemory: 16 << 20}); err != nil {
			t.Errorf("%s: %v", consumer, err)
		}
	}
}

// Functions are compiled late, by which time a program that was run again has given their variables other values.
func TestFunctionKeepsTheValuesOfItsDefinition(t *testing.T) {
	s, machine := newSession(t), backend.NewMachine(backend.Environment{})
	first := backend.Erase(s.resolve("let r = ref 0"))
	second := backend.Erase(s.resolve("let old () = !r let () = r := 5"))
	third := backend.Erase(s.resolve("(old (), !r)"))
	var result backend.Value
	for _, program := range []*backend.Program{first, second, first, third} {
		var err error
		if result, err = machine.Run(t.Context(), program); err != nil {
			t.Fatal(err)
		}
	}
	if got, want := result.String(), "(5, 0)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestUncalledFunctionHasAValue(t *testing.T) {
	program, machine := newSession(t).resolve("let rec even n = n = 0 || odd (n - 1) and odd n = n > 0 && even (n - 1)"), backend.NewMachine(backend.Environment{})
	if _, err := machine.Run(t.Context(), backend.Erase(program)); err != nil {
		t.Fatal(err)
	}
	if got := machine.Value(core.Defined(program.Phrases[0])[1]).String(); got != "<fun>" {
		t.Errorf("got %s, want <fun>", got)
	}
}
