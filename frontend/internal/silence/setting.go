package silence

import (
	"strconv"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lazy"
)

// warnings has OCaml's number, letter and name for each of ours.
var warnings = []struct {
	code         source.Code
	number       int
	letter, name string
}{
	{source.PartialApplication, 5, "f", "ignored-partial-application"},
	{source.MissingCase, 8, "p", "partial-match"},
	{source.DiscardedValue, 10, "s", "non-unit-statement"},
	{source.UnusedCase, 11, "u", "redundant-case"},
	{source.UnusedVariable, 26, "y", "unused-var"},
}

// A set has a bit for each of the warnings.
type set uint8

func only(code source.Code) set {
	for i, w := range warnings {
		if w.code == code {
			return 1 << i
		}
	}
	return 0
}

// A setting is what one attribute changes.
type setting struct{ on, off set }

// item matches a sign, and then a name, a range of numbers or a letter.
var item = lazy.Regexp(`([-+@]?)(?:([a-z]{2,}(?:-[a-z]{2,})+)|(\d+)(?:\.\.(\d+))?|([a-zA-Z]))`)

// parse reads a specification such as -26, +a-5..10 or -unused-var.
func parse(text string) (s setting) {
	for _, parts := range item().FindAllStringSubmatch(text, -1) {
		sign, name, letter := parts[1], parts[2], strings.ToLower(parts[5])
		from, _ := strconv.Atoi(parts[3])
		to, _ := strconv.Atoi(parts[4])
		var named set
		for i, w := range warnings {
			if name == w.name || letter == w.letter || letter == "a" || from <= w.number && w.number <= max(from, to) {
				named |= 1 << i
			}
		}
		if sign == "-" || sign == "" && letter != "" && letter == parts[5] {
			s = setting{on: s.on &^ named, off: s.off | named}
		} else {
			s = setting{on: s.on | named, off: s.off &^ named}
		}
	}
	return s
}
