package build

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func (b *builder) literal(t antlr.Token) ast.Expr {
	return &ast.Literal{Span: b.tokenSpan(t), Value: b.constant(t)}
}

func (b *builder) constant(t antlr.Token) ast.Constant {
	at := b.tokenSpan(t)
	switch t.GetTokenType() {
	case parser.INT:
		return integer(at)
	case parser.FLOAT:
		return float(at.Source())
	case parser.CHAR:
		return character(at)
	case parser.STRING:
		return ast.String(Kept(string(text(at)), b.copies))
	}
	return ast.Bool(t.GetTokenType() == parser.TRUE)
}

func badLiteral(at source.Span, message string) *source.Diagnostic {
	return source.NewDiagnostic(source.BadLiteral, at, message)
}

// wrap keeps 63 bits.
func wrap(n int64) ast.Int { return ast.Int(n << 1 >> 1) }

// integer has OCaml's range. A decimal may reach 2⁶², so that min_int can be
// written, and any other base may fill all 63 bits. Likewise for 32 and 64.
func integer(at source.Span) ast.Constant {
	switch text := at.Source(); text[len(text)-1] {
	case 'l':
		return ast.Int32(digits(at, "int32", 32))
	case 'L':
		return ast.Int64(digits(at, "int64", 64))
	}
	return wrap(digits(at, "int", 63))
}

func digits(at source.Span, typeName string, bits int) int64 {
	text, base, half := strings.TrimRight(strings.ReplaceAll(at.Source(), "_", ""), "lL"), 10, uint64(1)<<(bits-1)
	limit := half
	if len(text) > 1 && text[1] > '9' {
		base, limit = 0, half+(half-1) // strconv knows the same prefixes
	}
	n, err := strconv.ParseUint(text, base, 64)
	if err != nil || n > limit {
		panic(badLiteral(at, "this number is too large for an `"+typeName+"`").
			WithNote(fmt.Sprintf("an `%s` has %d bits, and runs from -%d to %d", typeName, bits, half, half-1)))
	}
	return int64(n)
}

func float(literal string) ast.Float {
	literal = strings.ReplaceAll(literal, "_", "")
	if strings.ContainsAny(literal, "xX") && !strings.ContainsAny(literal, "pP") {
		literal += "p0"
	}
	// The only error left is overflow, for which OCaml too gives infinity.
	x, _ := strconv.ParseFloat(literal, 64)
	return ast.Float(x)
}

// withSign applies +, -, +. or -. to a constant, if it is a number that takes it.
func withSign(sign string, value ast.Constant) (ast.Constant, bool) {
	switch value := value.(type) {
	case ast.Int:
		if sign == "-" {
			value = wrap(-int64(value))
		}
		return value, len(sign) == 1
	case ast.Int32:
		if sign == "-" {
			value = -value
		}
		return value, len(sign) == 1
	case ast.Int64:
		if sign == "-" {
			value = -value
		}
		return value, len(sign) == 1
	case ast.Float:
		if sign[0] == '-' {
			value = -value
		}
		return value, true
	}
	return nil, false
}

func character(at source.Span) ast.Char {
	bytes := unescape(at)
	if bytes == "\r\n" {
		return '\n'
	}
	if len(bytes) != 1 {
		panic(badLiteral(at, fmt.Sprintf("a `char` is one byte, and `%s` takes %d", bytes, len(bytes))).
			WithHelp("use a string", source.Edit{Span: at, Text: `"` + bytes + `"`}))
	}
	return ast.Char(bytes[0])
}

func text(at source.Span) ast.String {
	literal := at.Source()
	if literal[0] == '"' {
		return ast.String(unescape(at))
	}
	delimiter := strings.IndexByte(literal, '|') + 1
	return ast.String(literal[delimiter : len(literal)-delimiter])
}

// unescape returns the bytes that a literal has between its quotes.
func unescape(literal source.Span) string {
	rest := source.Span{File: literal.File, Start: literal.Start + 1, End: literal.End - 1}
	if !strings.Contains(rest.Source(), `\`) {
		return rest.Source()
	}
	var bytes strings.Builder
	for {
		plain, _, escaped := strings.Cut(rest.Source(), `\`)
		bytes.WriteString(plain)
		if !escaped {
			return bytes.String()
		}
		rest.Start += int32(len(plain))
		value, length := escape(rest)
		bytes.WriteString(value)
		rest.Start += int32(length)
	}
}

// escape returns the value and the length of the escape that starts rest.
// As in OCaml, a backslash that starts no escape stands for itself.
func escape(rest source.Span) (value string, length int) {
	s := rest.Source()
	if i := strings.IndexByte(`\'"ntbr `, s[1]); i >= 0 {
		return "\\'\"\n\t\b\r "[i : i+1], 2
	}
	switch s[1] {
	case '\r', '\n':
		nextLine := strings.TrimPrefix(strings.TrimPrefix(s[1:], "\r"), "\n")
		return "", len(s) - len(strings.TrimLeft(nextLine, " \t"))
	case 'x':
		return byteEscape(rest, len(`\x`), 2, 16)
	case 'o':
		return byteEscape(rest, len(`\o`), 3, 8)
	case 'u':
		return unicodeEscape(rest)
	}
	return byteEscape(rest, len(`\`), 3, 10)
}

func byteEscape(rest source.Span, prefix, digits, base int) (value string, length int) {
	s, length := rest.Source(), prefix+digits
	if len(s) < length {
		return `\`, 1
	}
	code, err := strconv.ParseUint(s[prefix:length], base, 16)
	if err != nil {
		return `\`, 1
	}
	if code > 255 {
		rest.End = rest.Start + int32(length)
		panic(badLiteral(rest, fmt.Sprintf("`%s` is no byte: the largest is 255", rest.Source())))
	}
	return string([]byte{byte(code)}), length
}

func unicodeEscape(rest source.Span) (value string, length int) {
	s, braced := strings.CutPrefix(rest.Source(), `\u{`)
	after := strings.TrimLeft(s, "0123456789abcdefABCDEF")
	digits := s[:len(s)-len(after)]
	if !braced || digits == "" || !strings.HasPrefix(after, "}") {
		return `\`, 1
	}
	length = len(`\u{}`) + len(digits)
	code, _ := strconv.ParseUint(digits, 16, 31)
	if len(digits) > 6 || !utf8.ValidRune(rune(code)) {
		rest.End = rest.Start + int32(length)
		panic(badLiteral(rest, "this is not the code of a Unicode character").
			WithNote("a code has up to six hexadecimal digits, in 0–D7FF or E000–10FFFF"))
	}
	return string(rune(code)), length
}
