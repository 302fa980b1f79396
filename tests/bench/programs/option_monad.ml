(* Parses and evaluates arithmetic expressions, chaining options and results with binding operators. *)

type expr = Num of int | Var of char | Op of char * expr * expr
type error = Syntax | Unbound of char | Div_by_zero

module Parser = struct
  let ( let* ) = Option.bind
  let expect c = function x :: rest when x = c -> Some rest | _ -> None

  let rec expr input = chain [ '+'; '-' ] term input
  and term input = chain [ '*'; '/' ] atom input

  and chain ops operand input =
    let rec more left = function
      | op :: rest when List.mem op ops ->
          let* right, rest = operand rest in
          more (Op (op, left, right)) rest
      | rest -> Some (left, rest)
    in
    let* first, rest = operand input in
    more first rest

  and atom = function
    | ('0' .. '9' as c) :: rest -> Some (Num (Char.code c - Char.code '0'), rest)
    | ('a' .. 'z' as c) :: rest -> Some (Var c, rest)
    | input ->
        let* rest = expect '(' input in
        let* e, rest = expr rest in
        let* rest = expect ')' rest in
        Some (e, rest)

  let parse text =
    let* e, rest = expr (List.of_seq (String.to_seq text)) in
    if rest = [] then Some e else None
end

let ( let* ) = Result.bind

let rec eval env = function
  | Num n -> Ok n
  | Var x -> List.assoc_opt x env |> Option.to_result ~none:(Unbound x)
  | Op (op, a, b) -> (
      let* x = eval env a in
      let* y = eval env b in
      match op with
      | '+' -> Ok (x + y)
      | '-' -> Ok (x - y)
      | '*' -> Ok (x * y)
      | _ -> if y = 0 then Error Div_by_zero else Ok (x / y))

let run env text =
  let* e = Parser.parse text |> Option.to_result ~none:Syntax in
  eval env e

let sources =
  [ "x*x+2*x*y+y*y"; "(x+1)*(y-3)/(x-y)"; "((x*3+4)*x+5)*x-7/(y-2)"; "9*(x+y)-z";
    "(x+2)*(y+"; "1+2*(3+4*(5+6*(x-y)))" ]

let () =
  let total = ref 0 and errors = ref 0 in
  for i = 1 to 11_000 do
    let env = [ ('x', i mod 23); ('y', i mod 7) ] in
    List.iter
      (fun text -> match run env text with Ok v -> total := !total + v | Error _ -> incr errors)
      sources
  done;
  Printf.printf "total: %d\nerrors: %d\n" !total !errors
