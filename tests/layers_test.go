package tests

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// The table in docs/architecture.md.
func TestLayers(t *testing.T) {
	const module = "github.com/mlbh-lang/mlbh"
	// Each package is held to the first layer that it lies within. A name that ends in / stands for all below it too.
	layers := []struct {
		within  string
		imports []string
	}{
		{"frontend/source", nil},
		{"frontend/", []string{"frontend/", "internal/resume"}},
		{"core/reference/internal/example", []string{"frontend/", "core/", "elaborate", "backend"}},      // for tests alone
		{"core/internal/evidencetest", []string{"frontend/", "core/", "elaborate", "internal/pipeline"}}, // likewise
		{"core/reference/", []string{"frontend/source", "core", "core/reference/"}},
		{"core/", []string{"frontend/source", "core/"}},
		{"elaborate/compare", []string{"frontend/", "core/", "elaborate/", "internal/pipeline"}},
		{"elaborate/", []string{"frontend/", "core/", "elaborate/", "internal/resume"}},
		{"backend/", []string{"frontend/source", "core", "backend/"}},
		{"internal/pipeline", []string{"frontend/", "core/", "elaborate", "backend", "internal/infer", "internal/resume"}},
		{"internal/emit", []string{"frontend/", "core/", "elaborate", "backend", "internal/pipeline"}},
		{"internal/editor", []string{"frontend/", "core/", "elaborate", "internal/pipeline"}},
		{"internal/mlheuristic", []string{"frontend/source", "core/", "elaborate", "backend", "internal/pipeline"}},
		{"internal/resume", []string{"frontend/source", "frontend/ast", "core"}},
		{"internal/", []string{"frontend/source", "core", "internal/testenv"}},
		{"cmd/", []string{"", "cmd/", "examples", "frontend", "frontend/source", "core", "elaborate/compare", "elaborate/corpus", "internal/pipeline", "internal/editor"}},
	}
	helpers := []string{"internal/bug", "internal/lists", "internal/rewrite", "internal/display", "internal/types", "internal/flatten", "internal/unsealed", "internal/doubt", "internal/naming", "internal/format", "internal/recursion", "internal/layout", "internal/abbreviate", "internal/worklist", "internal/undo", "internal/slab", "internal/lazy"} // open to all
	matches := func(path string) func(string) bool {
		return func(pattern string) bool {
			return path == pattern || strings.HasSuffix(pattern, "/") && strings.HasPrefix(path+"/", pattern)
		}
	}
	relative := func(path string) string { return strings.TrimPrefix(strings.TrimPrefix(path, module), "/") }

	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"/...").Output()
	if err != nil || len(listing) == 0 {
		t.Fatal("cannot list the packages", err)
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		self := relative(paths[0])
		for _, imported := range paths[1:] {
			if strings.Contains(imported, "antlr") && !strings.HasPrefix(self, "frontend") {
				t.Errorf("%s sees ANTLR", self)
			}
			for _, layer := range layers {
				if matches(self)(layer.within) {
					if strings.HasPrefix(imported, module) && !slices.ContainsFunc(slices.Concat(layer.imports, helpers), matches(relative(imported))) {
						t.Errorf("%s imports %s", self, relative(imported))
					}
					break
				}
			}
		}
	}
}
