package incremental

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
	"github.com/mlbh-lang/mlbh/internal/testenv"
	"github.com/mlbh-lang/mlbh/tests/internal/casefile"
)

var (
	sequences = flag.Int("sequences", 15, "how many sequences of edits to try")
	firstSeed = flag.Uint64("seed", 1, "the seed of the first; each of the others has the next")
)

func TestRandomEditsAgreeWithFreshAnalyses(t *testing.T) {
	const editsInSequence = 16
	programs, edits, reusing := programs(t), 0, 0
	for i := range max(testenv.Count(*sequences), min(*sequences, 5)) {
		seed := *firstSeed + uint64(i)
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			w := writer{Rand: rand.New(rand.NewPCG(seed, 0)), programs: programs}
			var options pipeline.Options
			if w.IntN(5) == 0 {
				options.Heuristic = pick(w, pipeline.Heuristics())
			}
			s, text := newSubject(options), w.program()
			s.edit(t, text, 0)
			for range editsInSequence {
				if w.IntN(3) == 0 { // mend what has been broken
					text = pick(w, s.texts[:1+w.IntN(len(s.texts))])
				} else {
					text = w.edited(text)
				}
				if w.IntN(5) == 0 {
					s.Analyze(cancelledAfter(t, w.IntN(1<<w.IntN(10))), source.NewFile("a.ml", pick(w, []string{text, w.edited(text)})))
				}
				edits++
				reusing += min(s.edit(t, text, pick(w, []int{0, 1 + len(text)/20, 1 + len(text)/60})), 1)
			}
		})
	}
	if t.Logf("%d of %d edits reused some phrase", reusing, edits); reusing < edits/3 && *sequences > 1 {
		t.Error("that is too few to test the reuse")
	}
}

// A countdown is a context that is cancelled once it has been asked so often.
type countdown struct {
	context.Context
	cancel context.CancelFunc
	left   atomic.Int64
}

func cancelledAfter(t *testing.T, polls int) context.Context {
	c := &countdown{}
	c.Context, c.cancel = context.WithCancel(t.Context())
	c.left.Store(int64(polls))
	return c
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		c.cancel()
	}
	return c.Context.Err()
}

// programs returns the examples, the test programs, and the cases, many of which have errors.
func programs(t *testing.T) (groups [][]string) {
	for _, pattern := range []string{"../../examples/*.mlbh", "../programs/*.ml", "../testdata/diagnostics/*.ml"} {
		paths, _ := filepath.Glob(pattern)
		var group []string
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			group = append(group, string(text))
		}
		groups = append(groups, group)
	}
	groups = [][]string{append(groups[0], groups[2]...), groups[1], groups[1]}
	for _, pattern := range []string{"../testdata/cases/*.txt", "../testdata/diagnostics/*.txt", "testdata/*.txt"} {
		var group []string
		for _, c := range casefile.Read(t, pattern) {
			group = append(group, strings.NewReplacer("«", "", "¦", "", "»", "").Replace(c.Program))
		}
		groups = append(groups, group)
	}
	return groups
}

// A writer makes random programs and edits.
type writer struct {
	*rand.Rand
	programs [][]string
}

func pick[T any](w writer, list []T) T { return list[w.IntN(len(list))] }

func (w writer) program() (text string) {
	for range 1 + w.IntN(3) {
		text += pick(w, pick(w, w.programs)) + pick(w, []string{"", ";;\n", ";;\n"})
	}
	return text
}

var (
	character = regexp.MustCompile(`(?s).`)
	word      = regexp.MustCompile(`[\w']+`)
	line      = regexp.MustCompile(`.*\n`)
	phrase    = regexp.MustCompile(`(?m)^[a-z].*\n(?:[ |].*\n|end.*\n)*`)

	fragments = strings.Fields(`( ) (* *) " ' {| |} [ ] { } ; ;; , . | - + = : 1 x _ ? ~ # “ ” λ in and let rec end struct fun true ref [@ <$ $>`)
	// These reach back into what comes before them.
	intruders = []string{
		`let cell = ref []`, `let () = cell := [1]`, `let () = cell := [true]`, `let weak = (fun x -> x) (fun x -> x)`, `let _ = weak 1`,
		`let labelled ~x ?(y = 1) () = x + y`, `let () = Printf.printf "%d" 1`, `let coerced = (1 :> int)`, `type again = None | Some | A | Leaf`,
		`type fields = { mutable x : int; contents : int }`, `[@@@heuristic "binder"]`, `[@@@warning "-a"]`, `[@@warning "-26"]`,
		`let unused () = let y = 1 in 2`, `module S = Set.Make (Int)`, `let _ = S.cardinal (S.singleton 1)`, `open S`, `open List`, `open Missing`,
		`module type T = module type of List`, `let wrong = 1 + true`, `let hole = _`, `and more = 1`, `in 1`,
	}
)

// edited deletes, replaces, or inserts before a character, a word, a line or a phrase. Later ones are likelier.
func (w writer) edited(text string) string {
	unit := pick(w, []*regexp.Regexp{character, word, word, line, phrase, phrase})
	places := append(unit.FindAllStringIndex(text, -1), []int{len(text), len(text)})
	at := places[max(w.IntN(len(places)), w.IntN(len(places)))]
	start, end := at[0], at[1]
	if w.IntN(4) == 0 {
		return text[:start] + text[end:]
	}
	if w.IntN(2) == 0 {
		end = start
	}
	inserted := pick(w, append(unit.FindAllString(pick(w, []string{text, text, w.program()}), -1), "\n"))
	switch {
	case w.IntN(2) == 0:
	case unit == character:
		inserted = pick(w, fragments)
	case unit != word:
		inserted = pick(w, intruders) + "\n"
	}
	return text[:start] + inserted + text[end:]
}
