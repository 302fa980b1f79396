(* What Random and Sys promise whatever the sequence, and exit. *)
let draws () = List.init 20 (fun _ -> Random.int 1000)
let always name f = Printf.printf "%s: %b\n" name (List.for_all f (List.init 200 succ))
let fails f = print_endline (try ignore (f ()); "no exception" with e -> Printexc.to_string e)

let () =
  let start = Sys.time () in
  Random.init 7;
  let first = draws () in
  Random.init 7;
  Printf.printf "a seed repeats: %b\n" (first = draws ());
  Printf.printf "the sequence moves on: %b\n" (first <> draws ());
  Printf.printf "both booleans: %d\n" (List.length (List.sort_uniq compare (List.init 200 (fun _ -> Random.bool ()))));
  Random.self_init ();
  always "int" (fun bound -> let n = Random.int bound in 0 <= n && n < bound);
  always "bits" (fun _ -> Random.bits () lsr 30 = 0);
  always "float" (fun bound -> let x = Random.float (float bound) in 0. <= x && x <= float bound);
  fails (fun () -> Random.int 0);
  fails (fun () -> Random.int (1 lsl 30));
  Printf.printf "arguments: %d\n" (Array.length Sys.argv);
  Printf.printf "time moves forward: %b\n" (start >= 0. && Sys.time () >= start);
  print_string "exit flushes this\n";
  if true then exit 0

let () = print_endline "not reached"
