(* Counts graph colourings and prime rings by backtracking over lists. *)

let neighbours edges v =
  List.filter_map
    (fun (a, b) -> if a = v then Some b else if b = v then Some a else None)
    edges

let count_colourings colours graph =
  let rec search assigned = function
    | [] -> 1
    | (v, adjacent) :: rest ->
        let clashes c =
          List.exists (fun (u, c') -> c = c' && List.mem u adjacent) assigned
        in
        colours
        |> List.filter (fun c -> not (clashes c))
        |> List.fold_left (fun n c -> n + search ((v, c) :: assigned) rest) 0
  in
  search [] graph

(* A cycle in which each vertex is also joined to the one [jump] further on. *)
let circulant n jump =
  let vertices = List.init n Fun.id in
  let edges =
    List.concat_map (fun v -> [ (v, (v + 1) mod n); (v, (v + jump) mod n) ]) vertices
  in
  List.map (fun v -> (v, neighbours edges v)) vertices

let primes = [ 2; 3; 5; 7; 11; 13; 17; 19; 23; 29; 31 ]

(* Circles of 1..n in which any two neighbours add up to a prime. *)
let prime_rings n =
  let rec extend ring last = function
    | [] -> if List.mem (last + 1) primes then [ List.rev ring ] else []
    | unused ->
        unused
        |> List.filter (fun x -> List.mem (last + x) primes)
        |> List.concat_map (fun x ->
               extend (x :: ring) x (List.filter (fun y -> y <> x) unused))
  in
  extend [ 1 ] 1 (List.init (n - 1) (fun i -> i + 2))

let () =
  let colours = [ "red"; "green"; "blue"; "yellow" ] in
  List.iter
    (fun n ->
      Printf.printf "colourings of %d vertices: %d\n" n
        (count_colourings colours (circulant n 3)))
    [ 10; 11; 12 ];
  let rings = prime_rings 12 in
  Printf.printf "prime rings: %d, first: %s\n" (List.length rings)
    (String.concat " " (List.map string_of_int (List.hd rings)))
