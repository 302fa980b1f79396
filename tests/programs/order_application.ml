(* Evaluation order of functions, arguments and operators. *)
let say s v = print_string (s ^ " "); v
let case name f = print_string (name ^ ": "); ignore (f ()); print_newline ()
let add3 a b c = a + b + c
let staged a = print_string "got-a "; fun b -> print_string "got-b "; a + b
let ( +! ) a b = a + b

let () =
  case "arguments" (fun () -> add3 (say "a" 1) (say "b" 2) (say "c" 3));
  case "function last" (fun () -> (say "f" add3) (say "a" 1) (say "b" 2) (say "c" 3));
  case "over-application" (fun () -> staged (say "a" 1) (say "b" 2));
  case "partial application" (fun () ->
      let g = add3 (say "a" 1) (say "b" 2) in
      print_string "then ";
      g (say "c" 3) + g (say "d" 4));
  case "nested" (fun () -> add3 (say "a" 1) (max (say "b" 2) (say "c" 3)) (say "d" 4));
  case "arithmetic" (fun () -> say "a" 1 + say "b" 2 * say "c" 3 - say "d" 4);
  case "floats" (fun () -> say "a" 1. +. say "b" 2. ** say "c" 3.);
  case "user operator" (fun () -> say "a" 1 +! say "b" 2 +! say "c" 3);
  case "concatenation" (fun () -> say "a" "x" ^ say "b" "y" ^ say "c" "z");
  case "append" (fun () -> say "a" [1] @ say "b" [2]);
  case "comparison" (fun () -> say "a" 1 < say "b" 2);
  case "and" (fun () -> say "a" true && say "b" false && say "c" true);
  case "or" (fun () -> say "a" false || say "b" true || say "c" true);
  case "and as a value" (fun () -> let both = ( && ) in both (say "a" false) (say "b" true));
  case "pipeline" (fun () -> say "x" 1 |> say "f" succ |> say "g" pred);
  case "apply" (fun () -> say "g" pred @@ say "f" succ @@ say "x" 1);
  case "assignment" (fun () -> say "cell" (ref 0) := say "value" 1);
  case "array get" (fun () -> (say "array" [| 1 |]).(say "index" 0));
  case "array set" (fun () -> (say "array" [| 1 |]).(say "index" 0) <- say "value" 2);
  case "string get" (fun () -> (say "string" "s").[say "index" 0]);
  case "printf" (fun () -> Printf.printf "%d %d" (say "a" 1) (say "b" 2));
  case "first exception wins" (fun () ->
      try add3 (failwith "a") (failwith "b") (say "c" 0) with Failure s -> say s 0);
  (* A read must not be moved across the write to its left or right. *)
  let r = ref 1 in
  let bump () = r := !r * 10; 0 in
  let x = !r + bump () in
  let y = bump () + !r in
  Printf.printf "reads: %d %d %d\n" x y !r
