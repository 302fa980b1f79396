// Package corpus supplies programs to compare guide heuristics on: a built-in
// corpus with expected verdicts, every small term, and random terms.
package corpus
