(* Reads programs, each as a quoted string on a line. For each, prints a digest
   of OCaml's parse tree without its locations, or "rejected". *)
#directory "+compiler-libs";;
#load "ocamlcommon.cma";;

let digest text =
  match Parse.implementation (Lexing.from_string text) with
  | tree -> Digest.to_hex (Digest.string (Format.asprintf "%a" Printast.implementation tree))
  | exception _ -> "rejected"

let () =
  Clflags.locations := false;
  Warnings.without_warnings (fun () ->
    try while true do Scanf.scanf " %S" (fun text -> print_endline (digest text)) done
    with End_of_file -> ())
