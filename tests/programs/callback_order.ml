(* The order in which library functions call their function argument, and when they stop. *)
let see n = Printf.printf " %d" n; n
let case name f =
  print_string (name ^ ":");
  (try ignore (f ()) with Invalid_argument s -> print_string (" raises " ^ s));
  print_newline ()

let l = [1; 2; 3; 4]
let a = [| 1; 2; 3; 4 |]
let visit n = ignore (see n)
let digit c = see (Char.code c - Char.code '0')

let () =
  case "List.init" (fun () -> List.init 4 see);
  case "List.iter" (fun () -> List.iter visit l);
  case "List.iteri" (fun () -> List.iteri (fun i n -> visit ((10 * i) + n)) l);
  case "List.map" (fun () -> List.map see l);
  case "List.mapi" (fun () -> List.mapi (fun i _ -> see i) l);
  case "List.rev_map" (fun () -> List.rev_map see l);
  case "List.filter_map" (fun () -> List.filter_map (fun n -> Some (see n)) l);
  case "List.concat_map" (fun () -> List.concat_map (fun n -> [see n]) l);
  case "List.fold_left" (fun () -> List.fold_left (fun _ n -> see n) 0 l);
  case "List.fold_right" (fun () -> List.fold_right (fun n _ -> see n) l 0);
  List.iter
    (fun other ->
      case "List.iter2" (fun () -> List.iter2 (fun n _ -> visit n) l other);
      case "List.map2" (fun () -> List.map2 (fun n _ -> see n) l other);
      case "List.fold_left2" (fun () -> List.fold_left2 (fun _ n _ -> see n) 0 l other);
      case "List.fold_right2" (fun () -> List.fold_right2 (fun n _ _ -> see n) l other 0);
      case "List.for_all2" (fun () -> List.for_all2 (fun n _ -> see n < 3) l other);
      case "List.exists2" (fun () -> List.exists2 (fun n _ -> see n = 3) l other);
      case "Array.iter2" (fun () -> Array.iter2 (fun n _ -> visit n) a (Array.of_list other));
      case "Array.map2" (fun () -> Array.map2 (fun n _ -> see n) a (Array.of_list other)))
    [l; [1; 2]];
  case "List.for_all" (fun () -> List.for_all (fun n -> see n < 2) l);
  case "List.exists" (fun () -> List.exists (fun n -> see n = 3) l);
  case "List.find" (fun () -> List.find (fun n -> see n = 2) l);
  case "List.find_opt" (fun () -> List.find_opt (fun n -> see n = 2) l);
  case "List.find_map" (fun () -> List.find_map (fun n -> if see n = 3 then Some n else None) l);
  case "List.filter" (fun () -> List.filter (fun n -> see n > 2) l);
  case "List.find_all" (fun () -> List.find_all (fun n -> see n > 2) l);
  case "List.filteri" (fun () -> List.filteri (fun i _ -> see i > 2) l);
  case "List.partition" (fun () -> List.partition (fun n -> see n > 2) l);
  case "List.merge" (fun () -> List.merge (fun x y -> visit ((10 * x) + y); compare x y) [1; 4] [2; 3; 5]);
  case "Array.init" (fun () -> Array.init 4 see);
  case "Array.iter" (fun () -> Array.iter visit a);
  case "Array.iteri" (fun () -> Array.iteri (fun i n -> visit ((10 * i) + n)) a);
  case "Array.map" (fun () -> Array.map see a);
  case "Array.mapi" (fun () -> Array.mapi (fun i _ -> see i) a);
  case "Array.fold_left" (fun () -> Array.fold_left (fun _ n -> see n) 0 a);
  case "Array.fold_right" (fun () -> Array.fold_right (fun n _ -> see n) a 0);
  case "Array.for_all" (fun () -> Array.for_all (fun n -> see n < 2) a);
  case "Array.exists" (fun () -> Array.exists (fun n -> see n = 3) a);
  case "Array.iter sees writes" (fun () -> let b = Array.copy a in Array.iter (fun n -> b.(3) <- 9; visit n) b);
  case "String.init" (fun () -> String.init 4 (fun i -> Char.chr (see i)));
  case "String.iter" (fun () -> String.iter (fun c -> ignore (digit c)) "1234");
  case "String.iteri" (fun () -> String.iteri (fun i _ -> visit i) "1234");
  case "String.map" (fun () -> String.map (fun c -> ignore (digit c); c) "1234");
  case "String.mapi" (fun () -> String.mapi (fun i c -> visit i; c) "1234");
  case "String.fold_left" (fun () -> String.fold_left (fun _ c -> digit c) 0 "1234");
  case "String.for_all" (fun () -> String.for_all (fun c -> digit c < 2) "1234");
  case "String.exists" (fun () -> String.exists (fun c -> digit c = 3) "1234")
