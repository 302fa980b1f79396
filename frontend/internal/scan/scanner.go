// Package scan runs the generated lexer, and feeds its tokens to the parser.
package scan

import (
	"strings"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
)

// A scanner yields the tokens between the space and the comments.
type scanner struct {
	lexer    antlr.ILexerATNSimulator
	input    characters
	reserved map[string]int32
}

// reservedKinds has the kinds of the words and symbols that the lexer takes
// for a LOWER_NAME or a STRAY.
var reservedKinds = sync.OnceValue(func() map[string]int32 {
	kinds := map[string]int32{"→": parser.ARROW, "▷": parser.FUNCTION_FIRST, "◁": parser.ARGUMENT_FIRST}
	for word := range strings.FieldsSeq("mod land lor lxor lsl lsr asr or") {
		kinds[word] = parser.INFIX
	}
	for kind := parser.FirstReserved; kind <= parser.LastReserved; kind++ {
		kinds[parser.Spelling(kind)] = int32(kind)
	}
	return kinds
})

func newScanner() scanner {
	return scanner{lexer: parser.NewMlbhLexer(nil).Interpreter, reserved: reservedKinds()}
}

func (s *scanner) reset(text string, offset int) {
	if body := strings.TrimPrefix(text, string(byteOrderMark)); offset == 0 && strings.HasPrefix(body, "#!") {
		if offset = strings.IndexAny(text, "\r\n"); offset < 0 {
			offset = len(text)
		}
	}
	s.input = characters{text: text, offset: offset}
}

func (s *scanner) text(t Token) string { return s.input.text[t.Start:t.End] }

// match runs the lexer for one token.
func (s *scanner) match(mode int) Token {
	start := s.input.offset
	kind := parser.EOF
	s.input.bytewise = mode == parser.MlbhLexerComment
	if start < len(s.input.text) {
		kind = s.lexer.Match(&s.input, mode)
	}
	return Token{int32(kind), int32(start), int32(s.input.offset)}
}

func (s *scanner) next() Token {
	for {
		s.input.skipBlanks()
		t := s.match(antlr.LexerDefaultMode)
		switch t.Kind {
		case parser.SPACE:
			continue
		case parser.COMMENT_START:
			if problem, closed := s.skipComment(t); !closed {
				return problem
			}
			continue
		case parser.QUOTED_START:
			return s.finishQuoted(t)
		case parser.LOWER_NAME, parser.STRAY:
			if kind, ok := s.reserved[s.text(t)]; ok {
				t.Kind = kind
			}
		}
		return t
	}
}

// skipComment passes the comment that starts at open. If that never ends, it
// returns the rest of the text as one token.
func (s *scanner) skipComment(open Token) (problem Token, closed bool) {
	for depth := 1; depth > 0; {
		t := s.match(parser.MlbhLexerComment)
		if t.Kind == parser.QUOTED_START_IN_COMMENT {
			t = s.finishQuoted(t)
		}
		switch t.Kind {
		case parser.NESTED_START:
			depth++
		case parser.COMMENT_END:
			depth--
		case parser.UNCLOSED_STRING, parser.UNCLOSED_STRING_IN_COMMENT:
			return Token{UnclosedCommentString, t.Start, t.End}, false
		case parser.EOF:
			return Token{UnclosedComment, open.Start, t.End}, false
		}
	}
	return Token{}, true
}

// finishQuoted extends {id| or {%name id| to the next |id}, which no regular rule can find.
func (s *scanner) finishQuoted(open Token) Token {
	id := s.input.text[open.Start+1 : open.End-1]
	if strings.HasPrefix(id, "%") {
		id = strings.TrimSpace(strings.TrimLeftFunc(id, func(c rune) bool { return c > ' ' }))
	}
	closer := "|" + id + "}"
	length := strings.Index(s.input.text[open.End:], closer)
	if length < 0 {
		s.input.offset = len(s.input.text)
		return Token{parser.UNCLOSED_STRING, open.Start, int32(s.input.offset)}
	}
	s.input.offset += length + len(closer)
	return Token{parser.STRING, open.Start, int32(s.input.offset)}
}

// nextOutsideAttributes is next, but skips every attribute except [@@@heuristic.
func (s *scanner) nextOutsideAttributes() Token {
	for {
		t := s.next()
		if t.Kind != parser.ATTRIBUTE && (t.Kind != parser.FILE_ATTRIBUTE || s.nextIs("heuristic")) {
			return t
		}
		if !s.skipAttribute() {
			s.input.offset = len(s.input.text)
			return Token{UnclosedAttribute, t.Start, t.End}
		}
	}
}

func (s *scanner) nextIs(word string) bool {
	defer s.input.Seek(s.input.offset)
	return s.text(s.next()) == word
}

func (s *scanner) skipAttribute() (closed bool) {
	for depth := 1; depth > 0; {
		switch t := s.next(); t.Kind {
		case parser.LBRACKET, parser.LARRAY, parser.ATTRIBUTE, parser.FILE_ATTRIBUTE, parser.EXTENSION:
			depth++
		case parser.RBRACKET, parser.RARRAY:
			depth--
		case parser.EOF:
			return false
		}
	}
	return true
}
