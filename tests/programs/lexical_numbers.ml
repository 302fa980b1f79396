(* Integer and float literals in every notation. *)
let ints l = print_endline (String.concat " " (List.map string_of_int l))
let floats l = print_endline (String.concat " " (List.map string_of_float l))

let () =
  ints [0; 007; 1_000_000; 1__2_; -5; - 5; +5];
  ints [0xff; 0XFF; 0xdead_BEEF; 0o17; 0O777; 0b1010; 0B1111_0000; -0x10; 0x1e+1];
  ints [4611686018427387903; -4611686018427387904];
  ints [0x3FFF_FFFF_FFFF_FFFF; 0x4000_0000_0000_0000; 0x7FFF_FFFF_FFFF_FFFF];
  floats [1.; 1.5; 01.50; 1_000.000_1; -2.5; -.2.5; -. 2.5; -0.];
  floats [1e3; 1E3; 1e+3; 1e-3; 1.e2; 2.5e-1; 1e1_0];
  floats [0x1p4; 0x1.8p1; 0xA.8; 0x1p-2];
  floats [1e308; 1e309; 5e-324; 1e-400];
  floats [1.+.2.; 3.*.2.; 1.-.2.]
