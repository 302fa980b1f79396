// Package coverage finds the values that a match leaves out, and the cases that
// it never reaches.
//
// Both are one question, after Maranget's "Warnings for pattern matching": is
// there a value that matches this row of patterns and none of the rows above?
// Rather than ask it once for each row, one search splits the values column by
// column, and at each leaf sees which row comes first, or that none is left.
//
// The question is NP-hard, so the search has a budget. Past it, it says nothing.
package coverage
