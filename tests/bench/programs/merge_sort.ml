(* Sorts lists of integers and of strings with a top-down merge sort. *)

let seed = ref 42

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let rec split = function
  | [] -> ([], [])
  | [ x ] -> ([ x ], [])
  | x :: y :: rest ->
      let xs, ys = split rest in
      (x :: xs, y :: ys)

let rec merge cmp l1 l2 =
  match (l1, l2) with
  | [], l | l, [] -> l
  | x :: xs, y :: ys ->
      if cmp x y <= 0 then x :: merge cmp xs l2 else y :: merge cmp l1 ys

let rec sort cmp = function
  | ([] | [ _ ]) as l -> l
  | l ->
      let left, right = split l in
      merge cmp (sort cmp left) (sort cmp right)

let checksum value l =
  List.fold_left (fun acc x -> (acc * 31 + value x) mod 1_000_000_007) 0 l

let () =
  let ints = ref 0 and strings = ref 0 in
  for _ = 1 to 50 do
    let numbers = List.init 5000 (fun _ -> random 100_000) in
    ints := !ints + checksum Fun.id (sort compare numbers);
    let words = List.init 1000 (fun _ -> string_of_int (random 100_000)) in
    strings := !strings + checksum int_of_string (sort String.compare words)
  done;
  Printf.printf "integers: %d\nstrings: %d\n" !ints !strings
