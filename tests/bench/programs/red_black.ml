(* Builds, searches and checks persistent red-black trees balanced with nested patterns. *)

type colour = Red | Black
type 'a tree = Leaf | Node of colour * 'a tree * 'a * 'a tree

let balance colour left value right =
  match (colour, left, value, right) with
  | Black, Node (Red, Node (Red, t1, low, t2), mid, t3), high, t4
  | Black, Node (Red, t1, low, Node (Red, t2, mid, t3)), high, t4
  | Black, t1, low, Node (Red, Node (Red, t2, mid, t3), high, t4)
  | Black, t1, low, Node (Red, t2, mid, Node (Red, t3, high, t4)) ->
      Node (Red, Node (Black, t1, low, t2), mid, Node (Black, t3, high, t4))
  | _ -> Node (colour, left, value, right)

let insert tree x =
  let rec go = function
    | Leaf -> Node (Red, Leaf, x, Leaf)
    | Node (colour, left, v, right) as node ->
        if x < v then balance colour (go left) v right
        else if x > v then balance colour left v (go right)
        else node
  in
  match go tree with
  | Node (_, left, v, right) -> Node (Black, left, v, right)
  | Leaf -> assert false

let rec mem x = function
  | Leaf -> false
  | Node (_, left, v, right) -> x = v || mem x (if x < v then left else right)

let rec fold f acc = function
  | Leaf -> acc
  | Node (_, left, v, right) -> fold f (f (fold f acc left) v) right

let rec black_height = function
  | Leaf -> 1
  | Node (Red, Node (Red, _, _, _), _, _) | Node (Red, _, _, Node (Red, _, _, _)) ->
      failwith "red node with a red child"
  | Node (colour, left, _, right) ->
      let h = black_height left in
      if h <> black_height right then failwith "unbalanced";
      if colour = Black then h + 1 else h

let seed = ref 1

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let report name keys =
  let tree = List.fold_left insert Leaf keys in
  let hits = ref 0 in
  for _ = 1 to 40_000 do
    if mem (random 100_000) tree then incr hits
  done;
  Printf.printf "%s: black height %d, hits %d, checksum %d\n" name (black_height tree) !hits
    (fold (fun acc v -> ((acc * 31) + v) mod 1_000_000_007) 0 tree)

let () =
  report "random" (List.init 40_000 (fun _ -> random 100_000));
  report "ascending" (List.init 20_000 (fun i -> 5 * i));
  report "descending" (List.init 20_000 (fun i -> 100_000 - (3 * i)))
