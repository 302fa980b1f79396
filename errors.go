package mlbh

import (
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Diagnostic is an error or a warning, located in a program.
type Diagnostic = source.Diagnostic

// ErrRejected is the error of asking a program that has errors for what only a sound one has.
var ErrRejected = errors.New("the program has errors")

// ErrTooManySteps is the error of a check that exceeds [Options.MaxSteps].
var ErrTooManySteps = check.ErrTooManySteps

// An InternalError is a bug in mlbh.
type InternalError struct {
	Problem string
	Stack   string // may be empty
}

func (e *InternalError) Error() string { return "this is a bug in mlbh: " + e.Problem }

// containPanic, deferred, turns a panic into an *InternalError.
func containPanic(err *error) {
	if cause := recover(); cause != nil {
		*err = &InternalError{fmt.Sprint(cause), string(debug.Stack())}
	}
}
