(* Records: mutation, copying, punning, parameters, recursion and shadowed fields. *)
type point = { x : int; y : int }
type account = { owner : string; mutable balance : int; mutable log : int list; }
type ('a, 'b) tagged = { tag : 'a; value : 'b }
type node = { id : int; mutable next : node option }
type counter = { step : unit -> int; reset : unit -> unit }

let make x y = { x; y }
let norm { x; y } = (x * x) + (y * y)

let deposit a n =
  a.balance <- a.balance + n;
  a.log <- n :: a.log

let counter () =
  let n = ref 0 in
  { step = (fun () -> incr n; !n); reset = (fun () -> n := 0) }

let flat = make 3 4

type space = { x : int; y : int; z : int }

let depth p = p.x + p.z

let () =
  Printf.printf "%d %d\n" (norm flat) (depth { z = 1; y = 2; x = 3 });
  let a = { owner = "ann"; balance = 0; log = [] } in
  let alias = a and copy = { a with owner = "bob" } in
  deposit alias 10;
  deposit copy 7;
  deposit a 5;
  Printf.printf "%s %d %d, %s %d\n" a.owner a.balance (List.length a.log) copy.owner copy.balance;
  let { balance; _ } = a in
  deposit a 100;
  Printf.printf "a pattern copies the field: %d %d\n" balance a.balance;
  let t = { tag = 1; value = { tag = 'c'; value = 2.5 } } in
  let tag = "retyped" in
  let u = { t with tag } in
  Printf.printf "%d %s %c %g\n" t.tag u.tag u.value.tag u.value.value;
  let first = { id = 1; next = None } in
  first.next <- Some { id = 2; next = Some first };
  let rec walk n k = match n.next with Some m when k > 0 -> print_int n.id; walk m (k - 1) | _ -> print_newline () in
  walk first 5;
  let c = counter () and d = counter () in
  ignore (c.step ());
  ignore (d.step ());
  d.reset ();
  Printf.printf "%d %d\n" (c.step ()) (d.step ());
  let r = { contents = 1 } in
  r.contents <- !r + 1;
  r := r.contents * 10;
  let { contents = n } = r in
  Printf.printf "%d\n" n
