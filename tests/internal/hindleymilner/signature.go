package hindleymilner

import (
	"fmt"
	"regexp"
	"strings"
)

// A Value is one val item of a signature.
type Value struct {
	Name string // an operator has no parentheses
	Type Type
}

var (
	// OCaml indents whatever continues an item, a module's contents included.
	continuation = regexp.MustCompile(`\n[ \t]+`)
	valItem      = regexp.MustCompile(`^val (?:\(\s*([^\s)]+)\s*\)|([^\s:]+))\s*:(.*)$`)
)

// ParseSignature reads the top-level values, in order, from the output of
// "ocamlc -i" or of "mlbh check". It skips every other item, and does not
// expand abbreviations. OCaml's implicit quantifiers are made explicit.
func ParseSignature(text string) ([]Value, error) {
	var values []Value
	for line := range strings.Lines(continuation.ReplaceAllString(text, " ")) {
		if !strings.HasPrefix(line, "val ") {
			continue
		}
		line = strings.TrimSpace(line)
		item := valItem.FindStringSubmatch(line)
		if item == nil {
			return nil, fmt.Errorf("%q: expected val NAME : TYPE", line)
		}
		t, err := ParseType(item[3])
		if err != nil {
			return nil, fmt.Errorf("%q: %w", line, err)
		}
		values = append(values, Value{item[1] + item[2], t})
	}
	return values, nil
}
