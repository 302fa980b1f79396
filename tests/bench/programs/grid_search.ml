(* Explores random mazes breadth-first with a Queue and a Hashtbl keyed by coordinates. *)

type cell = Open | Wall

let seed = ref 31

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let make_grid size =
  Array.init size (fun _ -> Array.init size (fun _ -> if random 100 < 25 then Wall else Open))

let passable grid (x, y) =
  let size = Array.length grid in
  x >= 0 && x < size && y >= 0 && y < size && grid.(y).(x) = Open

let neighbours (x, y) = [ (x + 1, y); (x - 1, y); (x, y + 1); (x, y - 1) ]

let distances grid start =
  let dist = Hashtbl.create 256 in
  let queue = Queue.create () in
  Hashtbl.add dist start 0;
  Queue.add start queue;
  while not (Queue.is_empty queue) do
    let pos = Queue.pop queue in
    let d = Hashtbl.find dist pos in
    List.iter
      (fun next ->
        if passable grid next && not (Hashtbl.mem dist next) then begin
          Hashtbl.add dist next (d + 1);
          Queue.add next queue
        end)
      (neighbours pos)
  done;
  dist

let () =
  List.iter
    (fun size ->
      let dist = distances (make_grid size) (size / 2, size / 2) in
      let total, farthest = Hashtbl.fold (fun _ d (t, m) -> (t + d, max m d)) dist (0, 0) in
      Printf.printf "size %d: reached %d, total %d, farthest %d\n" size (Hashtbl.length dist)
        total farthest)
    [ 100; 150; 200; 250; 300 ]
