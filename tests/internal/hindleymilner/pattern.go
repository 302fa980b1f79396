package hindleymilner

import (
	"slices"
	"strings"
)

// An arm is the pattern of a case, with the names that it binds.
type arm struct {
	pattern string
	names   []Value
}

// match generalizes its subject as a let would, as OCaml does.
func (g *generator) match(want Type, depth int) expression {
	g.level++
	t := g.fresh()
	subject := g.expression(t, depth-g.random.IntN(2))
	arms := g.patterns(t)
	g.level--
	for _, a := range arms {
		g.generalize(a.names, subject.isValue)
	}
	return expression{text: "(match " + subject.text + " with " + g.cases(arms, want, depth) + ")"}
}

// patterns writes every pattern before any body, since a later pattern can
// refine the type of an earlier one's variables. The last matches anything.
func (g *generator) patterns(t Type) []arm {
	arms := make([]arm, 2+g.random.IntN(2))
	start := len(g.scope)
	for i := range arms {
		depth := 1 + g.random.IntN(2)
		if i == len(arms)-1 {
			depth = 0
		}
		pattern := g.pattern(t, depth)
		arms[i] = arm{pattern, slices.Clone(g.scope[start:])}
		g.leave(start)
	}
	return arms
}

func (g *generator) cases(arms []arm, want Type, depth int) string {
	start := len(g.scope)
	var texts []string
	for _, a := range arms {
		g.scope = append(g.scope, a.names...)
		texts = append(texts, a.pattern+" -> "+g.expression(want, depth).text)
		g.leave(start)
	}
	return strings.Join(texts, " | ")
}

func (g *generator) parameter(t Type) string {
	if g.oneIn(6) {
		return g.pattern(t, 1)
	}
	return g.bind("x", t)
}

// pattern writes an atomic pattern of type t, and brings its names into scope.
func (g *generator) pattern(t Type, depth int) string {
	for range attempts * depth {
		f := g.pick(data)
		types, ok := g.fit(f.typ, f.holes, t)
		if !ok {
			continue
		}
		parts := make([]string, f.holes)
		for i := range parts {
			parts[i] = g.pattern(types[i], g.random.IntN(depth))
		}
		if g.oneIn(8) {
			return "(" + fill(f.format, parts) + " as " + g.bind("x", t) + ")"
		}
		return fill(f.format, parts)
	}
	if g.oneIn(5) {
		return "_"
	}
	return g.bind("x", t)
}
