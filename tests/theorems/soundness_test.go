package theorems

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/core/derivation"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// The algorithm is sound for the declarative system.
func TestAcceptedTermsHaveValidDerivations(t *testing.T) {
	forEach(t, corpus.Traceable, func(s *subject) (accepted int) {
		s.options.Record = true
		given := map[*core.Variable]core.Type{}
		for _, assumption := range s.problem.Assumptions {
			given[assumption.Variable] = assumption.Type
		}
		for range s.guidings {
			result := s.check(s.last)
			if !result.Accepted {
				continue
			}
			accepted++
			derivations, err := derivation.Derive(s.Context(), []check.Result{result}, "")
			if err == nil {
				err = derivation.Validate(s.Context(), derivations[0], given)
			}
			if err != nil {
				s.failf("%v", err)
			}
		}
		return accepted
	})
}

// The declarative system is sound for Fι, and so well-typed programs do not get stuck.
func TestAcceptedTermsCertifyAndEvaluate(t *testing.T) {
	forEach(t, corpus.Whole, func(s *subject) (accepted int) {
		for range s.guidings {
			if !s.verdict().Accepted {
				continue
			}
			program := s.compile()
			if err := program.Certify(s.Context()); err != nil {
				s.failf("%v", err)
			}
			if accepted++; accepted == 1 { // guides are erased, so once is enough
				s.evaluate(program)
			}
		}
		return accepted
	})
}

func (s *subject) evaluate(program *mlbh.Program) {
	var erased strings.Builder
	err := program.Emit(s.Context(), &erased, mlbh.EmitOptions{Stage: mlbh.StageErased})
	if err == nil {
		_, err = mlbh.Eval(s.Context(), source.NewFile("erased", erased.String()), mlbh.Environment{Timeout: time.Second})
	}
	if d, ok := errors.AsType[*mlbh.Diagnostic](err); err != nil && (!ok || d.Code != source.UncaughtException && d.Code != source.LimitExceeded) {
		s.failf("%v", err)
	}
}
