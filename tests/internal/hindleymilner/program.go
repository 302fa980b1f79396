package hindleymilner

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Program returns a small OCaml program, always the same one for a seed: three
// type declarations and then several lets, with no annotation and no name bound
// twice. It is for type checking: run, it may raise an exception or loop.
//
// Programs are built by inference run backwards: each expression is chosen
// among those whose type unifies with the one wanted. A few programs ignore the
// type of one variable on purpose, so that some are ill typed.
func Program(seed uint64) string {
	g := generator{random: rand.New(rand.NewPCG(seed, 0))}
	g.stateful = g.oneIn(4)
	g.careless = g.oneIn(6)

	var text strings.Builder
	text.WriteString(declarations)
	for range 3 + g.random.IntN(4) {
		fmt.Fprintln(&text, g.definition(2+g.random.IntN(2)))
	}
	return text.String()
}

type generator struct {
	unifier
	random   *rand.Rand
	scope    []Value // innermost last
	names    int
	stateful bool // the program may use ref, which turns on mlbh's value restriction
	careless bool // the program has yet to make its deliberate mistake
}

func (g *generator) oneIn(n int) bool { return g.random.IntN(n) == 0 }

func (g *generator) pick(forms []form) form { return forms[g.random.IntN(len(forms))] }

// bind brings a new name into scope.
func (g *generator) bind(prefix string, t Type) string {
	g.names++
	name := fmt.Sprint(prefix, g.names)
	g.scope = append(g.scope, Value{name, t})
	return name
}

// leave ends the scope of every name after the first n.
func (g *generator) leave(n int) { g.scope = g.scope[:n] }

// recent picks a name in scope, favouring inner ones: using its parameters is
// what gives a function an interesting type.
func (g *generator) recent() Value {
	n := len(g.scope)
	return g.scope[n-1-int(g.random.ExpFloat64()*2)%n]
}

// fit finds the types of n arguments that take a function of type t to want.
func (g *generator) fit(t Type, n int, want Type) (args []Type, ok bool) {
	args = make([]Type, n)
	for i := n - 1; i >= 0; i-- {
		args[i] = g.fresh()
		want = arrow(args[i], want)
	}
	return args, g.try(g.instantiate(t), want)
}

func fill(format string, parts []string) string {
	for _, part := range parts {
		format = strings.Replace(format, "%s", part, 1)
	}
	return format
}
