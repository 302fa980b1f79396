package theorems

import (
	"testing"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
)

// The search prunes, and must still find guides whenever there are any, with the fewest flips.
func TestSearchAgreesWithBruteForce(t *testing.T) {
	forEach(t, corpus.Whole, func(s *subject) (typeable int) {
		for _, start := range []core.Guide{core.FunctionFirst, core.ArgumentFirst} {
			fewest := -1
			for range s.guidings {
				if flips := s.differingFrom(start); s.verdict().Accepted && (fewest < 0 || flips < fewest) {
					fewest = flips
				}
			}
			s.guideAll(start)
			options := check.SearchOptions{Restriction: s.options.Restriction, MaxSteps: 10_000_000, Fewest: true}
			found, err := s.checker.Search(s.Context(), []core.Phrase{s.last}, options)
			if err != nil || found.Exists != (fewest >= 0) || found.Exists && len(found.Flips) != fewest {
				s.failf("the search gives %t with %d flips (%v); brute force gives %d", found.Exists, len(found.Flips), err, fewest)
			}
			for _, app := range found.Flips {
				app.Guide = app.Guide.Opposite()
			}
			if found.Exists && !s.verdict().Accepted {
				s.failf("the guides that the search found do not check")
			}
			if found.Exists {
				typeable++
			}
		}
		return typeable
	})
}

func (s *subject) differingFrom(guide core.Guide) (n int) {
	for _, app := range s.apps {
		if app.Guide != guide {
			n++
		}
	}
	return n
}
