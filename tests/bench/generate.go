package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// numbered repeats a text for 1 to n, with the number for #, the one before it for ~, and a tilde for ^.
func numbered(n int, text string) string {
	var all strings.Builder
	for i := 1; i <= n; i++ {
		all.WriteString(strings.NewReplacer("#", strconv.Itoa(i), "~", strconv.Itoa(i-1), "^", "~").Replace(text))
	}
	return all.String()
}

// uniformProgram repeats ten lines of list functions.
func uniformProgram(lines int) string {
	return numbered(lines/10, `let rec map# f xs = match xs with
  | [] -> []
  | x :: rest -> f x :: map# f rest
let rec fold# f acc xs = match xs with [] -> acc | x :: rest -> fold# f (f acc x) rest
let sum# xs = fold# (fun a b -> a + b) 0 xs
let pair# x y =
  let swap (a, b) = (b, a) in
  let z = if x < # && y > 2 then x * y + 1 else x - y in
  swap (z, map# (fun k -> k + z) [1; 2; 3])
let use# = sum# (map# (fun x -> x * 2) [7; #])
`)
}

// variedProgram is the test programs, each in a module, as often as it takes.
// It leaves out those that only OCaml's toplevel accepts, and not its compiler.
func (b bench) variedProgram(lines int) (string, error) {
	paths, _ := filepath.Glob("tests/programs/*.ml")
	var programs []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err == nil {
			path, err = b.write("part.ml", string(text))
		}
		if err != nil {
			return "", err
		}
		if _, err := once(typeCheckWithOCaml(path)); err == nil {
			programs = append(programs, string(text))
		}
	}
	if len(programs) == 0 {
		return "", errors.New("run this from the root of the checkout, with ocamlc installed")
	}
	var all strings.Builder
	for i := 0; lines > 0; i++ {
		text := programs[i%len(programs)]
		fmt.Fprintf(&all, "module M%d = struct\n%send\n", i, text)
		lines -= strings.Count(text, "\n") + 2
	}
	return all.String(), nil
}

// A shape is a kind of program that can be made at any size.
type shape struct {
	name  string
	small int
	make  func(n int) string
}

const poly = "let id x = x\nlet poly (f : forall a. a -> a) = (f 1, f true)\n"

const ids = poly + "let ids : (forall a. a -> a) list = [id]\n"

const functor = `module type S = sig type t val x : t val f : t -> t end
module F (X : S) = struct type t = X.t let x = X.f X.x let f = X.f end
module M0 = struct type t = int let x = 0 let f = succ end
`

var shapes = []shape{
	{"declarations", 3000, func(n int) string { return "let f0 x = x\n" + numbered(n, "let f# x = f~ (x + #)\n") }},
	{"`let` chain", 3000, func(n int) string { return "let x0 = 0 in\n" + numbered(n, "let x# = x~ + 1 in\n") + "x0" }},
	{"list literal", 3000, func(n int) string { return "List.length [" + numbered(n, "#;\n") + "]" }},
	{"wide `match`", 3000, func(n int) string {
		return "type t = C0" + numbered(n, " | C#\n") + "let f = function C0 -> 0" + numbered(n, " | C# -> #\n") + ";; f C1"
	}},
	{"higher-rank calls", 3000, func(n int) string { return poly + numbered(n, "let p# = (poly id, poly (fun x -> x))\n") }},
	{"phrases that need inference", 1000, func(n int) string { return ids + numbered(n, "let n# = List.length (List.map id ids) + #\n") }},
	{"one `let` chain that needs it", 1000, func(n int) string {
		return ids + "let n = let l0 = ids in\n" + numbered(n, "let l# = List.tl (id :: l~) in\n") + "0"
	}},
	{"one list that needs it", 1000, func(n int) string { return ids + "let l = List.rev [" + numbered(n, "id (List.tl ids);\n") + "]" }},
	{"one `match` that needs it", 1000, func(n int) string {
		return ids + "let f = function 0 -> id ids" + numbered(n, " | # -> if true then List.tl ids else failwith \"#\"\n") + " | _ -> []"
	}},
	{"one pipe that needs it", 1000, func(n int) string {
		return ids + "let l = ids" + numbered(n, "\n|> List.map (fun f -> f)") + " |> List.length"
	}},
	{"application spine", 300, func(n int) string {
		return poly + ";; (fun" + numbered(n, " x#") + " -> x1 0)" + strings.Repeat(" id", n)
	}},
	{"functors, each with a signature and an application", 600, func(n int) string {
		return numbered(n, `module type S# = sig type t val x : t val f : t -> t end
module F# (X : S#) : S# with type t = X.t = struct type t = X.t let x = X.f X.x let f y = X.f (X.f y) end
module A# = F# (struct type t = int let x = # let f = succ end)
`)
	}},
	{"applications of `Map.Make`", 300, func(n int) string {
		return numbered(n, "module M# = Map.Make (struct type t = K# of int let compare = compare end)\nlet n# = M#.cardinal M#.empty\n")
	}},
	{"one chain of applications", 1000, func(n int) string {
		return functor + numbered(n, "module M# = F (M~)\nlet x# = M#.f M#.x\n")
	}},
	{"one such chain, over a type with a parameter", 1000, func(n int) string {
		return `module type S = sig type 'a t val x : int t end
module F (X : S) = struct type 'a t = 'a X.t let x : int t = X.x end
module M0 = struct type 'a t = 'a list let x = [1] end
` + numbered(n, "module M# = F (M~)\n")
	}},
	{"one nest of applications", 1000, func(n int) string {
		return functor + "module M = " + strings.Repeat("F (", n) + "M0" + strings.Repeat(")", n)
	}},
	{"one wide signature", 1500, func(n int) string {
		return "module type S = sig\n" + numbered(n, "type t# val x# : t#\n") + "end\nmodule M : S = struct\n" + numbered(n, "type t# = int let x# = #\n") +
			"end\nmodule F (X : S) = struct include X end\nmodule A = F (M)\n"
	}},
	{"functions with labels", 1500, func(n int) string {
		return numbered(n, "let f# ^a# ?(b = #) ^c () = a# + b + c\nlet x# = f# ^c:1 ^a#:2 () + f# ^b:3 ^a#:4 ^c:5 ()\n")
	}},
	{"one function with many labels, given in reverse", 3000, func(n int) string {
		arguments := strings.Fields(numbered(n, " ^a#:#"))
		slices.Reverse(arguments)
		return "let f" + numbered(n, " ^a#") + " = a1 + 1\nlet x = f " + strings.Join(arguments, " ")
	}},
	{"one function with many defaults", 2000, func(n int) string {
		return "let f" + numbered(n, " ?(a# = #)") + " () = a1\nlet x = f () + f" + numbered(n/2, " ^a#:#") + " ()"
	}},
	{"calls with formats", 1000, func(n int) string {
		return numbered(n, "let s# x = Printf.sprintf \"%d: %s %5.2f\" # x 1.5\nlet p# out = Format.fprintf out \"@[<v 2>%s@,%a@]\" (s# \"x\") Format.pp_print_int #\n")
	}},
	{"one long format", 3000, func(n int) string {
		return "let s = Printf.sprintf \"" + numbered(n, "#: %d, ") + "\"" + numbered(n, " #")
	}},
}
