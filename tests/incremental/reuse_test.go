package incremental

import (
	"fmt"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/editor"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
	"github.com/mlbh-lang/mlbh/internal/testenv"
	"github.com/mlbh-lang/mlbh/tests/internal/casefile"
)

func TestLaterTextThatBearsOnEarlier(t *testing.T) {
	choice := regexp.MustCompile(`«(.*?)¦(.*?)»`)
	casefile.Each(t, "testdata/edits.txt", func(t *testing.T, c casefile.Case) {
		s := newSubject(pipeline.Options{})
		s.edit(t, choice.ReplaceAllString(c.Program, "$1"), 1)
		for _, side := range []string{"$2", "$1"} {
			if reused := s.edit(t, choice.ReplaceAllString(c.Program, side), 1); strconv.Itoa(reused) != c.Words[0] {
				t.Errorf("%d phrases were reused, and not %s", reused, c.Words[0])
			}
		}
	})
}

// long is a program with state, warnings, an attribute, and a functor's members, in two lines for each number.
func long(from, to int) string {
	var text strings.Builder
	if from == 0 {
		text.WriteString("[@@@warning \"-26\"]\nmodule S = Set.Make (Int)\nlet cell = ref []\nlet partial (Some x) = x\n")
	}
	for i := from; i < to; i++ {
		fmt.Fprintf(&text, "type t%d = A%[1]d of int | B%[1]d\nlet f%[1]d x = let unused = \"%[1]d\" in List.map (fun y -> A%[1]d (x + y)) [1; 2]\n", i)
	}
	return text.String()
}

func analyze(t *testing.T, d *editor.Document, text string) *editor.Analysis {
	a, err := d.Analyze(t.Context(), source.NewFile("a.ml", text))
	if err == nil {
		_, err = a.LetTypes(t.Context(), a.File.Span(len(text)-20, len(text)))
	}
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// Every stage allocates for each phrase that it goes through, so this counts the work of them all.
func TestAnEditAtTheEndDoesLittleWork(t *testing.T) {
	start, d := long(0, 1500), editor.NewDocument(pipeline.Options{})
	allocations := func(last string, diagnostics int) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		a, err := d.Analyze(t.Context(), source.NewFile("a.ml", start+last))
		runtime.ReadMemStats(&after)
		if err != nil || len(a.Diagnostics()) != diagnostics {
			t.Fatal(last, err, a.Diagnostics())
		}
		return after.Mallocs - before.Mallocs
	}
	whole := allocations("let last = 1 + true", 2)
	for last, diagnostics := range map[string]int{
		"let last = S.cardinal (S.singleton 1)": 1, "let last = cell := f7 1": 1, "let last = (1": 2, "let last = f7 true": 2,
	} {
		// The first use of the library parses it. And a cold parser allocates: the collector may drop a warm one at any time.
		if part := min(allocations(last, diagnostics), allocations(last+" ", diagnostics), allocations(last+"  ", diagnostics), allocations(last, diagnostics)); part > whole/50 {
			t.Errorf("%s: %d allocations, against %d for the whole file", last, part, whole)
		}
	}
}

func TestAFileThatIsParsedOnSeveralCores(t *testing.T) {
	testenv.Slow(t)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	s, text := newSubject(pipeline.Options{}), long(0, 2000)
	s.edit(t, text, 0)
	for _, i := range []int{1900, 1340, 700, 10} {
		text = strings.Replace(text, fmt.Sprintf("let f%d x =", i), fmt.Sprintf("[@@@warning \"+26\"] let f%d x = 1;", i), 1)
		if reused := s.edit(t, text, 0); reused != 2*i+2 {
			t.Errorf("an edit of f%d reused %d phrases", i, reused)
		}
	}
}

func liveBytes() int64 {
	runtime.GC()
	runtime.GC() // a pool takes two to empty
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestMemoryDependsOnlyOnTheText(t *testing.T) {
	testenv.Slow(t)
	const size, slack = 100, 100 << 10
	d, text := editor.NewDocument(pipeline.Options{}), long(0, size)
	withLast := func(i int) string {
		return text + fmt.Sprintf("module M%d = Map.Make (S)\nlet f ~l%[1]d = M%[1]d.add (S.singleton 1) cell\nlet last%[1]d = cell := [1 + \"%[1]d\"]\n", i)
	}
	analyze(t, d, withLast(0))
	before := liveBytes()
	for i := range size { // each phrase comes from another version of a long text
		analyze(t, d, long(0, i+1)+"(*"+strings.Repeat(" ", 20_000)+"*)")
	}
	for i := range 200 {
		analyze(t, d, withLast(i))
	}
	growth := liveBytes() - before
	if t.Logf("%d bytes live, and then %d more", before, growth); growth > slack {
		t.Fail()
	}
	runtime.KeepAlive(d)
}
