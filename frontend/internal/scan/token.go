package scan

import "github.com/antlr4-go/antlr/v4"

// A Token is a kind and a range of bytes. It holds no pointer, so tokens cost
// the garbage collector nothing.
type Token struct {
	Kind       int32
	Start, End int32
}

// The kinds that only the scanner makes. No rule of the grammar accepts them.
const (
	UnclosedComment       = 1000 + iota
	UnclosedCommentString // runs from the string, not from the start of the comment
	UnclosedAttribute
)

// GetTokenType returns the kind.
func (t *Token) GetTokenType() int { return int(t.Kind) }

// GetStart returns the offset of the first byte.
func (t *Token) GetStart() int { return int(t.Start) }

// GetStop returns the offset of the last byte.
func (t *Token) GetStop() int { return int(t.End) - 1 }

// The rest of antlr.Token serves ANTLR's own messages, which are never shown.

func (*Token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (*Token) GetColumn() int                              { return 0 }
func (*Token) GetInputStream() antlr.CharStream            { return nil }
func (*Token) GetLine() int                                { return 0 }
func (*Token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (*Token) GetText() string                             { return "" }
func (*Token) GetTokenIndex() int                          { return 0 }
func (*Token) GetTokenSource() antlr.TokenSource           { return nil }
func (*Token) SetText(string)                              {}
func (*Token) SetTokenIndex(int)                           {}
func (*Token) String() string                              { return "" }
