package hindleymilner

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	// Only a capitalized name takes a dot, which keeps "forall a. a" apart from "Queue.t".
	token        = regexp.MustCompile(`(?:[A-Z][\w']*\.)*'?\w[\w']*|->|\S`)
	variableName = regexp.MustCompile(`^'?\w[\w']*$`)
	typeName     = regexp.MustCompile(`^(?:[A-Z][\w']*\.)*[a-z_][\w']*$`)
)

// ParseType reads one type, as either OCaml or mlbh prints it.
func ParseType(text string) (Type, error) {
	p := parser{tokens: token.FindAllString(text, -1)}
	t := p.function()
	if len(p.tokens) > 0 {
		p.fail("the end of the type")
	}
	if p.err != nil {
		return nil, p.err
	}
	return quantify(p.free, t), nil
}

type parser struct {
	tokens []string
	bound  []variable // by the quantifiers around the current token
	free   []variable // written 'a, and bound by no quantifier
	err    error
}

func (p *parser) peek() string {
	if len(p.tokens) == 0 {
		return ""
	}
	return p.tokens[0]
}

func (p *parser) next() string {
	text := p.tokens[0]
	p.tokens = p.tokens[1:]
	return text
}

func (p *parser) accept(text string) bool {
	if p.peek() != text {
		return false
	}
	p.next()
	return true
}

// fail keeps the first error, and drops the input so that every loop ends.
func (p *parser) fail(expected string) {
	if p.err == nil {
		p.err = fmt.Errorf("expected %s at %q", expected, strings.Join(p.tokens, " "))
	}
	p.tokens = nil
}

func (p *parser) function() Type {
	parts := []Type{p.application()}
	for p.accept("*") {
		parts = append(parts, p.application())
	}
	t := parts[0]
	if len(parts) > 1 {
		t = &constructor{tupleName, parts}
	}
	if p.accept("->") {
		return arrow(t, p.function())
	}
	return t
}

func (p *parser) application() Type {
	if p.accept("forall") {
		return p.quantified()
	}
	args := p.arguments()
	for typeName.MatchString(p.peek()) {
		args = []Type{&constructor{p.next(), args}}
	}
	if len(args) != 1 {
		p.fail("a type constructor")
		return nil
	}
	return args[0]
}

// arguments reads what may stand before a constructor's name: nothing, a
// variable, or types in parentheses.
func (p *parser) arguments() []Type {
	switch v := variable(p.peek()); {
	case p.accept("("):
		args := []Type{p.function()}
		for p.accept(",") {
			args = append(args, p.function())
		}
		if !p.accept(")") {
			p.fail(`")"`)
		}
		return args
	case strings.HasPrefix(p.peek(), "'_"):
		return []Type{weak(p.next())}
	case slices.Contains(p.bound, v):
		return []Type{variable(p.next())}
	case strings.HasPrefix(p.peek(), "'") && variableName.MatchString(p.peek()):
		if !slices.Contains(p.free, v) {
			p.free = append(p.free, v)
		}
		return []Type{variable(p.next())}
	}
	return nil
}

func (p *parser) quantified() Type {
	var vars []variable
	for variableName.MatchString(p.peek()) {
		vars = append(vars, variable(p.next()))
	}
	if len(vars) == 0 || !p.accept(".") {
		p.fail("variables and a dot")
	}
	outer := p.bound
	p.bound = slices.Concat(outer, vars)
	body := p.function()
	p.bound = outer
	return quantify(vars, body)
}
