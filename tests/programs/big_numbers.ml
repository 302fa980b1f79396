(* Arbitrary-precision naturals as lists of digits, in the style of a course assignment. *)

(* least significant limb first *)
type nat = int list

let base : int = 10_000

let rec of_int (n : int) : nat =
  if n = 0 then [] else (n mod base) :: (of_int (n / base))

let add (a : nat) (b : nat) : nat =
  let rec helper (a : nat) (b : nat) (carry : int) : nat =
    match (a, b) with
    | ([], []) -> of_int carry
    | (x :: xs, []) | ([], x :: xs) -> ((x + carry) mod base) :: (helper xs [] ((x + carry) / base))
    | (x :: xs, y :: ys) ->
      let total = x + y + carry in
      (total mod base) :: (helper xs ys (total / base))
  in
  helper a b 0

let scale (k : int) (a : nat) : nat =
  let (carry, limbs) =
    List.fold_left (fun (carry, limbs) x -> let p = k * x + carry in (p / base, (p mod base) :: limbs)) (0, []) a
  in
  List.rev_append limbs (of_int carry)

let mul (a : nat) (b : nat) : nat =
  List.fold_right (fun limb acc -> add (scale limb a) (if acc = [] then [] else 0 :: acc)) b []

let rec power (a : nat) (n : int) : nat =
  if n = 0 then [1]
  else if n mod 2 = 1 then mul a (power a (n - 1))
  else let half = power a (n / 2) in mul half half

let to_string (a : nat) : string =
  match List.rev a with
  | [] -> "0"
  | top :: rest -> String.concat "" (string_of_int top :: List.map (Printf.sprintf "%04d") rest)

let rec factorial : int -> nat = fun n -> if n = 0 then [1] else scale n (factorial (n - 1))

let fibonacci (n : int) : nat =
  let rec helper a b n = if n = 0 then a else helper b (add a b) (n - 1) in
  helper [] [1] n

let _ = assert (to_string (of_int 0) = "0")
let _ = assert (mul (of_int 12345) (of_int 67890) = of_int (12345 * 67890))

let () =
  print_endline ("40! = " ^ to_string (factorial 40));
  print_endline ("2^200 = " ^ to_string (power [2] 200));
  print_endline ("fib 250 = " ^ to_string (fibonacci 250))
