(* Polymorphic comparison and physical equality, with nan and functions. *)
type t = A | B of int | C | D of int * int | E of string
type r = { major : int; minor : string }

let row name l = print_endline (name ^ ": " ^ String.concat " " (List.map string_of_int l))
let bools name l = print_endline (name ^ ": " ^ String.concat " " (List.map string_of_bool l))
let attempt name f = Printf.printf "%s: %s\n" name (try string_of_bool (f ()) with e -> Printexc.to_string e)

let () =
  row "ints" [compare 1 2; compare 2 2; compare max_int min_int];
  row "scalars" [compare false true; compare 'z' 'a'; compare () (); compare 1.5 (-1.5)];
  row "strings" [compare "b" "ab"; compare "a" "ab"; compare "" ""; compare "Z" "a"; compare "\200" "a"];
  row "lists" [compare [] [0]; compare [2] [1; 5]; compare [1; 2] [1; 2; 0]];
  row "arrays go by length first" [compare [| 2 |] [| 1; 5 |]; compare [| 1; 6 |] [| 1; 5 |]; compare [||] [| 0 |]];
  row "tuples" [compare (1, "b") (2, "a"); compare (1, "b") (1, "a")];
  row "options" [compare None (Some 0); compare (Some 2) (Some 1); compare (Ok 9) (Error 0)];
  row "constant constructors come first" [compare A C; compare C (B 0); compare (B 9) (D (0, 0)); compare (E "") (D (0, 0))];
  row "records" [compare { minor = "a"; major = 2 } { minor = "b"; major = 1 }; compare (ref 1) (ref 2)];
  row "nan" [compare nan nan; compare nan neg_infinity; compare 0. nan; compare [nan] [nan]; compare 0. (-0.)];
  bools "operators" [1 <> 2; "a" < "b"; [1] > []; (1, 2) <= (1, 2); Some 1 >= Some 2; D (1, 2) = D (1, 2)];
  bools "nan" [nan = nan; nan <> nan; nan < 1.; nan > 1.; nan <= nan; nan >= nan; 0. = -0.];
  let l = [nan] in
  bools "nan inside" [l = l; l <> l; (1, nan) < (2, nan); (nan, 1) < (nan, 2); (nan, 1) >= (nan, 2); List.mem nan l];
  Printf.printf "min and max: %b %g %b %g %s %d\n" (Float.is_nan (min 1. nan)) (min nan 1.)
    (Float.is_nan (max 1. nan)) (max nan 1.) (min "b" "ab") (snd (max (1, 2) (1, 3)));
  let r = ref 1 and a = [| 1 |] and l = List.init 2 succ and s = String.make 2 'x' in
  bools "physical" [r == r; r == ref 1; r != ref 1; r = ref 1; a == Array.copy a; 1 == 1; 'a' == 'a'; A == A; [] == []];
  bools "sharing" [l == l; l == List.init 2 succ; List.tl (0 :: l) == l; s == s; s == String.make 2 'x'];
  let f x = x + 1 and g x = x + 2 in
  attempt "f = g" (fun () -> f = g);
  attempt "f = f" (fun () -> f = f);
  attempt "f == f" (fun () -> f == f);
  attempt "compare f g" (fun () -> compare f g = 0);
  attempt "compare f f" (fun () -> compare f f = 0);
  attempt "decided before the function" (fun () -> (1, f) < (2, g));
  attempt "reaches the function" (fun () -> (1, f) < (1, g));
  attempt "different constructors" (fun () -> Some f = None)
