// Package translate turns the checker's evidence into a certificate in Fι.
//
// It is the paper's proof of soundness, run as a program: a derivation of
// Ψ ⊢ e : A□ becomes a term of type |A□|, and one of A <: B becomes a coercion
// A ▹ B. Nothing here needs to be trusted, since [fiota.Check] checks the result.
//
// |@A → B□| is |B□|. So a type application leaves no trace where it stands, and
// the instantiation happens at the head, where the type meets the quantifier.
package translate
