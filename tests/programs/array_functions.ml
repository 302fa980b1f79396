(* The Array module: results, sharing, overlapping copies and exceptions. *)
let show name a =
  Printf.printf "%s [|%s|]\n" name (String.concat "; " (Array.to_list (Array.map string_of_int a)))

let fails f = print_endline (try ignore (f ()); "no exception" with e -> Printexc.to_string e)
let digits () = Array.init 6 (fun i -> i)

let () =
  let a = Array.make 3 7 in
  Array.set a 0 1;
  a.(2) <- Array.get a 0 + Array.length a;
  show "set" a;
  let b = Array.copy a in
  b.(0) <- 99;
  show "append" (Array.append a b);
  show "concat" (Array.concat [a; [||]; Array.of_list [8; 9]]);
  show "sub" (Array.sub (digits ()) 2 3);
  show "empty sub" (Array.sub (digits ()) 6 0);
  let d = digits () in Array.fill d 1 3 9; show "fill" d;
  let d = digits () in Array.blit d 0 d 2 4; show "blit up" d;
  let d = digits () in Array.blit d 2 d 0 4; show "blit down" d;
  let grid = Array.make_matrix 2 3 0 and shared = Array.make 2 (Array.make 3 0) in
  grid.(0).(1) <- 5;
  shared.(0).(1) <- 5;
  Array.iter (show "separate row") grid;
  Array.iter (show "shared row") shared;
  let fresh () = [| 0; 0 |] in
  (fresh ()).(0) <- 1;
  show "a literal is new each time" (fresh ());
  show "mapi" (Array.mapi ( + ) a);
  show "map2" (Array.map2 ( - ) b a);
  show "folds" [| Array.fold_left ( - ) 0 a; Array.fold_right ( - ) a 0 |];
  Printf.printf "%b %b %b %b\n" (Array.mem 7 a) (Array.mem 8 a) (Array.for_all (( < ) 0) a) (Array.exists (( = ) 0) [||]);
  let s = [| 5; -2; 9; 0; 5; 3; 8 |] in
  Array.sort compare s;
  show "sort" s;
  let s = [| 25; 12; 21; 18; 3; 29; 11 |] in
  Array.stable_sort (fun x y -> (x / 10) - (y / 10)) s;
  show "stable_sort" s;
  fails (fun () -> a.(3));
  fails (fun () -> Array.get a (-1));
  fails (fun () -> a.(3) <- 0);
  fails (fun () -> Array.make (-1) 0);
  fails (fun () -> Array.init (-1) succ);
  fails (fun () -> Array.make_matrix (-1) 1 0);
  fails (fun () -> Array.make_matrix 1 (-1) 0);
  fails (fun () -> Array.sub a 2 2);
  fails (fun () -> Array.sub a 1 max_int);
  fails (fun () -> Array.fill a (-1) 1 0);
  fails (fun () -> Array.blit a 0 b 1 3)
