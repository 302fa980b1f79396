(* Reading standard input to its end, and writing to the standard channels. *)
let attempt f = print_endline (try f () with e -> Printexc.to_string e)
let option = function Some n -> string_of_int n | None -> "None"

let () =
  attempt read_line;
  print_int (read_int () + 1);
  print_newline ();
  attempt (fun () -> option (read_int_opt ()));
  attempt (fun () -> option (read_int_opt ()));
  print_float (read_float () *. 2.);
  print_char '\n';
  attempt (fun () -> string_of_int (read_int ()));
  let x = input_char stdin in
  let y = input_char stdin in
  output_char stdout y;
  output_char stdout x;
  output_string stdout ("[" ^ input_line stdin ^ "]\n");
  flush stdout;
  (try while true do Printf.printf "%S\n" (read_line ()) done with End_of_file -> print_string "end\n");
  attempt (fun () -> input_line stdin);
  attempt (fun () -> String.make 1 (input_char stdin));
  attempt (fun () -> option (read_int_opt ()));
  prerr_string "standard error ";
  prerr_endline "stays out of standard output";
  prerr_newline ();
  flush stderr
