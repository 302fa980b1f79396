package erased

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A patternParser reads one pattern, and collects its variables.
type patternParser struct {
	*parser
	origin core.Origin
	result core.Pattern
	named  map[string]*core.Variable // the alternatives of an or-pattern share their variables
	bound  []string                  // so far, in the alternatives being read
}

func (p *parser) binder(origin core.Origin, read func(*patternParser) core.Pattern) *patternParser {
	binder := &patternParser{parser: p, origin: origin, named: map[string]*core.Variable{}}
	start := p.token.Start
	binder.result = read(binder)
	if len(slices.Compact(slices.Sorted(slices.Values(binder.bound)))) < len(binder.bound) {
		p.fail(source.Duplicate, binder.span(start), "this pattern binds a variable twice")
	}
	return binder
}

// enter brings the variables into scope, and returns the pattern.
func (p *patternParser) enter() core.Pattern {
	for _, name := range p.bound {
		p.parser.enter(name, p.named[name])
	}
	return p.result
}

func (p *patternParser) span(start int32) source.Span { return source.Span(p.since(start)) }

func (p *patternParser) variable() *core.Variable {
	name := p.take(lowerName, "a name")
	if p.named[name.text] == nil {
		p.named[name.text] = newVariable(name, p.origin)
	}
	p.bound = append(p.bound, name.text)
	return p.named[name.text]
}

func (p *patternParser) pattern() core.Pattern {
	start, first := p.token.Start, len(p.bound)
	pattern := p.cons()
	if p.at("|") {
		pattern = p.alternatives(start, pattern, first)
	}
	if p.accept("as") {
		v := p.variable()
		return &core.AliasPattern{Span: p.span(start), Pattern: pattern, Variable: v}
	}
	return pattern
}

// alternatives reads those after one whose variables start at an index.
func (p *patternParser) alternatives(start int32, first core.Pattern, from int) core.Pattern {
	alternatives, end := []core.Pattern{first}, len(p.bound)
	names := slices.Sorted(slices.Values(p.bound[from:]))
	for p.accept("|") {
		alternatives = append(alternatives, p.cons())
		if !slices.Equal(names, slices.Sorted(slices.Values(p.bound[end:]))) {
			p.fail(source.UnevenAlternatives, p.span(start), "these alternatives do not bind the same variables")
		}
		p.bound = p.bound[:end]
	}
	return &core.OrPattern{Span: p.span(start), Alternatives: alternatives}
}

func (p *patternParser) cons() core.Pattern {
	p.descend()
	start := p.token.Start
	var pattern core.Pattern
	if p.token.kind == upperName {
		k := p.constructor()
		args := arguments(p.parser, k, p.atom, p.pattern)
		pattern = &core.ConstructPattern{Span: p.span(start), Constructor: k, Args: args}
	} else {
		pattern = p.atom()
	}
	if p.accept("::") {
		args := []core.Pattern{pattern, p.cons()}
		pattern = &core.ConstructPattern{Span: p.span(start), Constructor: core.Cons, Args: args}
	}
	p.depth--
	return pattern
}

func (p *patternParser) atom() core.Pattern {
	start := p.token.Start
	var parts []core.Pattern
	part := func() { parts = append(parts, p.pattern()) }
	switch {
	case p.token.kind == lowerName:
		return &core.VarPattern{Variable: p.variable(), Span: p.span(start)}
	case p.token.kind == upperName:
		return &core.ConstructPattern{Constructor: p.bareConstructor(), Span: p.span(start)}
	case p.accept("_"):
		return &core.Wildcard{Span: p.span(start)}
	case p.accept("["):
		p.expect("]")
		return &core.ConstructPattern{Span: p.span(start), Constructor: core.Nil}
	case p.accept("[|"):
		p.series(";", "|]", part)
		return &core.ArrayPattern{Span: p.span(start), Items: parts}
	case p.accept("{"):
		return p.record(start)
	case !p.accept("("):
		return p.literal(start)
	}
	switch p.series(",", ")", part); len(parts) {
	case 0:
		return &core.LiteralPattern{Span: p.span(start), Value: core.Unit{}}
	case 1:
		return parts[0]
	}
	return &core.TuplePattern{Span: p.span(start), Parts: parts}
}

func (p *patternParser) record(start int32) core.Pattern {
	var fields []core.FieldPattern
	for more := true; more; more = p.accept(";") {
		field := p.field()
		p.expect("=")
		fields = append(fields, core.FieldPattern{Field: field, Pattern: p.pattern()})
	}
	p.expect("}")
	return &core.RecordPattern{Span: p.span(start), Fields: fields}
}

func (p *patternParser) literal(start int32) core.Pattern {
	constant := p.constant()
	if constant == nil {
		p.unexpected("a pattern")
	}
	from, isChar := constant.(core.Char)
	if !isChar || !p.accept("..") {
		return &core.LiteralPattern{Span: p.span(start), Value: constant}
	}
	to, isChar := p.constant().(core.Char)
	if !isChar || to < from {
		p.fail(source.BadLiteral, p.span(start), "a range goes from a character to a later one")
	}
	return &core.RangePattern{Span: p.span(start), From: from, To: to}
}
