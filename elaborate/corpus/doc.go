// Package corpus supplies programs to compare guide heuristics on.
package corpus
