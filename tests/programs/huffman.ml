(* Huffman coding as a pure exercise on lists and trees. *)
type tree =
  | Leaf of char
  | Fork of tree * tree

let explode s = List.init (String.length s) (String.get s)
let implode cs = String.concat "" (List.map (String.make 1) cs)

let frequencies chars =
  let rec runs = function
    | (n, a) :: (1, b) :: rest when a = b -> runs ((n + 1, a) :: rest)
    | run :: rest -> run :: runs rest
    | [] -> []
  in
  runs (List.map (fun c -> (1, Leaf c)) (List.sort Char.compare chars))

let rec build = function
  | [] -> invalid_arg "build"
  | [ (_, t) ] -> t
  | (m, a) :: (n, b) :: rest -> build (List.merge compare [ (m + n, Fork (a, b)) ] rest)

let rec codes prefix = function
  | Leaf c -> [ (c, prefix) ]
  | Fork (l, r) -> codes (prefix ^ "0") l @ codes (prefix ^ "1") r

let decode root bits =
  let rec aux acc t bits =
    match (t, bits) with
    | Leaf c, _ -> aux (c :: acc) root bits
    | _, [] -> List.rev acc
    | Fork (next, _), '0' :: rest | Fork (_, next), _ :: rest -> aux acc next rest
  in
  implode (aux [] root (explode bits))

let () =
  let text = "seven sleepy eels sleep less" in
  let tree = build (List.sort compare (frequencies (explode text))) in
  let table = codes "" tree in
  List.iter (fun (c, code) -> Printf.printf "%C %s\n" c code) table;
  let bits = String.concat "" (List.map (Fun.flip List.assoc table) (explode text)) in
  Printf.printf "%d bits instead of %d\n%s\n" (String.length bits) (8 * String.length text) bits;
  assert (decode tree bits = text);
  print_endline (decode tree bits)
