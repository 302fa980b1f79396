(* Modules as namespaces: nesting, qualified names, opens and shadowing. *)
module Geometry = struct
  type point = { x : int; y : int }
  type shape = Dot | Segment of point * point
  exception Degenerate of string

  let origin = { x = 0; y = 0 }
  let ( +: ) a b = { x = a.x + b.x; y = a.y + b.y }

  module Metric = struct
    let name = "taxi"
    let length = function
      | Dot -> raise (Degenerate "dot")
      | Segment (a, b) -> abs (a.x - b.x) + abs (a.y - b.y)
  end

  let () = print_endline ("initialized " ^ Metric.name)
end

module Empty = struct end
module Reals = struct let ( + ) = ( +. ) let ( * ) = ( *. ) end

module Counter = struct
  type t = { mutable count : int }
  let shared = { count = 0 }
  let next () = shared.count <- shared.count + 1; shared.count;;
  let next () = 10 * next ();;
end

let name = "outer"
let p : Geometry.point = { Geometry.x = 1; y = 2 }
let q = Geometry.{ x = 10; y = 20 }

let measure s =
  try string_of_int (Geometry.Metric.length s) with Geometry.Degenerate why -> why

let () =
  Printf.printf "%d %d\n" p.Geometry.x Geometry.((p +: q).y);
  Printf.printf "%d\n" (Geometry.( +: ) p p).Geometry.y;
  Printf.printf "%s %s\n" (measure (Geometry.Segment (p, q))) (measure Geometry.Dot);
  (match Geometry.Segment ({ p with Geometry.y = 7 }, q) with
   | Geometry.Segment ({ Geometry.y; _ }, _) -> Printf.printf "%d\n" y
   | Geometry.Dot -> ());
  Printf.printf "%s %s %s\n" name Geometry.Metric.(name) (let open Geometry in let open Metric in name);
  Printf.printf "%g %d\n" Reals.(1.5 + 2. * 3.) (1 + 2 * 3);
  Printf.printf "%d\n" List.(length (rev Geometry.[origin; p]));
  ignore (Counter.next ());
  Printf.printf "%d\n" (Counter.next ())

open Geometry
open Metric
open Printf

let () = printf "%s %d\n" name (length (Segment (origin, { x = 3; y = -4 })))
let name = "shadowed again"
let compare a b = Stdlib.compare b a

(* Inside this module, List is still the library's. *)
module List = struct
  let sum l = List.fold_left ( + ) 0 l
  let rev _ = "not the library's"
end

let () = printf "%s, %d, %s, %d\n" name (List.sum [1; 2; 3]) (List.rev []) (compare 1 2)
