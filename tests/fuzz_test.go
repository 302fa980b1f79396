package tests

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/tests/internal/casefile"
)

// FuzzPipeline requires that nothing panics, and that what is accepted certifies,
// reads back from its core, and does not get stuck.
//
//	go test ./tests -run '^$' -fuzz FuzzPipeline -fuzztime 10m -fuzzminimizetime 20x
func FuzzPipeline(f *testing.F) {
	for _, pattern := range []string{"testdata/cases/*.txt", "testdata/diagnostics/messages.txt"} {
		for i, c := range casefile.Read(f, pattern) {
			f.Add([]byte(c.Program), uint8(i))
		}
	}
	for term := range corpus.Random(corpus.Whole, 100, 1) {
		f.Add([]byte(term.Program()), uint8(len(term)))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		file, _ := source.Decode("test.mlbh", data)
		heuristics := mlbh.Heuristics()
		program := compileWith(t, file.Text(), heuristics[int(choice)%len(heuristics)])
		for _, d := range program.Diagnostics() {
			checkDiagnostic(t, d)
		}
		for _, stage := range []mlbh.Stage{mlbh.StageCore, mlbh.StageMarks, mlbh.StageTrace, mlbh.StageDerivation, mlbh.StageFiota} {
			noBug(t, program.Emit(t.Context(), io.Discard, mlbh.EmitOptions{Stage: stage}))
		}
		if !program.Accepted() {
			return
		}
		noBug(t, program.Certify(t.Context()))
		readBack(t, program)
		erased := source.NewFile("erased", emit(t, program, mlbh.EmitOptions{Stage: mlbh.StageErased}))

		limits := mlbh.Environment{Timeout: 20 * time.Millisecond, MaxMemory: 1 << 26}
		_, err := program.Run(t.Context(), limits)
		if d, ok := errors.AsType[*mlbh.Diagnostic](err); ok && d.Code == source.UsesAssumption {
			return
		}
		noBug(t, err)
		_, err = mlbh.Eval(t.Context(), erased, limits)
		if d, ok := errors.AsType[*mlbh.Diagnostic](err); ok && d.Code != source.UncaughtException && d.Code != source.LimitExceeded {
			t.Fatal(d)
		}
		noBug(t, err)
	})
}

func noBug(t *testing.T, err error) {
	t.Helper()
	if bug, ok := errors.AsType[*mlbh.InternalError](err); ok {
		t.Fatalf("%v\n%s", bug, bug.Stack)
	}
	if d, ok := errors.AsType[*mlbh.Diagnostic](err); ok {
		checkDiagnostic(t, d)
	}
	if errors.Is(err, context.DeadlineExceeded) {
		t.Fatal("a time limit is not reported as one")
	}
}

func checkDiagnostic(t *testing.T, d *mlbh.Diagnostic) {
	t.Helper()
	if _, err := d.MarshalJSON(); err != nil || d.Span.IsZero() || d.Span.File.IsLibrary() || !strings.HasPrefix(d.Render(false), d.Span.Location()) {
		t.Fatalf("the diagnostic is not located in the program: %v (%v)", d, err)
	}
	for _, help := range d.Help {
		d.Span.File.Apply(help.Edits) // panics if they overlap
	}
}
