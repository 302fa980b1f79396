package scan

import (
	"slices"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
)

// A Stream is an antlr.TokenStream that scans on demand, and keeps only the
// tokens since the last call of Forget. Indices count from there.
type Stream struct {
	antlr.TokenStream // the parser calls only the methods below
	scanner           scanner
	window            []Token
	index             int
	furthest          int // the highest index that Seek has come back from
	endsInSemicolon   bool
}

// NewStream returns a stream with no text.
func NewStream() *Stream { return &Stream{scanner: newScanner()} }

// Load starts the stream over, at an offset of a text.
func (s *Stream) Load(text string, offset int) {
	const worthKeeping = 1 << 12
	if cap(s.window) > worthKeeping {
		s.window = nil
	}
	s.scanner.reset(text, offset)
	*s = Stream{scanner: s.scanner, window: s.window[:0]}
}

// Forget drops the tokens before the current one, and so spoils any tree that
// points at them.
func (s *Stream) Forget() {
	if ahead := s.window[s.index:]; len(ahead) <= s.index {
		s.window = s.window[:copy(s.window, ahead)]
	} else {
		s.window = ahead
	}
	s.index, s.furthest = 0, 0
}

// At returns the token with an index. Before the first, it returns the zero Token.
func (s *Stream) At(index int) Token {
	if index < 0 {
		return Token{}
	}
	return *s.token(index)
}

// Current returns the next token to be consumed.
func (s *Stream) Current() Token { return *s.token(s.index) }

// IndexOf returns the index of a token that the stream gave to the parser.
func (s *Stream) IndexOf(t antlr.Token) int {
	index, _ := slices.BinarySearchFunc(s.window, t.GetStart(), func(t Token, start int) int { return int(t.Start) - start })
	return index
}

// Reach returns how many bytes of the text the tokens so far depend on. It is more than there are if they depend on its end.
func (s *Stream) Reach() int {
	return max(s.scanner.input.offset, s.scanner.input.furthest) + utf8.UTFMax // the lexer looks at one character more
}

// EndsInSemicolon reports whether the last token of the text was a `;`.
func (s *Stream) EndsInSemicolon() bool { return s.endsInSemicolon }

func (s *Stream) token(index int) *Token {
	for index >= len(s.window) {
		s.scan()
	}
	return &s.window[index]
}

// scan adds to the window. It marks a `;` or an `else` by what follows it. Left
// to the parser, either choice would look to the end of the next expression.
func (s *Stream) scan() {
	t := s.scanner.nextOutsideAttributes()
	for t.Kind == parser.SEMI || t.Kind == parser.ELSE {
		following := s.scanner.nextOutsideAttributes()
		switch {
		case t.Kind == parser.ELSE && following.Kind == parser.IF:
			t.Kind = parser.ELSE_IF
		case t.Kind == parser.SEMI && closesSequence(following.Kind):
			t.Kind, s.endsInSemicolon = parser.LAST_SEMI, following.Kind == parser.EOF
		}
		s.window, t = append(s.window, t), following
	}
	s.window = append(s.window, t)
}

func closesSequence(kind int32) bool {
	switch kind {
	case parser.RPAREN, parser.RBRACKET, parser.RARRAY, parser.RBRACE, parser.END, parser.DONE,
		parser.IN, parser.AND, parser.THEN, parser.ELSE, parser.WITH, parser.DO, parser.TO, parser.DOWNTO,
		parser.BAR, parser.ARROW, parser.COLON, parser.SEMISEMI, parser.EOF,
		parser.TYPE, parser.EXCEPTION, parser.MODULE, parser.OPEN, parser.VAL, parser.FILE_ATTRIBUTE,
		parser.INCLUDE, parser.AND_OPERATOR, parser.COERCE:
		return true
	}
	return false
}

// Furthest returns the last token that the parser has reached, counting its predictions.
func (s *Stream) Furthest() antlr.Token { return s.token(max(s.index, s.furthest)) }

// LT returns the token k places on, where 1 is the current one and -1 the one before.
func (s *Stream) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	if s.index+k < 0 {
		return nil
	}
	return s.token(s.index + k)
}

// LA returns the kind of LT(k), for a positive k.
func (s *Stream) LA(k int) int { return int(s.token(s.index + k - 1).Kind) }

func (s *Stream) Get(index int) antlr.Token { return s.token(index) }
func (s *Stream) Consume()                  { s.index++ }
func (s *Stream) Index() int                { return s.index }
func (s *Stream) Seek(index int)            { s.index, s.furthest = index, max(s.furthest, s.index) }
func (*Stream) Mark() int                   { return 0 }
func (*Stream) Release(int)                 {}
