package theorems

import (
	"context"
	"testing"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference"
	"github.com/mlbh-lang/mlbh/core/reference/dk"
	"github.com/mlbh-lang/mlbh/core/reference/literal"
	"github.com/mlbh-lang/mlbh/core/reference/xo"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
)

// Levels and cells must make no difference to the paper's algorithm.
func TestCheckerAgreesWithLiteralMachine(t *testing.T) {
	forEach(t, corpus.Traceable, func(s *subject) (accepted int) {
		for range s.guidings {
			theirs, err := literal.Run(s.Context(), s.problem, literal.Options{})
			ours := s.verdict()
			if err != nil || show(ours) != show(theirs.Verdict) {
				s.failf("the checker says %s\nthe literal machine says %s (%v)", show(ours), show(theirs.Verdict), err)
			}
			if ours.Accepted {
				accepted++
			}
		}
		return accepted
	})
}

func TestFunctionFirstSubsumesDK(t *testing.T) { subsumes(t, core.FunctionFirst, dk.Check) }

func TestArgumentFirstSubsumesXO(t *testing.T) { subsumes(t, core.ArgumentFirst, xo.Check) }

func subsumes(t *testing.T, guide core.Guide, system func(context.Context, reference.Problem) (reference.Verdict, error)) {
	forEach(t, corpus.Paper, func(s *subject) int {
		theirs, err := system(s.Context(), s.problem)
		if err != nil {
			s.failf("%v", err)
		}
		if !theirs.Accepted {
			return 0
		}
		s.guideAll(guide)
		if ours := s.verdict(); !ours.Accepted || !dk.Subtype(ours.Type, theirs.Type) {
			s.failf("the checker says %s, which is not as general as %s", show(ours), show(theirs))
		}
		return 1
	})
}
