// Package source holds program text, places in it, and the diagnostics that
// point at those places. Every other package may import it; it imports none.
package source

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// A File is the text of a program, in UTF-8. It is safe for concurrent use.
type File struct {
	name, text string
	saved      string // what Decode made the text from
	lineStarts func() []int
	library    bool
	skipped    Position // how many lines come before the text, and how many characters on its first line
}

// NewFile returns a file with the given text. The name is only shown to users.
func NewFile(name, text string) *File {
	return &File{name: name, text: text, lineStarts: sync.OnceValue(func() []int { return findLineStarts(text) })}
}

// NewFragment returns a piece of a longer text, such as one input of a session.
// Its positions count on from start.
func NewFragment(name, text string, start Position) *File {
	f := NewFile(name, text)
	f.skipped = Position{start.Line - 1, start.Column - 1}
	return f
}

// NewLibraryFile returns a piece of the library, which is no place to point users at.
func NewLibraryFile(name, text string) *File {
	f := NewFile(name, text)
	f.library = true
	return f
}

// IsLibrary reports whether f is a piece of the library.
func (f *File) IsLibrary() bool { return f.library }

// A line ends at LF, CRLF or CR.
func findLineStarts(text string) []int {
	starts := make([]int, 1, strings.Count(text, "\n")+1)
	if !strings.Contains(text, "\r") { // then the search for line ends can be the fast one
		for line := range strings.Lines(text) {
			if strings.HasSuffix(line, "\n") {
				starts = append(starts, starts[len(starts)-1]+len(line))
			}
		}
		return starts
	}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			starts = append(starts, i+1)
		}
	}
	return starts
}

// Name returns the name under which diagnostics show the file.
func (f *File) Name() string { return f.name }

// Text returns the whole text.
func (f *File) Text() string { return f.text }

// Saved returns the text with the byte order mark, line ends and Windows-1252 bytes that [Decode] was given.
func (f *File) Saved() string { return cmp.Or(f.saved, f.text) }

// Span returns the text from byte offset start up to, but without, end.
func (f *File) Span(start, end int) Span { return Span{f, int32(start), int32(end)} }

// A Position counts lines and characters from 1.
type Position struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// Position returns the position of a byte offset.
func (f *File) Position(offset int) Position {
	starts := f.lineStarts()
	line, atStart := slices.BinarySearch(starts, offset)
	if !atStart {
		line--
	}
	at := Position{f.skipped.Line + line + 1, utf8.RuneCountInString(f.text[starts[line]:offset]) + 1}
	if line == 0 {
		at.Column += f.skipped.Column
	}
	return at
}

// Line returns the line with the given number, without its line end.
// Past the last line, it returns the empty span at the end of the file.
func (f *File) Line(number int) Span {
	starts := f.lineStarts()
	if number -= f.skipped.Line; number > len(starts) {
		return f.Span(len(f.text), len(f.text))
	}
	start, end := starts[number-1], len(f.text)
	if number < len(starts) {
		end = starts[number]
	}
	return f.Span(start, start+len(strings.TrimRight(f.text[start:end], "\r\n")))
}
