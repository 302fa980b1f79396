(* N queens by backtracking, in an old-fashioned style with double semicolons. *)

let rec range a b = if a > b then [] else a :: range (a+1) b ;;

let safe q placed =
  let rec go d = function
      [] -> true
    | h::t -> h <> q && abs (h-q) <> d && go (d+1) t
  in go 1 placed ;;

let queens n =
  let rec place k placed =
    if k = 0 then [List.rev placed]
    else
      List.flatten
        (List.map (fun q -> place (k-1) (q::placed))
           (List.filter (fun q -> safe q placed) (range 1 n)))
  in place n [] ;;

let draw sol =
  let n = List.length sol in
  List.iter (fun q ->
    for c = 1 to n do print_string (if c = q then "Q" else ".") done;
    print_newline ()) sol ;;

for n = 1 to 6 do
  print_int n; print_string " -> ";
  print_int (List.length (queens n)); print_newline ()
done ;;

let () = draw (List.hd (queens 6)) ;;
