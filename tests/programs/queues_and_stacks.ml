(* The Queue and Stack modules, with their Empty exceptions. *)
let item = Printf.printf "%d "

let () =
  let q : int Queue.t = Queue.create () in
  Queue.add 1 q;
  List.iter (fun n -> Queue.push n q) [2; 3; 4];
  item (Queue.peek q);
  item (Queue.take q);
  item (Queue.pop q);
  Queue.push 5 q;
  Queue.iter item q;
  Printf.printf "| %d %d %b\n" (Queue.fold (fun acc n -> (acc * 10) + n) 0 q) (Queue.length q) (Queue.is_empty q);
  Queue.clear q;
  List.iter (fun f -> try item (f q) with Queue.Empty -> print_string "empty ") [Queue.peek; Queue.take; Queue.pop; Queue.length];
  Queue.add 6 q;
  item (Queue.pop q);
  Queue.add 7 q;
  item (Queue.peek q);
  print_newline ();
  let s : int Stack.t = Stack.create () in
  List.iter (fun n -> Stack.push n s) [1; 2; 3];
  item (Stack.top s);
  item (Stack.pop s);
  Stack.push 4 s;
  Stack.iter item s;
  Printf.printf "| %d %b\n" (Stack.length s) (Stack.is_empty s);
  Stack.clear s;
  List.iter (fun f -> try item (f s) with Stack.Empty -> print_string "empty ") [Stack.top; Stack.pop; Stack.length];
  print_endline (try string_of_int (Stack.pop s) with Queue.Empty -> "the queue's" | Stack.Empty -> "the stack's")
