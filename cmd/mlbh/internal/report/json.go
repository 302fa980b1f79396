package report

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"

	"github.com/mlbh-lang/mlbh/elaborate/compare"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
)

// A jsonReport is one object, written as it grows: programs, a line for each; then summary, any baseline, and provenance.
type jsonReport struct {
	Options
	out     io.Writer
	started bool
}

func newJSON(w io.Writer, options Options) Report {
	return &jsonReport{Options: options, out: w}
}

type jsonProgram struct {
	Program     string       `json:"program"`
	Group       string       `json:"group,omitempty"`
	Origin      string       `json:"origin,omitempty"`
	Published   string       `json:"published,omitempty"`
	Prelude     string       `json:"prelude,omitempty"`
	Text        string       `json:"text"`
	Size        int          `json:"size"`
	Annotations int          `json:"annotations"`
	TypesDiffer bool         `json:"typesDiffer,omitempty"`
	Results     []jsonResult `json:"results"`
	Shrunk      string       `json:"shrunk,omitempty"`
}

type jsonResult struct {
	Heuristic    string            `json:"heuristic"`
	Verdict      compare.Verdict   `json:"verdict"`
	Type         string            `json:"type,omitempty"`
	Note         string            `json:"note,omitempty"`
	Steps        int               `json:"steps"`
	Guesses      int               `json:"guesses"`
	Annotations  int               `json:"annotations"`
	Guides       int               `json:"guides"`
	Stability    map[string]string `json:"stability,omitempty"`
	Core         string            `json:"core,omitempty"`
	Error        string            `json:"error,omitempty"`
	ElaboratedBy string            `json:"elaboratedBy,omitempty"`
}

type jsonSummary struct {
	Programs    int              `json:"programs"`
	Invalid     int              `json:"invalid"`
	Shared      int              `json:"shared"`
	Annotations int              `json:"annotations"`
	Totals      []jsonTotal      `json:"totals"`
	Separations []jsonSeparation `json:"separations"`
	TypesDiffer jsonSample       `json:"typesDiffer"`
	Groups      []jsonGroup      `json:"groups"`
	Causes      []jsonCause      `json:"causes,omitempty"`
}

type jsonGroup struct {
	Group    string           `json:"group"`
	Programs int              `json:"programs"`
	Totals   []jsonGroupTotal `json:"totals"`
}

type jsonGroupTotal struct {
	jsonCounts
	Interval []float64 `json:"interval,omitempty"`
}

type jsonCause struct {
	Count   int      `json:"count"`
	First   string   `json:"first"`
	Shrunk  string   `json:"shrunk"`
	Accepts []string `json:"accepts"`
	Rejects []string `json:"rejects"`
}

type jsonCounts struct {
	Heuristic string `json:"heuristic"`
	Accepted  int    `json:"accepted"`
	Unknown   int    `json:"unknown"`
	Ceiling   int    `json:"ceiling"`
	Lost      int    `json:"lost"`
	Beyond    int    `json:"beyond"`
}

func countsJSON(t compare.Total) jsonCounts {
	return jsonCounts{t.Name, t.Accepted, t.Unknown, t.Ceiling, t.Lost, t.Beyond}
}

type jsonTotal struct {
	jsonCounts
	*jsonCosts
	Stability    map[string]jsonShare `json:"stability"`
	ElaboratedBy map[string]int       `json:"elaboratedBy,omitempty"`
}

type jsonCosts struct {
	Guides      int `json:"guides"`
	Steps       int `json:"steps"`
	Guesses     int `json:"guesses"`
	Annotations int `json:"annotations"`
}

type jsonShare struct {
	Part  int `json:"stable"`
	Whole int `json:"of"`
}

type jsonSeparation struct {
	Accepts string `json:"accepts"`
	Rejects string `json:"rejects"`
	jsonSample
}

type jsonSample struct {
	Count    int    `json:"count"`
	Smallest string `json:"smallest,omitempty"`
	Text     string `json:"text,omitempty"`
	Prelude  string `json:"prelude,omitempty"`
}

func (r *jsonReport) Add(row compare.Row) error {
	program := jsonProgram{row.Name, row.Group, row.Origin, row.Published, r.prelude(&row), row.Text, row.Size, row.Annotations, row.TypesDiffer, nil, cmp.Or(row.Shrunk, &compare.Shrunk{}).Text}
	for i, c := range row.Cells {
		stability := map[string]string{}
		for rewrite := range compare.Rewrites {
			if c.Stability[rewrite] != compare.Untried {
				stability[rewrite.String()] = c.Stability[rewrite].String()
			}
		}
		program.Results = append(program.Results,
			jsonResult{r.Columns[i], c.Verdict, c.Type, c.Note, c.Steps, c.Guesses, c.Annotations, c.Guides, stability, c.Core, c.Error, c.ElaboratedBy})
	}
	before := ",\n"
	if !r.started {
		before, r.started = jsonOpening+"\n", true
	}
	return writeJSON(r.out, before, program, "", "")
}

const jsonOpening = `{"programs": [`

func (r *jsonReport) Finish(s *compare.Summary) error {
	summary := jsonSummary{s.Programs, s.Invalid, s.Shared, s.Annotations, nil, []jsonSeparation{}, sampleJSON(s.TypesDiffer), lists.Map(s.Groups, groupJSON), nil}
	for a, t := range s.Totals {
		summary.Totals = append(summary.Totals, totalJSON(t))
		for b, sample := range s.Separations[a] {
			if sample.Count > 0 {
				summary.Separations = append(summary.Separations, jsonSeparation{t.Name, r.Columns[b], sampleJSON(sample)})
			}
		}
	}
	for _, c := range byCount(s) {
		summary.Causes = append(summary.Causes, jsonCause{c.Count, c.First, c.Text, columnsWith(compare.Accepted, c.Verdicts, r.Columns), columnsWith(compare.Rejected, c.Verdicts, r.Columns)})
	}
	before := "\n"
	if !r.started {
		before = jsonOpening
	}
	err := writeJSON(r.out, before+"],\n\"summary\": ", summary, "  ", "")
	if r.Baseline != nil && err == nil {
		err = writeJSON(r.out, ",\n\"baseline\": ", r.Baseline.Diff, "  ", "")
	}
	return cmp.Or(err, writeJSON(r.out, ",\n\"provenance\": ", r.Provenance, "  ", "}\n"))
}

func groupJSON(g compare.Group) jsonGroup {
	return jsonGroup{g.Name, g.Programs, lists.Map(g.Totals, func(t compare.Total) jsonGroupTotal {
		total := jsonGroupTotal{jsonCounts: countsJSON(t)}
		if low, high, ok := interval(g, t); ok {
			total.Interval = []float64{low, high}
		}
		return total
	})}
}

func totalJSON(t compare.Total) jsonTotal {
	total := jsonTotal{countsJSON(t), nil, map[string]jsonShare{}, map[string]int{}}
	for i, step := range pipeline.AutoSteps() {
		if t.ElaboratedBy[i] > 0 {
			total.ElaboratedBy[step] = t.ElaboratedBy[i]
		}
	}
	if t.HasCosts {
		total.jsonCosts = &jsonCosts{t.Guides, t.Steps, t.Guesses, t.Annotations}
	}
	for rewrite := range compare.Rewrites {
		if share := t.Stability[rewrite]; share.Whole > 0 {
			total.Stability[rewrite.String()] = jsonShare(share)
		}
	}
	return total
}

func sampleJSON(sample compare.Sample) jsonSample {
	if sample.Smallest == nil {
		return jsonSample{}
	}
	return jsonSample{sample.Count, sample.Smallest.Name, sample.Smallest.Text, sample.Smallest.Prelude}
}

func writeJSON[T jsonProgram | jsonSummary | Diff | Provenance](w io.Writer, before string, value T, indent, after string) error {
	text := bytes.NewBufferString(before)
	encoder := json.NewEncoder(text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	_, err := w.Write(append(bytes.TrimSuffix(text.Bytes(), []byte("\n")), after...))
	return err
}
