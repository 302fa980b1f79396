(* Compares random DNA strings by edit distance and longest common subsequence. *)

let seed = ref 17

let random bound =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  (!seed lsr 16) mod bound

let random_dna length = String.init length (fun _ -> "ACGT".[random 4])

let edit_distance a b =
  let m = String.length a and n = String.length b in
  let d = Array.make_matrix (m + 1) (n + 1) 0 in
  for i = 0 to m do d.(i).(0) <- i done;
  for j = 0 to n do d.(0).(j) <- j done;
  for i = 1 to m do
    for j = 1 to n do
      let cost = if a.[i - 1] = b.[j - 1] then 0 else 1 in
      d.(i).(j) <- min (min (d.(i - 1).(j) + 1) (d.(i).(j - 1) + 1)) (d.(i - 1).(j - 1) + cost)
    done
  done;
  d.(m).(n)

let common_subsequence a b =
  let m = String.length a and n = String.length b in
  let table = Array.make_matrix (m + 1) (n + 1) 0 in
  for i = 1 to m do
    for j = 1 to n do
      table.(i).(j) <-
        (if a.[i - 1] = b.[j - 1] then table.(i - 1).(j - 1) + 1
         else max table.(i - 1).(j) table.(i).(j - 1))
    done
  done;
  table.(m).(n)

let () =
  let edits = ref 0 and common = ref 0 in
  for _ = 1 to 30 do
    let a = random_dna (150 + random 100) in
    let b = random_dna (150 + random 100) in
    edits := !edits + edit_distance a b;
    common := !common + common_subsequence a b
  done;
  Printf.printf "edit distances: %d\ncommon subsequences: %d\n" !edits !common
