package literal

import (
	"strings"

	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// toASCII replaces the paper's symbols. Variables are named apart.
var toASCII = strings.NewReplacer(
	"⊩", "||-", "▹", "|>", "⟦", "[[", "⟧", "]]", "▷", "$>", "◁", "<$", "λ", `\`, "∀", "forall ",
	"→", "->", "×", "*", "≡", "==", "⊔", `\/`, "⊓", `/\`, "►", "#",
)

// A printer writes the worklists of one run. An existential of either kind is
// named when it first appears, and keeps its name to the end.
type printer struct {
	ascii                          bool
	out                            strings.Builder
	names                          map[syntax.Type]string
	existentials, polyExistentials int      // how many have been named
	inScope                        []string // the names of type variables
}

func newPrinter(ascii bool) *printer {
	return &printer{ascii: ascii, names: map[syntax.Type]string{}}
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.out.WriteString(text)
	}
}

func (p *printer) flush() string {
	text := p.out.String()
	p.out.Reset()
	if p.ascii {
		return toASCII.Replace(text)
	}
	return text
}

// explain puts an obstacle into words, with the names of the worklist written last.
func (p *printer) explain(o *obstacle) string {
	for i, words := range strings.Split(o.sentence, "%s") {
		p.write(words)
		if i < len(o.types) {
			p.typ(o.types[i], loosest)
		}
	}
	return p.flush()
}

func (p *printer) worklist(entries []entry) string {
	p.inScope = p.inScope[:0]
	for i, e := range entries {
		switch e.(type) {
		case *declaration, *delimiter, *binding, marker:
			p.separate(i, ", ")
		default:
			p.write(" ⊩ ")
		}
		p.entry(e)
	}
	return p.flush()
}

// separate writes the separator that goes before item i of a list.
func (p *printer) separate(i int, separator string) {
	if i > 0 {
		p.write(separator)
	}
}

func (p *printer) entry(e entry) {
	// then writes a type and what follows it.
	then := func(t syntax.Type, at precedence, text string) {
		p.typ(t, at)
		p.write(text)
	}
	switch e := e.(type) {
	case *declaration:
		if a, ok := e.variable.(*syntax.Variable); ok {
			p.bind(a)
		}
		p.typ(e.variable, loosest)
	case *delimiter:
		p.write("▹{")
		for i, pending := range e.pending {
			p.separate(i, ", ")
			p.typ(pending, loosest)
		}
		p.write("}")
	case *binding:
		p.write(variableName(e.variable), " : ")
		p.typ(e.typ, loosest)
	case marker:
		p.write("►")
	case *subtyping:
		then(e.sub, loosest, e.side.symbol())
		p.typ(e.super, loosest)
	case *typing:
		p.typing(e.term, e.want)
	case *equality:
		then(e.left, loosest, " ≡ ")
		p.typ(e.right, loosest)
	case *generalization:
		p.write("let ", variableName(e.let.Variable), " : gen(")
		then(e.value, loosest, ") in ")
		p.typing(e.let.Body, e.want)
	case *elseBranch:
		p.write("else ")
		p.typing(e.term, e.want)
		p.write(" after ")
		p.typ(e.first, loosest)
	case *join:
		if e.side == subL {
			then(e.first, tightest, " ⊔ ")
			then(e.second, tightest, subL.symbol())
			p.typ(e.box, loosest)
		} else {
			then(e.box, loosest, subR.symbol())
			then(e.first, tightest, " ⊓ ")
			p.typ(e.second, tightest)
		}
	}
}

func (s side) symbol() string {
	if s == subL {
		return " <:L "
	}
	return " <:R "
}
