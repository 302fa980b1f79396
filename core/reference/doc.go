// Package reference states a typing problem for the three reference systems
// below it:
//
//   - literal is the paper's worklist algorithm, with a list and substitution;
//   - dk is the function-first system of Dunfield and Krishnaswami;
//   - xo is the argument-first system of Xie and Oliveira.
//
// They are here as independent checks of the checker, and of the paper's
// completeness theorems. They were written from the paper, and share no
// inference logic with the checker or with each other: only plain syntax.
// Keep it so, for an agreement between two users of one function shows nothing.
package reference
