(* Matches on several values at once, and passes and returns tuples. *)
type hand = Rock | Paper | Scissors

let score a b =
  match (a, b) with
  | Rock, Scissors | Paper, Rock | Scissors, Paper -> 2
  | Rock, Rock | Paper, Paper | Scissors, Scissors -> 1
  | _ -> 0

let hand n = match n mod 3 with 0 -> Rock | 1 -> Paper | _ -> Scissors

let fizz n =
  match (n mod 3, n mod 5, n land 1 = 0) with
  | 0, 0, _ -> 15
  | 0, _, true -> 6
  | 0, _, false -> 3
  | _, 0, _ -> 5
  | _ -> 1

let rec bezout = function
  | a, 0 -> (a, 1, 0)
  | a, b ->
      let g, x, y = bezout (b, a mod b) in
      (g, y, x - (a / b * y))

let rec common a b =
  match (a, b) with
  | [], _ | _, [] -> 0
  | x :: xs, y :: ys when x = y -> 1 + common xs ys
  | x :: xs, y :: _ when x < y -> common xs b
  | _, _ :: ys -> common a ys

let () =
  let evens = List.init 8 (fun i -> 2 * i) and triples = List.init 8 (fun i -> 3 * i) in
  let sum = ref 0 in
  for i = 1 to 900_000 do
    let g, x, y = bezout (i, 360) in
    sum := !sum + score (hand i) (hand (i / 7)) + fizz i + g + x + y + common evens triples
  done;
  Printf.printf "%d\n" !sum
