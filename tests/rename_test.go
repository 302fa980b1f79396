package tests

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/frontend/source"
	analysis "github.com/mlbh-lang/mlbh/internal/editor"
)

var renames = flag.Int("renames", 2, "how many names to rename in each of tests/programs")

func analyzeText(t *testing.T, text string) *analysis.Analysis {
	t.Helper()
	a, err := analysis.Analyze(t.Context(), source.NewFile("a.ml", text), mlbh.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// renameAt returns the renamed text, or the reason for a refusal.
func renameAt(t *testing.T, a *analysis.Analysis, text string, offset int, name string) (renamed, refusal string) {
	t.Helper()
	edits, err := a.Rename(t.Context(), offset, name)
	if _, refused := errors.AsType[*analysis.RenameError](err); refused {
		return "", err.Error()
	} else if err != nil {
		t.Fatal(err)
	}
	return source.NewFile("", text).Apply(edits), ""
}

// Each # is the name, and the rename is asked for at each in turn. Any other spelling of it must stay.
func TestRenameFindsEveryMention(t *testing.T) {
	for _, c := range []struct{ from, to, text string }{
		{"x", "y", "let x = 1 let f # = # + (let x = # in x) let g = x (* x *)"},
		{"f", "g", "let rec # n = if n = 0 then 0 else h n and h n = # (n - 1)"},
		{"x", "y", "let f = function (#, 0) | (0, #) | (_, (1 as #)) -> # | (x, _) -> x"},
		{"x", "y", "let f ~x:# = # let g = for x = 1 to 2 do ignore (f ~x) done"},
		{"x", "y", "module M : sig val # : int end = struct let x = 1 let # = x end let a = M.# open M let b = #"},
		{"x", "y", "module type S = sig val # : int end module F (X : S) = struct include X let z = # + X.# end module A = struct let # = 1 end module B = F (A) let c = B.# + A.#"},
		{"x", "y", "module A = struct let # = 1 end module B : module type of A = struct let # = 2 end let c = B.#"},
		{"x", "y", "module F : functor (X : sig val # : int end) -> sig val x : int end = functor (Y : sig val # : int end) -> struct let x = Y.# end"},
		{"x", "y", "let a = let module M = struct let # = 1 end in M.(# + 1)"},
		{"x", "y", "let # = 1 let wrong = # + true"},
		{"t", "u", "module type S = sig type # val v : # end module M : S with type # = int = struct type # = int let v = 1 end let a : M.# = 1 type t"},
		{"t", "u", "module type S = sig type # val v : # end module type T = S with type # := int"},
		{"t", "u", "module F (X : sig end) = struct type # = A end module E = struct end let a (v : F(E).#) = v"},
		{"A", "Z", "type a = # | B type b = A | C let f (v : a) = match v with # -> 1 | B -> 2 let g = A let h : a = #"},
		{"A", "Z", "module M : sig type t = # of int end = struct type t = # of int end type u = M.t = # of int let v = # 1, M.# 2"},
		{"E", "Z", "module M : sig exception # end = struct exception # end exception F = M.# let a = try raise F with M.# -> 1"},
		{"F", "Z", "exception # = Not_found let a = try raise # with Not_found -> 1"},
		{"x", "y", "type a = { mutable # : int } type b = { x : int } let f (r : a) = r.# <- r.# let g r = r.x let h : a = { # = 1 }"},
		{"x", "y", "module M : sig type t = A of { # : int } end = struct type t = A of { # : int } end let f (M.A r) = r.#"},
		{"M", "N", "module # = struct let x = 1 end module A = # open # include # let a = #.x + A.x + #.(x)"},
		{"L", "N", "module # = List let a = #.length [] + List.length []"},
		{"X", "Y", "module X = struct let x = 1 end module F (# : sig val x : int end) = struct let y = #.x end module A = F (X)"},
		{"Y", "Z", "module F (X : sig val x : int end) = struct module # = X end module A = F (struct let x = 1 end) let a = A.#.x"},
		{"M", "N", "module type S = sig module # : sig type t end end module A : S with type #.t = int = struct module # = struct type t = int end end let a : A.#.t = 1"},
		{"M", "N", "module type S = sig module # : sig end end module E = struct end module type T = S with module # = E"},
		{"K", "N", "module # = Map.Make (Int) let a = #.add 1 2 #.empty"},
		{"S", "T", "module type # = sig end module S : # = struct end module type U = sig include # end"},
		{"a", "b", "type '# t = '# list let f (x : 'a) = x"},
		{"a", "b", "let f : forall #. # -> '# = fun x -> (x : #) let g (type a) (x : a) = x"},
		{"a", "b", "let f (x : '#) : '# = x let g (x : 'a) = x"},
		{"+|", "+/", "let ( # ) a b = a + b let c = 1 # 2 # ( # ) 3 4"},
		{"let*", "let+", "let ( # ) a f = f a let c = # x = 1 in x"},
	} {
		text := strings.ReplaceAll(c.text, "#", c.from)
		a, offset := analyzeText(t, text), 0
		parts := strings.Split(c.text, "#")
		for _, part := range parts[:len(parts)-1] {
			offset += len(part)
			got, refusal := renameAt(t, a, text, offset, c.to)
			same(t, fmt.Sprint("renaming at ", offset), strings.ReplaceAll(c.text, "#", c.to), got+refusal)
			same(t, "references in "+text, fmt.Sprint(len(parts)-1), fmt.Sprint(len(a.References(offset, true))))
			offset += len(c.from)
		}
	}
}

// A # stands before the name.
func TestRenameRewritesOrRefuses(t *testing.T) {
	const record = "type r = { x : int } "
	for _, c := range [][3]string{
		{record + "let f { #x } = { x }", "y", record + "let f { x = y } = { x = y }"},
		{record + "let f { #x : int } = { x : int }", "y", record + "let f { x : int = y } = { x : int = y }"},
		{"type r = { #x : int } let f { x } = { x : int }, { x : int = 1 }", "y", "type r = { y : int } let f { y = x } = { y : int = x }, { y : int = 1 }"},
		{"module M = struct " + record + "end let f { M.#x } = x", "y", "module M = struct " + record + "end let f { M.x = y } = y"},
		{"let f ~x = x let g ~#x = f ~x + f ~(x : int)", "y", "let f ~x = x let g ~x:y = f ~x:y + f ~x:(y : int)"},
		{"let f ?(#x = 1) () = x", "y", "let f ?x:(y = 1) () = y"},
		{"let f ?x () = x let g ?#x () = f ?x ()", "y", "let f ?x () = x let g ?x:y () = f ?x:y ()"},
		{"module M = struct let (#+|) a b = a end let c = M.(+|) 1 2, M.(1 +| 2)", "*|", "module M = struct let ( *| ) a b = a end let c = M.( *| ) 1 2, M.(1 *| 2)"},
		{"let #add a b = a let c = add 1 2", "(+|)", "let ( +| ) a b = a let c = ( +| ) 1 2"},
		{"let (#+|) a b = a let c = (+|) 1 2", "add", "let add a b = a let c = add 1 2"},
		{"let f (x : #'a) = x", "'b", "let f (x : 'b) = x"},
		{"let #x = 1 let y = 2", "x", "let x = 1 let y = 2"},
		{"let f #x = x let y = 2", "y", "let f y = y let y = 2"},

		{"let #x = 1", "X", "`X` is not a valid name for a value"},
		{"let #x = 1", "match", "`match` is not a valid name for a value"},
		{"let #x = 1", "_", "`_` is not a valid name for a value"},
		{"let #x = 1", "", "`` is not a valid name for a value"},
		{"let #x = 1", "y (* *)", "`y (* *)` is not a valid name for a value"},
		{"type t = #A", "a", "`a` is not a valid name for a constructor"},
		{"let x = #1", "y", "there is no name here that can be renamed"},
		{"let x = List.#length []", "y", "`length` belongs to the library, so it cannot be renamed"},
		{"let x : #int = 1", "y", "`int` belongs to the library, so it cannot be renamed"},
		{"module S = Set.Make (struct type t = int let #compare = compare end)", "y", "`compare` must keep its name, to match a declaration in the library"},
		{"module M : Set.S with type #elt = int = Set.Make (Int)", "y", "`elt` must keep its name, to match a declaration in the library"},
		{"module Array = struct let #get a i = a end let x = 1 .(2)", "y", "`get` must keep its name: `1 .(2)` on line 1 uses it without naming it"},
		{"let #x = 1 let y = (x +", "z", "mend the errors of syntax and scope first: they may hide some uses of the name"},
		{"type a = #A type b = A let c = 1 + true", "B", "mend the type errors first: only types can tell which constructor each `A` is"},
		{"let #x = 1\nlet f y = x + y", "y", "cannot rename `x` to `y`: on line 2, another `y` would hide it"},
		{"let y = 1\nlet f #x = y", "y", "cannot rename `x` to `y`: it would hide the `y` that line 2 uses"},
		{"let #f x = x let a = succ 1", "succ", "cannot rename `f` to `succ`: it would hide the `succ` that line 1 uses"},
		{"let f (x : #'a) (y : 'b) = x", "b", "cannot rename `a` to `b`: it would hide the `b` that line 1 uses"},
		{"module M : sig val y : int end = struct let y = 1 let #x = 2 end", "y", "cannot rename `x` to `y`: the declaration of `y` on line 1 would be confused with another"},
		{"let f (#x, y) = 1", "y", "cannot rename `x` to `y`: line 1 would have an error: the variable `y` occurs twice"},
		{"let (#+|) a b = a - b let c = 1 +| 2 * 3", "**|", "cannot rename `+|` to `**|`: its operands would be grouped differently; choose an operator of the same precedence"},
		{"let (#+|) a b = a let c = 1 +| 2", "add", "`+|` is used as an operator on line 1, so its new name must be an operator too"},
	} {
		text := strings.Replace(c[0], "#", "", 1)
		got, refusal := renameAt(t, analyzeText(t, text), text, strings.Index(c[0], "#"), c[1])
		same(t, c[0], c[2], got+refusal)
	}
}

// A fresh name captures nothing, so it must be taken wherever the old one may change, and leave the types as they were.
// A name that the program has already may be refused, but must leave them so if it is not.
func TestRenameKeepsTheTypesOfPrograms(t *testing.T) {
	paths, _ := filepath.Glob("programs/*.ml")
	word, done, reused := regexp.MustCompile(`[A-Za-z_][\w']*`), 0, 0
	types := func(a *analysis.Analysis) string { return fmt.Sprint(a.Accepted(), a.Values()) }
	for seed, path := range paths {
		if testing.Short() && seed%8 != 0 {
			continue
		}
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		text := string(data)
		a, words, left := analyzeText(t, text), word.FindAllStringIndex(text, -1), *renames
		for _, i := range rand.New(rand.NewPCG(uint64(seed), 0)).Perm(len(words)) {
			at, err := a.Renamable(words[i][0])
			if err != nil || word.FindString(at.Source()) != at.Source() || int(at.Start) != words[i][0] {
				continue
			}
			fresh := at.Source() + "_fresh"
			renamed, refusal := renameAt(t, a, text, int(at.Start), fresh)
			if refusal != "" {
				t.Errorf("%s:%s: %s", path, at.Location(), refusal)
				continue
			}
			same(t, path+" with "+fresh, types(a), strings.ReplaceAll(types(analyzeText(t, renamed)), fresh, at.Source()))
			near := words[max(0, i-1-left%7)]
			taken := text[near[0]:near[1]]
			if renamed, refusal := renameAt(t, a, text, int(at.Start), taken); refusal == "" && len(taken) > 1 { // a printed quantifier would give way to one letter
				merged := func(a *analysis.Analysis) string {
					return word.ReplaceAllStringFunc(types(a), func(w string) string { return cmp.Or(map[string]string{at.Source(): taken}[w], w) })
				}
				same(t, path+" with "+taken+" for "+at.Source(), merged(a), merged(analyzeText(t, renamed)))
				reused++
			}
			if done, left = done+1, left-1; left <= 0 {
				break
			}
		}
	}
	if t.Logf("%d renames to fresh names, and %d to names in use", done, reused); done == 0 || reused == 0 {
		t.Fail()
	}
}
