package theorems

import (
	"errors"
	"sync/atomic"
	"testing"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/infer"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
	"github.com/mlbh-lang/mlbh/internal/testenv"
)

func (s *subject) infer() infer.Result {
	typer := pipeline.Typer{Checker: s.checker, State: s.program.State, Resolver: s.resolver}
	result, err := infer.Elaborate(s.Context(), s.last, typer.InferenceContext())
	if errors.Is(err, infer.ErrTooManySteps) && !s.hasGuidesThatType() { // it is how a term with an infinite type may be refused
		s.Logf("inference ran out of steps on %s", s.last.Where().Source())
		return infer.Result{Failures: 1}
	}
	if err != nil {
		s.failf("%v", err)
	}
	return result
}

func (s *subject) hasGuidesThatType() bool {
	finding, err := s.checker.Search(s.Context(), []core.Phrase{s.last}, check.SearchOptions{Restriction: s.options.Restriction, MaxSteps: 10_000_000})
	if err != nil {
		s.failf("%v", err)
	}
	return finding.Exists
}

func erased(phrase core.Phrase) string {
	return backend.Erase(&core.Program{Phrases: []core.Phrase{phrase}}).Excerpt(true)
}

// What inference accepts, the checker accepts. It erases to the same program, certifies, and reads back.
func TestCheckerAcceptsWhatIsInferred(t *testing.T) {
	forEach(t, corpus.SystemF, func(s *subject) int {
		inferred := s.infer()
		if inferred.Failures > 0 {
			return 0
		}
		text, result := core.Style{ASCII: true}.Phrases([]core.Phrase{inferred.Phrase}), s.check(inferred.Phrase)
		if !result.Accepted {
			s.failf("the checker refuses %s", text)
			return 1
		}
		if erased(inferred.Phrase) != erased(s.last) {
			s.failf("%s erases to another program", text)
		}
		s.program.Phrases[len(s.program.Phrases)-1] = inferred.Phrase
		again := s.compile()
		if err := again.Certify(s.Context()); err != nil {
			s.failf("%s: %v", text, err)
		} else if last := again.Values()[len(again.Values())-1]; last.Type != result.Values[0].Type.String() || last.ElaboratedBy != "marking" {
			s.failf("%s reads back as %s, by %s", text, last.Type, last.ElaboratedBy)
		}
		return 1
	})
}

func TestInferenceAloneLosesNothingOfThePapersCalculus(t *testing.T) {
	forEach(t, corpus.Paper, func(s *subject) int {
		if !s.hasGuidesThatType() {
			return 0
		}
		if s.infer().Failures > 0 {
			s.failf("some guides type it, but inference does not")
		}
		return 1
	})
}

func TestAutoLosesNothing(t *testing.T) {
	var lostByInference atomic.Int64
	forEach(t, corpus.SystemF, func(s *subject) int {
		if !s.hasGuidesThatType() {
			return 0
		}
		if s.infer().Failures > 0 {
			lostByInference.Add(1)
		}
		if !acceptedByAuto(s.T, s.last.File) {
			s.failf("some guides type it, but auto does not")
		}
		return 1
	})
	t.Log("inference alone loses", lostByInference.Load())
}

func acceptedByAuto(t *testing.T, file *source.File) bool {
	program, err := mlbh.Compile(t.Context(), file, mlbh.Options{})
	if err != nil {
		t.Error(err)
	}
	return err == nil && program.Accepted()
}

func TestAutoAcceptsNearlyAllOfSystemF(t *testing.T) {
	count, rejected := testenv.Count(*randomTerms), 0
	for term := range corpus.Random(corpus.SystemF, count, *seed) {
		if !acceptedByAuto(t, source.NewFile("term", term.Program())) {
			rejected++
		}
	}
	t.Logf("%d of %d are rejected", rejected, count)
	if rejected*100 > count {
		t.Error("that is over 1%")
	}
}
