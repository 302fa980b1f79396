// Package mlbh compiles and runs a small ML with higher-rank types, built on the
// calculus λBH of "Unifying Function- and Argument-First Bidirectional Type Systems".
//
//	source ─parse→ AST ─elaborate→ guided λBH ─check→ types (+ derivation → Fι certificate)
//	                                    └─erase→ untyped λ-calculus ─run→ value
//
// [Compile] takes a file through the top line and gives a [Program], which can be
// run, or shown at any stage. A [Session] does so for one input after another.
// [Compare] runs guide heuristics, built in or your own, over many programs.
//
// What is wrong with a program is reported as [Diagnostic] values. An error
// result means that a call could not do its job: it was cancelled, it met a
// limit, a heuristic failed, or mlbh has a bug, which is an [*InternalError].
// Nothing here prints, exits or panics.
package mlbh
