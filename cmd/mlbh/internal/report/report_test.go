package report

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/elaborate/compare"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
)

func written(t *testing.T, name string, programs ...corpus.Program) string {
	t.Helper()
	format := Formats()[slices.IndexFunc(Formats(), func(f Format) bool { return f.Name == name })]
	options := compare.Options{Details: format.Details}
	var text strings.Builder
	report := format.New(&text, Options{Columns: options.Columns()})
	summary, err := mlbh.Compare(t.Context(), slices.Values(programs), options, report.Add)
	if err == nil {
		err = report.Finish(summary)
	}
	if err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// awkward separates two heuristics, so that it is in the summary as well as in the list.
var awkward = corpus.Program{
	Name: "=1+1 <b>\x1b[2J.ml",
	Text: "-1, (fun f -> (f \"</script><b>\x1b[2J\", f 1)) Fun.id",
}

func TestTextStaysText(t *testing.T) {
	if table := written(t, "table", awkward, awkward); strings.Contains(table, "\x1b") {
		t.Errorf("the table has an escape: %q", table)
	}
	if page := written(t, "html", awkward); strings.Contains(page, "<b>") || strings.Count(page, "</script>") != 2 {
		t.Error("the page has markup from a program")
	}
	records, err := csv.NewReader(strings.NewReader(written(t, "csv", awkward))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, field := range slices.Concat(records...) {
		if strings.HasPrefix(field, "=") || strings.HasPrefix(field, "-") {
			t.Errorf("%q is a formula", field)
		}
	}
}

func TestJSONReadsBack(t *testing.T) {
	for n := range 3 {
		var report struct {
			Programs []jsonProgram
			Summary  struct{ Programs int }
		}
		if err := json.Unmarshal([]byte(written(t, "json", slices.Repeat([]corpus.Program{awkward}, n)...)), &report); err != nil {
			t.Fatal(err)
		}
		if len(report.Programs) != n || report.Summary.Programs != n || n > 0 && report.Programs[0].Text != awkward.Text {
			t.Errorf("%d programs read back as %+v", n, report)
		}
	}
}

func TestPageKeepsRoomForRareVerdicts(t *testing.T) {
	programs := append(slices.Repeat([]corpus.Program{{Name: "dull", Text: "1"}}, maxRows+5), awkward)
	page := written(t, "html", programs...)
	if !strings.Contains(page, "leaves out 5 programs") || !strings.Contains(page, `"disagree":true`) {
		t.Error("the page should leave out 5 programs, but not the last")
	}
}

func TestPercentNeverHidesADifference(t *testing.T) {
	for part, want := range map[int]string{99_999: "99.9%", 100_000: "100.0%", 100_001: "100.1%", 12_345: "12.3%"} {
		if got := percent(compare.Share{Part: part, Whole: 100_000}); got != want {
			t.Errorf("%d of 100,000 is %s, not %s", part, got, want)
		}
	}
}

func TestCSVIsValidUTF8(t *testing.T) {
	if text := written(t, "csv", corpus.Program{Name: "caf\xe9.ml", Text: "nothing"}); !utf8.ValidString(text) {
		t.Errorf("the report is %q", text)
	}
}

// The first two are examples in Newcombe, "Two-sided confidence intervals for the single proportion" (1998).
func TestIntervals(t *testing.T) {
	for _, c := range []struct {
		total     compare.Total
		low, high float64
	}{
		{compare.Total{Ceiling: 263, Lost: 182}, 0.2553, 0.3662},
		{compare.Total{Ceiling: 20, Lost: 20}, 0, 0.1611},
		{compare.Total{Ceiling: 1_000_000, Beyond: 10_000}, 1.0098, 1.0102}, // ± 1.96 √10,000
	} {
		if low, high, ok := interval(compare.Group{Name: randomGroup}, c.total); !ok || math.Abs(low-c.low) > 1e-4 || math.Abs(high-c.high) > 1e-4 {
			t.Errorf("%+v has the interval %f to %f", c.total, low, high)
		}
	}
}
