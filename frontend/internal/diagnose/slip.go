package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// slip explains the mistakes that people often make, and says how to mend them.
func (s site) slip() *source.Diagnostic {
	for _, explain := range []func() *source.Diagnostic{s.wrongName, s.wrongSemicolon, s.wrongSymbol, s.needsParentheses} {
		if problem := explain(); problem != nil {
			return problem
		}
	}
	return nil
}

func (s site) isKeyword(distance int) bool {
	text := s.text(distance)
	return text != "" && 'a' <= text[0] && text[0] <= 'z' && !s.is(distance, parser.LOWER_NAME, parser.FORALL)
}

// keywordAsName reports whether the token is a keyword in the place of a new name.
func (s site) keywordAsName() bool {
	if !s.isKeyword(0) || s.startsLine(0) && s.index > 0 {
		return false
	}
	named := s.is(1, parser.EQUAL, parser.COLON, parser.ARROW)
	switch {
	case s.is(0, parser.LAZY, parser.MODULE, parser.EXCEPTION, parser.VAL, parser.TYPE, parser.PRIVATE):
		return named // these start forms that OCaml has in the same places
	case s.is(-1, parser.LET, parser.REC, parser.AND, parser.FUN, parser.FOR, parser.VAL, parser.MUTABLE, parser.AS):
		return !s.is(0, parser.IN) || named
	case s.in(parser.MlbhParserRULE_binding, parser.MlbhParserRULE_fieldDeclaration, parser.MlbhParserRULE_recordDeclaration,
		parser.MlbhParserRULE_patternGroup):
		return named
	}
	return s.expects(parser.ARROW) && s.is(1, parser.ARROW)
}

func (s site) wrongName() *source.Diagnostic {
	name := s.text(0)
	switch {
	case s.keywordAsName():
		return s.keywordError(0)
	case s.is(-2, parser.LET) && s.is(-1, parser.OPEN, parser.REC, parser.EXCEPTION) && s.is(0, parser.EQUAL),
		s.is(-2, parser.LPAREN) && s.is(-1, parser.TYPE) && s.is(0, parser.COLON):
		return s.keywordError(-1)
	case s.is(0, parser.UPPER_NAME) && s.expects(parser.LOWER_NAME):
		lower := strings.ToLower(name[:1]) + name[1:]
		return s.syntaxError(0, "this name must start with a small letter").
			WithNote("only constructors and modules start with a capital").
			WithHelp(fmt.Sprintf("write `%s`", lower), s.replace(0, lower))
	case s.is(0, parser.LOWER_NAME) && s.expects(parser.UPPER_NAME) && !s.is(-1, parser.DOT):
		upper := strings.ToUpper(name[:1]) + name[1:]
		return s.syntaxError(0, "the name of a constructor or a module must start with a capital letter").
			WithHelp(fmt.Sprintf("write `%s`", upper), s.replace(0, upper))
	case s.phraseIs(parser.TYPE) && s.is(-2, parser.EQUAL) && s.is(-1, parser.LOWER_NAME) && s.is(0, parser.BAR, parser.OF):
		return s.syntaxError(-1, "the name of a constructor must start with a capital letter")
	case s.is(-1, parser.UPPER_NAME) && s.in(parser.MlbhParserRULE_typePath):
		return s.syntaxError(-1, "the name of a type must start with a small letter")
	case s.is(0, parser.TYPE_VARIABLE) && !s.phraseIs(parser.TYPE) && (strings.HasSuffix(name, "'") || s.expectsExpression()):
		return s.syntaxError(0, "single quotes hold exactly one character").
			WithHelp("write a string in double quotes, as in `\"abc\"`")
	}
	return nil
}

func (s site) keywordError(distance int) *source.Diagnostic {
	keyword := s.text(distance)
	return s.syntaxError(distance, fmt.Sprintf("`%s` is a keyword, and cannot be used as a name", keyword)).
		WithHelp(fmt.Sprintf("choose another name, such as `%s_`", keyword))
}

func (s site) wrongSemicolon() *source.Diagnostic {
	switch {
	case s.is(0, parser.ELSE, parser.ELSE_IF) && s.is(-1, parser.LAST_SEMI):
		return s.syntaxError(-1, "this `;` ends the `if` before its `else`").
			WithHelp("remove the `;`", s.replace(-1, ""))
	case s.is(0, parser.ELSE, parser.ELSE_IF) && !s.expectsExpression() && !s.expects(parser.THEN):
		return s.syntaxError(0, "this `else` belongs to no `if`").
			WithNote("a `;` ends an `if`, so a branch of several steps needs `begin … end` around it")
	case s.is(0, parser.SEMI, parser.LAST_SEMI) && s.Rule == nil && s.index > 0:
		return s.syntaxError(0, "a single `;` cannot end a phrase").
			WithHelp("write `;;`, or nothing", s.replace(0, ";;"))
	case s.expects(parser.IN) && s.endsPhrase():
		// In `let a = 1; let b = 2`, the second let is local to the first.
		if let := s.opener(); s.is(let-1, parser.SEMI) && s.looksTopLevel(let) {
			return s.syntaxError(let-1, "this `;` makes the next `let` part of the same expression").
				WithRelated(s.span(let), "so this `let` would need an `in`").
				WithHelp("to end the phrase, write `;;` or nothing", s.replace(let-1, ";;"))
		}
	}
	return nil
}

// endsPhrase reports whether the token could follow a whole phrase.
func (s site) endsPhrase() bool {
	return s.is(0, parser.EOF, parser.SEMISEMI, parser.END) || scan.StartsDefinition(s.tokens.At(s.index).Kind)
}

// looksTopLevel reports whether a token is indented no more than its phrase.
func (s site) looksTopLevel(distance int) bool {
	return s.tokens.Indentation(s.index+distance) <= s.tokens.Column(0)
}

func (s site) wrongSymbol() *source.Diagnostic {
	instead := func(right, message string) *source.Diagnostic {
		return s.syntaxError(0, message).WithHelp(fmt.Sprintf("write `%s`", right), s.replace(0, right))
	}
	switch text := s.text(0); {
	case s.expects(parser.ARROW) && (text == "=>" || text == "=" || text == "."):
		return instead("->", fmt.Sprintf("expected `->`, not `%s`", text))
	case s.expects(parser.DOT) && text == "->":
		return instead(".", "the body of a `λ` or a quantifier follows `.`, not `->`")
	case s.in(parser.MlbhParserRULE_binding) && (text == "==" || text == ":=" || text == "->" || text == "<-"):
		return instead("=", fmt.Sprintf("a `let` binds with `=`, not `%s`", text))
	case s.expects(parser.EQUAL) && len(text) > 1 && text[0] == '=':
		return instead("= "+text[1:], fmt.Sprintf("`%s` is read as one operator", text))
	case s.in(parser.MlbhParserRULE_recordDeclaration) && text == ",":
		return instead(";", "fields are separated by `;`, not `,`")
	case s.in(parser.MlbhParserRULE_fieldDeclaration) && text == "=":
		return instead(":", "a field's type follows `:`, not `=`")
	case s.expects(parser.WITH) && text == "of":
		return instead("with", "the cases follow `with`, not `of`")
	case s.expects(parser.DONE) && text == "end" && s.insideNoBlock():
		return instead("done", "a loop ends with `done`, not `end`")
	case s.expectsExpression() && (strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*") || text == "--"):
		return s.syntaxError(0, fmt.Sprintf("`%s` starts no comment", text[:2])).WithHelp("write a comment as `(* … *)`")
	case text == ")" && s.text(-1) == "*" && s.touches(-1):
		return source.NewDiagnostic(source.Syntax, s.span(-1).To(s.span(0)), "this `*)` closes no comment")
	case s.phraseIs(parser.VAL) && s.Rule == nil && text == "=":
		return s.syntaxError(0, "`val` assumes a value, and cannot define one").WithHelp("write `let`", s.replace(-s.index, "let"))
	case s.is(0, parser.TIMES):
		return instead("*", "`×` is for types only")
	case s.in(parser.MlbhParserRULE_definition) && s.phraseIs(parser.FILE_ATTRIBUTE):
		return source.NewDiagnostic(source.BadHeuristic, s.span(0), "a heuristic is named by one string").
			WithHelp("write, for example, `[@@@heuristic \"binder\"]`")
	}
	return nil
}

// insideNoBlock reports whether no `begin` is open, for an `end` to belong to.
func (s site) insideNoBlock() bool {
	for rule := range s.rules {
		if rule.GetStart().GetTokenType() == parser.BEGIN {
			return false
		}
	}
	return s.tokens.Indentation(s.index) >= s.tokens.Column(0)
}

// needsParentheses explains a form that cannot be an argument as it stands.
func (s site) needsParentheses() *source.Diagnostic {
	open := s.is(0, parser.FUN, parser.FUNCTION, parser.LAMBDA, parser.TYPE_LAMBDA)
	afterGuide := s.in(parser.MlbhParserRULE_atom) && s.is(0, parser.IF, parser.MATCH, parser.TRY, parser.LET, parser.MINUS)
	afterFunction := s.is(-1, parser.LOWER_NAME, parser.UPPER_NAME, parser.RPAREN) && !s.startsLine(0) &&
		!s.in(parser.MlbhParserRULE_binding, parser.MlbhParserRULE_oneCase) && !s.expects(parser.ARROW) && !s.expects(parser.DOT)
	keywordMissing := slices.ContainsFunc([]int{parser.IN, parser.DO, parser.THEN}, s.expects)
	switch {
	case afterGuide, open && (afterFunction || s.in(parser.MlbhParserRULE_atom)):
		return s.syntaxError(0, fmt.Sprintf("an argument that starts with %s needs parentheses", s.quote(0)))
	case afterFunction && s.is(0, parser.IF, parser.MATCH, parser.TRY) && !keywordMissing:
		return s.syntaxError(0, "unexpected "+s.quote(0)).
			WithHelp("if it is an argument, put parentheses around it").
			WithHelp("if it is the next step, put `;` before it", s.insert(";"))
	case s.is(0, parser.COLON) && (s.Rule == nil && !s.afterType() && s.index > 0 || s.expects(parser.IN)):
		return s.syntaxError(0, "unexpected `:`").WithHelp("an annotation needs parentheses, as in `(e : T)`; lists are built with `::`")
	}
	return nil
}
