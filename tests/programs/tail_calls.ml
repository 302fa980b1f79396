(* Calls in every tail position, and recursion that is deep but not in tail position. *)
let n = 30_000
let rec by_if i = if i = 0 then "if" else by_if (i - 1)
let rec by_match i = match i with 0 -> "match" | _ when i > 0 -> by_match (i - 1) | _ -> "?"
let rec by_let i = if i = 0 then "let" else let j = i - 1 in (); by_let j
let rec by_logic i = i = 0 || (i > 0 && by_logic (i - 1))
let rec by_pipe i = if i = 0 then "pipe" else if i mod 2 = 0 then i - 1 |> by_pipe else by_pipe @@ i - 1
let rec by_annotation i = if i = 0 then "annotation" else (by_annotation (i - 1) : string)
let rec by_value_case i = match i - 1 with 0 -> "value-case" | j -> by_value_case j | exception Exit -> "?"
let rec by_handler i = try if i = 0 then "handler" else raise Exit with Exit -> by_handler (i - 1)
let rec ping i = if i = 0 then "mutual" else pong (i - 1) 0
and pong i _ = ping i
let rec sum_k i k = if i = 0 then k 0 else sum_k (i - 1) (fun s -> k (s + i))
let rec build i = if i = 0 then [] else i :: build (i - 1)

let () =
  List.iter (fun f -> print_endline (f n)) [by_if; by_match; by_let; by_pipe; by_annotation; by_value_case; ping];
  print_endline (by_handler 2_000);
  Printf.printf "%b %d\n" (by_logic n) (sum_k n Fun.id);
  let long = build 20_000 in
  Printf.printf "%d %b\n" (List.fold_right ( + ) (List.map succ long) 0) (long = build 20_000)
