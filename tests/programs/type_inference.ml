(* Type inference for a tiny lambda calculus, with mutable type variables and physical equality. *)
type ty = TInt | TArrow of ty * ty | TVar of tvar
and tvar = { mutable link : ty option }

type term = Int of int | Var of string | Lam of string * term | App of term * term

exception Type_error of string

let fresh () = TVar { link = None }

let rec repr = function
  | TVar ({ link = Some t } as v) ->
      let t = repr t in
      v.link <- Some t;
      t
  | t -> t

let rec occurs v t =
  match repr t with
  | TVar w -> v == w
  | TArrow (a, b) -> occurs v a || occurs v b
  | TInt -> false

let rec unify a b =
  match (repr a, repr b) with
  | TInt, TInt -> ()
  | TVar v, TVar w when v == w -> ()
  | TVar v, t | t, TVar v ->
      if occurs v t then raise (Type_error "cyclic type");
      v.link <- Some t
  | TArrow (a1, b1), TArrow (a2, b2) -> unify a1 a2; unify b1 b2
  | _ -> raise (Type_error "mismatch")

let rec infer env = function
  | Int _ -> TInt
  | Var x -> ( try List.assoc x env with Not_found -> raise (Type_error ("unbound " ^ x)))
  | Lam (x, body) ->
      let a = fresh () in
      TArrow (a, infer ((x, a) :: env) body)
  | App (f, x) ->
      let result = fresh () in
      unify (infer env f) (TArrow (infer env x, result));
      result

let to_string t =
  let seen = ref [] in
  let name v =
    if not (List.exists (fun (w, _) -> w == v) !seen) then
      seen := (v, Char.chr (97 + List.length !seen)) :: !seen;
    snd (List.find (fun (w, _) -> w == v) !seen)
  in
  let rec go left t =
    match repr t with
    | TInt -> "int"
    | TVar v -> Printf.sprintf "'%c" (name v)
    | TArrow (a, b) ->
        let a = go true a in
        let s = a ^ " -> " ^ go false b in
        if left then "(" ^ s ^ ")" else s
  in
  go false t

let ( $ ) f x = App (f, x)
let ( @-> ) x body = Lam (x, body)

let () =
  let f, g, x = (Var "f", Var "g", Var "x") in
  let s = "f" @-> "g" @-> "x" @-> (f $ x $ (g $ x)) and k = "x" @-> "y" @-> x in
  List.iter
    (fun term ->
      print_endline (try to_string (infer [] term) with Type_error why -> "error: " ^ why))
    [ s; k; s $ k $ k; k $ Int 1; "x" @-> (x $ x); Int 1 $ Int 2; f ]
