(* A sudoku solver with bit masks, written like C; reads the grid from standard input. *)
exception Solved

let g = Array.make_matrix 9 9 0
let rows = Array.make 9 0 and cols = Array.make 9 0 and boxes = Array.make 9 0
let nodes = ref 0

let toggle r c v =
  let m = 1 lsl v and b = r/3*3 + c/3 in
  rows.(r) <- rows.(r) lxor m;
  cols.(c) <- cols.(c) lxor m;
  boxes.(b) <- boxes.(b) lxor m

let rec solve p =
  incr nodes;
  if p = 81 then raise Solved;
  let r = p / 9 and c = p mod 9 in
  if g.(r).(c) <> 0 then solve (p+1)
  else begin
    let used = rows.(r) lor cols.(c) lor boxes.(r/3*3 + c/3) in
    for v = 1 to 9 do
      if used land (1 lsl v) = 0 then begin
        g.(r).(c) <- v; toggle r c v;
        solve (p+1);
        g.(r).(c) <- 0; toggle r c v
      end
    done
  end

let () =
  for r = 0 to 8 do
    read_line () |> String.iteri (fun c ch ->
      if ch <> '.' then (
        let v = int_of_char ch - int_of_char '0' in
        g.(r).(c) <- v;
        toggle r c v))
  done;
  try solve 0; print_endline "no solution"
  with Solved ->
    Array.iteri (fun r row ->
      if r > 0 && r mod 3 = 0 then print_endline "---+---+---";
      Array.iteri (fun c v -> if c = 3 || c = 6 then print_char '|'; print_int v) row;
      print_newline ()) g;
    Printf.printf "%d nodes\n" !nodes
