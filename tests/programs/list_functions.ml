(* The results of the List functions, and the exceptions that they raise. *)
let text l = "[" ^ String.concat "; " (List.map string_of_int l) ^ "]"
let ints name l = Printf.printf "%s %s\n" name (text l)
let pairs name l = ints name (List.concat_map (fun (a, b) -> [a; b]) l)
let bools name l = ints name (List.map (fun b -> if b then 1 else 0) l)
let options name l = ints name (List.map (function Some n -> n | None -> -1) l)
let fails f = print_endline (try ignore (f ()); "no exception" with e -> Printexc.to_string e)
let even n = n mod 2 = 0
let l = [3; 1; 4; 1; 5; 9; 2; 6]
let table = [(1, 10); (2, 20); (1, 30)]

let () =
  ints "access" [List.length l; List.length []; List.hd l; List.nth l 5];
  options "nth_opt" [List.nth_opt l 0; List.nth_opt l 8];
  ints "tl" (List.tl l);
  ints "rev" (List.rev l);
  ints "init" (List.init 4 (fun i -> i * i) @ List.init 0 succ);
  ints "cons and append" (List.cons 0 (List.append [1] [2; 3]));
  ints "rev_append" (List.rev_append [1; 2] [3; 4]);
  ints "concat" (List.concat [[1]; []; [2; 3]] @ List.flatten [[4]; [5]]);
  ints "mapi" (List.mapi ( * ) l);
  ints "rev_map" (List.rev_map succ l);
  ints "filter_map" (List.filter_map (fun n -> if even n then Some (n / 2) else None) l);
  ints "folds" [List.fold_left ( - ) 0 l; List.fold_right ( - ) l 0];
  ints "map2" (List.map2 ( - ) [5; 7] [1; 2]);
  ints "fold_left2" (List.fold_left2 (fun acc a b -> a :: b :: acc) [] [1; 2] [3; 4]);
  ints "fold_right2" (List.fold_right2 (fun a b acc -> a :: b :: acc) [1; 2] [3; 4] []);
  bools "quantifiers" [List.for_all even []; List.for_all even l; List.exists even []; List.exists even l];
  bools "over two" [List.for_all2 ( < ) [1; 2] [2; 3]; List.exists2 ( = ) [1; 2] [2; 3]];
  let r = ref 0 in
  bools "membership" [List.mem 9 l; List.mem 7 l; List.mem (ref 0) [r]; List.memq (ref 0) [r]; List.memq r [r]];
  ints "find" [List.find even l; List.assoc 1 table];
  options "find_opt" [List.find_opt even l; List.find_opt even [1]; List.assoc_opt 2 table; List.assoc_opt 3 table];
  options "find_map" [List.find_map (fun n -> if n > 4 then Some (n * n) else None) l; List.find_map Fun.id []];
  ints "filter" (List.filter even l @ List.find_all (fun n -> n > 4) l);
  ints "filteri" (List.filteri (fun i _ -> even i) l);
  let yes, no = List.partition even l in
  Printf.printf "partition %s %s\n" (text yes) (text no);
  bools "mem_assoc" [List.mem_assoc 2 table; List.mem_assoc 20 table];
  pairs "remove_assoc" (List.remove_assoc 1 table);
  let keys, values = List.split table in
  pairs "split and combine" (List.combine values keys);
  ints "sort" (List.sort compare l);
  ints "fast_sort" (List.fast_sort (fun a b -> b - a) l);
  ints "sort_uniq" (List.sort_uniq compare l);
  let by_tens a b = compare (a / 10) (b / 10) and mixed = [25; 12; 21; 18; 3; 29; 11] in
  ints "sort is stable" (List.sort by_tens mixed);
  ints "stable_sort" (List.stable_sort by_tens mixed);
  ints "merge prefers the left" (List.merge by_tens [15; 25] [1; 11; 21; 31]);
  ints "compare_lengths" [List.compare_lengths [1] ['a'; 'b']; List.compare_lengths [] []; List.compare_lengths l []];
  fails (fun () -> List.hd []);
  fails (fun () -> List.tl []);
  fails (fun () -> List.nth l 8);
  fails (fun () -> List.nth l (-1));
  fails (fun () -> List.nth_opt l (-1));
  fails (fun () -> List.init (-1) succ);
  fails (fun () -> List.find even [1]);
  fails (fun () -> List.assoc 3 table);
  fails (fun () -> List.iter2 (fun _ _ -> ()) [1] []);
  fails (fun () -> List.map2 ( + ) [] [1]);
  fails (fun () -> List.fold_left2 (fun a _ _ -> a) 0 [1] []);
  fails (fun () -> List.fold_right2 (fun _ _ a -> a) [1] [] 0);
  fails (fun () -> List.for_all2 ( = ) [1] [1; 2]);
  fails (fun () -> List.for_all2 ( = ) [0] [1; 2]);
  fails (fun () -> List.exists2 ( = ) [0] [1; 2]);
  fails (fun () -> List.combine [1] [])
