// Package format turns a string literal into an ordinary term, whose type says what the format takes.
//
// The term has only constructors and fields of the library, and none of its values. So
// it can be made once types show that a literal is a format, when the library is loaded already.
package format

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lazy"
)

// An item is some text, a conversion or a directive.
type item struct {
	text string // as written, but with one character for %% and %@
	kind kind

	// Of a conversion:
	isSkipped                       bool // Scanf drops what it reads
	flags, width, precision, letter string
	members                         *[256]bool // of %[…]

	// Of a directive: a constructor of Printf._directive, and its numbers.
	action  string
	numbers []int
}

// A kind says what an item converts. Most are the names of constructors of Printf._piece.
type kind string

const (
	literal   kind = "Text"
	directive kind = "Directive"
	flush     kind = "%!"
	printer   kind = "%t"
	printing  kind = "%a"
	reader    kind = "%r"
)

var kinds = map[string]kind{
	"diuxXonlNL": "Int", "fFeEgGhH": "Float", "sS[": "String", "cC": "Char", "bB": "Bool",
	"!": flush, "t": printer, "a": printing, "r": reader,
}

const percentSign = "for a percent sign, write `%%`"

// parse splits text just where OCaml does, since Format gives a size to one item, or skips one.
func parse(text string, at source.Span) (items []item, _ *source.Diagnostic) {
	for text != "" {
		var next []item
		var problem *source.Diagnostic
		switch length := strings.IndexAny(text, "%@"); {
		case length < 0:
			next, text = []item{{text: text, kind: literal}}, ""
		case length > 0:
			next, text = []item{{text: text[:length], kind: literal}}, text[length:]
		case text[0] == '@':
			next, text, problem = cutDirective(text, at)
		case strings.HasPrefix(text, "%%"), strings.HasPrefix(text, "%@"):
			next, text = []item{{text: text[1:2], kind: literal}}, text[2:]
		case strings.HasPrefix(text, "%,"):
			text = text[2:]
		default:
			next, text, problem = cutConversion(text, at)
		}
		if problem != nil {
			return nil, problem
		}
		items = append(items, next...)
	}
	return items, nil
}

var conversionSyntax = lazy.Regexp(`(?s)^%(_?)([-+ #0]*)(\*|\d*)(\.\*|\.\d*|)([lLn][diuxXo]|.?)`)

// cutConversion reads the conversion that text starts with.
func cutConversion(text string, at source.Span) (_ []item, rest string, _ *source.Diagnostic) {
	parts := conversionSyntax().FindStringSubmatch(text)
	it := item{kind: kindOf(parts[5]), isSkipped: parts[1] != "", flags: parts[2], width: parts[3], precision: parts[4]}
	rest = text[len(parts[0]):]
	isWhole := parts[5] != ""
	if parts[5] == "[" {
		it.members, rest, isWhole = cutSet(rest)
	}
	it.text = text[:len(text)-len(rest)]
	shown := strings.ToValidUTF8(it.text, "…")
	switch {
	case !isWhole && rest != "":
		return nil, "", source.NewDiagnostic(source.BadFormat, at, fmt.Sprintf("the set of characters `%s…` has a `%%` alone", shown)).WithHelp(percentSign)
	case !isWhole:
		return nil, "", source.NewDiagnostic(source.BadFormat, at, fmt.Sprintf("the format ends in the middle of the conversion `%s`", shown)).WithHelp(percentSign)
	case it.kind == "" || it.kind[0] == '%' && it.text != string(it.kind) && it.text != "%_r":
		return nil, "", source.NewDiagnostic(source.BadFormat, at, fmt.Sprintf("the conversion `%s` is not supported", shown)).
			WithNote("the conversions are %d %i %u %x %X %o %ld %Ld %f %F %e %E %g %G %h %H %s %S %c %C %b %B %a %t and %!; `Scanf` also has %[…] %r %n and %_").
			WithHelp(percentSign)
	}
	it.letter = parts[5][len(parts[5])-1:]
	return []item{it}, rest, nil
}

func kindOf(letters string) kind {
	if len(letters) == 2 {
		return map[byte]kind{'l': "Int32", 'L': "Int64"}[letters[0]]
	}
	for firsts, k := range kinds {
		if letters != "" && strings.Contains(firsts, letters) {
			return k
		}
	}
	return ""
}

// cutSet reads what follows %[. If it is not ok, the rest starts where it went wrong.
func cutSet(text string) (members *[256]bool, rest string, ok bool) {
	members = new([256]bool)
	rest, isNegated := strings.CutPrefix(text, "^")
	isEscape := func(text string) bool { return strings.HasPrefix(text, "%%") || strings.HasPrefix(text, "%@") }
	for isFirst := true; rest != "" && (isFirst || rest[0] != ']'); isFirst = false {
		low, high, length := rest[0], rest[0], 1
		switch after := rest[1:]; {
		case isEscape(rest):
			low, high, length = rest[1], rest[1], 2
		case after == "", after[0] == ']', low == '-' && !isFirst, strings.HasPrefix(after, "-]"):
		case after[0] != '-':
			if low == '%' {
				return nil, rest, false
			}
		case isEscape(after[1:]):
			high, length = after[2], 4
		case strings.HasPrefix(after, "-%"):
			return nil, rest[2:], false
		case after != "-":
			high, length = after[1], 3
		}
		for c := int(low); c <= int(high); c++ {
			members[c] = true
		}
		rest = rest[length:]
	}
	for c := range members {
		members[c] = members[c] != isNegated
	}
	rest, ok = strings.CutPrefix(rest, "]")
	return members, rest, ok
}

var (
	directives = map[string]item{
		"@[": {action: "Open_box", numbers: []int{0}}, "@]": {action: "Close_box"},
		"@{": {action: "Open_tag", numbers: []int{0}}, "@}": {action: "Close_tag"},
		"@,": {action: "Break", numbers: []int{0, 0}}, "@ ": {action: "Break", numbers: []int{1, 0}}, "@;": {action: "Break", numbers: []int{1, 0}},
		"@\n": {action: "Force_newline"}, "@.": {action: "End_line"}, "@?": {action: "End_text"},
		"@@": {action: "Escape"},
	}
	breakSyntax = lazy.Regexp(`^@;< *(-?\d{1,17}) *(| \d{1,17}|-\d{1,17}) *>`)
	sizeSyntax  = lazy.Regexp(`^@< *(-?\d{1,17}) *>`)
)

// cutDirective reads the directive that text starts with. If that opens a box or a
// tag, the items of its <…> come too, and its number says how many they are.
func cutDirective(text string, at source.Span) (_ []item, rest string, _ *source.Diagnostic) {
	it, length := item{action: "Verbatim"}, 2
	if strings.HasPrefix(text, "@%%") {
		return []item{{text: "@%", kind: directive, action: "Escape"}}, text[3:], nil
	} else if text == "@" || text[1] == '%' {
		return []item{{text: "@", kind: literal}}, text[1:], nil
	} else if parts := breakSyntax().FindStringSubmatch(text); parts != nil {
		it, length = item{action: "Break", numbers: []int{number(parts[1]), number(parts[2])}}, len(parts[0])
	} else if parts := sizeSyntax().FindStringSubmatch(text); parts != nil {
		it, length = item{action: "Size", numbers: []int{number(parts[1])}}, len(parts[0])
	} else if known, ok := directives[text[:2]]; ok {
		it = known
	}
	it.kind, it.text, rest = directive, text[:length], text[length:]
	if !it.opens() || !strings.HasPrefix(rest, "<") || !strings.Contains(rest, ">") {
		return []item{it}, rest, nil
	}
	description, rest, _ := strings.Cut(rest, ">")
	inside, problem := parse(description, at) // without its >, it cannot hold another
	if last := len(inside) - 1; last >= 0 && inside[last].kind == literal {
		inside[last].text += ">"
	} else {
		inside = append(inside, item{text: ">", kind: literal})
	}
	it.numbers = []int{len(inside)}
	return append([]item{it}, inside...), rest, problem
}

// unlimited is OCaml's max_int, where Go's int can hold that.
const unlimited = min(1<<62-1, math.MaxInt)

// number is 0 if there are no digits.
func number(digits string) int {
	n, _ := strconv.Atoi(strings.Trim(digits, " ."))
	return min(n, unlimited)
}

func (it item) opens() bool { return strings.HasPrefix(it.action, "Open") }

// onlyScans reports whether the item means nothing to Printf.
func (it item) onlyScans() bool { return it.kind == reader || it.isSkipped || it.members != nil }

// stars counts the widths and precisions that are arguments.
func (it item) stars() int {
	if it.isSkipped {
		return 0
	}
	return strings.Count(it.width+it.precision, "*")
}
