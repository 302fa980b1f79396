// Package backend erases checked programs to an untyped λ-calculus, and runs that.
//
//	core.Program ─Erase→ Program ─Machine.Run→ Value
//	                      │   ↑ └─Eval────────→ Value
//	                   Text   ParseErased
//
// Types play no part. [Erase] drops guides, annotations and type applications
// without looking at them, so no choice of heuristic can change what a program
// does. Values describe themselves, and so can be compared and printed.
//
// There are two evaluators. A [Machine] compiles to Go closures and trusts the
// checker: it looks at no tags. [Eval] is small and slow, checks every tag, and
// can be given any text. It is there to check the first, and to show that an
// accepted program does not get stuck. They share only values and primitives.
//
// Both evaluate by value, in the order of OCaml's bytecode, with proper tail
// calls. Deep recursion raises Stack_overflow, and never overflows Go's stack.
//
// The standard library is ML source, which [Library] hands to the elaborator.
// What a program needs of it comes back in the program's Library phrases.
package backend
