(* Every form of pattern, in match, function, fun, let and try. *)
type shape = Dot | Circle of int | Rect of int * int | Group of shape list
type person = { name : string; age : int; pet : string option }

let show f l = print_endline (String.concat " " (List.map f l))

let number = function 0 -> "zero" | -1 -> "minus-one" | 1 | 2 | 0x3 -> "few" | n when n < 0 -> "negative" | _ -> "many"
let real = function 0. -> "zero" | -1.5 -> "negative" | 1e3 -> "thousand" | _ -> "other"
let word = function "" -> "empty" | "a" | "b" -> "letter" | {|\n|} -> "raw" | s -> s
let letter = function
  | 'a' .. 'z' | 'A' .. 'Z' as c -> String.make 2 c
  | '0'..'9' -> "digit"
  | '\n' | '\t' -> "blank"
  | '\128' .. '\255' -> "high"
  | _ -> "other"

let list = function
  | [] -> "empty"
  | [_] -> "one"
  | [a; b] when a = b -> "twins"
  | 0 :: (_ :: _ as rest) -> "zero+" ^ string_of_int (List.length rest)
  | _ :: _ :: [] -> "two"
  | _ :: _ -> "long"

let array = function [||] -> "empty" | [| x |] | [| 0; x |] -> string_of_int x | [| _; _ |] -> "two" | _ -> "long"

let shape = function
  | Dot | Circle 0 | Group [] -> "nothing"
  | Circle n | Rect (n, 1) | Rect (1, n) -> "size" ^ string_of_int n
  | Rect _ -> "rect"
  | Group [Group (Circle r :: _)] -> "deep" ^ string_of_int r
  | Group ((Dot | Circle _) :: _) -> "round-first"
  | Group _ -> "group"

let person = function
  | { age = 0; _ } -> "baby"
  | { pet = Some ("cat" | "dog" as kind); name } -> name ^ "+" ^ kind
  | { name = n; pet = None | Some _; age } as p -> n ^ string_of_int (age + p.age)

(* The guard sees only the first alternative that matches. *)
let either = function (x, _ | _, x) when x > 0 -> "positive" | _ -> "no"
let whole = function 0, _ as p -> string_of_int (snd p) | a, b -> string_of_int (a * b)
let logic = function true, (), Ok (_ : int) -> "ok" | false, (), _ -> "off" | _, _, Error e -> e

(* The alias gets a type of its own, so the result may differ from the argument. *)
let map_ok f = function Ok x -> Ok (f x) | Error _ as e -> e

let parameters (a, b) { age; _ } (Circle r | Rect (r, _)) () _ = a + b + age + r
let (one, two), [three] = ((1, 2), [3])
let { name = top_name; _ } as top = { name = "top"; age = 4; pet = None }
let _ = print_endline "wildcard phrase"

let lookup k =
  match List.assoc k [(1, "one"); (2, "")] with
  | "" | (exception Not_found) -> "blank"
  | s -> s

let () =
  show number [0; -1; 3; -9; 9];
  show real [0.; -0.; -1.5; 1000.; nan];
  show word [""; "b"; "\\n"; "word"];
  show letter ['q'; 'Z'; '5'; '\t'; '\200'; '?'];
  show list [[]; [1]; [2; 2]; [0; 1; 2]; [1; 2]; [1; 2; 3]];
  show array [[||]; [| 4 |]; [| 0; 5 |]; [| 1; 5 |]; [| 1; 2; 3 |]];
  show shape [Circle 0; Rect (1, 7); Rect (8, 1); Rect (2, 2); Group [Group [Circle 3]]; Group [Dot]; Group [Rect (1, 1)]];
  show person [{ top with age = 0 }; { top with pet = Some "dog" }; { top with pet = Some "eel" }];
  show either [(1, 0); (0, 1)];
  show whole [(0, 9); (2, 3)];
  show logic [(true, (), Ok 1); (false, (), Ok 1); (true, (), Error "bad")];
  show (function Ok s | Error s -> s) [map_ok string_of_int (Ok 1); map_ok string_of_int (Error "e")];
  show lookup [1; 2; 3];
  Printf.printf "%d %s\n" (parameters (one, two) top (Rect (three, 0)) () "ignored") top_name;
  show
    (fun f -> try f () with Match_failure _ -> "no-match")
    [ (fun () -> match Dot with Circle _ -> "circle");
      (fun () -> let x :: _ = [] in x);
      (fun () -> (fun (Some s) -> s) None);
      (fun () -> match 1 with n when n > 1 -> "big") ]
