package source

import "fmt"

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
