package editor

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/naming"
)

// An occurrence is one place where the program has a name.
type occurrence struct {
	naming.Name             // its span is just the name's, without modules, parentheses or a quote
	parentheses source.Span // around an operator that is not applied as one; else zero
	declares    bool
	implicit    bool

	// The occurrences that must be spelled alike form a group, known by the index of its first.
	group     int
	inLibrary bool // the library has a name in the group
}

// groups is a union-find structure. A name without an entry stands for its group.
type groups map[naming.Name]naming.Name

func (g groups) find(n naming.Name) naming.Name {
	root := n
	for parent, ok := g[root]; ok; parent, ok = g[root] {
		root = parent
	}
	for n != root {
		parent := g[n]
		g[n], n = root, parent
	}
	return root
}

func (g groups) join(a, b naming.Name) {
	if a, b = g.find(a), g.find(b); a != b {
		g[a] = b
	}
}

func meaningOf(m naming.Mention) naming.Name {
	return naming.Name{Kind: m.Kind, Text: m.Text, At: m.Meaning}
}

// finalMentions gives each use one meaning: the last that it was given, or the one that types chose.
func (a *Analysis) finalMentions() (list []naming.Mention) {
	chosen := map[source.Span]source.Span{}
	for _, m := range a.meanings() {
		switch m.meaning.(type) {
		case *core.Constructor, *core.Field:
			chosen[m.at] = m.meaning.Where()
		}
	}
	seen := map[naming.Name]bool{}
	for _, m := range slices.Backward(a.names.Mentions) {
		if !m.Declares {
			if seen[m.Name] {
				continue
			}
			seen[m.Name] = true
			if meaning, ok := chosen[m.At]; ok && (m.Kind == naming.Constructor || m.Kind == naming.Field) {
				m.Meaning = meaning
			}
		}
		list = append(list, m)
	}
	return list
}

// index returns the occurrences by kind, and then in the order of the text. No rename changes that order.
func (a *Analysis) index() []occurrence {
	if a.occurrences != nil {
		return a.occurrences
	}
	g, mentions := groups{}, a.finalMentions()
	var meanings []naming.Name
	own := map[naming.Name]bool{} // with the aliases that the program gives to the library's names
	for _, m := range mentions {
		g.join(m.Name, meaningOf(m))
		meanings = append(meanings, meaningOf(m))
		own[meaningOf(m)] = own[meaningOf(m)] || m.Declares && isAlias(m)
	}
	for _, link := range a.names.Links {
		g.join(link[0], link[1])
		meanings = append(meanings, link[:]...)
	}
	inLibrary := map[naming.Name]bool{}
	for _, n := range meanings {
		if n.At.File != a.File && !own[n] {
			inLibrary[g.find(n)] = true
		}
	}

	slices.SortStableFunc(mentions, func(a, b naming.Mention) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.At.Start, b.At.Start), cmp.Compare(a.At.End, b.At.End), cmp.Compare(a.Text, b.Text))
	})
	first := map[naming.Name]int{}
	a.occurrences = []occurrence{}
	for _, m := range slices.CompactFunc(mentions, func(a, b naming.Mention) bool { return a.Name == b.Name }) {
		o, root := locate(m), g.find(m.Name)
		if o.implicit && o.declares { // module type of declares an alias again, at the place of its original
			continue
		}
		if _, ok := first[root]; !ok {
			first[root] = len(a.occurrences)
		}
		o.group, o.inLibrary = first[root], inLibrary[root]
		a.occurrences = append(a.occurrences, o)
	}
	return a.occurrences
}

// isAlias reports whether a declaration spells its meaning in another way than the meaning's own declaration does.
func isAlias(m naming.Mention) bool { return m.Meaning.IsZero() || m.Meaning.Source() != m.Text }

// locate narrows a mention to its name.
func locate(m naming.Mention) occurrence {
	o, text := occurrence{Name: m.Name, declares: m.Declares, implicit: m.Implicit}, m.At.Source()
	if o.implicit {
		return o
	}
	if inside, ok := strings.CutSuffix(text, ")"); ok && strings.Contains(inside, "(") {
		o.parentheses = m.At
		o.parentheses.Start += int32(strings.Index(text, "("))
		text = strings.TrimRight(inside, " \t\r\n")
	}
	if !strings.HasSuffix(text, m.Text) || m.Declares && m.Kind == naming.Module && text != m.Text {
		o.implicit = true // such as the ~- that a minus sign stands for
		return o
	}
	o.At.End = m.At.Start + int32(len(text))
	o.At.Start = o.At.End - int32(len(m.Text))
	return o
}

// occurrenceAt takes the name that has a byte offset in it or, failing that, one that it touches. Of a pun it takes the value.
func (a *Analysis) occurrenceAt(offset int) (found occurrence, ok bool) {
	for _, o := range a.index() {
		around := cmp.Or(o.parentheses, o.At)
		if o.Kind == naming.TypeVariable && strings.HasSuffix(a.File.Text()[:o.At.Start], "'") {
			around.Start--
		}
		switch {
		case o.implicit:
		case covers(around, offset):
			return o, true
		case int(around.End) == offset && !ok:
			found, ok = o, true
		}
	}
	return found, ok
}

// group returns the occurrences that go with one, itself included.
func (a *Analysis) group(of occurrence) (list []occurrence) {
	for _, o := range a.index() {
		if o.group == of.group {
			list = append(list, o)
		}
	}
	return list
}

// References returns the places that name the same thing as the name at a byte offset, in order.
func (a *Analysis) References(offset int, withDeclarations bool) (list []source.Span) {
	target, ok := a.occurrenceAt(offset)
	if !ok {
		return nil
	}
	for _, o := range a.group(target) {
		if withDeclarations || !o.declares {
			list = append(list, o.At)
		}
	}
	return list
}
