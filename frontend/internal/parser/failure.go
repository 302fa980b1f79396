package parser

import (
	"context"

	"github.com/antlr4-go/antlr/v4"
)

// EOF is the kind of the token after the last.
const EOF = antlr.TokenEOF

// A Cause is why a parse stopped.
type Cause int

// The causes.
const (
	Unexpected Cause = iota
	TooDeep
	TooLong
	Cancelled
)

// A Failure is where and why a parse stopped.
type Failure struct {
	Cause    Cause
	Found    antlr.Token
	Rule     antlr.ParserRuleContext // the innermost rule under way, if any
	Expected []int                   // the kinds of token that Rule could have taken
}

// Tokens is the parser's input.
type Tokens interface {
	antlr.TokenStream

	// Furthest returns the last token that the parser has reached, counting its
	// predictions. ANTLR's exceptions lose that token in Go.
	Furthest() antlr.Token
}

// New returns a parser that stops at the first error, and keeps of the parse
// tree only what the grammar labels.
func New(tokens Tokens) *MlbhParser {
	p := NewMlbhParser(tokens)
	p.TokenLimit, p.BuildParseTrees = MaxTokens, false
	p.RemoveErrorListeners()
	p.SetErrorHandler(&bail{antlr.NewDefaultErrorStrategy(), tokens})
	return p
}

// Run parses from the current token with rule, a method such as
// (*MlbhParser).Definition. It returns a tree or a failure.
func Run[Tree antlr.ParserRuleContext](ctx context.Context, p *MlbhParser, rule func(*MlbhParser) Tree) (tree Tree, failure *Failure) {
	p.ctx, p.nesting, p.tokens = ctx, 0, 0
	defer func() {
		clear(p.calls)
		p.ctx, p.calls = nil, p.calls[:0]
		p.SetParserRuleContext(nil)
		p.SetError(nil)
		switch thrown := recover().(type) {
		case nil:
		case *Failure:
			failure = thrown
		default:
			panic(thrown)
		}
	}()
	return rule(p), nil
}

// bail is an error strategy that unwinds to Run. ANTLR's BailErrorStrategy
// does not stop the parse in Go.
type bail struct {
	*antlr.DefaultErrorStrategy
	tokens Tokens
}

// Sync would compute a set of tokens before every choice.
func (*bail) Sync(antlr.Parser) {}

func (*bail) RecoverInline(p antlr.Parser) antlr.Token {
	panic(unexpected(p, p.GetCurrentToken()))
}

func (b *bail) ReportError(p antlr.Parser, _ antlr.RecognitionException) {
	panic(unexpected(p, b.tokens.Furthest()))
}

func unexpected(p antlr.Parser, found antlr.Token) *Failure {
	failure := &Failure{Found: found, Rule: p.GetParserRuleContext()}
	for _, kinds := range p.GetExpectedTokens().GetIntervals() {
		for kind := kinds.Start; kind < kinds.Stop; kind++ {
			failure.Expected = append(failure.Expected, kind)
		}
	}
	return failure
}
