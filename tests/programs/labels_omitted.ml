(* Library functions that have labels in OCaml, applied so that it needs none. *)
let () =
  List.iter
    (fun (affix, s) ->
      Printf.printf "%S %S %b %b\n" affix s (String.starts_with affix s) (String.ends_with affix s))
    [("ab", "abc"); ("bc", "abc"); ("abc", "abc"); ("", "abc"); ("abcd", "abc"); ("", "")];
  (* OCaml lets the label go only once it knows that the result is not a function. *)
  let or_else (o : int option) default =
    let choose = Option.value o in
    choose default
  in
  Printf.printf "%d %d\n" (or_else (Some 1) 2) (or_else None 2)
