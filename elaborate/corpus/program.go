package corpus

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
)

// A Program is something to compare heuristics on. Only its Name and Text are needed.
type Program struct {
	Name, Group string
	// Prelude declares what Text uses. Reports leave it out where they are short of room.
	Prelude, Text string
	// Origin says where a built-in program comes from, and Published what others have said of it.
	Origin, Published string
}

// Source returns the whole program.
func (p Program) Source() string { return p.Prelude + p.Text }

// Programs numbers generated terms, as group/1 and so on. Their preludes assume
// what [Term.Program] defines, so that only the term itself is compared.
func Programs(group string, terms iter.Seq[Term]) iter.Seq[Program] {
	var declarations []string
	for _, item := range prelude {
		declarations = append(declarations, item.declaration)
	}
	return func(yield func(Program) bool) {
		n := 0
		for term := range terms {
			n++
			name := fmt.Sprintf("%s/%d", group, n)
			if !yield(Program{Name: name, Group: group, Prelude: preludeFor(string(term), declarations), Text: string(term)}) {
				return
			}
		}
	}
}

// preludeFor keeps the declarations that a text needs, and those that they need.
// Each is one line, a val or a type.
func preludeFor(text string, declarations []string) string {
	used, prelude := map[string]bool{}, ""
	use := func(text string) {
		for word := range words(text) {
			used[word] = true
		}
	}
	use(text)
	for i := len(declarations) - 1; i >= 0; i-- {
		for _, name := range declaredNames(declarations[i]) {
			if used[name] {
				use(declarations[i])
				prelude = declarations[i] + ";;\n" + prelude
				break
			}
		}
	}
	return prelude
}

// declaredNames returns the name of a val or a type, and the type's constructors and fields.
func declaredNames(declaration string) []string {
	if rest, isValue := strings.CutPrefix(declaration, "val "); isValue {
		return []string{rest[:strings.Index(rest, " ")]}
	}
	head, body, _ := strings.Cut(declaration, " = ")
	names := []string{head[strings.LastIndex(head, " ")+1:]}
	for word := range words(body) {
		if unicode.IsUpper(rune(word[0])) || strings.Contains(body, " "+word+" : ") {
			names = append(names, word)
		}
	}
	return names
}

func words(text string) iter.Seq[string] {
	return strings.FieldsFuncSeq(text, func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' && c != '\''
	})
}
