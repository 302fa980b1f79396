(* Scope, captured variables, currying, loops and mutual recursion. *)
let x = 1
let get_x () = x
let x = x + 1
let x = 10 and previous = x
let sum6 a b c d e f = a + (10 * b) + (100 * c) + (1000 * d) + (10000 * e) + (100000 * f)
let run_all fs = List.iter (fun f -> Printf.printf "%d " (f ())) fs; print_newline ()

let () =
  Printf.printf "%d %d %d\n" (get_x ()) previous x;
  let fs = ref [] in
  for i = 1 to 3 do fs := (fun () -> i) :: !fs done;
  run_all !fs;
  fs := [];
  let n = ref 0 in
  while !n < 3 do
    let now = !n in
    fs := (fun () -> (10 * now) + !n) :: !fs;
    incr n
  done;
  run_all !fs;
  let rec collect i acc = if i = 0 then acc else collect (i - 1) ((fun () -> i * i) :: acc) in
  run_all (collect 4 []);
  let rec rotate n a b c = if n = 0 then Printf.printf "%d%d%d\n" a b c else rotate (n - 1) b c a in
  rotate 4 1 2 3;
  let p2 = sum6 1 2 in
  let p4 = p2 3 4 and q4 = p2 9 9 in
  Printf.printf "%d %d %d\n" (p4 5 6) (q4 0 1) (p4 0 0);
  Printf.printf "%d\n" ((fun f -> f) (fun f -> f) sum6 6 5 4 3 2 1);
  let parity limit =
    let rec even n = if n = limit then "even" else odd (n + 1)
    and odd n = if n = limit then "odd" else even (n + 1) in
    even
  in
  let to_seven = parity 7 and to_eight = parity 8 in
  Printf.printf "%s %s\n" (to_seven 0) (to_eight 0);
  let outer a = let b = a + 1 in fun c -> let a = a * c in fun d () -> a + b + c + d in
  run_all [outer 1 2 3; outer 4 5 6];
  for i = 3 downto 1 do for j = i to 2 do Printf.printf "%d%d " i j done done;
  for _ = 1 to 0 do print_string "never" done;
  for i = max_int - 1 to max_int do print_string "top " done;
  for i = min_int + 1 downto min_int do print_string "bottom " done;
  decr n;
  Printf.printf "%d\n" !n
