(* A ledger that reads commands from standard input and reports errors as results. *)
type account = { holder : string; cents : int; moves : int }

type command =
  | Open of string * int
  | Pay of string * string * int
  | Interest of float

type problem = Bad_line | Bad_amount of string | No_account of string | Duplicate of string | Short_by of int

let ( >>= ) = Result.bind
let ( >|= ) r f = Result.map f r
let money cents = Printf.sprintf "%d.%02d" (cents / 100) (cents mod 100)

let amount s =
  match float_of_string_opt s with
  | Some x when x >= 0. -> Ok (Float.to_int (Float.round (x *. 100.)))
  | Some _ | None -> Error (Bad_amount s)

let parse line =
  match String.split_on_char ' ' line with
  | [ "open"; who; n ] -> amount n >|= fun n -> Open (who, n)
  | [ "pay"; from; into; n ] -> amount n >|= fun n -> Pay (from, into, n)
  | [ "interest"; rate ] -> amount rate >|= fun r -> Interest (float r /. 1e4)
  | _ -> Error Bad_line

let adjust who delta book =
  match List.partition (fun a -> a.holder = who) book with
  | [], _ -> Error (No_account who)
  | { cents; _ } :: _, _ when cents + delta < 0 -> Error (Short_by (-delta - cents))
  | a :: _, others -> Ok ({ a with cents = a.cents + delta; moves = succ a.moves } :: others)

let apply book = function
  | Open (holder, _) when List.exists (fun a -> a.holder = holder) book -> Error (Duplicate holder)
  | Open (holder, cents) -> Ok ({ holder; cents; moves = 0 } :: book)
  | Pay (from, into, n) -> adjust from (-n) book >>= adjust into n
  | Interest rate -> Ok (List.map (fun a -> { a with cents = a.cents + truncate (float a.cents *. rate) }) book)

let explain = function
  | Bad_line -> "not a command"
  | Bad_amount s -> Printf.sprintf "%S is not an amount" s
  | No_account who -> "no account for " ^ who
  | Duplicate who -> who ^ " already has an account"
  | Short_by n -> "short by " ^ money n

let rec process number book =
  match String.trim (read_line ()) with
  | exception End_of_file -> book
  | line when line = "" || line.[0] = '#' -> process (number + 1) book
  | line ->
    process (number + 1)
      (match parse line >>= apply book with
       | Ok book -> book
       | Error e -> Printf.printf "line %d: %s\n" number (explain e); book)

let () =
  process 1 [] |> List.sort compare
  |> List.iter (fun { holder; cents; moves } ->
      Printf.printf "%-6s%8s%3d\n" (String.capitalize_ascii holder) (money cents) moves)
