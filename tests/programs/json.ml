(* A recursive-descent JSON reader and an indenting writer. *)
type json =
  | Null
  | Bool of bool
  | Number of float
  | String of string
  | List of json list
  | Object of (string * json) list

type cursor = { text : string; mutable pos : int }

exception Syntax of int * string

let peek c = if c.pos < String.length c.text then Some c.text.[c.pos] else None
let advance c = c.pos <- c.pos + 1

let span c keep =
  let start = c.pos in
  while match peek c with Some ch -> keep ch | None -> false do advance c done;
  String.sub c.text start (c.pos - start)

let look c = ignore (span c (String.contains " \n\t")); peek c

let expect c ch =
  if look c = Some ch then advance c else raise (Syntax (c.pos, "expected " ^ Char.escaped ch))

let quoted c = expect c '"'; let s = span c (( <> ) '"') in expect c '"'; s

let sequence c close item =
  let rec more acc =
    let acc = item c :: acc in
    if look c = Some ',' then (advance c; more acc) else List.rev acc
  in
  advance c;
  let items = if look c = Some close then [] else more [] in
  expect c close;
  items

let rec value c =
  match look c with
  | Some '"' -> String (quoted c)
  | Some '[' -> List (sequence c ']' value)
  | Some '{' -> Object (sequence c '}' member)
  | Some ('-' | '0' .. '9') -> Number (float_of_string (span c (String.contains "+-.e0123456789")))
  | _ -> (
      match span c (fun ch -> 'a' <= ch && ch <= 'z') with
      | "null" -> Null
      | ("true" | "false") as b -> Bool (bool_of_string b)
      | _ -> raise (Syntax (c.pos, "expected a value")))

and member c =
  let key = quoted c in
  expect c ':';
  (key, value c)

let rec write b indent = function
  | Null -> Buffer.add_string b "null"
  | Bool v -> Printf.bprintf b "%b" v
  | Number x -> Printf.bprintf b "%g" x
  | String s -> Printf.bprintf b "%S" s
  | List items ->
      Buffer.add_char b '[';
      List.iteri (fun i v -> if i > 0 then Buffer.add_string b ", "; write b indent v) items;
      Buffer.add_char b ']'
  | Object members ->
      Buffer.add_char b '{';
      members |> List.iteri (fun i (k, v) ->
          Printf.bprintf b "%s\n%s  %S: " (if i = 0 then "" else ",") indent k;
          write b (indent ^ "  ") v);
      Printf.bprintf b "\n%s}" indent

let () =
  [ {|{"name": "kettle", "sizes": [1, 2.5, -3e2, []], "stock": {"left": null, "sold": true}}|};
    {|[1, 2|}; {|{"a" 1}|}; "nothing" ]
  |> List.iter (fun text ->
         match value { text; pos = 0 } with
         | v -> let b = Buffer.create 64 in write b "" v; print_endline (Buffer.contents b)
         | exception Syntax (at, why) -> Printf.printf "offset %d: %s\n" at why)
