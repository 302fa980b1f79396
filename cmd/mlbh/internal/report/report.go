// Package report writes a comparison of heuristics as a table, CSV, JSON or an HTML page.
//
// Programs and their names come from anyone, so each format keeps them as text:
// they cannot restyle a terminal, become a spreadsheet's formula, or add markup.
package report

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mlbh-lang/mlbh/elaborate/compare"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Report is given rows in order, and then the summary of all the rows, given or not.
type Report interface {
	Add(compare.Row) error
	Finish(*compare.Summary) error
}

// Options are what a report must know before its first row.
type Options struct {
	Columns []string
	Colour  bool
}

// A Format is a kind of report.
type Format struct {
	Name    string
	Details bool // it shows the core and the error of each cell
	New     func(io.Writer, Options) Report
}

// Formats returns every format, the default first.
func Formats() []Format {
	return []Format{{"table", false, newTable}, {"json", true, newJSON}, {"csv", false, newCSV}, {"html", true, newPage}}
}

// excerpt is a text on one line, with its middle left out if it has more than limit characters.
func excerpt(text string, limit int) string {
	return graphic(source.NewFile("", text).Span(0, len(text)).Excerpt(limit))
}

func graphic(text string) string {
	return strings.Map(func(c rune) rune {
		if !unicode.IsGraphic(c) {
			return utf8.RuneError
		}
		return c
	}, text)
}

// columnsWith names the columns in which a row has a verdict.
func columnsWith(verdict compare.Verdict, row *compare.Row, columns []string) (names []string) {
	for i, cell := range row.Cells {
		if cell.Verdict == verdict {
			names = append(names, columns[i])
		}
	}
	return names
}

// A typing is a type, with the heuristics that give it.
type typing struct{ Type, Heuristics string }

func typings(row *compare.Row, columns []string) (list []typing) {
	index := map[string]int{}
	for i, cell := range row.Cells {
		switch at, seen := index[cell.Type]; {
		case columns[i] == compare.Best:
			return list
		case cell.Verdict != compare.Accepted:
		case seen:
			list[at].Heuristics += ", " + columns[i]
		default:
			index[cell.Type], list = len(list), append(list, typing{cell.Type, columns[i]})
		}
	}
	return list
}
