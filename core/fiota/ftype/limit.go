package ftype

import (
	"context"
	"errors"
	"fmt"
)

// ErrTooLarge is wrapped by the error of a task that met a limit. It is not a fault.
var ErrTooLarge = errors.New("too large")

// The limits. Types can double with each let, so the size of the program bounds none of these.
const (
	maxTypes = 2_000_000  // in a store
	maxWork  = 40_000_000 // nodes that one task visits
	// MaxText is the most bytes that a certificate or a derivation may take to print.
	MaxText = 64 << 20
)

// An allowance is the state of the task that a store is running.
type allowance struct {
	ctx            context.Context // nil between tasks, when nothing is limited
	work, nextPoll int
}

// stop is the panic that ends a task.
type stop struct{ cause error }

// Run runs a task that computes with the store's types. The error is the one
// given to [Store.Stop], or that of ctx, or else it wraps [ErrTooLarge].
func (s *Store) Run(ctx context.Context, task func()) (err error) {
	outer := s.allowance
	s.allowance = allowance{ctx: ctx}
	defer func() {
		s.allowance = outer
		switch cause := recover().(type) {
		case nil:
		case stop:
			err = cause.cause
		default:
			panic(cause)
		}
	}()
	s.Spend(1)
	task()
	return nil
}

// Stop ends the running task with an error.
func (s *Store) Stop(err error) { panic(stop{err}) }

// Exceed ends the running task, if there is one, because it has passed a limit.
func (s *Store) Exceed(what string, limit int) {
	if s.ctx != nil {
		s.Stop(fmt.Errorf("%w: more than %d %s", ErrTooLarge, limit, what))
	}
}

// Spend accounts for the visit of some nodes.
func (s *Store) Spend(nodes int) {
	const workBetweenPolls = 4096
	if s.work += nodes; s.work < s.nextPoll || s.ctx == nil {
		return
	}
	s.nextPoll = s.work + workBetweenPolls
	if err := s.ctx.Err(); err != nil {
		s.Stop(err)
	}
	if s.work > maxWork {
		s.Exceed("steps of work", maxWork)
	}
}
