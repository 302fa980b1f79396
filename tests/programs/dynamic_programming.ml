(* Contest-style dynamic programming: edit distance, knapsack, a sieve and memoized recursion. *)
let rep n f = for i=0 to n-1 do f i done
let (+=) r x = r := !r+x
let md = 1_000_000_007

let edit s t =
  let n,m = String.length s,String.length t in
  let d = Array.init (n+1) (fun i -> Array.init (m+1) (fun j -> i+j)) in
  rep n (fun i -> rep m @@ fun j ->
    d.(i+1).(j+1) <- min (1+min d.(i).(j+1) d.(i+1).(j)) (d.(i).(j) + if s.[i]=t.[j] then 0 else 1));
  d.(n).(m)

let knapsack cap items =
  let dp = Array.make (cap+1) 0 in
  List.iter (fun (w,v) -> for c=cap downto w do dp.(c) <- max dp.(c) (dp.(c-w)+v) done) items;
  dp.(cap)

let primes n =
  let p = Array.make n true and cnt = ref 0 in
  for i=2 to n-1 do if p.(i) then (
    cnt += 1;
    let j = ref (i*i) in
    while !j<n do p.(!j) <- false; j += i done)
  done; !cnt

let memo f =
  let h = Hashtbl.create 999 in
  let rec g x = try Hashtbl.find h x with Not_found -> let y = f g x in Hashtbl.add h x y; y in g

let paths = memo (fun go -> function 0,_|_,0 -> 1 | a,b -> (go (a-1,b) + go (a,b-1)) mod md)
let collatz = memo (fun go n -> if n=1 then 0 else 1 + go (if n land 1=0 then n asr 1 else 3*n+1))
let rec pw b e = if e=0 then 1 else (if e land 1=1 then b else 1) * pw (b*b mod md) (e/2) mod md

let () =
  print_int (edit "quantifier" "qualified"); print_newline ();
  List.iter (fun n -> print_int n; print_newline ())
    [knapsack 30 [7,13; 11,20; 4,9; 9,14; 13,27; 2,1]; primes 5000; paths (30,30); collatz 27; pw 3 (md-2)]
