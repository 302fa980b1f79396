// Package fiota is System Fι: System F with explicit coercions, the calculus in
// which the paper proves λBH sound. It is extended here to all of core.
//
// A [Program] in Fι is a certificate. Every type, instantiation and use of
// subtyping is written in it, so [Check] infers nothing, and shares no code with
// the checker of λBH. Coercions have no effect when a program runs: if a
// certificate checks, and [Erase] gives back the program, the program cannot go
// wrong. Package translate makes certificates, and docs/rules.md has the rules.
//
// Fι is pure. It gives mutable fields and arrays their types, but does not
// enforce the value restriction.
package fiota
