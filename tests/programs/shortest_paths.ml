(* Dijkstra's algorithm and a spanning tree, over a heap and a union-find in modules. *)
module Heap = struct
  type 'a t = Empty | Node of 'a * 'a t list

  let empty = Empty

  let meld a b =
    match a, b with
    | Empty, h | h, Empty -> h
    | Node (x, xs), Node (y, ys) -> if x <= y then Node (x, b :: xs) else Node (y, a :: ys)
  ;;

  let add x = meld (Node (x, []))

  let rec pair_up = function
    | [] -> Empty
    | [ h ] -> h
    | a :: b :: rest -> meld (meld a b) (pair_up rest)
  ;;

  let pop = function
    | Empty -> None
    | Node (x, children) -> Some (x, pair_up children)
  ;;
end

module Union_find = struct
  let create n = Array.init n Fun.id

  let rec find t i =
    if t.(i) <> i then t.(i) <- find t t.(i);
    t.(i)
  ;;

  let union t a b =
    let a, b = find t a, find t b in
    a <> b && (t.(a) <- b; true)
  ;;
end

type edge = { src : int; dst : int; cost : int }

let edges =
  List.map (fun (src, dst, cost) -> { src; dst; cost })
    [ 0, 1, 4; 0, 2, 11; 1, 2, 3; 1, 3, 12; 2, 3, 5; 2, 4, 13; 3, 4, 2; 3, 5, 9; 4, 5, 1 ]
;;

let dijkstra n source =
  let best = Array.make n None in
  let rec loop heap =
    match Heap.pop heap with
    | None -> best
    | Some ((_, v, _), heap) when best.(v) <> None -> loop heap
    | Some ((d, v, path), heap) ->
      best.(v) <- Some (d, List.rev (v :: path));
      let relax heap { src; dst; cost } = if src = v then Heap.add (d + cost, dst, v :: path) heap else heap in
      loop (List.fold_left relax heap edges)
  in
  loop Heap.(add (0, source, []) empty)
;;

let () =
  dijkstra 7 0
  |> Array.iteri (fun v -> function
       | None -> Printf.printf "%d: unreachable\n" v
       | Some (d, path) -> Printf.printf "%d: %2d via %s\n" v d (String.concat ">" (List.map Int.to_string path)));
  let sets = Union_find.create 7 in
  List.sort (fun a b -> a.cost - b.cost) edges
  |> List.filter (fun e -> Union_find.union sets e.src e.dst)
  |> List.iter (fun e -> Printf.printf "%d-%d " e.src e.dst);
  print_newline ()
;;
