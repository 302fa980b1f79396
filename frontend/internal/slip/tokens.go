package slip

import (
	"slices"
	"sort"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// none is the index of no token. Any index may be asked about: outside the phrase there is only EOF.
const none = -1

// tokens are those of a phrase, with its brackets paired.
type tokens struct {
	file *source.File
	list []token
}

type token struct {
	scan.Token
	parent  int // the bracket that is open here
	partner int // the other bracket of its pair, or its own index
}

func newTokens(phrase source.Span) tokens {
	ts, open := tokens{file: phrase.File}, none
	for t := range scan.All(phrase) {
		i := len(ts.list)
		ts.list = append(ts.list, token{t, open, i})
		switch {
		case scan.OpensBracket(t.Kind):
			open = i
		case open != none && scan.ClosesBracket(t.Kind):
			ts.list[open].partner, ts.list[i].partner, ts.list[i].parent = i, open, ts.list[open].parent
			open = ts.list[open].parent
		}
	}
	return ts
}

func (ts tokens) has(i int) bool { return 0 <= i && i < len(ts.list) }

func (ts tokens) at(i int) token {
	if !ts.has(i) {
		return token{scan.Token{Kind: parser.EOF}, none, i}
	}
	return ts.list[i]
}

func (ts tokens) is(i int, kinds ...int32) bool { return slices.Contains(kinds, ts.at(i).Kind) }
func (ts tokens) span(i int) source.Span        { return ts.file.Span(int(ts.at(i).Start), int(ts.at(i).End)) }
func (ts tokens) text(i int) string             { return ts.span(i).Source() }
func (ts tokens) partner(i int) int             { return ts.at(i).partner }
func (ts tokens) parent(i int) int              { return ts.at(i).parent }

// over returns the span from one token to another, both included.
func (ts tokens) over(first, last int) source.Span { return ts.span(first).To(ts.span(last)) }

// indexAt returns the first token that ends after an offset.
func (ts tokens) indexAt(offset int32) int {
	return sort.Search(len(ts.list), func(i int) bool { return ts.list[i].End > offset })
}

// touches reports whether no space lies between a token and the next.
func (ts tokens) touches(i int) bool {
	return ts.has(i) && ts.has(i+1) && ts.at(i).End == ts.at(i+1).Start
}

func (ts tokens) startsLine(i int) bool {
	return !ts.has(i) || i == 0 || strings.ContainsAny(ts.file.Text()[ts.at(i-1).End:ts.at(i).Start], "\r\n")
}

func (ts tokens) column(i int) int { return ts.file.Position(int(ts.at(i).Start)).Column }

// startsPhrase reports whether a token stands where a definition would.
func (ts tokens) startsPhrase(i int) bool { return i == 0 || ts.startsLine(i) && ts.column(i) == 1 }

// find returns the first token from one on that is wanted and within no further brackets, or none.
func (ts tokens) find(from int, wanted func(int) bool) int {
	for i := from; ts.has(i) && ts.partner(i) >= i; i = ts.partner(i) + 1 {
		if wanted(i) {
			return i
		}
	}
	return none
}

// findBack is find, leftwards.
func (ts tokens) findBack(from int, wanted func(int) bool) int {
	for i := from; ts.has(i) && ts.partner(i) <= i; i = ts.partner(i) - 1 {
		if wanted(i) {
			return i
		}
	}
	return none
}

// findAll returns all that find would, in turn.
func (ts tokens) findAll(from int, wanted func(int) bool) (all []int) {
	for i := ts.find(from, wanted); i != none; i = ts.find(ts.partner(i)+1, wanted) {
		all = append(all, i)
	}
	return all
}

func (ts tokens) ofKind(kinds ...int32) func(int) bool {
	return func(i int) bool { return ts.is(i, kinds...) }
}

// divides reports whether a token is one that no run of operators goes past.
func (ts tokens) divides(i int) bool {
	return ts.is(i, parser.SEMI, parser.SEMISEMI, parser.COMMA, parser.BAR, parser.ARROW, parser.LET, parser.AND, parser.IN,
		parser.IF, parser.THEN, parser.ELSE, parser.MATCH, parser.WITH, parser.DO, parser.TO, parser.DOWNTO)
}

// lastBefore returns the last token from one on before a divider, or the end of the brackets.
func (ts tokens) lastBefore(from int, divider func(int) bool) int {
	for ts.has(from) && ts.partner(from) >= from && !divider(from) {
		from = ts.partner(from) + 1
	}
	return from - 1
}

// expressionStart returns the first token of the run of operators that ends with one.
func (ts tokens) expressionStart(last int) int {
	bindsHere := func(i int) bool {
		return ts.is(i, parser.EQUAL) && ts.is(ts.findBack(i-1, func(j int) bool { return ts.divides(j) || ts.is(j, parser.EQUAL) }), parser.LET, parser.AND)
	}
	if i := ts.findBack(last, func(i int) bool { return ts.divides(i) || bindsHere(i) }); i != none {
		return i + 1
	}
	return ts.parent(last) + 1
}

// atomEnd returns the last token of the argument that starts with one, or none.
func (ts tokens) atomEnd(i int) int {
	if ts.is(i, parser.BANG) {
		i++
	}
	if ts.partner(i) < i || !scan.EndsOperand(ts.at(ts.partner(i)).Kind) && !ts.is(i, parser.UNDERSCORE) || ts.is(i, parser.DO) {
		return none
	}
	for i = ts.partner(i); ts.is(i+1, parser.DOT) && ts.has(i+2) && ts.partner(i+2) >= i+2; {
		i = ts.partner(i + 2)
	}
	return i
}

// pathStart returns the first token of M.N.x or r.f, given the last.
func (ts tokens) pathStart(i int) int {
	for ts.is(i-1, parser.DOT) && ts.is(i-2, parser.UPPER_NAME, parser.LOWER_NAME) {
		i -= 2
	}
	return i
}

// argument returns the text of some tokens, in parentheses if an argument needs them.
func (ts tokens) argument(first, last int) string {
	if ts.atomEnd(first) == last {
		return ts.over(first, last).Source()
	}
	return "(" + ts.over(first, last).Source() + ")"
}

// arguments returns the parts between the commas of a bracket, each fit to be an argument.
func (ts tokens) arguments(open int) (parts []string) {
	first := open + 1
	for _, end := range append(ts.findAll(first, ts.ofKind(parser.COMMA)), ts.partner(open)) {
		if end <= first {
			return nil
		}
		parts, first = append(parts, ts.argument(first, end-1)), end+1
	}
	return parts
}

func (ts tokens) replace(i int, text string) source.Edit {
	return source.Edit{Span: ts.span(i), Text: text}
}

// spaced is replace, for a word that must not run into its neighbours.
func (ts tokens) spaced(i int, word string) source.Edit {
	if ts.touches(i - 1) {
		word = " " + word
	}
	if ts.touches(i) {
		word += " "
	}
	return ts.replace(i, word)
}

// fresh returns a name that the phrase does not have.
func (ts tokens) fresh(name string) string {
	for slices.ContainsFunc(ts.list, func(t token) bool { return ts.file.Text()[t.Start:t.End] == name }) {
		name += "'"
	}
	return name
}
