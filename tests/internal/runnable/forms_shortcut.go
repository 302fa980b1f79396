package runnable

import (
	"slices"
	"strings"
)

// These forms have the shapes for which the fast interpreter takes a shortcut, and the near misses.

// Only a top-level function is copied for its arguments.
var copiedFunctions = []form{
	{2, "unit", "let rec $walk f n x = if n land 3 = 0 then x else $walk f (n - 1) (f n x)\n" +
		"let () = try «printer a» ($walk «int -> a -> a» «int» «a») with e -> pexn e"},
	{1, "unit", "let rec $both f g = function [] -> «b list» | x :: l -> if f x then g x :: $both f g l else $both f g l\n" +
		"let $g «x: a» = «b | x»\nlet () = try «printer b list» ($both «a -> bool» $g «a list») with e -> pexn e"},
	{1, "unit", "let rec $swap f g n = if n land 3 = 0 then f n else $swap g f (n - 1)\nlet rec $pass f n = if n = 0 then $swap f f else $pass f (n - 1)\n" +
		"let () = try «printer a» ($swap «int -> a» «int -> a» «int»); «printer a» ($pass (fun «n: int» -> «a | n») 2 «int») with e -> pexn e"},
	{1, "unit", "let ( >>= ) m f = match m with None -> None | Some x -> f x\n" +
		"let () = try «printer c option» («(a * b) option» >>= fun («x: a», «y: b») -> «d option | x y» >>= fun «z: d» -> «c option | x y z») with e -> pexn e"},
	{1, "unit", "let $twice f «x: a» = f (f $x)\nlet $later f «n: int» = «unit | n»; fun y -> f y\n" +
		"let () = try «printer a» ($twice «a -> a» «a»); «printer b» ($later «int -> b» «int» «int») with e -> pexn e"},
	{1, "unit", "let $get {num = «n: int»} (Some «x: a») f = f $n $x\n" +
		"let () = try let $b = «box» in «printer b» ($get $b ($b.num <- «int»; «a option») «int -> a -> b») with e -> pexn e"},
	{1, "unit", "let $loop f = for i = 1 to 2 do f i done\n" +
		"let () = try let «r: s ref» = ref «s» in $loop (fun «i: int» -> $r := «s | r i»); «printer s» !$r with e -> pexn e"},
}

var shortcuts = slices.Concat(
	// Results that are only taken apart.
	[]form{
		{2, "c", "let rec $f «n: int» = if $n land 3 = 0 then «(a * b) option | n» else\n" +
			"  match $f ($n - 1) with Some («x: a», «y: b») -> «unit | x y»; Some («a | x y», $y) | None -> «(a * b) option» in\n" +
			"  match $f «int» with Some («p: pattern a», «q: pattern b») -> «c | p q» | Some «z: a * b» -> «c | z» | None -> «c»"},
		{2, "c", "let rec $f «n: int» = if $n land 3 = 0 then («a», «b») else let «x: a», «y: b» = $f ($n - 1) in («a | x y», «b | x y») in\n" +
			"  let «u: a», «v: b» = $f «int» in let «w: a», _ = $f «int | u v» in «c | u v w»"},
		{2, "c", "match «int -> a option» «int», «int -> b chain» «int» with\n" +
			"  Some «x: a», (Link («y: b», _, _) | Later $y) -> «c | x y» | None, _ | _, End -> «c»"},
		{1, "b", "let $k = «int» in match (if «bool» then Some ($k, «a») else «int -> (int * a) option» $k) with Some («n: int», «x: a») -> «b | n x» | _ -> «b»"},
	},
	// Lists that are built front to back.
	[]form{
		{3, "b list", "let rec $f = function [] -> «b list» | «x: a» :: $l -> if «bool | x» then $f $l else let «y: b» = «b | x» in $y :: $f $l in $f «a list»"},
		{1, "c", "let rec $f «n: int» = if $n land 3 = 0 then [(0, «a»)] else let «x: a» = «a | n» in ($n, $x) :: $f («unit | x»; $n - 1) in\n" +
			"  match $f «int» with («m: int», «y: a») :: «l: (int * a) list» -> «printer (int * a) list» $l; «c | m y l» | [] -> «c»"},
		{1, "a chain", "let rec $f «n: int» «x: a» = if $n land 3 = 0 then Later $x else Link ($x, 'c', $f ($n - 1) «a | n x») in $f «int» «a»"},
	},
	// Functions and records that do not escape.
	[]form{
		{2, "a", "let «k: int» = «int» and «y: b» = «b» in\n" +
			"  let rec $loop «n: int» «x: a» = if $n land 3 = 0 then «a | k y x» else $loop ($n - 1) «a | k y n x» in $loop «int» («unit»; $loop $k «a»)"},
		{1, "c", "let $f «x: a» " + strings.Repeat("_ ", 20) + "(«y: b», «n: int») " + strings.Repeat("_ ", 30) + "«m: int» = «c | x y n m» in\n" +
			"  let $g = (if «bool» then $f else List.hd (List.rev [$f])) «a» " + strings.Repeat("0 ", 20) + "(«b», «int») " + strings.Repeat("0 ", 30) + "in ignore ($g «int»); $g «int»"},
		{2, "b", "let $f «x: a» = «b | x» in for _ = 1 to 2 do ignore ($f «a») done; «b»"},
		{2, "a", "let $b = {num = «int»; k = «char»; o = «int option»} in let $old = $b.num + 1 in\n" +
			"  $b.num <- «int»; $b.o <- Some $b.num; print_char $b.k; print_int $old; Option.iter print_int $b.o; «a»"},
	},
	// The library reuses cells, but only its own: the list is shown afterwards.
	each(1, "e list", "let $l = «e list» @ «e list» @ «e list» in let $r = List.# compare $l in «printer e list» $l; $r", "sort sort_uniq"),
	[]form{
		{1, "e list", "let $k = «e list» and $l = «e list» in let $r = List.merge compare $k $l in «printer e list» ($k @ $l); $r"},
		{1, "b", "let «k: a list», «l: a list» = List.partition «a -> bool» «a list» in «printer a list» ($k @ $l); «b | k l»"},
		{2, "b list", "List.of_seq (Seq.map «a -> b» (Seq.filter «a -> bool» (List.to_seq «a list»)))"},
		{1, "a", "let $l = lazy «a» in (try ignore (Lazy.force $l) with e -> pexn e); print_string (string_of_bool (Lazy.is_val (Lazy.from_fun ignore))); Lazy.force $l"},
	},
)
