package scan

import (
	"iter"
	"sync"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// scanners are pooled, since a lexer is slow to make.
var scanners = sync.Pool{New: func() any { return new(newScanner()) }}

// All yields the tokens of some text. Unlike a [Stream], it gives each attribute, whole, as one token.
func All(text source.Span) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		s := scanners.Get().(*scanner)
		defer scanners.Put(s)
		defer s.reset("", 0)
		s.reset(text.File.Text()[:text.End], int(text.Start))
		for t := s.next(); t.Kind != parser.EOF; t = s.next() {
			if t.Kind == parser.ATTRIBUTE || t.Kind == parser.FILE_ATTRIBUTE {
				s.skipAttribute()
				t.End = int32(s.input.offset)
			}
			if !yield(t) {
				return
			}
		}
	}
}

// EndsOperand reports whether a kind of token can be the last of an expression.
func EndsOperand(kind int32) bool {
	switch kind {
	case parser.LOWER_NAME, parser.UPPER_NAME, parser.INT, parser.FLOAT, parser.CHAR, parser.STRING, parser.TRUE, parser.FALSE:
		return true
	}
	return ClosesBracket(kind)
}

// OpensBracket counts begin, struct, sig and do among the brackets.
func OpensBracket(kind int32) bool {
	switch kind {
	case parser.LPAREN, parser.LBRACKET, parser.LARRAY, parser.LBRACE, parser.TYPE_ARGUMENT, parser.BEGIN, parser.STRUCT, parser.SIG, parser.DO:
		return true
	}
	return false
}

// ClosesBracket is the counterpart of [OpensBracket].
func ClosesBracket(kind int32) bool {
	switch kind {
	case parser.RPAREN, parser.RBRACKET, parser.RARRAY, parser.RBRACE, parser.END, parser.DONE:
		return true
	}
	return false
}
