// Package diagnose says in plain words why a phrase does not parse.
//
// The grammar has no rules for mistakes. Instead, explanations are tried in
// turn on the place where the parser stopped: the tokens around it, the rules
// under way, and the tokens that would have done.
package diagnose

import (
	"fmt"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Explain returns the error for a failure. The stream starts at the phrase.
// A failure with no rule is at a token that can neither continue the phrase
// nor start the next.
func Explain(file *source.File, tokens *scan.Stream, failure *parser.Failure) *source.Diagnostic {
	s := site{file: file, tokens: tokens, Failure: failure, index: tokens.IndexOf(failure.Found)}
	switch failure.Cause {
	case parser.TooDeep:
		return TooDeep(s.span(0))
	case parser.TooLong:
		message := fmt.Sprintf("this phrase is longer than the limit of %d tokens", parser.MaxTokens)
		return source.NewDiagnostic(source.SourceTooLarge, s.span(-s.index), message).
			WithHelp("split it into several top-level definitions")
	}
	for _, explain := range []func() *source.Diagnostic{s.badToken, s.unsupported, s.slip} {
		if problem := explain(); problem != nil {
			return s.suspectString(problem)
		}
	}
	return s.suspectString(s.missing())
}

// TooDeep returns the error for nesting past the limit.
func TooDeep(at source.Span) *source.Diagnostic {
	message := fmt.Sprintf("this is nested more deeply than the limit of %d levels", parser.MaxNesting)
	return source.NewDiagnostic(source.NestedTooDeeply, at, message).
		WithHelp("give the inner parts names of their own, with `let`")
}

// A site is where the parser stopped. Its methods name a token by its distance
// from the one that was found: -1 is the token before.
type site struct {
	*parser.Failure
	file   *source.File
	tokens *scan.Stream
	index  int
}

func (s site) kind(distance int) int { return int(s.tokens.At(s.index + distance).Kind) }

func (s site) span(distance int) source.Span {
	t := s.tokens.At(s.index + distance)
	return s.file.Span(int(t.Start), int(t.End))
}

func (s site) text(distance int) string { return s.span(distance).Source() }

func (s site) distanceTo(t antlr.Token) int { return s.tokens.IndexOf(t) - s.index }

// is reports whether a token has one of the kinds.
func (s site) is(distance int, kinds ...int) bool { return slices.Contains(kinds, s.kind(distance)) }

// phraseIs reports whether the phrase starts with a token of the kind.
func (s site) phraseIs(kind int) bool { return s.is(-s.index, kind) }

// touches reports whether no space follows a token.
func (s site) touches(distance int) bool { return s.span(distance).End == s.span(distance+1).Start }

func (s site) startsLine(distance int) bool { return s.tokens.StartsLine(s.index + distance) }

func (s site) expects(kind int) bool { return slices.Contains(s.Expected, kind) }

func (s site) expectsExpression() bool { return s.expects(parser.BEGIN) }
func (s site) expectsPattern() bool    { return s.expects(parser.CHAR) && !s.expectsExpression() }
func (s site) expectsType() bool       { return s.expects(parser.TYPE_VARIABLE) && s.expects(parser.LPAREN) }

// rules yields the rules under way, from the inside out.
func (s site) rules(yield func(antlr.ParserRuleContext) bool) {
	for rule := s.Rule; rule != nil && yield(rule); {
		rule, _ = rule.GetParent().(antlr.ParserRuleContext)
	}
}

// in reports whether the innermost rule is one of those given.
func (s site) in(rules ...int) bool {
	return s.Rule != nil && slices.Contains(rules, s.Rule.GetRuleIndex())
}

func (s site) syntaxError(distance int, message string) *source.Diagnostic {
	return source.NewDiagnostic(source.Syntax, s.span(distance), message)
}

// replace returns the edit that puts text in place of a token.
func (s site) replace(distance int, text string) source.Edit {
	return source.Edit{Span: s.span(distance), Text: text}
}

// insert returns the edit that adds text after the last token that was accepted.
func (s site) insert(text string) source.Edit {
	return source.Edit{Span: s.span(-1).After(), Text: text}
}

// quote returns a token in backticks, shortened if need be.
func (s site) quote(distance int) string {
	const longest = 24
	text := s.text(distance)
	switch {
	case s.is(distance, parser.EOF):
		return "the end of the text"
	case s.is(distance, parser.STRING):
		return "a string"
	case s.is(distance, parser.CHAR):
		return "a character"
	case len(text) > longest:
		text = text[:longest] + "…"
	}
	return "`" + text + "`"
}
