(* Sorts the same numbers with a quicksort on arrays, a merge sort on lists and the library. *)
let seed = ref 1

let next () =
  seed := ((!seed * 1103515245) + 12345) land 0x3fffffff;
  !seed lsr 8

let rec quicksort (a : int array) lo hi =
  if lo < hi then begin
    let pivot = a.((lo + hi) / 2) in
    let i = ref lo and j = ref hi in
    while !i <= !j do
      while a.(!i) < pivot do incr i done;
      while a.(!j) > pivot do decr j done;
      if !i <= !j then begin
        let t = a.(!i) in
        a.(!i) <- a.(!j);
        a.(!j) <- t;
        incr i;
        decr j
      end
    done;
    quicksort a lo !j;
    quicksort a !i hi
  end

let rec split = function
  | x :: y :: rest ->
      let xs, ys = split rest in
      (x :: xs, y :: ys)
  | short -> (short, [])

let rec merge a b =
  match (a, b) with
  | [], l | l, [] -> l
  | x :: xs, y :: ys -> if x <= y then x :: merge xs b else y :: merge a ys

let rec merge_sort = function
  | ([] | [ _ ]) as l -> l
  | l ->
      let a, b = split l in
      merge (merge_sort a) (merge_sort b)

let () =
  let sum = ref 0 in
  let mix n = sum := ((!sum * 31) + n) mod 1_000_000_007 in
  for _ = 1 to 60 do
    let numbers = List.init 5_000 (fun _ -> next ()) in
    let a = Array.of_list numbers in
    quicksort a 0 (Array.length a - 1);
    Array.iter mix a;
    List.iter mix (merge_sort numbers);
    List.iter mix (List.sort compare numbers)
  done;
  Printf.printf "%d\n" !sum
