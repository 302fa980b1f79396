(* Walks the syntax tree of a small functional program, with association lists as environments. *)
type op = Add | Sub | Less

type expr =
  | Num of int
  | Var of string
  | Op of op * expr * expr
  | If of expr * expr * expr
  | Let of string * expr * expr
  | Fix of string * string * expr
  | App of expr * expr

type value = Int of int | Bool of bool | Closure of closure
and closure = { self : string; param : string; body : expr; env : (string * value) list }

let rec lookup name = function
  | [] -> failwith ("unbound " ^ name)
  | (key, v) :: rest -> if String.equal key name then v else lookup name rest

let rec eval env = function
  | Num n -> Int n
  | Var name -> lookup name env
  | Op (op, a, b) -> (
      match (op, eval env a, eval env b) with
      | Add, Int x, Int y -> Int (x + y)
      | Sub, Int x, Int y -> Int (x - y)
      | Less, Int x, Int y -> Bool (x < y)
      | _ -> failwith "not a number")
  | If (test, yes, no) -> (
      match eval env test with
      | Bool b -> eval env (if b then yes else no)
      | _ -> failwith "not a boolean")
  | Let (name, e, body) -> eval ((name, eval env e) :: env) body
  | Fix (self, param, body) -> Closure { self; param; body; env }
  | App (f, arg) -> (
      match eval env f with
      | Closure c as self -> eval ((c.param, eval env arg) :: (c.self, self) :: c.env) c.body
      | _ -> failwith "not a function")

let fib =
  let call k = App (Var "fib", Op (Sub, Var "n", Num k)) in
  Fix ("fib", "n", If (Op (Less, Var "n", Num 2), Var "n", Let ("a", call 1, Op (Add, Var "a", call 2))))

let () =
  match eval [] (App (fib, Num 29)) with
  | Int n -> Printf.printf "%d\n" n
  | _ -> print_endline "not a number"
