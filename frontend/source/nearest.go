package source

import (
	"iter"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate that name is most likely a misspelling of,
// or false if none is near. Of equally near ones it takes the first in the alphabet.
func Nearest(name string, candidates iter.Seq[string]) (string, bool) {
	const longestWorthComparing = 100
	tolerance := min(len(name)/3, 3)
	best, bestDistance := "", tolerance+1
	for candidate := range candidates {
		gap := len(candidate) - len(name)
		if candidate == name || len(name) > longestWorthComparing || max(gap, -gap) > tolerance {
			continue
		}
		distance := typingDistance(strings.ToLower(name), strings.ToLower(candidate))
		if distance < bestDistance || distance == bestDistance && candidate < best {
			best, bestDistance = candidate, distance
		}
	}
	return best, best != ""
}

// typingDistance counts two swapped neighbours as one slip, where Levenshtein counts two.
func typingDistance(a, b string) int {
	for i := 0; len(a) == len(b) && i+1 < len(a); i++ {
		if a[i] != b[i] && a[i] == b[i+1] && a[i+1] == b[i] && a[:i] == b[:i] && a[i+2:] == b[i+2:] {
			return 1
		}
	}
	return levenshtein.ComputeDistance(a, b)
}
