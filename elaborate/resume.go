package elaborate

import (
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/resume"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

func init() {
	resume.NewStepper = func(public resume.Resolver, journal *undo.Journal) resume.Stepper {
		r := &public.(*Resolver).resolver
		r.journal, r.solver.Journal, r.scope.journal = journal, journal, journal
		return stepper{r}
	}
}

// A stepper is [Resolver.Resolve], taken apart. Unlike [Resolver.Undo], its journal
// also unloads the library, since what is loaded decides which names are ambiguous.
type stepper struct{ *resolver }

func (s stepper) Step(phrase ast.Phrase) (step resume.Step) {
	s.begin()
	step.Phrases = s.phrases([]ast.Phrase{phrase})
	s.end(&step)
	return step
}

func (s stepper) Finish() (step resume.Step, state source.Span, _ source.Diagnostics) {
	s.begin()
	s.finish()
	s.end(&step)
	return step, s.state, s.diagnostics
}

// begin saves the fields that change directly. Maps, and whatever else an earlier phrase made, change through the journal.
func (s stepper) begin() {
	undo.Save(s.journal, s.resolver)
	undo.Save(s.journal, s.shared)
	undo.Save(s.journal, s.doubts)
	if s.names != nil {
		undo.Save(s.journal, s.names)
	}
	top, before := s.scope, s.scope.checkpoint()
	undo.Save(s.journal, top)
	s.journal.OnRewind(func() { top.restore(before) })
	s.stepping = true
}

// end counts each step as an input, so that no later one adds members to its phrases.
func (s stepper) end(step *resume.Step) {
	for _, phrase := range s.pending {
		if s.latecomers[phrase] != nil {
			step.Members = append(step.Members, phrase)
		} else {
			step.Library = append(step.Library, phrase)
		}
	}
	s.pending, s.stepping = nil, false
	s.input++
}
