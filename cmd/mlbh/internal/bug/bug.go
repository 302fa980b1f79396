// Package bug keeps a panic in the command from reaching the user as one.
package bug

import (
	"fmt"
	"runtime/debug"

	"github.com/mlbh-lang/mlbh"
)

// Contain, deferred, turns a panic into an [*mlbh.InternalError].
func Contain(err *error) {
	if cause := recover(); cause != nil {
		*err = &mlbh.InternalError{Problem: fmt.Sprint(cause), Stack: string(debug.Stack())}
	}
}
