(* String and character literals: escapes, line continuations and quoted strings. *)
let codes s =
  String.iter (fun c -> Printf.printf "%d " (Char.code c)) s;
  print_newline ()

let () =
  codes "\n\t\r\b\ \\\"\'";
  codes "\000\065\255\x41\xfF\o101\o377";
  codes "\0651\x411";
  codes "\u{41}\u{e9}\u{2200}\u{1F600}";
  codes "é∀";
  codes "a\
         b\
         \ c";
  codes "a
 b";
  codes "";
  print_endline "(* not a comment *) 'x' $> <$ @{ forall λ";
  print_endline {|raw \n "quotes" (* and *) \|};
  print_endline {tag|holds |} and |other} inside|tag};
  print_endline {my_tag|two
lines|my_tag};
  Printf.printf "%d\n" (String.length {||});
  Printf.printf {|%s\n%d|} "quoted format" 1;
  print_newline ();
  List.iter
    (fun c -> Printf.printf "%d " (Char.code c))
    ['a'; ' '; '"'; '\"'; '\''; '\\'; '\n'; '\t'; '\r'; '\b'; '\ '; '\065'; '\x7f'; '\o101'; '\255'; '('; '*'];
  print_newline ()
