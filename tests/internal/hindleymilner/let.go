package hindleymilner

import (
	"fmt"
	"strings"
)

func (g *generator) let(want Type, depth int) expression {
	defer g.leave(len(g.scope))
	definition := g.definition(depth)
	body, ok := g.useTwice(g.scope[len(g.scope)-1], want, depth)
	if !ok {
		body = g.expression(want, depth)
	}
	return expression{text: "(" + definition + " in " + body.text + ")"}
}

// useTwice calls f twice with unrelated types wanted, so that the program is
// likely to need f's polymorphism.
func (g *generator) useTwice(f Value, want Type, depth int) (expression, bool) {
	if _, polymorphic := f.Type.(*forall); !polymorphic || g.oneIn(3) {
		return expression{}, false
	}
	left, right := g.fresh(), g.fresh()
	if !g.try(want, &constructor{tupleName, []Type{left, right}}) {
		return expression{}, false
	}
	use := func(t Type) string {
		if e, ok := g.call(f.Name, f.Type, t, depth); ok {
			return e.text
		}
		return g.expression(t, depth).text
	}
	return expression{text: "(" + use(left) + ", " + use(right) + ")"}, true
}

// definition writes a let without a body, and leaves at least one name in scope.
func (g *generator) definition(depth int) string {
	start := len(g.scope)
	g.level++
	var text string
	isValue := true
	switch n := g.random.IntN(10); {
	case n < 2:
		text = g.recursive(depth)
	case n < 7:
		t := g.fresh()
		equation := g.equation(t, depth)
		text = "let " + g.bind("f", t) + equation
	case n < 9:
		t := g.fresh()
		e := g.expression(t, depth)
		text, isValue = "let "+g.bind("v", t)+" = "+e.text, e.isValue
	default:
		left, right := g.fresh(), g.fresh()
		e := g.expression(&constructor{tupleName, []Type{left, right}}, depth)
		text, isValue = "let "+g.bind("v", left)+", "+g.bind("v", right)+" = "+e.text, e.isValue
	}
	g.level--
	g.generalize(g.scope[start:], isValue)
	return text
}

func (g *generator) recursive(depth int) string {
	start := len(g.scope)
	for range 1 + g.random.IntN(2) {
		g.bind("f", g.fresh())
	}
	// Each gets its arrow first, or an earlier body could make a later function an int.
	group := g.scope[start:]
	for _, f := range group {
		g.unify(f.Type, arrow(g.fresh(), g.fresh()))
	}
	var equations []string
	for _, f := range group {
		equations = append(equations, f.Name+g.equation(f.Type, depth))
	}
	return "let rec " + strings.Join(equations, " and ")
}

// equation writes the parameters and the body of a function of type t.
func (g *generator) equation(t Type, depth int) string {
	defer g.leave(len(g.scope))
	parameters := ""
	for range 1 + g.random.IntN(3) {
		from, to := g.fresh(), g.fresh()
		if !g.try(t, arrow(from, to)) {
			break
		}
		parameters += " " + g.parameter(from)
		t = to
	}
	return parameters + " = " + g.expression(t, depth).text
}

// generalize quantifies what is still deeper than the current level. For a
// non-value it quantifies nothing, and keeps later lets from doing so.
func (g *generator) generalize(names []Value, isValue bool) {
	for i, name := range names {
		var vars []variable
		by := map[Type]Type{}
		for _, e := range leaves[*existential](name.Type) {
			if e.level > g.level && isValue {
				v := variable(fmt.Sprint("a", len(vars)))
				vars, by[e] = append(vars, v), v
			} else {
				e.level = min(e.level, g.level)
			}
		}
		names[i].Type = quantify(vars, substitute(name.Type, by))
	}
}
