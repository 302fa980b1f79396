package diagnose

import (
	"fmt"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// missing says what should have come next. It is the explanation of last resort.
func (s site) missing() *source.Diagnostic {
	if s.Rule == nil || s.index == 0 {
		return s.leftOver()
	}
	if len(s.Expected) == 1 {
		switch wanted := s.Expected[0]; wanted {
		case parser.RPAREN, parser.RBRACKET, parser.RARRAY, parser.RBRACE, parser.END, parser.DONE:
			return s.unclosed(parser.Spelling(wanted))
		case parser.IN, parser.THEN, parser.WITH:
			return s.unmatched(parser.Spelling(wanted))
		}
	}
	message := fmt.Sprintf("expected %s after %s, but found %s", s.wanted(), s.quote(-1), s.quote(0))
	problem := s.syntaxError(0, message)
	// A token on a later line is seldom the one at fault.
	if s.is(0, parser.EOF) || s.startsLine(0) {
		problem.Span = s.span(-1)
	}
	if s.expects(parser.ARROW) || s.expects(parser.DO) {
		word := parser.Spelling(s.Expected[0])
		problem.WithHelp(fmt.Sprintf("add `%s` before the body", word))
	}
	return problem
}

// wanted puts the expected tokens in words.
func (s site) wanted() string {
	switch {
	case s.expectsPattern() && s.is(-1, parser.LET, parser.REC, parser.AND):
		return "a name or a pattern"
	case s.in(parser.MlbhParserRULE_selector):
		return "a field, an index or a name"
	case s.is(-1, parser.FUN, parser.LAMBDA):
		return "a parameter"
	case s.expectsExpression():
		return "an expression"
	case s.expectsPattern():
		return "a pattern"
	case s.expectsType():
		return "a type"
	case s.expects(parser.LOWER_NAME):
		return "a name"
	case s.in(parser.MlbhParserRULE_modulePath) && s.phraseIs(parser.MODULE):
		return "`struct` or the name of a module"
	case s.expects(parser.UPPER_NAME):
		return "a capitalized name"
	case s.expects(parser.TYPE_VARIABLE):
		return "a type variable such as `'a`"
	case s.expects(parser.INT):
		return "a number"
	case s.expects(parser.CHAR):
		return "a character"
	case s.in(parser.MlbhParserRULE_operator):
		return "an operator"
	}
	var words []string
	for _, kind := range s.Expected {
		words = append(words, "`"+parser.Spelling(kind)+"`")
	}
	return strings.Join(words, " or ")
}

// unclosed points at the bracket with which the innermost rule starts.
func (s site) unclosed(closer string) *source.Diagnostic {
	opener := s.opener()
	if !s.endsPhrase() && !s.isCloser() && !s.startsLine(0) {
		return s.syntaxError(0, fmt.Sprintf("expected `%s`, but found %s", closer, s.quote(0))).
			WithRelated(s.span(opener), fmt.Sprintf("this %s is still open", s.quote(opener)))
	}
	problem := s.blameOpener(source.Unclosed, opener, fmt.Sprintf("this %s is never closed", s.quote(opener)), closer)
	switch help := fmt.Sprintf("add `%s`", closer); {
	case s.is(0, parser.RPAREN, parser.RBRACKET, parser.RARRAY, parser.RBRACE):
		return problem.WithHelp(fmt.Sprintf("%s, before the %s or in its place", help, s.quote(0)))
	case s.isKeyword(opener):
		return problem.WithHelp(help, s.insert(" "+closer))
	default:
		return problem.WithHelp(help, s.insert(closer))
	}
}

// opener returns the distance to the token with which the innermost rule starts.
func (s site) opener() int { return s.distanceTo(s.Rule.GetStart()) }

// unmatched points at the let, if, match or try that lacks its second keyword.
func (s site) unmatched(keyword string) *source.Diagnostic {
	opener := s.opener()
	problem := s.blameOpener(source.Syntax, opener, fmt.Sprintf("this %s has no `%s`", s.quote(opener), keyword), keyword)
	if keyword != "in" {
		return problem.WithHelp(fmt.Sprintf("add `%s` after the expression that follows %s", keyword, s.quote(opener)))
	}
	if s.startsLine(opener) && s.looksTopLevel(opener) && s.index+opener > 0 && !s.is(opener-1, parser.IN) {
		return s.syntaxError(opener-1, fmt.Sprintf("expected an expression after %s", s.quote(opener-1))).
			WithRelated(s.span(opener), "this `let` has no `in`, so it cannot be that expression")
	}
	return problem.WithHelp("a `let` inside an expression is written `let x = … in …`")
}

func (s site) blameOpener(code source.Code, opener int, message, wanted string) *source.Diagnostic {
	problem := source.NewDiagnostic(code, s.span(opener), message)
	if s.is(0, parser.EOF) {
		return problem.WithRelated(s.span(-1), fmt.Sprintf("the text ends after this, with no `%s`", wanted))
	}
	return problem.WithRelated(s.span(0), fmt.Sprintf("expected `%s` before this", wanted))
}

func (s site) isCloser() bool { return s.partner() != "" }

// partner returns what must come before a token that ends or divides a form.
func (s site) partner() string {
	switch s.kind(0) {
	case parser.RPAREN:
		return "`(`"
	case parser.RBRACKET:
		return "`[`"
	case parser.RARRAY:
		return "`[|`"
	case parser.RBRACE:
		return "`{`"
	case parser.END:
		return "`begin` or `struct`"
	case parser.DO, parser.DONE:
		return "`for` or `while`"
	case parser.TO, parser.DOWNTO:
		return "`for`"
	case parser.IN, parser.AND:
		return "`let`"
	case parser.THEN, parser.ELSE, parser.ELSE_IF:
		return "`if`"
	case parser.WITH:
		return "`match` or `try`"
	}
	return ""
}

// leftOver explains a token that neither continues a phrase nor starts one.
func (s site) leftOver() *source.Diagnostic {
	switch {
	case s.isCloser():
		return s.syntaxError(0, fmt.Sprintf("this %s has no %s to go with", s.quote(0), s.partner()))
	case s.index == 0:
		return s.syntaxError(0, "expected a definition or an expression, but found "+s.quote(0))
	case s.is(0, parser.BAR, parser.ARROW):
		return s.syntaxError(0, "unexpected "+s.quote(0)).
			WithNote("cases follow `match … with`, `try … with` or `function`, and each starts with `|`")
	}
	line := 0
	for s.index+line > 0 && !s.startsLine(line) {
		line--
	}
	if s.index+line > 0 && s.looksTopLevel(line) && s.startsExpression(line) {
		return NeedsSeparator(s.span(line), s.span(line-1))
	}
	problem := s.syntaxError(0, fmt.Sprintf("unexpected %s after %s", s.quote(0), s.quote(-1)))
	if s.startsExpression(0) && !s.afterType() {
		problem.WithHelp("to do one thing after another, put `;` between them", s.insert(";"))
	}
	return problem
}

func (s site) startsExpression(distance int) bool {
	return s.is(distance, parser.LOWER_NAME, parser.UPPER_NAME, parser.INT, parser.FLOAT, parser.CHAR, parser.STRING,
		parser.TRUE, parser.FALSE, parser.LPAREN, parser.LBRACKET, parser.LARRAY, parser.LBRACE, parser.BEGIN, parser.BANG,
		parser.IF, parser.MATCH, parser.TRY, parser.FOR, parser.WHILE, parser.ASSERT, parser.FUN, parser.FUNCTION,
		parser.LAMBDA, parser.TYPE_LAMBDA)
}

// NeedsSeparator returns the error for a bare expression that follows another
// phrase directly. It takes the expression's first token, and what precedes it.
func NeedsSeparator(first, previous source.Span) *source.Diagnostic {
	return source.NewDiagnostic(source.Syntax, first, "an expression at the top level needs `;;` before it").
		WithHelp("end the previous phrase with `;;`", source.Edit{Span: previous.After(), Text: ";;"}).
		WithHelp("or make it a definition, with `let () = …`")
}
