package report

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/mlbh-lang/mlbh/elaborate/compare"
	"github.com/mlbh-lang/mlbh/internal/lists"
)

// A csvReport has a record for each program and column or, for a summary, for each column and group.
type csvReport struct {
	Options
	out *csv.Writer // it keeps its first error for Finish
}

func newCSV(w io.Writer, options Options) Report {
	r := &csvReport{options, csv.NewWriter(w)}
	header := []string{"program", "heuristic", "verdict", "type", "steps", "guesses", "annotations", "guides"}
	for rewrite := range compare.Rewrites {
		header = append(header, rewrite.String())
	}
	if header = append(header, "group", "size", "text", "note", "elaborated-by"); r.Shrink {
		header = append(header, "shrunk")
	}
	if r.Baseline != nil {
		header = append(header, "baseline-verdict", "baseline-type")
	}
	if r.Summary {
		header = []string{"heuristic", "group", "programs", "accepted", "ceiling", "lost", "beyond", "unknown", "guides", "share", "low", "high"}
	}
	_ = r.out.Write(header)
	return r
}

func (r *csvReport) write(record []string) error {
	return r.out.Write(lists.Map(record, func(field string) string { return inert(strings.ToValidUTF8(field, "\uFFFD")) }))
}

func (r *csvReport) Add(row compare.Row) error {
	const textWidth = 400
	text := excerpt(row.Text, textWidth)
	for i, cell := range row.Cells {
		record := []string{row.Name, r.Columns[i], string(cell.Verdict), cell.Type}
		for _, n := range []int{cell.Steps, cell.Guesses, cell.Annotations, cell.Guides} {
			record = append(record, strconv.Itoa(n))
		}
		for _, stability := range cell.Stability {
			record = append(record, stability.String())
		}
		record = append(record, row.Group, strconv.Itoa(row.Size), text, cell.Note, cell.ElaboratedBy)
		if r.Shrink {
			record = append(record, cmp.Or(row.Shrunk, &compare.Shrunk{}).Text)
		}
		if r.Baseline != nil {
			before := r.Baseline.outcome(&row, i)
			record = append(record, string(before.Verdict), before.Type)
		}
		if err := r.write(record); err != nil {
			return err
		}
	}
	return nil
}

// inert puts a quote before what a spreadsheet would take for a formula.
func inert(field string) string {
	if start := strings.TrimLeft(field, " \n"); start != "" && strings.Contains("=+-@\t\r", start[:1]) {
		return "'" + field
	}
	return field
}

func (r *csvReport) Finish(s *compare.Summary) error {
	if r.Summary {
		r.summarize(compare.Group{Programs: s.Programs, Totals: s.Totals})
		for _, group := range s.Groups {
			r.summarize(group)
		}
	}
	r.out.Flush()
	return r.out.Error()
}

func (r *csvReport) summarize(g compare.Group) {
	fraction := func(x float64) string { return strconv.FormatFloat(x, 'f', 6, 64) }
	for _, t := range g.Totals {
		var share, low, high string
		if t.Ceiling > 0 {
			share = fraction(float64(t.OfCeiling().Part) / float64(t.Ceiling))
		}
		if from, to, ok := interval(g, t); ok {
			low, high = fraction(from), fraction(to)
		}
		counts := lists.Map([]int{g.Programs, t.Accepted, t.Ceiling, t.Lost, t.Beyond, t.Unknown, t.Guides}, strconv.Itoa)
		_ = r.write(slices.Concat([]string{t.Name, g.Name}, counts, []string{share, low, high}))
	}
}
