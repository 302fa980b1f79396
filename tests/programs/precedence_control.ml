(* How if, let, fun, match, try, commas, assignments and semicolons extend and nest. *)
type cell = { mutable pair : int * int; link : int ref }

let p = print_string
let int n = Printf.printf "%d\n" n
let pair (a, b) = Printf.printf "(%d, %d)\n" a b

let () =
  if false then p "skipped "; p "after if\n";
  if true then p "then " else p "else "; p "after else\n";
  if true then if false then p "inner then\n" else p "inner else\n";
  if false then if true then p "never\n" else p "nor this\n";
  (if false then let s = "x" in p s; p "swallowed by let\n");
  (if false then match 0 with _ -> p "x"; p "swallowed by match\n");
  if true then begin p "a"; p "b\n" end else begin end;
  int (1 + if true then 2 else 3 + 100);
  int (2 * let x = 3 in x + 1);
  int (2 * match 1 with 0 -> 0 | n -> n + 10);
  int (1 + try failwith "x" with _ -> 2 * 3);
  int (- if true then 1 else 2);
  int (3 |> fun x -> x + 1 |> fun y -> x * y);
  int ((fun f -> f 0) @@ function 0 -> 7 | _ -> 8);
  int (List.length (0 :: match [1] with [] -> [] | l -> l @ l));
  int (match 1 with 0 -> 0 | n -> match n with 0 -> 10 | _ -> 20);
  int (match 1 with 0 -> begin match 0 with 0 -> 1 | _ -> 2 end | _ -> 3);
  let r = ref (0, 0) in
  r := 1, 2; pair !r;
  r := if false then (0, 0) else (3, 4); pair !r;
  pair (if true then 4, 5 else 6, 7);
  pair (let x = 8 in x, x + 1);
  pair ((fun x -> x, x + 1) 10);
  let c = { pair = 0, 0; link = ref 1 } in
  c.pair <- 12, 13; pair c.pair;
  let rc = ref c in
  pair !rc.pair;
  !rc.link := 14; int !(c.link);
  let ra = ref [| 15 |] in
  !ra.(0) <- !ra.(0) + 1; int !ra.(0);
  let n = ref 0 and u = ref () in
  u := n := 17; int !n;
  if !n > 0 then n := 18 else n := 19; int !n;
  if !n < 0 then c.pair <- (0, 0); pair c.pair;
  let flag = ref false in
  flag := !n = 18 || false; p (string_of_bool !flag ^ "\n");
  List.iter pair [1, 2; 3, 4];
  int (List.length [fun x -> x; fun x -> x]);
  int (List.length [let x = 1 in x; 2; 3]);
  int (List.length [if true then 1 else 2; 3]);
  int (p "sequence "; 20);
  int (List.length (Some 1 :: None :: []));
  begin p "trailing semicolon\n"; end
