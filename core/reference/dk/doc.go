// Package dk is the function-first system of Dunfield and Krishnaswami, whose
// declarative rules are in the paper's appendix, run by their own algorithm: an
// ordered context of existentials, with the judgments <:, ⇒, ⇐ and •.
//
// It is an independent check of the paper's theorem that λBH, with every guide
// function-first, accepts what DK accepts at a type at least as general. So it
// knows nothing of boxes or worklists, and ignores guides.
//
// These rules are added to the appendix's. A constant synthesizes its type.
// Tuples are covariant, and type constructors invariant.
//
//	Ψ ⊢ e1 ⇒ A1    Ψ ⊢ e2 ⇒ A2          Ψ ⊢ e1 ⇐ A1    Ψ ⊢ e2 ⇐ A2
//	───────────────────────────          ───────────────────────────
//	  Ψ ⊢ (e1, e2) ⇒ A1 × A2               Ψ ⊢ (e1, e2) ⇐ A1 × A2
//
//	    Ψ, x : A ⊢ e ⇒ B                 Ψ ⊢ A' <: A    Ψ, x : A ⊢ e ⇐ B
//	───────────────────────              ───────────────────────────────
//	 Ψ ⊢ λx : A. e ⇒ A → B                   Ψ ⊢ λx : A. e ⇐ A' → B
//
// Operators, if and let are outside the fragment.
package dk
