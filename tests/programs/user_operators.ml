(* User-defined operators take their precedence from their first characters. *)
let node op a b = "(" ^ a ^ " " ^ op ^ " " ^ b ^ ")"
let ( **. ) = node "**."
let ( *> ) = node "*>"
let ( // ) = node "//"
let ( % ) = node "%"
let ( +| ) = node "+|"
let ( --> ) = node "-->"
let ( @: ) = node "@:"
let ( ^^ ) = node "^^"
let ( >>= ) = node ">>="
let ( <$> ) = node "<$>"
let ( <|> ) = node "<|>"
let ( ==> ) = node "==>"
let ( ||| ) = node "|||"
let ( &&& ) = node "&&&"
let ( $ ) = node "$"
let ( !! ) a = "(!! " ^ a ^ ")"
let ( ~~ ) a = "(~~ " ^ a ^ ")"
let ( ?+ ) a = "(?+ " ^ a ^ ")"
let f a = "(f " ^ a ^ ")"
let a, b, c, d = ("a", "b", "c", "d")

let rec ( -- ) lo hi = if lo > hi then [] else lo :: (lo + 1 -- hi)

let () =
  List.iter print_endline
    [ a **. b **. c *> d;
      a *> b // c % d;
      a +| b *> c --> d;
      a @: b ^^ c @: d;
      a ^^ b +| c >>= d;
      a >>= b <$> c <|> d;
      a ==> b ==> c;
      a ||| b &&& c $ d;
      f a *> f b;
      f !!a **. ~~b;
      !! !!a +| f ?+b;
      ( +| ) a b;
      List.fold_left ( // ) a [b; c] ];
  print_endline (let ( mod ) = node "mod" and ( lsl ) = node "lsl" in a mod b lsl c lsl d);
  print_endline (let ( + ) = node "+" and ( ~- ) x = "(neg " ^ x ^ ")" in a + - b);
  print_endline (let ( := ) = node ":=" and ( ! ) = f in a := !b := c);
  (* Only the library's own && stops early. *)
  let ( && ) = node "&&" and ( || ) = node "||" in
  print_endline (a || b && c && d);
  let ( |> ) x g = g (g x) in
  print_endline (a |> f);
  List.iter print_int (1 -- 5);
  print_newline ()
