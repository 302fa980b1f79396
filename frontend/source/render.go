package source

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// Render returns the diagnostic as a terminal shows it, ending in a newline.
func (d *Diagnostic) Render(colour bool) string {
	r := renderer{colour: colour, accent: red}
	if !d.IsError() {
		r.accent = yellow
	}
	r.line(r.paint(bold, d.Span.Location()+":"), " ", r.paint(r.accent, fmt.Sprintf("%s[%s]:", d.Severity(), d.Code)), " ", r.paint(bold, d.Message))
	r.excerpts(d)
	r.types(d)
	for _, note := range d.Notes {
		r.line(r.margin, " ", r.paint(bold, "note:"), " ", printable(note))
	}
	for _, help := range d.Help {
		r.line(r.margin, " ", r.paint(green, "help:"), " ", printable(help.Message))
	}
	return r.out.String()
}

// Terminal styles.
const (
	bold   = "1"
	red    = "1;31"
	green  = "1;32"
	yellow = "1;33"
	blue   = "1;34"
)

type renderer struct {
	out    strings.Builder
	colour bool
	accent string
	margin string // as wide as the line numbers
}

func (r *renderer) line(parts ...string) {
	r.out.WriteString(strings.TrimRight(strings.Join(parts, ""), " ") + "\n")
}

func (r *renderer) paint(style, text string) string {
	if !r.colour {
		return printable(text)
	}
	return "\x1b[" + style + "m" + printable(text) + "\x1b[0m"
}

// printable keeps a program's text from moving the cursor or restyling the terminal.
func printable(text string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case unicode.IsSpace(c) && c != '\u3000':
			return ' '
		case unicode.IsControl(c), unicode.Is(unicode.Bidi_Control, c):
			return utf8.RuneError
		}
		return c
	}, strings.ReplaceAll(text, "\t", "    "))
}

// width does not depend on the locale, so that output is the same everywhere.
func width(text string) int { return (&runewidth.Condition{}).StringWidth(printable(text)) }

// An underline marks a span in an excerpt.
type underline struct {
	Related
	line    int
	primary bool
}

func (r *renderer) excerpts(d *Diagnostic) {
	var underlines []underline
	add := func(mark Related, primary bool) {
		if !mark.Span.IsZero() && mark.Span.File.text != "" {
			line := mark.Span.File.Position(int(mark.Span.Start)).Line
			underlines = append(underlines, underline{mark, line, primary})
			r.margin = strings.Repeat(" ", max(len(r.margin), len(strconv.Itoa(line))+1))
		}
	}
	add(Related{d.Span, d.Label}, true)
	for _, related := range d.Related {
		add(related, false)
	}
	// The line at fault comes first, with all that is marked on it.
	var shown Span
	for len(underlines) > 0 {
		first := underlines[0]
		if name := first.Span.File.name; !shown.IsZero() && name != shown.File.name {
			r.line(r.margin, " ", r.paint(blue, "in "+name+":"))
		}
		shown = excerptAround(first)
		r.sourceLine(first, shown)
		underlines = slices.DeleteFunc(underlines, func(u underline) bool {
			within := u.line == first.line && shown.Contains(u.Span.Before())
			if within {
				r.underline(u, shown)
			}
			return within
		})
	}
}

// excerptAround returns the line of an underline or, if that is long, the part around its start.
func excerptAround(u underline) Span {
	const longest, lead = 160, 50
	line := u.Span.File.Line(u.line)
	line.End = max(line.End, u.Span.Start)
	if line.End-line.Start <= longest {
		return line
	}
	part := line
	part.Start = max(line.Start, u.Span.Start-lead)
	part.End = min(line.End, part.Start+longest-lead)
	for text := line.File.text; part.Start > line.Start && !utf8.RuneStart(text[part.Start]); {
		part.Start--
	}
	for text := line.File.text; part.End < line.End && !utf8.RuneStart(text[part.End]); {
		part.End++
	}
	return part
}

// cutMarks returns the ellipses that go before and after an excerpt.
func cutMarks(u underline, shown Span) (before, after string) {
	line := shown.File.Line(u.line)
	if shown.Start > line.Start {
		before = "…"
	}
	if shown.End < line.End {
		after = "…"
	}
	return before, after
}

func (r *renderer) sourceLine(u underline, shown Span) {
	before, after := cutMarks(u, shown)
	r.line(r.paint(blue, fmt.Sprintf("%*d |", len(r.margin), u.line)), " ", before, printable(shown.Source()), after)
}

func (r *renderer) underline(u underline, shown Span) {
	text := shown.File.text
	before, _ := cutMarks(u, shown)
	indent := strings.Repeat(" ", width(before+text[shown.Start:u.Span.Start]))
	length := max(width(text[u.Span.Start:min(u.Span.End, shown.End)]), 1)
	symbol, style := "-", blue
	if u.primary {
		symbol, style = "^", r.accent
	}
	r.line(r.margin, r.paint(blue, " |"), " ", indent, r.paint(style, strings.TrimSpace(strings.Repeat(symbol, length)+" "+u.Message)))
}

// types aligns the types of a diagnostic, unless its message has said all that they would.
func (r *renderer) types(d *Diagnostic) {
	labelWidth, adds := 0, d.Code == Hole
	for _, t := range d.Types {
		labelWidth = max(labelWidth, width(t.Label))
		adds = adds || t.To > t.From || !strings.Contains(d.Message, "`"+t.Type+"`")
	}
	if !adds {
		return
	}
	for _, t := range d.Types {
		label := strings.Repeat(" ", labelWidth-width(t.Label)+1) + t.Label + ": "
		if t.To == t.From {
			r.line(r.margin, label, t.Type)
			continue
		}
		r.line(r.margin, label, t.Type[:t.From], r.paint(r.accent, t.Type[t.From:t.To]), t.Type[t.To:])
		r.line(r.margin, strings.Repeat(" ", width(label+t.Type[:t.From])), r.paint(r.accent, strings.Repeat("~", width(t.Type[t.From:t.To]))))
	}
}
