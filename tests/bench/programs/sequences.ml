(* Answers some number puzzles with Seq pipelines. *)

let range first last =
  Seq.unfold (fun i -> if i > last then None else Some (i, i + 1)) first

let sum = Seq.fold_left ( + ) 0
let length seq = Seq.fold_left (fun n _ -> n + 1) 0 seq
let digits = Seq.unfold (fun n -> if n = 0 then None else Some (n mod 10, n / 10))

let collatz =
  Seq.unfold (function
    | 1 -> None
    | n -> Some (n, if n mod 2 = 0 then n / 2 else (3 * n) + 1))

let triples limit =
  range 1 limit
  |> Seq.flat_map (fun a ->
         range a limit
         |> Seq.flat_map (fun b -> range b limit |> Seq.map (fun c -> (a, b, c))))
  |> Seq.filter (fun (a, b, c) -> (a * a) + (b * b) = c * c)

let () =
  triples 155
  |> Seq.map (fun (a, b, c) -> a + b + c)
  |> sum
  |> Printf.printf "perimeters of right triangles: %d\n";
  let steps, start =
    range 1 8000
    |> Seq.map (fun n -> (length (collatz n), n))
    |> Seq.fold_left max (0, 0)
  in
  Printf.printf "longest Collatz chain: %d steps from %d\n" steps start;
  range 1 100_000
  |> Seq.filter (fun n -> n mod sum (digits n) = 0)
  |> Seq.map (fun n -> n * n)
  |> Seq.flat_map digits
  |> sum
  |> Printf.printf "digits of squared Harshad numbers: %d\n"
