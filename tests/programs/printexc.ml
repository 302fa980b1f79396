(* Printexc.to_string on built-in and declared exceptions. *)
exception Plain
exception Code of int
exception Text of string
exception Mixed of int * string * float
exception Small of bool * char * unit
exception Boxed of int list * int option
exception Tupled of (int * int)

module Inner = struct
  exception Deep of int
end

let () =
  List.iter
    (fun e -> print_endline (Printexc.to_string e))
    [ Not_found; Exit; End_of_file; Division_by_zero; Stack_overflow; Out_of_memory;
      Failure "plain"; Failure "a \"quoted\"\nline"; Invalid_argument "bad"; Sys_error "no";
      Match_failure ("f.ml", 1, 2); Assert_failure ("f.ml", 3, 4);
      Queue.Empty; Stack.Empty;
      Plain; Code (-3); Text "t"; Mixed (1, "s", 2.5); Small (true, 'a', ());
      Boxed ([], None); Boxed ([1], Some 1); Tupled (1, 2); Inner.Deep 1 ]
