package runnable

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A form is one way to write a text of some sort and type. The package comment has the notation.
type form struct {
	weight    int
	typ, text string
}

// A sort is a kind of text. Once the size is spent, only its leaves are used, so
// their holes must have smaller types, or simpler sorts.
type sort struct {
	leaves, others []form
	bare           bool // it takes no parentheses
}

// grammar has the sorts, by the word that names them in a hole.
var grammar = map[string]sort{
	"expression": {leaves: slices.Concat(variables, constructors), others: slices.Concat(control, calls, state, exceptions, matches, operations, library, modules, labels, otherForms, shortcuts)},
	"literal":    {leaves: literals},
	"pattern":    {leaves: binders, others: slices.Concat(destructuring("pattern"), bindingChoices)},
	"test":       {leaves: wildcard, others: slices.Concat(destructuring("test"), testChoices)},
	"parameter":  {leaves: binders, others: parameters},
	"cases":      {leaves: lastCases, others: cases, bare: true},
	"handlers":   {leaves: handlers, bare: true},
	"definition": {leaves: simpleDefinitions, others: slices.Concat(definitions, recursions), bare: true},
	"printer":    {leaves: printers},
	"use":        {leaves: uses, bare: true},
	"phrase":     {leaves: slices.Concat(phrases, copiedFunctions)},
}

// A template is a parsed form.
type template struct {
	form
	result *typ
	pieces []piece
	leaf   bool
	// shares is how many of the holes divide the size among them.
	shares int
}

// A piece is a hole, a $name, or else plain text.
type piece struct {
	text, name string
	hole       *hole
}

type hole struct {
	label    string
	exported bool
	sort     string // a key of grammar, "var", "type", or "new" for a new variable
	typ      *typ
	sees     []string
}

// takesShare is false of the holes whose size does not depend on that of the form.
func (h *hole) takesShare() bool {
	return slices.Contains([]string{"expression", "cases", "handlers", "definition", "use"}, h.sort)
}

var templates = sync.OnceValue(func() map[string][]*template {
	parsed := map[string][]*template{}
	for name, sort := range grammar {
		for i, f := range slices.Concat(sort.leaves, sort.others) {
			parsed[name] = append(parsed[name], parseForm(f, i < len(sort.leaves)))
		}
	}
	return parsed
})

var (
	pieceSyntax = regexp.MustCompile(`«([^»]*)»|\$(\w+)|[^«$]+`)
	holeSyntax  = regexp.MustCompile(`^(?:(\+)?(\w+): )?([^|]*)(?:\|(.*))?$`)
)

func parseForm(f form, leaf bool) *template {
	t := &template{form: f, result: parseType(f.typ), leaf: leaf}
	for _, found := range pieceSyntax.FindAllStringSubmatch(f.text, -1) {
		p := piece{text: found[0], name: found[2]}
		if found[1] != "" {
			p.hole = parseHole(found[1])
			if p.hole.takesShare() {
				t.shares++
			}
		}
		t.pieces = append(t.pieces, p)
	}
	return t
}

func parseHole(text string) *hole {
	found := holeSyntax.FindStringSubmatch(text)
	h := &hole{exported: found[1] != "", label: found[2], sees: strings.Fields(found[4])}
	word, rest, _ := strings.Cut(strings.TrimSpace(found[3]), " ")
	switch _, isSort := grammar[word]; {
	case isSort || word == "var" || word == "type":
		h.sort = word
	case h.label != "":
		h.sort, rest = "new", found[3]
	default:
		h.sort, rest = "expression", found[3]
	}
	if rest == "" { // the sort has no types
		rest = "unit"
	}
	h.typ = parseType(rest)
	return h
}
