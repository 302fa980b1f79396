package literal

import (
	"slices"
	"strconv"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// A precedence says which forms may stand in a place without parentheses.
type precedence uint8

const (
	loosest  precedence = iota // all
	leftmost                   // left of an arrow or a guide: products and applications too
	tightest                   // atoms
)

func (p *printer) typ(t syntax.Type, at precedence) {
	if at > typePrecedence(t) {
		p.write("(")
		defer p.write(")")
	}
	switch t := t.(type) {
	case *syntax.Variable, *syntax.Existential, *syntax.PolyExistential:
		p.write(p.name(t))
	case *syntax.Box:
		p.write("⟦")
		p.typ(t.Contents, loosest)
		p.write("⟧")
	case *syntax.Arrow:
		p.typ(t.Param, leftmost)
		p.write(" → ")
		p.typ(t.Result, loosest)
	case *syntax.Product:
		p.types(t.Parts, " × ", tightest)
	case *syntax.Named:
		if len(t.Args) == 1 {
			p.typ(t.Args[0], tightest)
			p.write(" ")
		} else if len(t.Args) > 1 {
			p.write("(")
			p.types(t.Args, ", ", loosest)
			p.write(") ")
		}
		p.write(t.Constructor.QualifiedName())
	case *syntax.Forall:
		outer := len(p.inScope)
		p.write("∀", p.bind(t.Variable), ". ")
		p.typ(t.Body, loosest)
		p.inScope = p.inScope[:outer]
	}
}

func typePrecedence(t syntax.Type) precedence {
	switch t.(type) {
	case *syntax.Arrow, *syntax.Forall:
		return loosest
	case *syntax.Product:
		return leftmost
	}
	return tightest
}

func (p *printer) types(types []syntax.Type, separator string, at precedence) {
	for i, t := range types {
		p.separate(i, separator)
		p.typ(t, at)
	}
}

// bind brings a into scope under its own name or, if that is taken, the first free letter.
func (p *printer) bind(a *syntax.Variable) string {
	name := a.Name
	for n := 0; name == "" || slices.Contains(p.inScope, name); n++ {
		name = syntax.Letter(n)
	}
	p.names[a], p.inScope = name, append(p.inScope, name)
	return name
}

func (p *printer) name(variable syntax.Type) string {
	if _, named := p.names[variable]; !named {
		if syntax.Is[*syntax.Existential](variable) {
			p.names[variable] = p.greek(p.existentials, "", "?")
			p.existentials++
		} else {
			p.names[variable] = p.greek(p.polyExistentials, "\u0303", "~") // a combining tilde
			p.polyExistentials++
		}
	}
	return p.names[variable]
}

// greek returns the nth of the names α, β, …, θ, α1, β1, …, with an accent.
func (p *printer) greek(n int, accent, asciiPrefix string) string {
	if p.ascii {
		return asciiPrefix + syntax.Letter(n)
	}
	const letters = 8 // those before ι, which the paper uses, and λ
	name := string(rune('α'+n%letters)) + accent
	if n >= letters {
		name += strconv.Itoa(n / letters)
	}
	return name
}
