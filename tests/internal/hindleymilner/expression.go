package hindleymilner

import (
	"slices"
	"strings"
)

// An expression's text is atomic, so it can stand anywhere.
type expression struct {
	text    string
	isValue bool // false where in doubt, which only generalizes less than OCaml
}

const (
	attempts = 12 // at finding a form that fits, before settling for less

	// overdraft bounds how far below depth 0 a leaf may go to build a value
	// of a compound type.
	overdraft = -10
)

// expression writes an expression of type want.
func (g *generator) expression(want Type, depth int) expression {
	if depth > 0 {
		for range attempts {
			if e, ok := g.compound(want, depth-1); ok {
				return e
			}
		}
	}
	return g.leaf(want, depth)
}

// compound tries one kind of expression, which may not fit want.
func (g *generator) compound(want Type, depth int) (expression, bool) {
	switch n := g.random.IntN(24); {
	case n < 6 && len(g.scope) > 0:
		f := g.recent()
		return g.call(f.Name, f.Type, want, depth)
	case n < 9:
		f := g.pick(library)
		return g.call(f.format, f.typ, want, depth)
	case n < 12:
		return g.construct(g.pick(data), want, depth)
	case n < 14 && g.stateful:
		return g.operate(g.pick(stateOperations), want, depth)
	case n < 15:
		return g.operate(g.pick(operations), want, depth)
	case n < 16:
		return g.operate(conditional, want, depth)
	case n < 19:
		return g.function(want, depth)
	case n < 20:
		return g.redex(want, depth), true
	case n < 22:
		return g.let(want, depth), true
	default:
		return g.match(want, depth), true
	}
}

// leaf prefers a variable, which keeps want general, to data, which fixes it.
func (g *generator) leaf(want Type, depth int) expression {
	for range min(attempts, 2*len(g.scope)) {
		v := g.recent()
		if g.try(g.instantiate(v.Type), want) {
			return expression{v.Name, true}
		}
		if g.careless && g.oneIn(4) {
			g.careless = false
			return expression{v.Name, true}
		}
	}
	if depth > overdraft {
		// Starting at a random literal varies the choice where any type will do.
		for _, f := range slices.Concat([]form{g.pick(literals)}, literals, data) {
			if e, ok := g.construct(f, want, depth-1); ok {
				return e
			}
		}
		if e, ok := g.function(want, depth-1); ok {
			return e
		}
		if g.stateful {
			if e, ok := g.operate(stateOperations[0], want, depth-1); ok {
				return e
			}
		}
	}
	return expression{text: "(raise Exit)"}
}

// construct fills the holes of f, giving a value if they all hold values.
func (g *generator) construct(f form, want Type, depth int) (expression, bool) {
	types, ok := g.fit(f.typ, f.holes, want)
	if !ok {
		return expression{}, false
	}
	// Whichever hole comes first decides the types that the others must meet.
	texts, isValue := make([]string, f.holes), true
	for _, i := range g.random.Perm(f.holes) {
		part := g.expression(types[i], depth-g.random.IntN(2))
		texts[i], isValue = part.text, isValue && part.isValue
	}
	return expression{fill(f.format, texts), isValue}, true
}

// operate fills the holes of a form that is not a value.
func (g *generator) operate(f form, want Type, depth int) (expression, bool) {
	e, ok := g.construct(f, want, depth)
	return expression{text: e.text}, ok
}

// call applies a name to a few arguments, perhaps fewer than it takes.
func (g *generator) call(name string, t, want Type, depth int) (expression, bool) {
	n := 1 + g.random.IntN(3)
	return g.operate(form{"(" + name + strings.Repeat(" %s", n) + ")", n, t}, want, depth)
}

func (g *generator) function(want Type, depth int) (expression, bool) {
	from, to := g.fresh(), g.fresh()
	if !g.try(want, arrow(from, to)) {
		return expression{}, false
	}
	if depth >= 0 && g.oneIn(4) {
		return expression{"(function " + g.cases(g.patterns(from), to, depth) + ")", true}, true
	}
	return g.lambda(from, to, depth), true
}

func (g *generator) lambda(from, to Type, depth int) expression {
	defer g.leave(len(g.scope))
	parameter := g.parameter(from)
	return expression{"(fun " + parameter + " -> " + g.expression(to, depth).text + ")", true}
}

// redex applies a lambda on the spot, where the heuristics disagree most.
func (g *generator) redex(want Type, depth int) expression {
	t := g.fresh()
	argument := g.expression(t, depth)
	return expression{text: "(" + g.lambda(t, want, depth).text + " " + argument.text + ")"}
}
