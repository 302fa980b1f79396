package scan

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// characters is an antlr.CharStream over UTF-8, indexed by bytes.
//
// ANTLR caches its automaton for ASCII only, and is a hundred times slower on
// anything else. So other characters show as a space or as foreign, and the
// scanner looks at the real text.
type characters struct {
	antlr.CharStream // the lexer calls only the methods below
	text             string
	offset           int
	furthest         int  // the highest offset that Seek has come back from
	bytewise         bool // each byte is a character, as it is to OCaml
}

const (
	foreign        = 0x1A // ASCII's "substitute"
	byteOrderMark  = '\uFEFF'
	zeroWidthSpace = '\u200B'
)

// LA returns the current character. The lexer never asks for another.
func (c *characters) LA(int) int {
	if c.offset >= len(c.text) {
		return antlr.TokenEOF
	}
	if b := c.text[c.offset]; b < utf8.RuneSelf {
		return int(b)
	}
	if c.bytewise {
		return foreign
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.offset:])
	if unicode.IsSpace(r) || r == byteOrderMark || r == zeroWidthSpace {
		return ' '
	}
	return foreign
}

func (c *characters) Consume() {
	size := 1
	if !c.bytewise {
		_, size = utf8.DecodeRuneInString(c.text[c.offset:])
	}
	c.offset += size
}

func (c *characters) Index() int      { return c.offset }
func (c *characters) Seek(offset int) { c.offset, c.furthest = offset, max(c.furthest, c.offset) }
func (*characters) Mark() int         { return 0 }
func (*characters) Release(int)       {}

// skipBlanks spares the lexer the commonest space, which would be nearly half of its tokens.
func (c *characters) skipBlanks() {
	for c.offset < len(c.text) && (c.text[c.offset] == ' ' || c.text[c.offset] == '\n') {
		c.offset++
	}
}
