(* Runs non-tail-recursive list functions over lists tens of thousands of elements long. *)

let rec range a b = if a > b then [] else a :: range (a + 1) b

let rec map f = function
  | [] -> []
  | x :: rest ->
      let y = f x in
      y :: map f rest

let rec fold_right f l init =
  match l with [] -> init | x :: rest -> f x (fold_right f rest init)

let rec append l1 l2 = match l1 with [] -> l2 | x :: rest -> x :: append rest l2
let rec sum = function [] -> 0 | x :: rest -> x + sum rest
let hash x acc = ((acc * 31) + x) mod 1_000_000_007

let () =
  let own = ref 0 and library = ref 0 in
  for round = 1 to 30 do
    let numbers = range 1 (20_000 + (100 * round)) in
    let scaled = map (fun x -> x * round) numbers in
    let both = append numbers scaled in
    own := hash (fold_right hash both 0 + sum both) !own;
    let odds = List.fold_right (fun x l -> if x mod 2 = 1 then x :: l else l) numbers [] in
    let joined = List.map succ scaled @ odds in
    library := List.fold_right hash joined !library
  done;
  Printf.printf "own functions: %d\nlibrary functions: %d\n" !own !library
