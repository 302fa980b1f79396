(* Float arithmetic, the Float module, and conversions to and from text. *)
let row name l = print_endline (name ^ ": " ^ String.concat " " (List.map string_of_float l))
let near name l = print_endline (name ^ ": " ^ String.concat " " (List.map (Printf.sprintf "%.9f") l))

let () =
  row "arithmetic" [0.1 +. 0.2; 1. -. 0.9; 1.5 *. 4.; 1. /. 3.; 2. ** 10.; ~-. 2.];
  row "spelling" [100.; 1e11; 1e12; 123456789012.5; 0.0001; 0.00001; -0.; 1e100];
  row "constants" [infinity; neg_infinity; epsilon_float; max_float; min_float; Float.pi];
  row "overflow" [1. /. 0.; -1. /. 0.; 1. /. -0.; max_float *. 2.; log 0.];
  near "powers" [sqrt 2.; exp 1.; log 10.; log10 1000.; 2. ** 0.5; 0. ** 0.];
  near "trigonometry" [sin 1.; cos 1.; tan 1.; asin 0.5; acos 0.5; atan 1.; atan2 1. (-1.)];
  row "floor and ceil" [floor 2.5; floor (-2.5); ceil 2.5; ceil (-2.5); ceil (-0.5)];
  row "round" (List.map Float.round [0.5; 1.5; 2.5; -2.5; 0.49999999999999994; -0.2]);
  row "remainders" [mod_float 7.5 2.; mod_float (-7.5) 2.; abs_float (-3.); Float.abs (-0.)];
  row "from ints" [float 3; float_of_int (-4); Float.of_int max_int];
  Printf.printf "to ints: %d %d %d %d\n" (truncate 2.9) (int_of_float (-2.9)) (Float.to_int 1e15) (truncate (-0.5));
  row "min and max" [Float.min 1. 2.; Float.max 1. 2.; Float.min 0. (-0.); Float.max (-0.) 0.];
  List.iter
    (fun x -> Printf.printf "%b " (Float.is_nan x))
    [nan; 0. /. 0.; sqrt (-1.); infinity -. infinity; mod_float 1. 0.; Float.min nan 1.; Float.max 1. nan; infinity];
  Printf.printf "\n%d %d %d\n" (Float.compare 1. 2.) (Float.compare nan nan) (Float.compare 1. nan);
  print_float 3.; print_char ' '; print_float nan; print_char ' '; print_endline (Float.to_string 2.50);
  row "parsed" [float_of_string "1.5"; float_of_string "-3"];
  print_endline (try string_of_float (float_of_string "one") with e -> Printexc.to_string e);
  List.iter
    (fun s -> Printf.printf "%S -> %s\n" s (match float_of_string_opt s with Some x -> string_of_float x | None -> "None"))
    ["1e3"; ".5"; "5."; "+2"; "1_0.2_5"; "0x1p3"; "0x10"; "inf"; "-infinity"; "nan"; "1e999"; ""; "."; "1e"; "1.5x"; "1 "]
