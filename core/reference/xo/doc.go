// Package xo is the argument-first system of Xie and Oliveira, as the paper's
// appendix gives it: with an application context Ξ, no checking mode, and no
// generalization of arguments. Each guessed monotype is a unification variable.
//
// It is an independent check of the paper's theorem that λBH, with every guide
// argument-first, accepts what XO accepts. So it knows nothing of boxes or
// worklists, and ignores guides.
//
// These rules are added to the appendix's. A constant has its type if Ξ is
// empty. Tuples are covariant, and type constructors invariant.
//
//	Ψ | ∅ ⊢ e1 ⇒ A1    Ψ | ∅ ⊢ e2 ⇒ A2
//	───────────────────────────────────
//	    Ψ | ∅ ⊢ (e1, e2) ⇒ A1 × A2
//
// The term (e : A) is read as (λx : A. x) e, which infers e's type and subsumes
// it. λBH guides that application function-first under every heuristic, so here
// the paper's theorem is only tested, not proved.
//
// Operators, if and let are outside the fragment.
package xo
