(* 63-bit wrapping arithmetic, bit operations, the Int module and integer conversions. *)
let row name l = print_endline (name ^ ": " ^ String.concat " " (List.map string_of_int l))
let attempt f = print_endline (try string_of_int (f ()) with e -> Printexc.to_string e)

let () =
  row "limits" [max_int; min_int];
  row "wrapping" [max_int + 1; min_int - 1; max_int * 2; max_int * max_int; succ max_int; pred min_int];
  row "min_int" [-min_int; abs min_int; min_int / -1; min_int mod -1; min_int + min_int];
  row "division" [7 / 2; -7 / 2; 7 / -2; 7 mod 3; -7 mod 3; 7 mod -3];
  row "bits" [12 land 10; 12 lor 10; 12 lxor 10; lnot 12; -1 land 255; lnot max_int];
  row "left" [1 lsl 0; 1 lsl 61; 1 lsl 62; 3 lsl 62; -1 lsl 4];
  row "right" [-1 lsr 0; -1 lsr 1; -16 lsr 60; min_int lsr 62; -16 asr 2; -1 asr 62; min_int asr 61];
  let rec factorial n = if n = 0 then 1 else n * factorial (n - 1) in
  row "factorials" [factorial 20; factorial 21; factorial 25; factorial 66];
  let hash = ref 1 in
  for i = 1 to 100 do hash := (!hash * 1099511628211) lxor i done;
  row "hash" [!hash; !hash mod 1000; !hash lsr 40];
  Printf.printf "%b %b\n" (max_int + 1 < 0) (max_int + 1 = min_int);
  row "Int" [Int.compare 1 5; Int.compare 5 1; Int.abs (-4); Int.min 2 3; Int.max 2 3];
  Printf.printf "%b %s\n" (Int.equal 3 3) (Int.to_string (-42));
  attempt (fun () -> 1 / 0);
  attempt (fun () -> 1 mod 0);
  attempt (fun () -> int_of_string "-12");
  attempt (fun () -> int_of_string "twelve");
  List.iter
    (fun s -> Printf.printf "%S -> %s\n" s (match int_of_string_opt s with Some n -> string_of_int n | None -> "None"))
    [ "+7"; "007"; "1_000"; "_1"; "1_"; "0x1F"; "-0b101"; "0o17"; "0u12"; "0x"; ""; "-"; " 1"; "1 "; "1.0"; "1e3";
      "4611686018427387903"; "4611686018427387904"; "-4611686018427387904"; "-4611686018427387905";
      "0x7fffffffffffffff"; "0x8000000000000000" ]
