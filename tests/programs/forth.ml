(* A toy Forth that compiles each line of standard input to closures. *)
exception Unknown_word of string

let stack : int Stack.t = Stack.create ()
let push n = Stack.push n stack
let pop () = Stack.pop stack
let dictionary : (string, unit -> unit) Hashtbl.t = Hashtbl.create 32
let define = Hashtbl.replace dictionary

let () =
  let binary op () = let b = pop () in let a = pop () in push (op a b) in
  List.iter (fun (name, op) -> define name (binary op))
    [ "+", ( + ); "-", ( - ); "*", ( * ); "/", ( / ); ("<", fun a b -> if a < b then -1 else 0) ];
  define "dup" (fun () -> push (Stack.top stack));
  define "drop" (fun () -> ignore (pop ()));
  define "swap" (fun () -> let b = pop () and a = pop () in push b; push a);
  define "." (fun () -> Printf.printf "%d " (pop ()))

let ( >> ) f g () = f (); g ()

let rec compile = function
  | ([] | (";" | "else" | "then") :: _) as rest -> ignore, rest
  | word :: rest ->
    let first, rest = compile_word word rest in
    let others, rest = compile rest in
    first >> others, rest

and compile_word word rest =
  match word, rest with
  | ":", name :: rest ->
    let body, rest = compile rest in
    (fun () -> define name body), List.tl rest
  | "if", _ ->
    let yes, rest = compile rest in
    let no, rest = match rest with "else" :: r -> compile r | r -> ignore, r in
    (fun () -> (if pop () <> 0 then yes else no) ()), List.tl rest
  | _ ->
    (match int_of_string_opt word with
     | Some n -> fun () -> push n
     | None -> fun () -> (try Hashtbl.find dictionary word with Not_found -> raise (Unknown_word word)) ()),
    rest

let rec repl () =
  match read_line () with
  | exception End_of_file -> ()
  | line ->
    print_endline
      (match fst (compile (String.split_on_char ' ' line)) () with
       | () -> "ok"
       | exception Stack.Empty -> "stack underflow"
       | exception Unknown_word w -> w ^ "?"
       | exception Division_by_zero -> "division by zero");
    repl ()

let () = repl ()
