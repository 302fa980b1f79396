// Package incremental holds an editor's document, which reuses the phrases before an edit, to a fresh analysis.
package incremental

import (
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/editor"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
)

var address = regexp.MustCompile(`0x[0-9a-f]+`)

// answers lists all that an analysis says, asking about one offset in so many. With none, it stops at the diagnostics.
func answers(t *testing.T, a *editor.Analysis, stride int) []string {
	var lines []string
	own := fmt.Sprintf("%p", a.File)
	say := func(format string, args ...any) {
		lines = append(lines, address.ReplaceAllString(strings.ReplaceAll(fmt.Sprintf(format, args...), own, "own"), "other"))
	}
	say("accepted %t, elaborated %t, heuristic %s, state %v", a.Accepted(), a.Elaborated, a.Heuristic.Name(), a.Core.State)
	for _, d := range a.Diagnostics() {
		say("diagnostic %+v", *d)
	}
	if stride == 0 {
		return lines
	}
	for _, v := range a.Values() {
		say("%v at %v by %s, assumed %t", v, v.Span, v.ElaboratedBy, v.IsAssumed())
	}
	for _, s := range a.Outline() {
		say("symbol %+v", s)
	}
	for _, app := range a.Applications() {
		say("application %+v, flipped by %v", app, app.Flip())
	}
	for _, insertion := range editor.Insertions(a.Program) {
		say("insertion %+v", insertion)
	}
	size := len(a.File.Text())
	hints := func(from int) {
		lets, err := a.LetTypes(t.Context(), a.File.Span(from, size))
		say("lets from %d: %v, %v", from, lets, err)
	}
	hints(size * 3 / 4)
	alone := map[int]editor.Place{} // found from the phrases at the offset alone
	for offset := size % stride; offset <= size; offset += 8 * stride {
		alone[offset], _ = a.At(t.Context(), offset)
	}
	hints(0)
	for offset := size % stride; offset <= size; offset += stride {
		place, err := a.At(t.Context(), offset)
		if first, ok := alone[offset]; ok && !reflect.DeepEqual(first, place) {
			t.Errorf("at %d, %+v became %+v in:\n%s", offset, first, place, a.File.Text())
		}
		say("at %d: %+v, %+v, %+v, %v", offset, place, place.Symbol, place.Application, err)
		definition, _ := a.Definition(offset)
		name, err := a.Renamable(offset)
		say("at %d: defined at %v, used at %v, renamable %v, %v", offset, definition, a.References(offset, true), name, err)
	}
	return lines
}

// A subject is a document, and the texts that it has had.
type subject struct {
	*editor.Document
	options pipeline.Options
	texts   []string
	checked map[core.Phrase]bool // in the last
}

func newSubject(options pipeline.Options) *subject {
	return &subject{Document: editor.NewDocument(options), options: options}
}

// edit returns how many of the checked phrases are those of the version before.
func (s *subject) edit(t *testing.T, text string, stride int) (reused int) {
	t.Helper()
	s.texts = append(s.texts, text)
	got, err := s.Analyze(t.Context(), source.NewFile("a.ml", text))
	want, wantErr := editor.Analyze(t.Context(), source.NewFile("a.ml", text), s.options)
	if err != nil || wantErr != nil {
		s.compare(t, []string{fmt.Sprint(err)}, []string{fmt.Sprint(wantErr)})
		return 0
	}
	s.compare(t, answers(t, got, stride), answers(t, want, stride))
	before := s.checked
	s.checked = map[core.Phrase]bool{}
	for i, result := range got.Results {
		if s.checked[result.Phrase] = true; before[result.Phrase] && !got.Standing(i).Generated {
			reused++
		}
	}
	return reused
}

func (s *subject) compare(t *testing.T, got, want []string) {
	t.Helper()
	got, want = append(got, "no more"), append(want, "no more")
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("got  %s\nwant %s\nafter %d versions, of which the last are:\n%s",
				got[i], want[i], len(s.texts), strings.Join(s.texts[max(len(s.texts)-2, 0):], "\n────────\n"))
		}
	}
}
