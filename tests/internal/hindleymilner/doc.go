// Package hindleymilner supports testing the promise that a program which
// OCaml accepts gets a type at least as general from mlbh.
//
// [Program] writes a random program, [ParseSignature] reads the types that
// either compiler prints for it, and [AtLeastAsGeneral] compares them.
//
// The package has its own types and unifier, and imports nothing from mlbh, so
// that it is an independent check: a bug in the checker cannot excuse itself.
package hindleymilner
