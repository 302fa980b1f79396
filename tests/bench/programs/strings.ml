(* Builds, splits, searches and re-encodes text. *)
let syllables = [| "ka"; "lo"; "mii"; "ren"; "tu"; "sso"; "a" |]

let rec word n = if n < 7 then syllables.(n) else syllables.(n mod 7) ^ word (n / 7)

let text round =
  let b = Buffer.create 16 in
  for i = 1 to 1_000 do
    Buffer.add_string b (word (i * round));
    if i mod 10 = 0 then Buffer.add_string b (Printf.sprintf "-%04d" i);
    Buffer.add_char b ' '
  done;
  Buffer.contents b

let reverse s =
  let n = String.length s in
  String.init n (fun i -> s.[n - 1 - i])

let occurrences part s =
  let n = String.length part and count = ref 0 in
  for i = 0 to String.length s - n do
    if s.[i] = part.[0] && String.sub s i n = part then incr count
  done;
  !count

let rotate = function
  | 'a' .. 'z' as c -> Char.chr (((Char.code c - 97 + 13) mod 26) + 97)
  | c -> c

let hash s = String.fold_left (fun h c -> ((h * 33) + Char.code c) land 0xffffff) 5381 s

let () =
  let sum = ref 0 in
  for round = 1 to 200 do
    let s = text round in
    let words = String.split_on_char ' ' (String.trim s) in
    let mirrored = String.concat "," (List.map (fun w -> String.capitalize_ascii (reverse w)) words) in
    sum := !sum + hash (String.map rotate mirrored) + occurrences "loren" s
  done;
  Printf.printf "%d\n" !sum
