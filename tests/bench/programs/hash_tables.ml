(* Fills, searches and empties hash tables keyed by integers, strings and pairs. *)
let integers n =
  let t = Hashtbl.create 16 in
  for i = 1 to n do
    Hashtbl.replace t (i * 7919 mod 100_003) i
  done;
  for i = 1 to n do
    if Hashtbl.mem t i then Hashtbl.remove t i
  done;
  Hashtbl.fold (fun k v sum -> sum + (k lxor v)) t 0

let strings n =
  let counts = Hashtbl.create 16 in
  for i = 1 to n do
    let key = "key" ^ string_of_int (i * i mod 5_003) in
    match Hashtbl.find_opt counts key with
    | Some count -> Hashtbl.replace counts key (count + 1)
    | None -> Hashtbl.add counts key 1
  done;
  Hashtbl.fold (fun key count sum -> sum + (String.length key * count)) counts 0

let pairs n =
  let memo = Hashtbl.create 16 in
  let rec paths x y =
    if x = 0 || y = 0 then 1
    else
      match Hashtbl.find_opt memo (x, y) with
      | Some count -> count
      | None ->
          let count = (paths (x - 1) y + paths x (y - 1)) mod 1_000_003 in
          Hashtbl.add memo (x, y) count;
          count
  in
  paths n n

let () =
  let sum = ref 0 in
  for round = 1 to 12 do
    sum := !sum + integers (40_000 + round) + strings (30_000 + round) + pairs (150 + round)
  done;
  Printf.printf "%d\n" !sum
