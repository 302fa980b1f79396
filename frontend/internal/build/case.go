package build

import (
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/diagnose"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// cases builds the cases of a function or a try.
func (b *builder) cases(tree parser.ICasesContext) []ast.Case {
	return each(tree.GetList(), func(c parser.IOneCaseContext) ast.Case {
		return b.oneCase(c, b.pattern(c.GetBound()), false)
	})
}

func (b *builder) oneCase(tree parser.IOneCaseContext, pattern ast.Pattern, exception bool) ast.Case {
	c := ast.Case{Exception: exception, Pattern: pattern}
	if guard := tree.GetGuard(); guard != nil {
		c.Guard = b.sequence(guard)
	}
	c.Body = b.sequence(tree.GetBody())
	return c
}

// matchCases builds the cases of a match, which may catch exceptions too.
func (b *builder) matchCases(tree parser.ICasesContext) []ast.Case {
	cases := make([]ast.Case, 0, len(tree.GetList()))
	for _, c := range tree.GetList() {
		switch value, exception := b.casePatterns(c.GetBound()); {
		case exception == nil:
			cases = append(cases, b.oneCase(c, value, false))
		case value == nil:
			cases = append(cases, b.oneCase(c, exception, true))
		default:
			cases = append(cases, b.splitCase(c, value, exception)...)
		}
	}
	return cases
}

// splitCase makes two cases of p | exception q -> e, each with a copy of e.
func (b *builder) splitCase(tree parser.IOneCaseContext, value, exception ast.Pattern) []ast.Case {
	const maxSplits = 3 // each doubles the code inside it
	if b.splits++; b.splits > maxSplits {
		panic(diagnose.NestedMixedCases.At(b.span(tree.GetBound())))
	}
	defer func() { b.splits-- }()
	return []ast.Case{b.oneCase(tree, value, false), b.oneCase(tree, exception, true)}
}

// casePatterns parts the alternatives that match a value from those that match
// an exception. Either result may be nil.
func (b *builder) casePatterns(tree parser.IPatternContext) (value, exception ast.Pattern) {
	b.inMatchCase = true
	whole := b.pattern(tree)
	b.inMatchCase = false
	if len(b.exceptions) == 0 {
		return whole, nil
	}
	var values, exceptions []ast.Pattern
	var part func(ast.Pattern)
	part = func(p ast.Pattern) {
		if b.exceptions[p] {
			exceptions = append(exceptions, p)
		} else if or, ok := p.(*ast.OrPattern); ok {
			for _, alternative := range or.Alternatives {
				part(alternative)
			}
		} else {
			values = append(values, p)
		}
	}
	if part(whole); len(exceptions) < len(b.exceptions) {
		panic(misplacedException(whole.Where()).WithHelp("put parentheses around all that follows `exception`"))
	}
	b.exceptions = nil
	return either(values), either(exceptions)
}

func (b *builder) noteException(p ast.Pattern, keyword source.Span) {
	if !b.inMatchCase || b.exceptions[p] {
		panic(misplacedException(keyword))
	}
	if b.exceptions == nil {
		b.exceptions = map[ast.Pattern]bool{}
	}
	b.exceptions[p] = true
}

func misplacedException(at source.Span) *source.Diagnostic {
	return syntaxError(at, "`exception` can only start a case of a `match`")
}

func either(alternatives []ast.Pattern) ast.Pattern {
	switch len(alternatives) {
	case 0:
		return nil
	case 1:
		return alternatives[0]
	}
	at := alternatives[0].Where().To(alternatives[len(alternatives)-1].Where())
	return &ast.OrPattern{Span: at, Alternatives: alternatives}
}
