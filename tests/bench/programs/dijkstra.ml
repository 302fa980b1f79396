(* Finds shortest paths in a random graph with a Set as priority queue and a Map of distances. *)

module IntMap = Map.Make (Int)

module Frontier = Set.Make (struct
  type t = int * int

  let compare = compare
end)

let seed = ref 7

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let random_edge size =
  let target = random size in
  (target, 1 + random 100)

let make_graph size =
  List.init size Fun.id
  |> List.fold_left
       (fun graph v -> IntMap.add v (List.init 5 (fun _ -> random_edge size)) graph)
       IntMap.empty

let shortest_paths graph source =
  let relax d (frontier, dist) (v, weight) =
    let d' = d + weight in
    match IntMap.find_opt v dist with
    | Some old when old <= d' -> (frontier, dist)
    | Some old ->
        (Frontier.add (d', v) (Frontier.remove (old, v) frontier), IntMap.add v d' dist)
    | None -> (Frontier.add (d', v) frontier, IntMap.add v d' dist)
  in
  let rec loop (frontier, dist) =
    match Frontier.min_elt_opt frontier with
    | None -> dist
    | Some ((d, u) as nearest) ->
        let frontier = Frontier.remove nearest frontier in
        loop (List.fold_left (relax d) (frontier, dist) (IntMap.find u graph))
  in
  loop (Frontier.singleton (0, source), IntMap.singleton source 0)

let () =
  let graph = make_graph 4000 in
  for source = 0 to 4 do
    let dist = shortest_paths graph source in
    let total = IntMap.fold (fun _ d acc -> acc + d) dist 0 in
    let farthest = IntMap.fold (fun _ d acc -> max d acc) dist 0 in
    Printf.printf "from %d: reached %d, total %d, farthest %d\n" source
      (IntMap.cardinal dist) total farthest
  done
