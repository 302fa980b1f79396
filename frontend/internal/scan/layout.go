package scan

import (
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
)

// Layout means nothing to the grammar. After an error, though, it is the best
// evidence of what was meant.

// StartsLine reports whether a token is the first on its line.
func (s *Stream) StartsLine(index int) bool {
	text, start := s.scanner.input.text, s.At(index).Start
	if index <= 0 {
		before := strings.TrimRight(text[:start], " \t")
		return before == "" || strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
	}
	return strings.ContainsAny(text[s.At(index-1).End:start], "\r\n")
}

// Column returns the number of bytes before a token on its line.
func (s *Stream) Column(index int) int { return len(s.lineBefore(index)) }

// Indentation returns the number of blanks that start a token's line.
func (s *Stream) Indentation(index int) int {
	line := s.lineBefore(index)
	return len(line) - len(strings.TrimLeft(line, " \t"))
}

func (s *Stream) lineBefore(index int) string {
	before := s.scanner.input.text[:s.At(index).Start]
	return before[strings.LastIndexAny(before, "\r\n")+1:]
}

// IsPrompt reports whether a token looks like the `# ` of OCaml's toplevel.
func (s *Stream) IsPrompt(index int) bool {
	t := s.At(index)
	return strings.HasPrefix(s.scanner.input.text[t.Start:], "# ") && s.StartsLine(index)
}

// StartsDefinition reports whether a kind of token starts a phrase that needs
// no `;;` before it, here or in OCaml.
func StartsDefinition(kind int32) bool {
	switch kind {
	case parser.LET, parser.VAL, parser.TYPE, parser.EXCEPTION, parser.MODULE, parser.OPEN, parser.FILE_ATTRIBUTE,
		parser.CLASS, parser.EXTERNAL, parser.INCLUDE:
		return true
	}
	return false
}
