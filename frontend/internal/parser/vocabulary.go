package parser

import (
	"strconv"
	"strings"
)

// Spelling returns the one way to write a kind of token, or "" if there are many.
func Spelling(kind int) string {
	MlbhLexerInit()
	names := MlbhLexerLexerStaticData.LiteralNames
	if kind < 0 || kind >= len(names) {
		return ""
	}
	spelling, _ := strconv.Unquote(`"` + strings.Trim(names[kind], "'") + `"`) // λ is listed as '\u03BB'
	return spelling
}

// The kinds of the lexer's Reserved mode run from FirstReserved to LastReserved.
const (
	FirstReserved = AND
	LastReserved  = TIMES
)
