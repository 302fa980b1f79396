(* Symbolic differentiation and simplification, with operators to build terms. *)
type e = X | K of float | Add of e * e | Mul of e * e | Pow of e * int | Sin of e | Cos of e

let rec (+:) a b = match a, b with
  | K 0., e | e, K 0. -> e
  | K a, K b -> K (a +. b)
  | _ when a = b -> K 2. *: a
  | _ -> Add (a, b)
and ( *: ) a b = match a, b with
  | (K 0. as z), _ | _, (K 0. as z) -> z
  | K 1., e | e, K 1. -> e
  | K a, K b -> K (a *. b)
  | K a, Mul (K b, e) -> K (a *. b) *: e
  | e, (K _ as k) -> k *: e
  | _ -> Mul (a, b)
let ( **: ) e = function 0 -> K 1. | 1 -> e | n -> Pow (e, n)

let rec d = function
  | X          -> K 1.
  | K _        -> K 0.
  | Add (f, g) -> d f +: d g
  | Mul (f, g) -> d f *: g +: f *: d g
  | Pow (f, n) -> K (float n) *: f **: (n - 1) *: d f
  | Sin f      -> Cos f *: d f
  | Cos f      -> K (-1.) *: Sin f *: d f

let rec at x = function
  | X -> x | K k -> k
  | Add (f, g) -> at x f +. at x g
  | Mul (f, g) -> at x f *. at x g
  | Pow (f, n) -> at x f ** float n
  | Sin f -> sin (at x f) | Cos f -> cos (at x f)

let rec str p e =
  let wrap q s = if p > q then "(" ^ s ^ ")" else s in
  match e with
  | X -> "x"
  | K k -> Printf.sprintf "%g" k
  | Add (f, g) -> wrap 0 @@ str 0 f ^ " + " ^ str 0 g
  | Mul (f, g) -> wrap 1 @@ str 1 f ^ "*" ^ str 1 g
  | Pow (f, n) -> wrap 2 @@ str 3 f ^ "^" ^ string_of_int n
  | Sin f -> "sin(" ^ str 0 f ^ ")"
  | Cos f -> "cos(" ^ str 0 f ^ ")"

let rec newton f x =
  let x' = x -. at x f /. at x (d f) in
  if abs_float (x' -. x) < 1e-12 then x' else newton f x'

let () =
  [X *: X; K 3. *: X **: 4 +: K (-6.); Sin (X **: 2); Cos X +: K (-1.) *: X; (X +: K 1.) **: 3]
  |> List.iter (fun f -> Printf.printf "%-16s | %-20s | %9.4f\n" (str 0 f) (str 0 (d f)) (at 2. (d f)));
  Printf.printf "cos x = x at %.8f\n" (newton (Cos X +: K (-1.) *: X) 1.)
