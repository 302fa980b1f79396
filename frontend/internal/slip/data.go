package slip

// Slips in building and taking apart data, and in passing arguments.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lazy"
)

// commas recognizes [a, b] and { x = a, y = b }.
func (g *guesser) commas(i int) {
	open := g.parent(i)
	if !g.is(i, parser.COMMA) || !g.is(open, parser.LBRACKET, parser.LARRAY, parser.LBRACE) {
		return
	}
	commas, what := g.findAll(open+1, g.ofKind(parser.COMMA)), "items"
	if g.is(open, parser.LBRACE) {
		what, commas = "fields", slices.DeleteFunc(commas, func(c int) bool { return !g.is(c+2, parser.EQUAL, parser.COLON) && !g.is(c+1, parser.RBRACE) })
	} else if g.find(open+1, g.ofKind(parser.SEMI)) != none { // the commas make tuples on purpose
		return
	}
	if len(commas) == 0 || commas[0] != i {
		return
	}
	var edits []source.Edit
	for _, comma := range commas {
		edits = append(edits, g.replace(comma, ";"))
	}
	g.offer(i, what+" are separated by `;`, and a `,` makes a tuple", "write `;` between the "+what, edits...)
}

// fieldColons recognizes { x: a, y: b }.
func (g *guesser) fieldColons(i int) {
	if !g.inSyntax() || !g.is(i, parser.COLON) || !g.is(i-2, parser.LBRACE) || g.is(0, parser.TYPE) {
		return
	}
	var edits []source.Edit
	for _, j := range g.findAll(i, g.ofKind(parser.COLON, parser.COMMA)) {
		if g.is(j, parser.COLON) {
			edits = append(edits, g.spaced(j, "="))
		} else if g.is(j+2, parser.COLON) {
			edits = append(edits, g.replace(j, ";"))
		}
	}
	g.offer(i, "a field's value follows `=`, not `:`", "write a record as `{ x = 1; y = 2 }`", edits...)
}

// index recognizes a[i], and the brackets of an array on a string or a list.
func (g *guesser) index(i int) {
	last, closer := i-1, g.partner(i)
	switch {
	case closer <= i+1:
		return
	case g.is(i, parser.LPAREN, parser.LBRACKET) && g.is(last, parser.DOT) && g.inTypes():
		last--
	case !g.is(i, parser.LBRACKET) || !g.touches(last):
		return
	}
	if !g.is(last, parser.LOWER_NAME, parser.RPAREN) {
		return
	}
	first := g.pathStart(g.partner(last))
	target, inside := g.over(first, last).Source(), g.over(i+1, closer-1).Source()
	more, end := "", closer
	for ; g.touches(end) && g.is(end+1, parser.LBRACKET) && g.partner(end+1) > end+2; end = g.partner(end + 1) {
		more += ".(" + g.over(end+2, g.partner(end+1)-1).Source() + ")"
	}
	if g.is(first-1, parser.DOT) {
		first, target = last+1, "" // a.(i)[j] keeps what it starts with
	}
	const message = "an array is indexed with `.(i)`, a string with `.[i]`, and a list with `List.nth`"
	whole := g.over(first, end)
	g.rewrite(i, message, whole, target+".("+inside+")"+more)
	g.rewrite(i, message, whole, target+".["+inside+"]"+more)
	if target != "" && more == "" {
		g.rewrite(i, message, whole, g.enclosed(first, "List.nth "+target+" "+g.argument(i+1, closer-1)))
	}
}

// enclosed puts parentheses around an application, if the token where it starts is an argument.
func (g *guesser) enclosed(first int, application string) string {
	if scan.EndsOperand(g.at(first - 1).Kind) {
		return "(" + application + ")"
	}
	return application
}

// tupleCall recognizes f (a, b).
func (g *guesser) tupleCall(i int) {
	if !g.inTypes() || !g.is(i, parser.LPAREN) || !g.is(i-1, parser.LOWER_NAME) {
		return
	}
	if parts := g.arguments(i); len(parts) > 1 {
		const message = "arguments are separated by spaces, and `(a, b)` is one tuple"
		first := g.pathStart(i - 1)
		call := g.over(first, i-1).Source() + " " + strings.Join(parts, " ")
		g.rewrite(i, message, g.over(first, g.partner(i)), g.enclosed(first, call))
	}
}

// curriedConstructor recognizes Node l x r.
func (g *guesser) curriedConstructor(i int) {
	if !g.inSyntax() && g.problem.Code != source.WrongArity || !g.is(i, parser.UPPER_NAME) || g.is(0, parser.TYPE, parser.EXCEPTION) {
		return
	}
	var parts []string
	last := i
	for end := g.atomEnd(last + 1); end != none && !g.startsPhrase(last+1); end = g.atomEnd(last + 1) {
		parts, last = append(parts, g.over(last+1, end).Source()), end
	}
	if len(parts) < 2 || scan.EndsOperand(g.at(g.pathStart(i)-1).Kind) {
		return
	}
	message := fmt.Sprintf("the constructor `%s` is followed by more than one argument", g.text(i))
	for _, separator := range []string{" ", ", "} {
		g.rewrite(i, message, g.over(i, last), g.text(i)+" ("+strings.Join(parts, separator)+")")
	}
}

// listOperand recognizes an item where `::` or `@` wants a list, and the reverse.
func (g *guesser) listOperand(i int) {
	if g.problem.Code != source.Mismatch || !g.is(i, parser.CONS) && g.text(i) != "@" {
		return
	}
	const message = "`::` puts one item before a list, and `@` joins two lists"
	if g.is(i, parser.CONS) {
		g.rewrite(i, message, g.span(i), "@")
	} else {
		g.rewrite(i, message, g.span(i), "::")
	}
	if last := g.lastBefore(i+1, g.divides); last > i {
		g.rewrite(i, message, g.over(i, last), "@ ["+g.over(i+1, last).Source()+"]")
	}
}

var rangeText = lazy.Regexp(`^\[\s*(\d+)\s*\.\.\s*(\w+)\s*\]$`)

// rangeList recognizes [1..n].
func (g *guesser) rangeList(i int) {
	if !g.is(i, parser.LBRACKET) {
		return
	}
	whole := g.over(i, g.partner(i))
	if bounds := rangeText().FindStringSubmatch(whole.Source()); bounds != nil {
		from, length := bounds[1], bounds[2]
		if from != "1" {
			length = fmt.Sprintf("(%s - %s + 1)", length, from)
		}
		slip := g.rewrite(i, "there is no notation for a range", whole, g.enclosed(i, fmt.Sprintf("List.init %s (fun i -> i + %s)", length, from)))
		slip.At, slip.Evident = whole, true
	}
}
