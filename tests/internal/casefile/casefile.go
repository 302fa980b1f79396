// Package casefile reads files that hold many small cases:
//
//	=== the name of a case
//	its program
//	--- a kind, and any words after it
//	the text expected
//
// Lines before the first case are comments.
package casefile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A Case is a program and what is expected of it.
type Case struct {
	Name, Program string
	Kind          string
	Words         []string
	Expected      string
}

// Each runs a subtest for each case of the files that match a pattern.
func Each(t *testing.T, pattern string, test func(*testing.T, Case)) {
	for _, c := range Read(t, pattern) {
		t.Run(c.Name, func(t *testing.T) { test(t, c) })
	}
}

// Read returns the cases of the files that match a pattern.
func Read(t testing.TB, pattern string) []Case {
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files match %s (%v)", pattern, err)
	}
	var cases []Case
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, section := range strings.Split("\n"+string(text), "\n=== ")[1:] {
			name, rest, _ := strings.Cut(section, "\n")
			program, rest, ok := strings.Cut(rest, "\n--- ")
			if !ok {
				t.Fatalf("%s: the case %q expects nothing", path, name)
			}
			header, expected, _ := strings.Cut(rest, "\n")
			words := strings.Fields(header)
			cases = append(cases, Case{name, program + "\n", words[0], words[1:], strings.TrimRight(expected, "\n")})
		}
	}
	return cases
}
