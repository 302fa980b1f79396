(* The String and Char modules, with their exceptions. *)
let show name l = print_endline (name ^ " " ^ String.concat " " (List.map (Printf.sprintf "%S") l))
let ints name l = show name (List.map string_of_int l)
let bools name l = show name (List.map string_of_bool l)
let fails f = print_endline (try ignore (f ()); "no exception" with e -> Printexc.to_string e)
let s = "hello, World"

let () =
  ints "length" [String.length s; String.length ""; String.length "é"];
  show "build" [String.make 3 (String.get s 1); String.make 0 'x'; String.init 3 (fun i -> s.[2 * i])];
  show "sub" [String.sub s 7 5; String.sub s 12 0];
  show "concat" [String.concat ", " []; String.concat ", " ["a"]; String.concat "-" [""; "b"; ""]];
  show "map" [String.map (function 'l' -> 'L' | c -> c) s; String.mapi (fun i c -> if i < 2 then '_' else c) s];
  show "trim" [String.trim " \t\r\n\012a b \n"; String.trim "   "; String.trim "\011a\000"];
  print_endline (String.escaped "tab\t quote\" tick' slash\\ \r\b\001\127 é");
  ints "index" [String.index s 'l'; String.rindex s 'l'; String.index_from s 4 'l'; String.index_from s 3 'l'];
  bools "index_opt" [String.index_opt s 'W' = Some 7; String.index_opt s 'w' = None];
  bools "contains" [String.contains s ','; String.contains "" 'a'];
  show "case" [String.uppercase_ascii s; String.lowercase_ascii s; String.uppercase_ascii "é1a"];
  show "first letter" [String.capitalize_ascii s; String.uncapitalize_ascii "ABC"; String.capitalize_ascii ""];
  show "split" (String.split_on_char ',' ",a,,b,");
  show "split nothing" (String.split_on_char ',' "");
  ints "fold_left" [String.fold_left (fun n c -> (n * 10) + Char.code c - 48) 0 "2024"];
  bools "quantifiers" [String.for_all (fun c -> c < 'z') s; String.exists (( = ) '!') s];
  ints "compare" [String.compare "a" "z"; String.compare "b" "abc"; String.compare s s];
  bools "equal" [String.equal "ab" ("a" ^ "b"); String.equal "a" "A"];
  ints "codes" [Char.code 'A'; int_of_char '\255'; Char.compare 'a' 'e'; Char.compare 'e' 'a'];
  Printf.printf "%c%c%c%c%c %b\n" (Char.chr 72) (char_of_int 105) (Char.uppercase_ascii 'x') (Char.lowercase_ascii 'Y')
    (Char.uppercase_ascii '1') (Char.equal 'a' 'a');
  print_endline (String.concat " " (List.map Char.escaped ['a'; '\n'; '\''; '"'; '\\'; '\000'; '\233']));
  bools "bool_of_string" [bool_of_string "true"; bool_of_string "false"];
  fails (fun () -> s.[12]);
  fails (fun () -> String.get s (-1));
  fails (fun () -> String.make (-1) 'x');
  fails (fun () -> String.init (-1) Char.chr);
  fails (fun () -> String.sub s 10 3);
  fails (fun () -> String.sub s 0 (-1));
  fails (fun () -> String.index s 'z');
  fails (fun () -> String.rindex "" 'z');
  fails (fun () -> String.index_from s 12 'l');
  fails (fun () -> String.index_from s 13 'l');
  fails (fun () -> Char.chr 256);
  fails (fun () -> char_of_int (-1));
  fails (fun () -> bool_of_string "True")
