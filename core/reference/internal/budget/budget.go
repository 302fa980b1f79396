// Package budget bounds the work of a recursive checker.
package budget

import (
	"context"
	"fmt"

	"github.com/mlbh-lang/mlbh/core/reference"
)

const (
	maxWork      = 1 << 23 // a fraction of a second
	pollInterval = 1 << 12
)

// A Budget counts units of work, each about the visit of one node of a type.
type Budget struct {
	ctx            context.Context
	work, nextPoll int
	err            error
}

// New returns a full budget, which also ends when ctx does.
func New(ctx context.Context) Budget { return Budget{ctx: ctx} }

// Spend records work, and reports whether the checker may go on.
func (b *Budget) Spend(work int) bool {
	b.work += work
	if b.work >= b.nextPoll && b.err == nil {
		b.nextPoll = b.work + pollInterval
		if b.err = b.ctx.Err(); b.err == nil && b.work > maxWork {
			b.err = fmt.Errorf("%w: more than %d units of work", reference.ErrLimit, maxWork)
		}
	}
	return b.err == nil
}

// Err returns why the checker had to stop, or nil. If it had to, its answer means nothing.
func (b *Budget) Err() error { return b.err }
