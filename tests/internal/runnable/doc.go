// Package runnable writes random programs that are well typed, print as they go
// and soon end, for comparing what evaluators make of them. It imports nothing
// from mlbh, so that it is an independent check.
//
// # Forms
//
// The language is a table of forms for each sort of text. A form has a weight, a
// type, and OCaml text with holes:
//
//	{4, "b", "let «x: a» = «a» in «b | x»"},
//
// To write a term of some type, the generator picks a form whose type matches,
// chooses the type variables that are left, and fills the holes:
//
//	«T»            an expression of type T
//	«T | x p»      one that may use what the holes labelled x and p bind
//	«var T»        a variable in scope, without which the form does not apply
//	«type T»       T itself, for an annotation
//	«x: T»         a new variable. «+x: T» is also bound by the form as a whole
//	«p: pattern T» a text of another sort: see [grammar]. It binds what its + holes do
//	$x             the text of the hole x, or a new name that no other hole can use
//
// The type variables a to d stand for any type, e for one that can be compared,
// and s for one that may be stored.
//
// # Termination
//
// A recursive function either counts down, and is hidden from the holes of its own
// body, or spends fuel, of which a program has little. State that holes can write
// holds no functions, which could tie a knot, and no lists, which could double
// in a loop. Strings are clipped as they grow.
//
// Forms avoid what OCaml leaves open: == on immutable blocks, the order of
// exceptions, the sign of a NaN, long shifts, effects in a sort's comparison, and
// whether a default argument waits for the parameters of a function that is the body.
package runnable
