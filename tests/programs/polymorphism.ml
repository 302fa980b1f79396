(* Let-polymorphism, polymorphic recursion and fields, and the relaxed value restriction. *)
type 'a nested = Flat of 'a | Nest of ('a * 'a) nested
type church = { fold : 'a. ('a -> 'a) -> 'a -> 'a }

let id x = x
let compose f g x = f (g x)
let first, second = ((fun a _ -> a), fun _ b -> b)

let rec depth : 'a. 'a nested -> int = function Flat _ -> 0 | Nest n -> 1 + depth n
let twice (type a) (f : a -> a) (x : a) = f (f x)
let singleton = fun (type t) -> fun (x : t) -> [x]

let zero = { fold = (fun _ z -> z) }
let next n = { fold = (fun s z -> s (n.fold s z)) }
let times m n = { fold = (fun s -> m.fold (n.fold s)) }
let both { fold } = (fold succ 0, fold (fun s -> s ^ "*") "")

(* Not a value, but its variable is only covariant. *)
let empty = List.rev []

(* Weak until the last phrase uses them. *)
let cache = ref []
let weak_id = id id

let () =
  Printf.printf "%d %s\n" (id 1) (id id "one");
  Printf.printf "%s %d\n" (compose string_of_int String.length "four") (compose succ succ 0);
  Printf.printf "%d %s %c %b\n" (first 1 "x") (first "y" 2) (second 1 'c') (second 'c' true);
  let pair x = (x, x) in
  Printf.printf "%d\n" (fst (snd (pair (pair 5))));
  (match fun x -> x with f -> Printf.printf "%d %s\n" (f 6) (f "six"));
  Printf.printf "%d\n" (depth (Nest (Nest (Flat ((1, 2), (3, 4))))));
  Printf.printf "%d %s\n" (twice twice succ 0) (twice (fun s -> s ^ s) (List.hd (singleton "ab")));
  let three = next (next (next zero)) in
  let n, stars = both (times three three) in
  Printf.printf "%d %s\n" n stars;
  Printf.printf "%d\n" (List.length (1 :: empty) + List.length ("a" :: empty));
  cache := [weak_id "weak"];
  print_endline (List.hd !cache)
