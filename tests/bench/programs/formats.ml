(* Writes log lines with sprintf, reads them back with sscanf and builds a report with bprintf. *)

type entry = { id : int; user : string; minutes : int; amount : float; note : string }

let seed = ref 99

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let users = [| "alice"; "bob"; "carol"; "dave"; "erin" |]

let make_entry id =
  let user = users.(random (Array.length users)) in
  let minutes = random (24 * 60) in
  let amount = float_of_int (random 100_000) /. 4.0 in
  let note = Printf.sprintf "item \"%c\" ref %04x" (Char.chr (65 + random 26)) id in
  { id; user; minutes; amount; note }

let to_line e =
  Printf.sprintf "%06d [%02d:%02d] %s %.2f %S" e.id (e.minutes / 60) (e.minutes mod 60)
    e.user e.amount e.note

let of_line line =
  Scanf.sscanf line "%d [%d:%d] %s %f %S" (fun id h m user amount note ->
      { id; user; minutes = (60 * h) + m; amount; note })

let add_row buf e =
  Printf.bprintf buf "| %6d | %-8s | %10.2f | %s |\n" e.id e.user e.amount e.note

let () =
  let buf = Buffer.create 1024 in
  let intact = ref 0 and total = ref 0.0 in
  for id = 1 to 8000 do
    let entry = make_entry id in
    let parsed = of_line (to_line entry) in
    if parsed = entry then incr intact;
    total := !total +. parsed.amount;
    add_row buf parsed
  done;
  Printf.printf "round trips: %d, total: %.2f\n" !intact !total;
  Printf.printf "report: %d bytes, checksum %d\n" (Buffer.length buf)
    (Hashtbl.hash (Buffer.contents buf))
