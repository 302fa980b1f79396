(* The Bytes and Buffer modules: mutation, copying and exceptions. *)
let show b = print_endline (Bytes.to_string b)
let fails f = print_endline (try ignore (f ()); "no exception" with e -> Printexc.to_string e)

let () =
  let source = "abcdef" in
  let b : bytes = Bytes.of_string source in
  let snapshot = Bytes.to_string b and copy = Bytes.copy b and part = Bytes.sub b 0 2 in
  Bytes.set b 0 (Bytes.get b 5);
  Printf.printf "%s %s %s %d\n" source snapshot (Bytes.sub_string b 0 3) (Bytes.length b);
  show copy;
  show part;
  Bytes.blit copy 0 copy 2 4;
  show copy;
  let fresh = Bytes.create 4 in
  Bytes.fill fresh 0 4 '.';
  Bytes.blit (Bytes.make 2 '#') 0 fresh 1 2;
  show fresh;
  Printf.printf "%b %d\n" (part = Bytes.of_string "ab") (compare part copy);
  fails (fun () -> Bytes.create (-1));
  fails (fun () -> Bytes.make (-1) 'x');
  fails (fun () -> Bytes.get b 6);
  fails (fun () -> Bytes.set b (-1) 'x');
  fails (fun () -> Bytes.sub b 4 3);
  fails (fun () -> Bytes.sub_string b 7 0);
  fails (fun () -> Bytes.fill b 5 2 'x');
  fails (fun () -> Bytes.blit b 0 part 0 3);
  let out : Buffer.t = Buffer.create 0 in
  Buffer.add_char out '<';
  Buffer.add_string out "text";
  Buffer.add_substring out source 1 3;
  let early = Buffer.contents out in
  Buffer.add_buffer out out;
  Printf.printf "%s %d\n" (Buffer.contents out) (Buffer.length out);
  Buffer.clear out;
  Buffer.add_string out "overwritten";
  Printf.printf "%s %s\n" early (Buffer.contents out);
  fails (fun () -> Buffer.add_substring out source 4 3);
  fails (fun () -> Buffer.create (-5))
