(* Evaluation order of let-and, tuples that are matched at once, guards and loop bounds. *)
let say s v = print_string (s ^ " "); v
let case name f = print_string (name ^ ": "); ignore (f ()); print_newline ()

let first = say "first" 1 and second = say "second" 2
let () = print_newline ()
let left, right = (say "left" 1, say "right" 2)
let () = print_newline ()

let () =
  case "let and" (fun () -> let a = say "a" 1 and b = say "b" 2 and c = say "c" 3 in a + b + c);
  case "let of a tuple" (fun () -> let a, b = (say "a" 1, say "b" 2) in a + b);
  case "match of a tuple" (fun () -> match (say "a" 1, say "b" 2) with 0, _ -> 0 | a, b -> a + b);
  case "match without parentheses" (fun () ->
      match say "a" 1, say "b" 2, say "c" 3 with a, b, c -> a + b + c);
  case "match binding the whole tuple" (fun () -> match (say "a" 1, say "b" 2) with p -> fst p);
  case "match of a nested tuple" (fun () ->
      match ((say "a" 1, say "b" 2), say "c" 3) with (a, b), c -> a + b + c);
  case "match of a tuple with an exception case" (fun () ->
      match (say "a" 1, say "b" 2) with a, b -> a + b | exception Exit -> 0);
  case "match of a constructor" (fun () ->
      match Some (say "a" 1, say "b" 2) with Some (a, b) -> a + b | None -> 0);
  case "function of a tuple" (fun () -> (fun (a, b) -> a + b) (say "a" 1, say "b" 2));
  case "guards" (fun () ->
      match say "subject" 3 with
      | _ when say "g1" false -> 1
      | 4 when say "g2" true -> 2
      | 3 when say "g3" true -> 3
      | _ when say "g4" true -> 4
      | _ -> 5);
  case "for bounds" (fun () -> for i = say "from" 1 to say "to" 2 do say "body" () done);
  case "downto bounds" (fun () -> for i = say "from" 1 downto say "to" 2 do say "body" () done);
  case "bound read once" (fun () ->
      let n = ref 3 in
      for i = 1 to !n do incr n; say (string_of_int i) () done);
  case "while" (fun () ->
      let n = ref 0 in
      while say "test" (!n < 2) do say "body" (incr n) done)
