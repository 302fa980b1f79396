(* Evaluation order of tuples, constructors, records, lists and arrays. *)
type shape = Box of int * int * int | Wrapped of (int * int)
type point = { x : int; y : int; mutable z : int }
exception Pair of int * int

let say s v = print_string (s ^ " "); v
let case name f = print_string (name ^ ": "); ignore (f ()); print_newline ()
let origin = { x = 0; y = 0; z = 0 }

let () =
  case "tuple" (fun () -> (say "a" 1, say "b" 2, say "c" 3));
  case "nested tuple" (fun () -> ((say "a" 1, say "b" 2), (say "c" 3, say "d" 4)));
  case "constructor" (fun () -> Box (say "a" 1, say "b" 2, say "c" 3));
  case "constructor of a tuple" (fun () -> Wrapped (say "a" 1, say "b" 2));
  case "exception" (fun () -> Pair (say "a" 1, say "b" 2));
  case "list" (fun () -> [say "a" 1; say "b" 2; say "c" 3]);
  case "cons" (fun () -> say "a" 1 :: say "b" 2 :: say "rest" []);
  case "array" (fun () -> [| say "a" 1; say "b" 2; say "c" 3 |]);
  case "record" (fun () -> { x = say "x" 1; y = say "y" 2; z = say "z" 3 });
  case "record, reversed" (fun () -> { z = say "z" 3; y = say "y" 2; x = say "x" 1 });
  case "record, shuffled" (fun () -> { y = say "y" 2; z = say "z" 3; x = say "x" 1 });
  case "with" (fun () -> { (say "base" origin) with x = say "x" 1; z = say "z" 3 });
  case "with, reversed" (fun () -> { (say "base" origin) with z = say "z" 3; x = say "x" 1 });
  case "set field" (fun () -> (say "record" origin).z <- say "value" 1);
  let n = ref 0 in
  let next () = incr n; !n in
  List.iter (Printf.printf "%d ") [next (); next (); next ()];
  print_newline ()
