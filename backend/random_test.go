package backend_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var randomPrograms = flag.Int("programs", 150, "how many random programs to run on both evaluators")

const prelude = `type t = A | B of int | C of t * t | D of box and box = {mutable item : int; rest : t}
exception E of int
let p n = print_int n; print_char ' '; n
let minus a b = a - b
let rec mix a b c d e f = if a land 3 = 0 then b + 2 * c + 3 * d + 5 * e + 7 * f else mix (a + 1) f b c d e
let opaque = ref minus let shared = ref 0 let cells = Array.make 3 0;;
`

// forms are aimed at what the fast interpreter does specially. In them, I is an
// integer, B a boolean, T a t, P a pattern for one, and X, R and F are a variable,
// a ref and a function of two integers. %x, %r and %f bind one for the next part.
var forms = map[string][]string{
	"I": {
		"X", "X", "!R", "1", "2", "p (I)", "p (I)", "(I) + (I)", "(I) - 1", "(I) * (I)", "(I) / (I)", "(I) mod 3", "(I) lsr 1",
		"F (I) (I)", "F (I) (I)", "(let g = F (I) in g (I))", "mix (I) (I) (I) (I) (I) (I)", "max (I) (I)", "compare (T) (T)",
		"if B then (I) else (I)", "if B then (I) else (I)", "raise (E (I))", "cells.(I)", "cells.(1) <- (I); cells.(1)",
		"R := (I); I", "incr R; I", "List.fold_left F (I) [(I); (I)]",
		"(fun %x -> I) (1 + !R)", "let v = I in let %x = v in I", "let %x, _ = (p !R, 0) in I", "let %r = ref (p X) in I",
		"let g a b = let %x = a - b in I in let %f = g in I", "let rec g n m = if n land 3 = 0 then (I) else g (n + 1) (m + (I)) in g (I) 0",
		"for i = 0 to 1 do let %x = i in R := (I) done; !R", "let n = ref 0 in while !n < 2 && (B) do incr n done; !n",
		"try I with E 1 -> (I) | E %x when B -> (I)", "match I with 1 | 2 -> (I) | exception E _ -> (I) | %x -> (I)",
		"match T with P -> (I) | P when B -> (I) | P -> (I) | _ -> (I)",
		"match (T), (T) with P, P when B -> (I) | (P, _ | _, P) -> (I) | _, P -> (I) | P, _ -> (I)",
		"match (T), (T) with (B y, _ | _, (C (B y, _) | D {item = y; _})) when p y > 0 -> y | _ -> (I)",
		"match T with D ({item = %x; _} as b) -> b.item <- 9; I | C (_, B y) | B y -> y | _ -> 0",
	},
	"B": {"true", "X > 1", "(I) < (I)", "(I) >= 1", "(I) <> (I)", "(T) = (T)", "(T) <= A", "(B) && (B)", "(B) || (B)", "not (B)"},
	"T": {"A", "B X", "B (I)", "C ((T), (T))", "D {item = (I); rest = (T)}", "if B then (T) else (T)"},
	"P": {"_", "A", "B 1", "B _", "B (1 | 2)", "(A | B _)", "C (P, P)", "D {rest = P; _}", "D {item = 2; _}", "(P | P)"},
}

// atoms is how many of the first forms of each sort have no parts.
var atoms = map[string]int{"I": 5, "B": 2, "T": 2, "P": 6}

// placeholder tells the sort B from the constructor by what stands around it.
var placeholder = regexp.MustCompile(`\b[ITPXRF]\b|(?:if |when |\()B(?: then| ->|\))|%[xrf]`)

type generator struct {
	*rand.Rand
	names int
}

func (g *generator) expand(sort string, depth int, scope []string) string {
	choices := forms[sort]
	if depth <= 0 {
		choices = choices[:atoms[sort]]
	}
	form, bound := choices[g.IntN(len(choices))], ""
	return placeholder.ReplaceAllStringFunc(form, func(hole string) string {
		inner := scope
		if bound != "" { // the variable reaches only the next part
			inner = append(slices.Clip(scope), bound)
		}
		switch {
		case hole[0] == '%':
			g.names++
			bound = fmt.Sprint(hole[1:], g.names)
			return bound
		case strings.Contains("XRF", hole):
			return g.variable(hole, scope)
		case len(hole) > 1:
			return strings.Replace(hole, "B", g.expand("B", depth-1, inner), 1)
		}
		bound = ""
		return "(" + g.expand(hole, depth-1, inner) + ")"
	})
}

func (g *generator) variable(sort string, scope []string) string {
	names := map[string][]string{"X": {"3"}, "R": {"shared"}, "F": {"minus", "!opaque", "( + )"}}[sort]
	for _, name := range scope {
		if strings.EqualFold(name[:1], sort) {
			names = append(names, name, name)
		}
	}
	return names[g.IntN(len(names))]
}

func randomProgram(seed int) string {
	g := generator{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
	program := prelude
	for range 4 {
		program += fmt.Sprintf("let rec main xa xb = let ra = ref xa in %s\nlet _ = try p (main 1 2) with E n -> p n | _ -> p (-1);;\n",
			g.expand("I", 4, []string{"xa", "xb", "ra"}))
	}
	return program
}

func TestEvaluatorsAgree(t *testing.T) {
	for seed := range *randomPrograms {
		text := randomProgram(seed)
		program := erase(t, text)
		if a, b := evaluator(fast).transcript(t, program), evaluator(plain).transcript(t, reread(t, program)); a != b || strings.Contains(b, "error") {
			t.Fatalf("seed %d:\n%s\nfast:  %s\nplain: %s", seed, text, a, b)
		}
	}
}
