(* Multiplies float matrices, and finds all shortest paths in an integer matrix. *)
let init n f = Array.init n (fun i -> Array.init n (f i))

let multiply a b =
  let n = Array.length a in
  let c = Array.make_matrix n n 0. in
  for i = 0 to n - 1 do
    for j = 0 to n - 1 do
      let sum = ref 0. in
      for k = 0 to n - 1 do
        sum := !sum +. (a.(i).(k) *. b.(k).(j))
      done;
      c.(i).(j) <- !sum
    done
  done;
  c

let shorten (d : int array array) =
  let n = Array.length d in
  for k = 0 to n - 1 do
    for i = 0 to n - 1 do
      for j = 0 to n - 1 do
        let via = d.(i).(k) + d.(k).(j) in
        if via < d.(i).(j) then d.(i).(j) <- via
      done
    done
  done

let total add zero m = Array.fold_left (Array.fold_left add) zero m

let () =
  let n = 175 in
  (* Quarters keep every sum exact, so the checksum does not depend on rounding. *)
  let a = init n (fun i j -> float (((i * j) + i) mod 7) /. 4.) in
  let cube = multiply a (multiply a a) in
  let d = init n (fun i j -> if i = j then 0 else 1 + (((i * 37) + (j * j * 11)) mod 101)) in
  shorten d;
  Printf.printf "%.2f %d\n" (total ( +. ) 0. cube) (total ( + ) 0 d)
