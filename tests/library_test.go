package tests

import (
	"fmt"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/tests/internal/hindleymilner"
)

// libraryNames returns the promised names, qualified unless they are Stdlib's.
func libraryNames(t *testing.T) (names []string) {
	prefix := ""
	for line := range strings.Lines(read(t, "testdata/library.txt")) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		if !strings.HasPrefix(line, " ") {
			prefix, line, _ = strings.Cut(line, ": ")
			prefix = strings.TrimPrefix(prefix+".", "Stdlib.")
		}
		for name := range strings.FieldsSeq(line) {
			names = append(names, prefix+name)
		}
	}
	return names
}

// naming returns a program that binds each name to a variable of its own.
func naming(names []string) string {
	var text strings.Builder
	for i, name := range names {
		fmt.Fprintf(&text, "let v%d = %s\n", i, core.Style{}.Term(&core.Var{Written: name}))
	}
	return text.String()
}

var publicValue = regexp.MustCompile(`(?m)^(?:let rec|let|and|val) (?:\( )?([^_\s]\S*)`)

// A program that names every public value of a module needs all the private ones too.
// Those that serve formats are reached by the programs that use Printf.
func TestWholeLibraryCertifies(t *testing.T) {
	files, err := fs.Glob(backend.Library(), "*.mlbh")
	if err != nil || len(files) == 0 {
		t.Fatal("the library has no modules", err)
	}
	certified := 0
	for _, file := range files {
		text, _ := fs.ReadFile(backend.Library(), file)
		module := strings.ToUpper(file[:1]) + strings.TrimSuffix(file[1:], ".mlbh")
		var names []string
		for _, match := range publicValue.FindAllSubmatch(text, -1) {
			if name := string(match[1]); name != "rec" {
				names = append(names, module+"."+name)
			}
		}
		throughEveryRoute(t, naming(names), "", nil)
		certified += len(names)
	}
	if promised := len(libraryNames(t)); certified < promised {
		t.Errorf("found %d values, of at least %d", certified, promised)
	}
}

func TestProgramsUseEveryLibraryName(t *testing.T) {
	var all strings.Builder
	for _, path := range glob(t, "programs/*.ml") {
		all.WriteString(read(t, path))
	}
	names := libraryNames(t)
	accept(t, naming(names), nil)
	for _, name := range names {
		if !strings.Contains(all.String(), name) {
			t.Errorf("no program uses %s", name)
		}
	}
}

func TestLibraryHasOCamlsTypes(t *testing.T) {
	needs(t, "ocamlc")
	names := libraryNames(t)
	text := naming(names)
	theirs, ok := ocamlSignature(t, text)
	if !ok {
		t.Fatal("OCaml lacks a name")
	}
	// We have no labels. And OCaml keeps abbreviations such as Int.t, which we need not.
	theirs = regexp.MustCompile(`\b(default|prefix|suffix):|\?random:bool ->`).ReplaceAllString(theirs, "")
	abbreviations := strings.NewReplacer("Int.t", "int", "Float.t", "float", "Char.t", "char", "String.t", "string")
	want := parseSignature(t, abbreviations.Replace(theirs))
	got := parseSignature(t, abbreviations.Replace(signature(accept(t, text, nil))))
	for i, name := range names {
		if !hindleymilner.AtLeastAsGeneral(got[i].Type, want[i].Type) || !hindleymilner.AtLeastAsGeneral(want[i].Type, got[i].Type) {
			t.Errorf("%s has type %s, but in OCaml %s", name, got[i].Type, want[i].Type)
		}
	}
}
