(* Prices shop orders using labelled and optional arguments, ListLabels and records. *)

module List = ListLabels

type item = { price : int; quantity : int; weight : int; fragile : bool }
type order = { items : item list; coupon : int option; express : bool }

let seed = ref 2024

let random ?(low = 0) ~high () =
  seed := (!seed * 1103515245 + 12345) land 0x7fffffff;
  low + ((!seed lsr 8) mod (high - low + 1))

let item ?(quantity = 1) ?(weight = 250) ?(fragile = false) ~price () =
  { price; quantity; weight; fragile }

let order ?coupon ?(express = false) items = { items; coupon; express }
let percent ~rate amount = amount * rate / 100
let clamp ?(low = 0) ?(high = max_int) x = max low (min high x)
let sum ~f l = List.fold_left l ~init:0 ~f:(fun acc x -> acc + f x)

let shipping ?(base = 300) ?(per_kilo = 120) ~express items =
  let grams = sum items ~f:(fun i -> i.weight * i.quantity) in
  let padding = if List.exists items ~f:(fun i -> i.fragile) then 200 else 0 in
  let cost = clamp ~high:2500 (base + padding + (grams * per_kilo / 1000)) in
  if express then 2 * cost else cost

let total ?(tax = 20) ?per_kilo { items; coupon; express } =
  let goods = sum items ~f:(fun i -> i.price * i.quantity) in
  let discount = Option.fold coupon ~none:0 ~some:(fun rate -> percent ~rate goods) in
  let net = clamp (goods - discount) in
  net + percent ~rate:tax net + shipping ?per_kilo ~express items

let reprice ~rate o =
  { o with items = List.map o.items ~f:(fun i -> { i with price = percent ~rate i.price }) }

let random_item _ =
  let price = random ~low:100 ~high:5000 () in
  match random ~high:2 () with
  | 0 -> item ~price ()
  | 1 -> item ~price ~quantity:(random ~low:2 ~high:6 ()) ()
  | _ -> item ~fragile:true ~weight:(random ~high:3000 ()) ~price ()

let random_order n =
  let items = List.init ~len:(random ~low:1 ~high:8 ()) ~f:random_item in
  if n mod 3 = 0 then order ~coupon:15 items else order ~express:(n mod 5 = 0) items

let () =
  let home = ref 0 and abroad = ref 0 in
  for day = 1 to 100 do
    let orders =
      List.init ~len:1000 ~f:random_order |> List.map ~f:(reprice ~rate:(80 + (day mod 40)))
    in
    let express, standard = List.partition orders ~f:(fun o -> o.express) in
    home := !home + sum orders ~f:(fun o -> total o);
    abroad := !abroad + sum express ~f:(total ~tax:0 ~per_kilo:400);
    abroad := !abroad + sum standard ~f:(fun o -> total ~tax:0 o)
  done;
  Printf.printf "home: %d\nabroad: %d\n" !home !abroad
