(* Generates Hamming numbers, primes and Fibonacci numbers as infinite lazy lists. *)

type 'a stream = Cons of 'a * 'a stream Lazy.t

let tail (Cons (_, rest)) = Lazy.force rest
let rec from n = Cons (n, lazy (from (n + 1)))
let rec map f (Cons (x, rest)) = Cons (f x, lazy (map f (Lazy.force rest)))

let rec map2 f (Cons (x, xs)) (Cons (y, ys)) =
  Cons (f x y, lazy (map2 f (Lazy.force xs) (Lazy.force ys)))

let rec filter p (Cons (x, rest)) =
  if p x then Cons (x, lazy (filter p (Lazy.force rest)))
  else filter p (Lazy.force rest)

let rec merge (Cons (x, _) as a) (Cons (y, _) as b) =
  if x < y then Cons (x, lazy (merge (tail a) b))
  else if y < x then Cons (y, lazy (merge a (tail b)))
  else Cons (x, lazy (merge (tail a) (tail b)))

let rec nth (Cons (x, _) as s) n = if n = 0 then x else nth (tail s) (n - 1)

let hamming () =
  let rec h = Cons (1, lazy (merge (times 2) (merge (times 3) (times 5))))
  and times k = map (fun x -> k * x) h in
  h

let rec sieve (Cons (p, rest)) =
  Cons (p, lazy (sieve (filter (fun n -> n mod p <> 0) (Lazy.force rest))))

let fibonacci modulus =
  let add a b = (a + b) mod modulus in
  let rec fibs = Cons (0, lazy (Cons (1, lazy (map2 add fibs (tail fibs))))) in
  fibs

let () =
  let total = ref 0 in
  for i = 1 to 45 do
    total := !total + nth (hamming ()) (200 * i)
  done;
  Printf.printf "hamming: %d\n" !total;
  Printf.printf "prime: %d\n" (nth (sieve (from 2)) 1600);
  Printf.printf "fibonacci: %d\n" (nth (fibonacci 1_000_000_007) 200_000)
