package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Span is a stretch of a file, in bytes. The zero Span is nowhere.
// Syntax trees embed a Span in each node.
type Span struct {
	File       *File
	Start, End int32
}

// Where returns the span itself, and so gives the method to nodes that embed one.
func (s Span) Where() Span { return s }

// IsZero reports whether the span is nowhere.
func (s Span) IsZero() bool { return s.File == nil }

// To returns the smallest span that covers both s and other.
func (s Span) To(other Span) Span {
	return Span{s.File, min(s.Start, other.Start), max(s.End, other.End)}
}

// Widen makes s cover other too. Through a node that embeds s, it widens the node.
func (s *Span) Widen(other Span) { *s = s.To(other) }

// Contains reports whether other lies within s.
func (s Span) Contains(other Span) bool {
	return s.File == other.File && s.Start <= other.Start && other.End <= s.End
}

// Before returns the empty span at the start of s.
func (s Span) Before() Span { return Span{s.File, s.Start, s.Start} }

// After returns the empty span at the end of s.
func (s Span) After() Span { return Span{s.File, s.End, s.End} }

// Source returns the text that the span covers.
func (s Span) Source() string {
	if s.IsZero() {
		return ""
	}
	return s.File.text[s.Start:s.End]
}

// Location returns FILE:LINE:COL for the start of the span.
func (s Span) Location() string {
	if s.IsZero() {
		return "mlbh"
	}
	at := s.File.Position(int(s.Start))
	return fmt.Sprintf("%s:%d:%d", s.File.name, at.Line, at.Column)
}

// Excerpt returns the span's text on one line, with its middle left out if it has more than limit characters.
func (s Span) Excerpt(limit int) string {
	squeeze := func(text string) []rune {
		return []rune(strings.Join(strings.Fields(strings.ToValidUTF8(text, "")), " "))
	}
	text, enough := s.Source(), 8*limit
	head, tail := squeeze(text[:min(len(text), enough)]), squeeze(text[max(len(text)-enough, 0):])
	if len(text) <= enough && len(head) <= limit {
		return string(head)
	}
	return string(head[:min(len(head), limit*2/3)]) + " … " + string(tail[max(len(tail)-limit/4, 0):])
}

// Apply returns the text of a file after edits that do not overlap.
func (f *File) Apply(edits []Edit) string {
	var text strings.Builder
	var done int32
	for _, edit := range slices.SortedStableFunc(slices.Values(edits), func(a, b Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) }) {
		text.WriteString(f.text[done:edit.Span.Start] + edit.Text)
		done = edit.Span.End
	}
	return text.String() + f.text[done:]
}
