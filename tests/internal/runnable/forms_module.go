package runnable

var modules = []form{
	{2, "b", "let module M$m = struct «d: definition» let $v = «a | d» end in let «x: a» = M$m.$v in «b | x»"},
	{1, "b", "let module M$m : sig type t val v : t val get : t -> «type a» end = struct type t = Held of «type a» * int\n" +
		"  let v = Held («a», «int») let get (Held (x, _)) = x end in let «x: a» = M$m.(get v) in «b | x»"},
	{2, "b", "let module F$f (X : sig type t val v : t val n : int end) = struct exception E of X.t let r = ref X.n let () = «unit» let go () = incr r; raise (E X.v) end in\n" +
		"  let module A$f = F$f (struct type t = «type a» let v = «a» let n = «int» end) in let module B$f = F$f (struct type t = int let v = 0 let n = «int» end) in\n" +
		"  try if «bool» then A$f.go () else B$f.go () with A$f.E «x: a» -> print_int !A$f.r; «b | x» | B$f.E _ -> print_int !B$f.r; «b»"},
	{1, "c", "try let module M$m = struct let («p: pattern a», «q: pattern b») = («a», «b») let $v = «c | p q» end in M$m.$v with Match_failure _ -> «c»"},
	{1, "a", "let open struct «d: definition» end in «a | d»"},
	{2, "b", "let exception E$e of «type a» in try «unit»; if «bool» then raise (E$e «a») else «b»\n  with E$e «p: pattern a» when «bool | p» -> «b | p» | E$e _ | Exit -> «b»"},
	{1, "a", "let $make () = let exception E in ((fun () -> raise E), fun f g -> try f () with E -> g ()) in\n" +
		"  let $throw, $catch = $make () and _, $other = $make () in $catch (fun () -> $other (fun () -> $throw ()) (fun () -> «a»)) (fun () -> «a»)"},
}

// The function of a call with labels is always evaluated before, so that OCaml knows its type.
var labels = []form{
	{2, "c", "let $f ~a:(«x: a») ~b:(«y: b») () = «c | x y» in $f ~b:«b» () ~a:«a»"},
	{2, "c", "let $f ~a:(«x: a») («n: int») ~b:(«y: b») : «type c» = «c | x n y» in let $g = $f ~b:«b» «int» in «unit»; $g ~a:«a»"},
	{1, "c", "let $f («n: int») = «unit | n»; fun ~a:(«x: a») ~b:(«y: b») -> «c | n x y» in let $g = $f «int» ~b:«b» in «unit»; $g ~a:«a»"},
	{2, "b", "let $f ?o:(«x: a» = «a») («n: int») = ignore $n; «b | x n» in if «bool» then $f «int» else if «bool» then $f ~o:«a» «int» else $f ?o:«a option» «int»"},
	{1, "b list", "let $f ?o:(«n: int» = «int») («x: a») : «type b» = ignore $n; «b | n x» in List.map $f «a list»"},
	{1, "int", "let $f ~a:(«x: a») ?o:(«n: int» = «int») ~b:(«y: b») () : int = «int | x n y» in $f «a» «b» ()"},
	{1, "a", "Option.value ~default:«a» «a option»"},
}

var otherForms = []form{
	{2, "b", "let $l = lazy «a» in «unit»; let «x: a» = Lazy.force $l in ignore (Lazy.force $l); «b | x»"},
	{1, "b", "match «bool», lazy «a» with true, _ -> «b» | _, lazy «p: pattern a» -> «b | p» | _ -> «b»"},
	{2, "c option", "let ( let* ) = Option.bind and ( and* ) a b = «unit»; match a, b with Some a, Some b -> Some (a, b) | _ -> None in\n" +
		"  let* «x: a» = «a option» and* «y: b» = «b option» in «c option | x y»"},
	{1, "a", "let rec $l = «a» :: «a» :: $l in List.nth $l («int» land 7)"},
	{1, "a", "let rec $f = let $k = «int» in fun n -> if n land 3 = 0 then «a» else $f (n - 1) in $f «int»"},
	{1, "b", "let module M$m = struct type t = In of { mutable n : int; v : «type a» } | Out end in\n" +
		"  match M$m.In { v = «a»; n = «int» } with Out -> «b» | In r -> r.n <- r.n + «int»; let «x: a» = r.v and «n: int» = r.n in «b | x n»"},
	{1, "string", `let $say format = Printf.ksprintf clip format in $say "%d%s" «int» «string»`},
}
