(* Pretty-prints random syntax trees into a buffer with Format boxes at several margins. *)

type expr =
  | Int of int
  | Var of string
  | Binop of string * expr * expr
  | Call of string * expr list
  | If of expr * expr * expr
  | Let of string * expr * expr

let seed = ref 5

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let pick choices = List.nth choices (random (List.length choices))
let name () = pick [ "x"; "count"; "total"; "index"; "result" ]

let rec generate depth =
  if depth = 0 then if random 2 = 0 then Int (random 1000) else Var (name ())
  else
    let sub () = generate (depth - 1) in
    let a = sub () in
    let b = sub () in
    match random 4 with
    | 0 -> Binop (pick [ "+"; "-"; "*"; "<=" ], a, b)
    | 1 -> Call ("combine", a :: b :: List.init (random 2) (fun _ -> sub ()))
    | 2 -> If (a, b, sub ())
    | _ -> Let (name (), a, b)

let comma ppf () = Format.fprintf ppf ",@ "

let rec pp ppf = function
  | Int n -> Format.pp_print_int ppf n
  | Var x -> Format.pp_print_string ppf x
  | Binop (op, a, b) -> Format.fprintf ppf "@[<hov 1>(%a %s@ %a)@]" pp a op pp b
  | Call (f, args) ->
      Format.fprintf ppf "@[<hov 2>%s(@,%a)@]" f (Format.pp_print_list ~pp_sep:comma pp) args
  | If (c, a, b) ->
      Format.fprintf ppf "@[<hv>if %a@ @[<2>then@ %a@]@ @[<2>else@ %a@]@]" pp c pp a pp b
  | Let (x, e, body) ->
      Format.fprintf ppf "@[<v>@[<2>let %s =@ %a in@]@,%a@]" x pp e pp body

let render margin trees =
  let buf = Buffer.create 4096 in
  let ppf = Format.formatter_of_buffer buf in
  Format.pp_set_margin ppf margin;
  List.iter (Format.fprintf ppf "%a@." pp) trees;
  Buffer.contents buf

let () =
  let trees = List.init 30 (fun _ -> generate 6) in
  List.iter
    (fun margin ->
      let text = render margin trees in
      Printf.printf "margin %d: %d lines, checksum %d\n" margin
        (List.length (String.split_on_char '\n' text))
        (Hashtbl.hash text))
    [ 40; 60; 80; 120 ]
