package mlbh

import (
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Session is a program that arrives in pieces. Each input sees what the earlier
// ones defined. It is not safe for concurrent use, and nor are its programs.
type Session struct {
	// Options apply to the next input, and may be changed between inputs.
	Options Options

	resolver *elaborate.Resolver
	typing
	machine *backend.Machine
	unrun   []core.Phrase // of the library: checked, but not yet given to the machine

	latest *Program // nil once it has been discarded
	before struct { // the latest input
		typing
		weak check.Checkpoint
	}
}

// typing is what the checker has been through.
type typing struct {
	checker *check.Checker
	history []entry
	state   source.Span // see [core.Program.State]
}

// An entry is a phrase that has been checked.
type entry struct {
	phrase    core.Phrase
	inLibrary bool
}

// NewSession returns a session in which only the library is defined.
func NewSession(options Options) *Session {
	return &Session{Options: options, resolver: elaborate.NewResolver(library()), typing: typing{checker: check.New()}}
}

// Compile checks the next input. If that has errors, the session goes on as if it had never come.
//
// For the value restriction, the session is the program. The first input that can
// allocate state is refused if an earlier one does not check under the restriction.
func (s *Session) Compile(ctx context.Context, file *source.File) (_ *Program, err error) {
	defer containPanic(&err)
	s.begin()
	p, err := s.compile(ctx, file)
	if err != nil {
		return nil, err
	}
	s.latest = p
	return p, nil
}

// begin settles the latest input, and makes ready for the next. A rejected input
// is dropped only now, so that until now it could be inspected.
func (s *Session) begin() {
	switch p := s.latest; {
	case p == nil:
	case p.core == nil || !p.Accepted():
		s.Discard()
	case !p.started:
		s.unrun = append(s.unrun, p.core.Library...)
	}
	s.resolver.Commit()
	s.before.typing, s.before.weak = s.typing, s.checker.Checkpoint()
	s.latest = &Program{} // stands for the input if it is cut short
}

// Discard forgets the latest input, as for one that was only to be inspected.
func (s *Session) Discard() {
	if s.latest == nil {
		return
	}
	s.resolver.Undo()
	// A run may have stored values in older cells, and then what it found out about their types
	// must stand. So its phrases stay in the history, though nothing can name them.
	if olderCells := !s.before.state.IsZero(); !s.latest.started || !olderCells {
		s.typing = s.before.typing
		s.history = slices.Clip(s.history)
		s.checker.Rollback(s.before.weak)
	}
	s.latest = nil
}

// erase adds to a program the library that it shares with inputs that were never run.
func (s *Session) erase(p *Program) *backend.Program {
	program := *p.core
	program.Library, s.unrun = append(s.unrun, program.Library...), nil
	return backend.Erase(&program)
}
