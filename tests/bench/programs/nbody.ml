(* Simulates planets orbiting a star, with bodies as records of mutable floats. *)

type body = {
  mass : float;
  mutable x : float;
  mutable y : float;
  mutable z : float;
  mutable vx : float;
  mutable vy : float;
  mutable vz : float;
}

let star = { mass = 1.0; x = 0.0; y = 0.0; z = 0.0; vx = 0.0; vy = 0.0; vz = 0.0 }

let planet n =
  let k = float_of_int n in
  let radius = 1.6 ** k and angle = 2.4 *. k in
  let speed = sqrt (star.mass /. radius) in
  { mass = 1e-5 *. k;
    x = radius *. cos angle; y = radius *. sin angle; z = 0.02 *. k;
    vx = -.speed *. sin angle; vy = speed *. cos angle; vz = 0.0 }

let iter_pairs f bodies =
  let n = Array.length bodies in
  for i = 0 to n - 2 do
    for j = i + 1 to n - 1 do
      f bodies.(i) bodies.(j)
    done
  done

let norm x y z = sqrt ((x *. x) +. (y *. y) +. (z *. z))

let attract dt a b =
  let dx = b.x -. a.x and dy = b.y -. a.y and dz = b.z -. a.z in
  let r = norm dx dy dz in
  let pull = dt /. (r *. r *. r) in
  let on_a = pull *. b.mass and on_b = pull *. a.mass in
  a.vx <- a.vx +. (on_a *. dx);
  a.vy <- a.vy +. (on_a *. dy);
  a.vz <- a.vz +. (on_a *. dz);
  b.vx <- b.vx -. (on_b *. dx);
  b.vy <- b.vy -. (on_b *. dy);
  b.vz <- b.vz -. (on_b *. dz)

let move dt b =
  b.x <- b.x +. (dt *. b.vx);
  b.y <- b.y +. (dt *. b.vy);
  b.z <- b.z +. (dt *. b.vz)

let energy bodies =
  let e = ref 0.0 in
  Array.iter (fun b -> e := !e +. (0.5 *. b.mass *. (norm b.vx b.vy b.vz ** 2.0))) bodies;
  iter_pairs
    (fun a b -> e := !e -. (a.mass *. b.mass /. norm (a.x -. b.x) (a.y -. b.y) (a.z -. b.z)))
    bodies;
  !e

let () =
  let bodies = Array.init 8 (fun i -> if i = 0 then star else planet i) in
  let dt = 0.01 in
  Printf.printf "energy before: %.9e\n" (energy bodies);
  for _ = 1 to 35_000 do
    iter_pairs (attract dt) bodies;
    Array.iter (move dt) bodies
  done;
  Printf.printf "energy after: %.9e\n" (energy bodies);
  Printf.printf "first planet: %.5f %.5f %.5f\n" bodies.(1).x bodies.(1).y bodies.(1).z
