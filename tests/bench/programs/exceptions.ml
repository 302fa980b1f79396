(* Raises exceptions to leave loops, to unwind deep calls and to backtrack. *)
exception Found of int
exception Dead_end

let index_of x a =
  try
    Array.iteri (fun i y -> if x = y then raise (Found i)) a;
    -1
  with Found i -> i

let rec unwind depth = if depth = 0 then raise (Found 1) else 1 + unwind (depth - 1)

let rec relay depth =
  if depth = 0 then raise Not_found else try relay (depth - 1) with Found n -> n

let rec pay coins amount =
  match coins with
  | _ when amount = 0 -> 0
  | [] -> raise Dead_end
  | coin :: smaller when coin > amount -> pay smaller amount
  | coin :: smaller -> ( try 1 + pay coins (amount - coin) with Dead_end -> pay smaller amount)

let () =
  let squares = Array.init 8 (fun i -> i * i) in
  let sum = ref 0 in
  for i = 1 to 550_000 do
    sum := !sum + index_of (i mod 10) squares;
    sum := !sum + (try unwind (i mod 20) with Found n -> n);
    sum := !sum + (try relay (i mod 8) with Not_found -> 2);
    sum := !sum + (try 100 / (i mod 3) with Division_by_zero -> 3);
    match pay [ 25; 11; 7 ] (i mod 90) with
    | coins -> sum := !sum + coins
    | exception Dead_end -> decr sum
  done;
  Printf.printf "%d\n" !sum
