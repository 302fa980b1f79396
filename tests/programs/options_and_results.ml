(* The Option, Result and Fun modules. *)
let option = function None -> "None" | Some n -> "Some " ^ string_of_int n
let result = function Ok n -> "Ok " ^ string_of_int n | Error e -> "Error " ^ e
let row show l = print_endline (String.concat ", " (List.map show l))
let half n = if n mod 2 = 0 then Option.some (n / 2) else Option.none
let positive n : (int, string) result = if n > 0 then Result.ok n else Result.error "not positive"

let () =
  row option [Option.map succ (Some 1); Option.map succ None];
  row option [Option.bind (Some 4) half; Option.bind (Some 3) half; Option.bind None half];
  row option [Option.join (Some (Some 1)); Option.join (Some None); Option.join None];
  row string_of_bool [Option.is_some (Some ()); Option.is_some None; Option.is_none None];
  row string_of_int (Option.get (Some 1) :: Option.to_list (Some 2) @ Option.to_list None);
  Option.iter print_endline (Some "iter");
  Option.iter print_endline None;
  print_endline (try Option.get None with e -> Printexc.to_string e);
  row result [Result.map succ (positive 1); Result.map succ (positive 0)];
  row result (List.map (Result.map_error String.uppercase_ascii) [positive 1; positive 0]);
  row result [Result.bind (Ok 2) positive; Result.bind (Ok 0) positive; Result.bind (Error "first") positive];
  row string_of_bool [Result.is_ok (positive 1); Result.is_error (positive 1); Fun.negate Result.is_ok (positive 0)];
  row string_of_int [Fun.id 1; Fun.const 2 "ignored"; Fun.flip ( - ) 1 4]
