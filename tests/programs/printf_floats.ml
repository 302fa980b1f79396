(* Printf on floats: f, e, g and F with flags, widths, precisions and special values. *)
let () =
  List.iter
    (fun x -> Printf.printf "[%f] [%e] [%E] [%g] [%G] [%F]\n" x x x x x x)
    [0.; -0.; 1.; -1.5; 3.14159265358979; 100000.; 1000000.; 1234567.; 0.0001; 0.00001234; 1e20];
  List.iter
    (fun x -> Printf.printf "[%8.2f] [%-8.2f] [%08.2f] [%+.1f] [% .1f] [%.0f] [%10.2e] [%.3g] [%7g]\n" x x x x x x x x x)
    [3.14159; -2.5; 1234.5];
  Printf.printf "%.0f %.0f %.0f %.2f %.2f %.1f\n" 0.5 1.5 2.5 1.005 0.125 (-0.04);
  Printf.printf "%.17g %.20f %.0e %.0g %.10g\n" 0.1 0.1 15. 15. 1e10;
  Printf.printf "[%*f] [%.*f] [%*.*f] [%-*.*e]\n" 10 1. 2 1. 7 3 1. 10 1 1.;
  List.iter (fun x -> Printf.printf "[%f] [%e] [%g] [%F] [%6.1f] [%-6g]\n" x x x x x x) [infinity; neg_infinity; nan]
