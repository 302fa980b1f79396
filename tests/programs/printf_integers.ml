(* Printf on integers, characters, strings and booleans: flags, widths and precisions. *)
let () =
  Printf.printf "[%d] [%i] [%u] [%x] [%X] [%o]\n" 255 (-255) 255 255 255 255;
  Printf.printf "[%u] [%x] [%o]\n" (-1) (-1) (-1);
  Printf.printf "[%d] [%d] [%x]\n" max_int min_int min_int;
  List.iter
    (fun n -> Printf.printf "[%5d] [%-5d] [%05d] [%+d] [% d] [%+05d] [%-+5d] [%1d]\n" n n n n n n n n)
    [42; -42; 0];
  Printf.printf "[%.4d] [%6.3d] [%-6.3d] [%06.3d]\n" 42 (-7) 7 7;
  Printf.printf "[%#x] [%#X] [%#o] [%#x] [%08x] [%#08x] [%-4x]\n" 255 255 8 0 48879 255 10;
  Printf.printf "[%#d] [%#d]\n" 1234567 (-123);
  Printf.printf "[%*d] [%-*d] [%0*d] [%*d] [%.*d]\n" 4 1 4 2 4 3 (-4) 4 3 5;
  Printf.printf "[%s] [%6s] [%-6s] [%2s] [%*s] [%-*s] [%3s]\n" "abc" "abc" "abc" "abc" 4 "x" 4 "y" "é";
  Printf.printf "[%S] [%8S] [%S]\n" "a\"b\\c\n\t" "pad" "\001'\200";
  Printf.printf "[%c] [%C] [%C] [%C] [%C] [%C]\n" 'x' 'x' '\n' '\'' '"' '\200';
  Printf.printf "[%b] [%B] [%6b] [%-6B]\n" true false true true;
  Printf.printf "100%% %d%% a@b %s%!\n" 5 "%d";
  Printf.printf "";
  Printf.printf "\037d is a conversion too\n" 1
