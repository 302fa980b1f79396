(* Counts the words of standard input, in a pipeline style. *)
let read_lines () =
  let rec loop acc =
    match input_line stdin with
    | line -> loop (line :: acc)
    | exception End_of_file -> List.rev acc
  in
  loop []

let words line =
  line
  |> String.lowercase_ascii
  |> String.map (function ('a' .. 'z' | '\'') as c -> c | _ -> ' ')
  |> String.split_on_char ' '
  |> List.filter (( <> ) "")

let tally items =
  let counts = Hashtbl.create 16 in
  items
  |> List.iter (fun item ->
         match Hashtbl.find_opt counts item with
         | Some n -> incr n
         | None -> Hashtbl.add counts item (ref 1));
  Hashtbl.fold (fun item n acc -> (item, !n) :: acc) counts []
  |> List.sort (fun (a, m) (b, n) -> compare (n, a) (m, b))

let () =
  let all = read_lines () |> List.concat_map words in
  let top = tally all |> List.filteri (fun i _ -> i < 8) in
  let width = top |> List.map fst |> List.map String.length |> List.fold_left max 0 in
  top |> List.iter (fun (w, n) -> Printf.printf "%-*s %2d %s\n" width w n (String.make n '#'));
  all |> List.map String.length |> tally
  |> List.iter @@ fun (length, n) ->
     Printf.printf "length %d: %5.1f%%\n" length (100. *. float n /. float (List.length all))
