(* Computes a table of values of Ackermann's function. *)

let rec ackermann m n =
  if m = 0 then n + 1
  else if n = 0 then ackermann (m - 1) 1
  else ackermann (m - 1) (ackermann m (n - 1))

let print_row m limit =
  let total = ref 0 in
  for n = 0 to limit do
    total := !total + ackermann m n
  done;
  Printf.printf "sum of A(%d, 0..%d) = %d\n" m limit !total

let () =
  print_row 1 1000;
  print_row 2 200;
  print_row 3 9
