(* State, list and continuation monads, in a point-free style with no mutation. *)
let ( % ) f g x = f (g x)

module State = struct
  type ('s, 'a) t = State of ('s -> 'a * 's)
  let run (State f) = f
  let return x = State (fun s -> (x, s))
  let ( >>= ) m k = State (fun s -> let x, s' = run m s in run (k x) s')
  let get = State (fun s -> (s, s))
  let put s = State (fun _ -> ((), s))
end

module Choice = struct
  let return x = [x]
  let ( >>= ) m k = List.concat_map k m
  let guard ok = if ok then [()] else []
end

module Cont = struct
  let return x k = k x
  let ( >>= ) m f k = m (fun x -> f x k)
  let callcc f k = f (fun x _ -> k x) k
end

type 'a tree = Tip of 'a | Bin of 'a tree * 'a tree

let rec number t =
  let open State in
  match t with
  | Tip x -> get >>= fun n -> put (n + 1) >>= fun () -> return (Tip (n, x))
  | Bin (l, r) ->
    number l >>= fun l ->
    number r >>= fun r ->
    return @@ Bin (l, r)

let rec fold tip bin = function Tip x -> tip x | Bin (l, r) -> bin (fold tip bin l) (fold tip bin r)
let between a b = List.init (b - a + 1) (( + ) a)

let triples n = Choice.(
    between 1 n >>= fun a ->
    between a n >>= fun b ->
    between b n >>= fun c ->
    guard (a * a + b * b = c * c) >>= fun () ->
    return (a, b, c))

let product l =
  let open Cont in
  callcc (fun escape ->
      let rec go = function
        | [] -> return 1
        | 0 :: _ -> escape 0
        | x :: xs -> go xs >>= fun p -> print_char '*'; return (x * p)
      in
      go l)
    string_of_int

let () =
  let labelled, next = State.run (number (Bin (Bin (Tip 'a', Tip 'b'), Tip 'c'))) 1 in
  print_endline (fold (fun (n, c) -> Printf.sprintf "%c%d" c n) (Printf.sprintf "(%s %s)") labelled);
  (print_endline % string_of_int % pred) next;
  List.iter (fun (a, b, c) -> Printf.printf "%d %d %d\n" a b c) (triples 20);
  List.iter (print_endline % product) [[2; 3; 4]; [2; 0; 4]]
