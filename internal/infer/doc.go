// Package infer finds the guides, type arguments and annotations that make a phrase
// check. It is not trusted: it only writes them down, and core/check has the last word.
//
// It is a second bidirectional pass, with the checker's levels, in which goals may wait.
// An existential is either mono, as in the checker, or open. An open one, written κ,
// may become a polytype; once it is marked rho, not one that begins with ∀. Solving a
// mono existential makes the open ones in its solution mono. There are three goals:
//
//	term   e args : T   the term e, applied to args, has the type T        term.go
//	head   A args : T   a term of type A, applied to args, has the type T  head.go
//	sub    A <: B       the checker's subtyping                            subtype.go
//
// T may be a box, which is filled as the checker fills it. A head instantiates each leading
// quantifier with a fresh κ, and records it on the term. Those that end up polytypes are
// written out as @{T}. A goal that needs to know the form of a κ waits for it. When every
// goal waits, one decision is made, and they resume: see decide.go. Nothing backtracks.
//
// An unannotated fun waits while its parameter's type holds a κ, and the value of a let has
// its own pool of goals, which are solved before it is generalized. So the uses of a variable
// never decide whether it is polymorphic. The one exception is the result of a let rec.
//
// The occurs check does not look through waiting goals. So on a few terms that would need
// an infinite type, goals split each other's existentials until the step limit ends that.
//
// A goal that fails is dropped, and the rest go on. The checker, given what was inferred
// around it, then stops at the program's own mistake.
//
// [Settle] is the same pass with another output: see settle.go.
//
// The output is function-first. Where inference gives a type to something that the checker
// would synthesize, or the other way round, it adds an annotation: see output.go.
package infer
