(* The Hashtbl module: shadowed bindings, structural keys, copies and growth. *)
type key = Name of string | At of int * int | Nowhere

let sorted t = List.sort compare (Hashtbl.fold (fun k v acc -> (k, v) :: acc) t [])
let dump name t =
  Printf.printf "%s (%d):" name (Hashtbl.length t);
  List.iter (fun (k, v) -> Printf.printf " %s=%d" k v) (sorted t);
  print_newline ()

let () =
  let t : (string, int) Hashtbl.t = Hashtbl.create 1 in
  let all k = print_endline (String.concat " " (k :: List.map string_of_int (Hashtbl.find_all t k))) in
  Hashtbl.add t "a" 1;
  Hashtbl.add t "a" 2;
  Hashtbl.add t "a" 3;
  Hashtbl.replace t "b" 4;
  all "a";
  Hashtbl.replace t "a" 30;
  all "a";
  dump "shadowed" t;
  let copy = Hashtbl.copy t in
  Hashtbl.remove t "a";
  Hashtbl.remove t "missing";
  Hashtbl.replace copy "b" 40;
  all "missing";
  dump "removed" t;
  dump "copy" copy;
  Printf.printf "%d %b %b %b\n" (Hashtbl.find t "a") (Hashtbl.mem t "b") (Hashtbl.mem t "c") (Hashtbl.find_opt t "c" = None);
  print_endline (try string_of_int (Hashtbl.find t "c") with e -> Printexc.to_string e);
  Hashtbl.clear t;
  Hashtbl.reset copy;
  Hashtbl.add t "z" 0;
  dump "cleared" t;
  dump "reset" copy;
  let places = Hashtbl.create 8 in
  List.iteri (fun i k -> Hashtbl.replace places k i) [[Name "x"]; [At (1, 2); Nowhere]; []; [Name (String.make 1 'x')]];
  Printf.printf "%d %d %d\n" (Hashtbl.length places) (Hashtbl.find places [Name "x"]) (Hashtbl.find places [At (1, 1 + 1); Nowhere]);
  let reals = Hashtbl.create 8 in
  List.iter (fun x -> Hashtbl.replace reals x ()) [0.; -0.; nan; nan; 1.5];
  Printf.printf "%d %b\n" (Hashtbl.length reals) (Hashtbl.mem reals nan);
  let big = Hashtbl.create 2 in
  Hashtbl.add big 7 (-1);
  for i = 1 to 1000 do Hashtbl.add big i (i * i) done;
  for i = 1 to 500 do Hashtbl.remove big (2 * i) done;
  let sum = ref 0 in
  Hashtbl.iter (fun k v -> sum := !sum + k + v) big;
  Printf.printf "%d %d %b\n" (Hashtbl.length big) !sum (Hashtbl.find_all big 7 = [49; -1])
