(* An exception hides a constructor of the same name, unless the type is known. *)
type state = Stopped | Running

exception Stopped

let idle : state = Stopped
let describe (s : state) = match s with Stopped -> "stopped" | Running -> "running"

let () =
  print_endline (describe idle);
  print_endline (try raise Stopped with Stopped -> describe Running)
