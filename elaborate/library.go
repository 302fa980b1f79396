package elaborate

import (
	"context"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Library is the source of the standard library, parsed a declaration at a
// time as programs need it. It is safe for concurrent use.
//
// To find a declaration without parsing, it relies on a layout. list.mlbh holds
// the module List. A phrase starts with let, val, type or exception in the first
// column, and its further lines are indented or start with and. No value is
// defined twice in a module. Names that start with _ are hidden from programs.
type Library struct {
	modules map[string]func() *libraryModule
}

const (
	stdlibName      = "Stdlib"
	heuristicModule = "Heuristic" // like Stdlib, and no other module, it shows its constructors
)

// NewLibrary returns the library whose sources are the .mlbh files at the root of sources.
func NewLibrary(sources fs.FS) (*Library, error) {
	files, err := fs.Glob(sources, "*.mlbh")
	if err != nil {
		return nil, err
	}
	library := &Library{modules: map[string]func() *libraryModule{}}
	for _, file := range files {
		text, err := fs.ReadFile(sources, file)
		if err != nil {
			return nil, err
		}
		module := strings.ToUpper(file[:1]) + strings.TrimSuffix(file[1:], ".mlbh")
		library.modules[module] = sync.OnceValue(func() *libraryModule { return indexModule(module, string(text)) })
	}
	if library.modules[stdlibName] == nil {
		return nil, fmt.Errorf("the library has no module %s", stdlibName)
	}
	return library, nil
}

// A libraryModule says where a module's declarations are.
type libraryModule struct {
	index map[name]*chunk // values and exceptions
	types []*chunk
}

// A chunk is the text of one phrase.
type chunk struct {
	offset int // in its module
	text   string
	parse  func() ast.Phrase
}

func indexModule(module, text string) *libraryModule {
	m := &libraryModule{index: map[name]*chunk{}}
	var current *chunk
	offset := 0
	for line := range strings.Lines(text) {
		keyword, rest, _ := strings.Cut(line, " ")
		switch keyword {
		case "let", "val", "type", "exception":
			current = newChunk(module, offset)
		}
		offset += len(line)
		if current == nil {
			continue
		}
		current.text = text[current.offset:offset]
		switch {
		case keyword == "type":
			m.types = append(m.types, current)
		case keyword == "exception":
			m.index[name{constructorKind, declaredName(rest)}] = current
		case keyword == "let", keyword == "val", keyword == "and" && strings.HasPrefix(current.text, "let"):
			m.index[name{valueKind, declaredName(rest)}] = current
		}
	}
	return m
}

// declaredName reads x from "x …", "rec x …" or "( x ) …".
func declaredName(text string) string {
	for word := range strings.FieldsSeq(text) {
		if word != "rec" && word != "(" {
			return word
		}
	}
	return ""
}

func newChunk(module string, offset int) *chunk {
	c := &chunk{offset: offset}
	c.parse = sync.OnceValue(func() ast.Phrase {
		file, diagnostics := frontend.Parse(context.Background(), source.NewLibraryFile("<"+module+">", c.text))
		if len(diagnostics) > 0 || len(file.Phrases) != 1 {
			panic(fmt.Sprintf("the library does not parse: %v in %q", diagnostics.Err(), c.text))
		}
		return file.Phrases[0]
	})
	return c
}
