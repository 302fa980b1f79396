package erased

import (
	"strconv"
	"strings"
	"unicode"
)

const operatorChars = "!$%&*+-./:<=>?@^|~"

// isReserved reports whether a word or a symbol is part of the format's syntax.
func isReserved(text string) bool {
	switch text {
	case "and", "as", "assert", "do", "done", "downto", "else", "end", "exception", "external", "false", "for", "if", "in",
		"let", "match", "mutable", "private", "rec", "then", "to", "true", "try", "type", "val", "when", "while", "with",
		"_", "->", "<-", "|", "::":
		return true
	}
	return false
}

func isWordChar(c rune) bool {
	return c == '_' || c == '\'' || c != 'λ' && (unicode.IsLetter(c) || unicode.IsDigit(c))
}

func isWord(text string) bool {
	return text != "" && text[0] != '\'' && (text[0] < '0' || text[0] > '9') &&
		!strings.ContainsFunc(text, func(c rune) bool { return !isWordChar(c) })
}

func isOperator(text string) bool {
	return text != "" && text[0] != '.' && strings.Trim(text, operatorChars) == ""
}

func isCapitalized(word string) bool { return 'A' <= word[0] && word[0] <= 'Z' }

// spell returns a name as the text has it. One that the text could not hold is replaced.
func spell(module, name, replacement string) string {
	switch {
	case isOperator(name) && !isReserved(name) && !isCapitalized(replacement):
		name = "(" + name + ")"
	case !isWord(name) || isReserved(name) || isCapitalized(name) != isCapitalized(replacement):
		name = replacement
	}
	if module == "" {
		return name
	}
	return module + "." + name
}

// unspell undoes spell, and drops the count.
func unspell(text string) (module, name string) {
	text, _, _ = strings.Cut(text, "#")
	path, operator, isOperator := strings.Cut(text, "(")
	if isOperator {
		return strings.TrimSuffix(path, "."), strings.TrimSuffix(operator, ")")
	}
	if dot := strings.LastIndexByte(text, '.'); dot >= 0 {
		return text[:dot], text[dot+1:]
	}
	return "", text
}

// A namespace gives each thing in scope a name of its own: x, x#2, x#3.
type namespace[Thing comparable] struct {
	names   map[Thing]string
	counts  map[string]int
	entered []string
}

func newNamespace[Thing comparable]() *namespace[Thing] {
	return &namespace[Thing]{names: map[Thing]string{}, counts: map[string]int{}}
}

func (n *namespace[Thing]) enter(thing Thing, spelling string) string {
	n.entered = append(n.entered, spelling)
	n.counts[spelling]++
	if count := n.counts[spelling]; count > 1 {
		spelling += "#" + strconv.Itoa(count)
	}
	n.names[thing] = spelling
	return spelling
}

func (n *namespace[Thing]) mark() int { return len(n.entered) }

// leave ends the scope of what was entered since a mark.
func (n *namespace[Thing]) leave(mark int) {
	for _, spelling := range n.entered[mark:] {
		n.counts[spelling]--
	}
	n.entered = n.entered[:mark]
}
