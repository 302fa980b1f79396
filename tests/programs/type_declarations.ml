(* Variants, abbreviations, mutual recursion, shadowed constructors and annotations. *)
type name = string
type 'a pair = 'a * 'a
type ('k, 'v) table = ('k * 'v) list
type 'a predicate = 'a -> bool
type ('a, 'b) either = | Left of 'a | Right of 'b

type 'a tree = Node of 'a * 'a forest
and 'a forest = 'a tree list

type expr = Num of int | Block of block
and block = { steps : expr list; result : expr }

type 'a stream = Cons of 'a * (unit -> 'a stream)
type self = Self of (self -> int -> int)
type boxed = Boxed of (int * int)

let swap ((a, b) : 'a pair) : 'a pair = (b, a)
let ages : (name, int) table = [("ann", 3)]
let even : int predicate = fun n -> n mod 2 = 0

let rec size (Node (_, children)) = 1 + sizes children
and sizes : _ forest -> int = function [] -> 0 | t :: ts -> size t + sizes ts

let rec total = function Num n -> n | Block b -> List.fold_left (fun s e -> s + total e) (total b.result) b.steps
let rec from n = Cons (n, fun () -> from (n + 1))
let rec take n (Cons (x, rest)) = if n = 0 then [] else x :: take (n - 1) (rest ())
let factorial = let f (Self g as s) n = if n = 0 then 1 else n * g s (n - 1) in f (Self f)
let side = function Left _ -> "left" | Right _ -> "right"
let before = side (Left 1)

type direction = Left | Right

let turn = function Left -> Right | Right -> Left

(* A named variable is a type to infer, not a promise of polymorphism. *)
let next (x : 'a) : 'a = x + 1

let () =
  Printf.printf "%d %d %b\n" (fst (swap (1, 2))) (List.assoc ("ann" : name) ages) (even 4);
  Printf.printf "%d\n" (size (Node ('a', [Node ('b', []); Node ('c', [Node ('d', [])])])));
  Printf.printf "%d\n" (total (Block { steps = [Num 1; Block { steps = []; result = Num 2 }]; result = Num 3 }));
  List.iter print_int (take 5 (from 3));
  Printf.printf " %d\n" (factorial 10);
  Printf.printf "%s %b %d\n" before (turn Left = Right) (next 1);
  let p = (4, 5) in
  let (Boxed q) = Boxed p in
  Printf.printf "%d\n" (snd q + List.length ([] : (int -> int) option list))
