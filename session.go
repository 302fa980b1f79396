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
func (s *Session) Compile(ctx context.Context, file *source.File) (p *Program, err error) {
	defer containPanic(&err)
	s.dropRejected()
	s.before.typing, s.before.weak = s.typing, s.checker.Checkpoint()
	s.latest = &Program{} // stands for this input if it is cut short
	s.resolver.Commit()
	if p, err = s.compile(ctx, file); err != nil {
		s.Discard()
		return nil, err
	}
	s.latest = p
	return p, nil
}

// dropRejected waits for the next input, so that until then a rejected one can still be inspected.
func (s *Session) dropRejected() {
	if s.latest != nil && !s.latest.Accepted() {
		s.Discard()
	}
}

// Discard forgets the latest input, as for one that was only to be inspected.
func (s *Session) Discard() {
	if s.latest == nil {
		return
	}
	s.resolver.Undo()
	if s.latest.started { // it may have stored values in older cells, so what it found out about their types stands
		s.history = slices.Clip(s.before.history)
		s.latest = nil
		return
	}
	s.typing, s.latest = s.before.typing, nil
	s.history = slices.Clip(s.history)
	s.checker.Rollback(s.before.weak)
}

// Names returns, in order, the values, constructors and modules that are in
// scope or, given the path of a module, that it declares.
func (s *Session) Names(modules ...string) []string { return s.resolver.Names(modules...) }
