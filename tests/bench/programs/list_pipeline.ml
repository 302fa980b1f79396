(* Summarises exam results with pipelines of List functions and association lists. *)

type student = { id : int; year : int; marks : (string * int) list }

let seed = ref 123

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 8) mod bound

let credits = [ ("maths", 5); ("physics", 4); ("history", 3); ("music", 2); ("art", 1) ]

let make_student id =
  let year = 1 + random 4 in
  let marks =
    credits
    |> List.filter (fun _ -> random 4 > 0)
    |> List.map (fun (subject, _) -> (subject, 20 + random 81))
  in
  { id; year; marks }

let score s =
  s.marks
  |> List.map (fun (subject, mark) -> mark * List.assoc subject credits)
  |> List.fold_left ( + ) 0

let ranking students =
  students
  |> List.filter (fun s -> s.year > 1 && List.length s.marks >= 3)
  |> List.map (fun s -> (s.id, score s))
  |> List.sort (fun (_, a) (_, b) -> compare b a)
  |> List.mapi (fun rank (id, _) -> (rank + 1) * id)
  |> List.fold_left ( + ) 0

let passes students =
  students
  |> List.concat_map (fun s -> s.marks)
  |> List.filter (fun (_, mark) -> mark >= 50)
  |> List.fold_left
       (fun counts (subject, _) ->
         let n = List.assoc_opt subject counts |> Option.value ~default:0 in
         (subject, n + 1) :: List.remove_assoc subject counts)
       []
  |> List.sort compare

let () =
  let results =
    List.init 200 (fun _ ->
        let students = List.init 500 make_student in
        (ranking students, passes students))
  in
  results |> List.map fst |> List.fold_left ( + ) 0 |> Printf.printf "rankings: %d\n";
  credits
  |> List.iter (fun (subject, _) ->
         results
         |> List.fold_left (fun acc (_, counts) -> acc + List.assoc subject counts) 0
         |> Printf.printf "%s: %d passes\n" subject)
