(* The game of life on a torus, and a Mandelbrot sketch, drawn in text. *)
let width = 8
let height = 6

let parse rows = Array.map (fun row -> Array.init width (fun x -> row.[x] = '#')) rows

let neighbours board x y =
  let count = ref 0 in
  for dy = -1 to 1 do
    for dx = -1 to 1 do
      if (dx, dy) <> (0, 0) && board.((y + dy + height) mod height).((x + dx + width) mod width)
      then incr count
    done
  done;
  !count

let step board =
  Array.mapi
    (fun y ->
      Array.mapi (fun x alive ->
          match (alive, neighbours board x y) with
          | true, (2 | 3) | false, 3 -> true
          | _ -> false))
    board

let render row = String.init width (fun x -> if row.(x) then '#' else '.')
let rec history n board = if n = 0 then [] else board :: history (n - 1) (step board)

type complex = { re : float; im : float }

let escape_time c =
  let rec iterate ({ re; im } : complex) n =
    if n = 9 || (re *. re) +. (im *. im) > 4.0 then n
    else iterate { re = (re *. re) -. (im *. im) +. c.re; im = (2.0 *. re *. im) +. c.im } (n + 1)
  in
  iterate c 0

let () =
  let glider = parse [| ".#......"; "..#....."; "###....."; "........"; "........"; "........" |] in
  let boards = history 5 glider in
  for y = 0 to height - 1 do
    print_endline (String.concat "  " (List.map (fun b -> render b.(y)) boards))
  done;
  for y = -5 to 5 do
    for x = -16 to 8 do
      print_char "_.,:;-=+*@".[escape_time { re = float x /. 8.; im = float y /. 4. }]
    done;
    print_char '\n'
  done
