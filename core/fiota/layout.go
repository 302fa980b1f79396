package fiota

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// The printer writes these marks among its text, and layout turns them into
// lines. No program text holds one, since literals are escaped.
const (
	openGroup  = "\x01" // a group stands on one line if it fits
	closeGroup = "\x02"
	softBreak  = "\x03" // a space, or a new line if its group does not fit
	fillBreak  = "\x04" // a space, or a new line if what comes next does not fit
	hardBreak  = "\x05"
	indent     = "\x06"
	dedent     = "\x07"
)

const (
	lineWidth = 100
	maxIndent = 24 // levels; deeper ones look alike, so that the text stays linear in the term
)

// layout stops once the text is longer than limit.
func layout(marked []byte, limit int) string {
	var out strings.Builder
	column, level, flat := 0, 0, 0 // flat counts the open groups that are known to fit
	for i, c := range marked {
		rest := marked[i+1:]
		switch c {
		case openGroup[0]:
			if flat > 0 || fits(rest, lineWidth-column, closeGroup) {
				flat++
			}
		case closeGroup[0]:
			flat = max(flat-1, 0)
		case indent[0]:
			level++
		case dedent[0]:
			level--
		case softBreak[0], fillBreak[0], hardBreak[0]:
			if flat > 0 || c == fillBreak[0] && fits(rest, lineWidth-column-1, closeGroup+fillBreak) {
				out.WriteByte(' ')
				column++
				continue
			}
			column = 2 * min(level, maxIndent)
			if out.WriteString("\n" + strings.Repeat(" ", column)); out.Len() > limit {
				return out.String()
			}
		default:
			if out.WriteByte(c); utf8.RuneStart(c) {
				column++
			}
		}
	}
	return out.String()
}

// fits reports whether the text up to the next of some marks, outside any inner group, fits in a width.
func fits(marked []byte, width int, until string) bool {
	const maxLookahead = 8 * lineWidth // marks take no width
	depth := 0
	for _, c := range marked[:min(len(marked), maxLookahead)] {
		switch {
		case width < 0 || c == hardBreak[0]:
			return false
		case depth == 0 && bytes.IndexByte([]byte(until), c) >= 0:
			return true
		case c == openGroup[0]:
			depth++
		case c == closeGroup[0]:
			depth--
		case c != indent[0] && c != dedent[0] && utf8.RuneStart(c):
			width--
		}
	}
	return false
}
