(* Declaring, raising and handling exceptions; assert; exception patterns. *)
exception Plain
exception Code of int
exception Located of string * int
exception Nested of exn
exception Callback of (int -> int)

let old_plain = Plain
exception Plain

let rec describe = function
  | Plain -> "plain"
  | Code n when n < 0 -> "negative code"
  | Code (1 | 2) -> "small code"
  | Located (file, line) -> Printf.sprintf "%s:%d" file line
  | Nested e -> "nested " ^ describe e
  | Callback f -> string_of_int (f 20)
  | Failure s | Invalid_argument s -> s
  | Assert_failure _ -> "assertion"
  | Not_found | Exit | End_of_file | Division_by_zero -> "standard"
  | _ -> "unknown"

let attempt f = print_endline (try f (); "fine" with e -> describe e)

let protect cleanup f =
  match f () with
  | v -> cleanup (); v
  | exception e -> cleanup (); raise e

let () =
  List.iter
    (fun e -> attempt (fun () -> raise e))
    [Plain; old_plain; Code (-1); Code 2; Code 3; Located ("f", 7); Nested (Nested Exit); Callback succ];
  attempt (fun () -> failwith "failed");
  attempt (fun () -> invalid_arg "invalid");
  attempt (fun () -> assert (1 + 1 = 2));
  attempt (fun () -> assert (1 + 1 = 3));
  attempt (fun () -> print_string (if true then assert false else "any type"));
  attempt (fun () -> try raise (Code 1) with Code 2 | Plain -> ());
  attempt (fun () -> try raise (Code 1) with Code n when n > 1 -> ());
  attempt (fun () -> try raise Plain with Plain -> failwith "from the handler" | Failure _ -> ());
  attempt (fun () -> match () with () -> failwith "from the value case" | exception Failure _ -> ());
  attempt (fun () -> match raise (Code 1) with () -> () | exception Code 2 -> ());
  attempt (fun () ->
      protect (fun () -> print_string "outer ") (fun () ->
          protect (fun () -> print_string "inner ") (fun () -> raise Plain)));
  let last = ref 0 in
  (try for i = 1 to 10 do last := i; if i = 4 then raise Exit done with Exit -> ());
  (try while true do incr last; if !last > 6 then raise Exit done with Exit -> ());
  Printf.printf "%d\n" !last;
  let rec dive n = if n = 0 then raise (Code 0) else try dive (n - 1) with Code k -> raise (Code (k + n)) in
  Printf.printf "%d\n" (try dive 100 with Code k -> k);
  Printf.printf "%b %b %b\n" (Code 1 = Code 1) (Code 1 = Code 2) (Plain = old_plain)
