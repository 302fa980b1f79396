package frontend

import (
	"context"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Incomplete reports whether text fails to parse only because it ends too soon,
// so that a REPL should ask for another line.
func Incomplete(text string) bool {
	if len(text) > source.MaxSize {
		return false
	}
	r := readText(text)
	defer r.close()
	r.structure()
	return r.cutShort
}

// PhraseEnd returns the offset just past the first `;;` in text that is not in
// a string, a comment or an open struct. If there is none, it returns -1.
func PhraseEnd(text string) int {
	r := readText(text[:min(len(text), source.MaxSize)])
	defer r.close()
	var open blocks
	for {
		switch t := r.tokens.Current(); {
		case t.Kind == parser.EOF:
			return -1
		case t.Kind == parser.SEMISEMI && !open.inModule():
			return int(t.End)
		default:
			open.see(t.Kind)
		}
		r.tokens.Consume()
		r.tokens.Forget()
	}
}

func readText(text string) *reader {
	file := source.NewFile("", text)
	return newReader(context.Background(), file.Span(0, len(text)))
}
