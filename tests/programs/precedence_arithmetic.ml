(* Precedence and associativity of the built-in operators, unary minus above all. *)
let i name n = Printf.printf "%s = %d\n" name n
let f name x = Printf.printf "%s = %g\n" name x
let b name x = Printf.printf "%s = %b\n" name x

let () =
  let x = 5 and y = 2. and r = ref 3 and a = [| 7; 8 |] in
  i "10 - 3 - 2" (10 - 3 - 2);
  i "100 / 5 / 2" (100 / 5 / 2);
  i "2 + 3 * 4 mod 5" (2 + 3 * 4 mod 5);
  i "x -1" (x -1);
  i "x-1" (x-1);
  i "x - -1" (x - -1);
  i "- - x" (- - x);
  i "2 * -x + 1" (2 * -x + 1);
  i "- succ x" (- succ x);
  i "succ x - 1" (succ x - 1);
  i "succ (-x)" (succ (-x));
  i "succ ~-x" (succ ~-x);
  i "- a.(1)" (- a.(1));
  i "- !r" (- !r);
  i "succ !r * 2" (succ !r * 2);
  i "-x lsr 61" (-x lsr 61);
  i "1 lsl 2 lsl 1" (1 lsl 2 lsl 1);
  i "1 lsl 2 + 1" (1 lsl 2 + 1);
  i "3 * 1 lsl 2" (3 * 1 lsl 2);
  i "1 lor 2 * 2" (1 lor 2 * 2);
  i "4 lor 1 land 3" (4 lor 1 land 3);
  i "1 + 2 lxor 3" (1 + 2 lxor 3);
  f "2. ** 3. ** 2." (2. ** 3. ** 2.);
  f "-2. ** 2." (-2. ** 2.);
  f "-. y ** 2." (-. y ** 2.);
  f "0. -. y ** 2." (0. -. y ** 2.);
  f "y ** -. y" (y ** -. y);
  f "3. *. y ** 2." (3. *. y ** 2.);
  f "abs_float ~-.y" (abs_float ~-.y);
  b "true || false && false" (true || false && false);
  b "not true || true" (not true || true);
  b "1 < 2 = true" (1 < 2 = true);
  b "1 + 1 :: [3] = [2] @ [3]" (1 + 1 :: [3] = [2] @ [3]);
  b "[1] @ 2 :: [3] = [1; 2; 3]" ([1] @ 2 :: [3] = [1; 2; 3]);
  b "x + 1 |> succ = 7" (x + 1 |> succ = 7);
  i "succ @@ pred @@ x * 2" (succ @@ pred @@ x * 2)
