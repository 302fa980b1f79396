(* The Printf family, partial application, and the %a and %t conversions. *)
let pair out (a, b) = Printf.fprintf out "<%d, %s>" a b

let rec list item out = function
  | [] -> ()
  | [x] -> item out x
  | x :: rest -> Printf.fprintf out "%a; %a" item x (list item) rest

let () =
  let line = Printf.printf "%s=%d\n" in
  print_endline "nothing is printed until the last argument";
  let x_is = line "x" in
  x_is 1;
  x_is 2;
  List.iteri (Printf.printf "item %d: %s\n") ["a"; "b"];
  let tag = Printf.sprintf "<%s:%02d>" "t" in
  print_endline (tag 1 ^ tag 2 ^ Printf.sprintf "plain");
  3 |> Printf.printf "piped %d\n";
  Printf.printf "applied %d\n" @@ 2 + 2;
  (Printf.printf "%d and %d\n" 5) 6;
  Printf.printf ("parenthesized %d\n") 7;
  Printf.(printf "%s\n" (sprintf "opened %d" 8));
  Printf.fprintf stdout "to a channel %d\n" 9;
  Printf.eprintf "%s%!" "";
  Printf.printf "[%a]\n" (list pair) [(1, "a"); (2, "b")];
  Printf.printf "before %t after\n" (fun out -> output_string out "during");
  print_endline (Printf.sprintf "%a %t" (fun () n -> string_of_int (n * 2)) 21 (fun () -> "thunk"));
  let b = Buffer.create 8 in
  Printf.bprintf b "%d-%s" 1 "one";
  Printf.bprintf b " %a%t" Buffer.add_string "added" (fun b -> Buffer.add_char b '!');
  print_endline (Buffer.contents b)
