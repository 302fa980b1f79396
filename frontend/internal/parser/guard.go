package parser

import (
	"context"

	"github.com/antlr4-go/antlr/v4"
)

// The limits on one phrase. Package frontend explains them.
const (
	MaxNesting = 20_000
	MaxTokens  = 1_250_000
)

// Guard is the base of the generated parser. It stops a phrase that would
// exhaust the stack or the memory, and one that nobody waits for any more.
type Guard struct {
	*antlr.BaseParser
	TokenLimit int // MaxTokens, unless it is lowered

	ctx      context.Context
	calls    []call
	nesting  int
	tokens   int
	recycler recycler
}

// Every cycle in the grammar passes through one of these rules.
func nests(rule int) bool {
	switch rule {
	case MlbhParserRULE_group, MlbhParserRULE_compound, MlbhParserRULE_assignment,
		MlbhParserRULE_letHead, MlbhParserRULE_letExpr, MlbhParserRULE_patternGroup, MlbhParserRULE_typeList,
		MlbhParserRULE_operatorHead, MlbhParserRULE_fieldAnnotation, MlbhParserRULE_moduleExpr, MlbhParserRULE_moduleType:
		return true
	}
	return false
}

// A call is a rule under way.
type call struct {
	caller antlr.ParserRuleContext
	nests  bool
}

// EnterRule is called by the generated code at the start of each rule.
func (g *Guard) EnterRule(rule antlr.ParserRuleContext, state, index int) {
	g.calls = append(g.calls, call{g.GetParserRuleContext(), nests(index)})
	g.BaseParser.EnterRule(rule, state, index)
	if nests(index) {
		if g.nesting++; g.nesting > MaxNesting {
			g.stop(TooDeep)
		}
	}
}

// ExitRule is called by the generated code at the end of each rule. ANTLR's own
// finds the caller through three slow conversions of interfaces.
func (g *Guard) ExitRule() {
	rule, last := g.GetParserRuleContext(), &g.calls[len(g.calls)-1]
	if last.nests {
		g.nesting--
	}
	rule.SetStop(g.GetTokenStream().LT(-1))
	g.SetState(rule.GetInvokingState())
	g.SetParserRuleContext(last.caller)
	*last, g.calls = call{}, g.calls[:len(g.calls)-1]
}

// Match is called by the generated code to take a token of one kind.
func (g *Guard) Match(kind int) antlr.Token {
	g.countToken()
	return g.BaseParser.Match(kind)
}

// Consume is called by the generated code to take a token from a set.
func (g *Guard) Consume() antlr.Token {
	g.countToken()
	return g.BaseParser.Consume()
}

// SkipPhrases is called after a struct. It moves to the end that closes it, or to the end of the text.
func (g *Guard) SkipPhrases() {
	tokens := g.GetTokenStream()
	for depth := 0; ; tokens.Consume() {
		g.countToken()
		switch tokens.LA(1) {
		case STRUCT, SIG, BEGIN, OBJECT:
			depth++
		case END:
			depth--
		case EOF:
			return
		}
		if depth < 0 {
			return
		}
	}
}

func (g *Guard) countToken() {
	if g.tokens++; g.tokens > g.TokenLimit {
		g.stop(TooLong)
	}
	if g.tokens%1024 == 0 && g.ctx.Err() != nil {
		g.stop(Cancelled)
	}
}

func (g *Guard) stop(cause Cause) {
	panic(&Failure{Cause: cause, Found: g.GetCurrentToken()})
}
