(* The shortest way through a maze on standard input, by breadth-first search. *)
open Printf

let grid =
  let lines = ref [] in
  begin try
    while true do lines := Bytes.of_string (read_line ()) :: !lines done
  with End_of_file -> () end;
  Array.of_list (List.rev !lines)

let locate ch =
  let found = ref None in
  Array.iteri (fun y row ->
      match String.index_opt (Bytes.to_string row) ch with
      | Some x -> found := Some (x, y)
      | None -> ()) grid;
  Option.get !found

let neighbours (x, y) =
  [x+1, y; x-1, y; x, y+1; x, y-1]
  |> List.filter (fun (x, y) -> Bytes.get grid.(y) x <> '#')

let bfs start =
  let parent = Hashtbl.create 97 and todo = Queue.create () in
  Hashtbl.add parent start start;
  Queue.add start todo;
  while not @@ Queue.is_empty todo do
    let here = Queue.pop todo in
    List.iter (fun next ->
        if not (Hashtbl.mem parent next) then begin
          Hashtbl.add parent next here;
          Queue.add next todo
        end) (neighbours here)
  done;
  parent

let () =
  let start, goal = locate 'S', locate 'E' in
  let parent = bfs start in
  let rec mark steps p =
    match Hashtbl.find parent p with
    | q when q = start -> steps
    | (x, y) as q -> Bytes.set grid.(y) x 'o'; mark (steps + 1) q in
  printf "%d steps, %d cells reachable\n" (mark 1 goal) (Hashtbl.length parent);
  Array.iter (fun row -> printf "%s\n" (Bytes.to_string row)) grid
