package primitive

import (
	"math"
	"strconv"
	"strings"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func formats() table {
	identity := define(anything)(func(_ *Host, args []value.Value) value.Value { return args[0] })
	converter := func(sort Sort, verbs string, convert func(conversion, value.Value) string) *Primitive {
		return define(text, sort)(func(h *Host, args []value.Value) value.Value {
			c, ok := parseConversion(args[0].Text())
			if !ok || strings.IndexByte(verbs, c.verb) < 0 {
				return h.Refuse(source.Stuck, "a conversion does not suit "+sort.String())
			}
			if !h.reserve(int64(c.width + c.precision)) {
				return value.Raised()
			}
			return value.OfString(convert(c, args[1]))
		})
	}
	return table{
		"Printf._format":    identity,
		"Printf._expansion": identity,
		"Printf._int":       converter(integer, "diuxXo", func(c conversion, v value.Value) string { return c.int(v.Int()) }),
		"Printf._float":     converter(float, "fFeEgGhH", func(c conversion, v value.Value) string { return c.float(v.Float()) }),
		"Printf._string":    converter(text, "sSbB", func(c conversion, v value.Value) string { return c.string(v.Text()) }),
		"Printf._char":      converter(char, "cC", func(c conversion, v value.Value) string { return c.char(v.Char()) }),
		"Printf._star": define(text, integer)(func(_ *Host, args []value.Value) value.Value {
			before, after, _ := strings.Cut(args[0].Text(), "*")
			number := strconv.FormatInt(args[1].Int(), 10)
			if strings.HasSuffix(before, ".") { // the sign of a width is a flag, but a precision has none
				number = strings.TrimPrefix(number, "-")
			}
			return value.OfString(before + number + after)
		}),
	}
}

// A conversion is %[flags][width][.precision]verb.
type conversion struct {
	flags            string
	width, precision int
	hasPrecision     bool
	verb             byte
}

func parseConversion(written string) (c conversion, ok bool) {
	spec, ok := strings.CutPrefix(written, "%")
	rest := strings.TrimLeft(spec, "-+ #0")
	c.flags = spec[:len(spec)-len(rest)]
	c.width, rest = cutNumber(rest)
	if rest, c.hasPrecision = strings.CutPrefix(rest, "."); c.hasPrecision {
		c.precision, rest = cutNumber(rest)
	}
	if !ok || len(rest) != 1 {
		return c, false
	}
	c.verb = rest[0]
	return c, true
}

func cutNumber(s string) (n int, rest string) {
	for ; s != "" && '0' <= s[0] && s[0] <= '9'; s = s[1:] {
		n = min(10*n+int(s[0]-'0'), math.MaxInt/16)
	}
	return n, s
}

func (c conversion) has(flag byte) bool { return strings.IndexByte(c.flags, flag) >= 0 }

func (c conversion) precisionOr(otherwise int) int {
	if c.hasPrecision {
		return c.precision
	}
	return otherwise
}

// pad widens prefix + body. Zeros go between the two.
func (c conversion) pad(prefix, body string, zeros bool) string {
	missing := max(0, c.width-len(prefix)-len(body))
	switch {
	case c.has('-'):
		return prefix + body + strings.Repeat(" ", missing)
	case zeros && c.has('0'):
		return prefix + strings.Repeat("0", missing) + body
	}
	return strings.Repeat(" ", missing) + prefix + body
}

func (c conversion) sign(negative bool) string {
	switch {
	case negative:
		return "-"
	case c.has('+'):
		return "+"
	case c.has(' '):
		return " "
	}
	return ""
}

func (c conversion) string(s string) string {
	if c.verb == 'S' {
		s = `"` + value.Escape(s, '"') + `"`
	}
	return c.pad("", s, false)
}

// char ignores the width, as OCaml does.
func (c conversion) char(code byte) string {
	if c.verb == 'C' {
		return "'" + value.Escape(string([]byte{code}), '\'') + "'"
	}
	return string([]byte{code})
}

func (c conversion) int(n int64) string {
	prefix, magnitude, base := "", n&math.MaxInt64, 10
	switch c.verb {
	case 'd', 'i':
		prefix, magnitude = c.sign(n < 0), max(n, -n)
	case 'x', 'X':
		base = 16
	case 'o':
		base = 8
	}
	digits := strconv.FormatInt(magnitude, base)
	if c.has('#') && n != 0 {
		switch base {
		case 16:
			prefix = "0x"
		case 8:
			digits = "0" + digits
		default:
			digits = groupThousands(digits)
		}
	}
	if c.verb == 'X' {
		prefix, digits = strings.ToUpper(prefix), strings.ToUpper(digits)
	}
	return c.pad(prefix, strings.Repeat("0", max(0, c.precision-len(digits)))+digits, !c.hasPrecision)
}

func groupThousands(digits string) string {
	if cut := len(digits) - 3; cut > 0 {
		return groupThousands(digits[:cut]) + "_" + digits[cut:]
	}
	return digits
}

// defaultDigits is the precision of %F and of string_of_float.
const defaultDigits = 12

func (c conversion) float(x float64) string {
	sign, magnitude := c.sign(math.Signbit(x)), math.Abs(x)
	hexadecimal := c.verb == 'h' || c.verb == 'H' || c.verb == 'F' && c.has('#')
	var body string
	switch {
	case c.verb == 'F' && !isFinite(x):
		sign, body = "", value.FloatLiteral(x, 0)
	case math.IsNaN(x):
		body = "nan"
	case math.IsInf(x, 0) && hexadecimal:
		body = "infinity"
	case math.IsInf(x, 0):
		body = "inf"
	case hexadecimal:
		body = strconv.FormatFloat(magnitude, 'x', c.precisionOr(-1), 64)
		body = strings.NewReplacer("p+0", "p+", "p-0", "p-").Replace(body)
	case c.verb == 'F':
		body = value.FloatLiteral(magnitude, c.precisionOr(defaultDigits))
	default:
		body = strconv.FormatFloat(magnitude, c.verb|' ', c.precisionOr(6), 64)
	}
	if c.verb == 'E' || c.verb == 'G' || c.verb == 'H' {
		body = strings.ToUpper(body)
	}
	return c.pad(sign, body, true)
}
