// Bench measures mlbh against OCaml, which a user would otherwise run the same
// files with. Run it from the root of the checkout, on an idle machine:
//
//	go run ./tests/bench [-runs N] [check] [edit] [run] [start] [scale] [literal]
//
// It times whole processes, in turn, and prints ratios of medians as Markdown
// tables. It fails if the two systems print different things.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

// A bench holds what every measurement needs.
type bench struct {
	folder string // for generated files
	mlbh   string
	runs   int
}

func main() {
	log.SetFlags(0)
	runs := flag.Int("runs", 5, "how many times to run each command")
	flag.Parse()
	if err := measureAll(max(*runs, 1), flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func measureAll(runs int, chosen []string) error {
	folder, err := os.MkdirTemp("", "mlbh-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	b := bench{folder, filepath.Join(folder, "mlbh"), runs}
	if output, err := exec.Command("go", "build", "-o", b.mlbh, "./cmd/mlbh").CombinedOutput(); err != nil {
		return fmt.Errorf("cannot build mlbh: %w\n%s", err, output)
	}
	// The last runs in this process. A child's peak memory starts from its parent's, so that must come last.
	names := []string{"check", "edit", "run", "start", "scale", "literal"}
	sections := []func() error{b.checking, b.editing, b.running, b.starting, b.scaling, b.againstLiteralMachine}
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			return fmt.Errorf("there is no benchmark %q; choose from %v", name, names)
		}
	}
	for i, section := range sections {
		if len(chosen) == 0 || slices.Contains(chosen, names[i]) {
			if err := section(); err != nil {
				return err
			}
		}
	}
	return nil
}

// write makes a generated file, and returns its path.
func (b bench) write(name, text string) (string, error) {
	path := filepath.Join(b.folder, name)
	return path, os.WriteFile(path, []byte(text), 0o600)
}
