package primitive

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// maxCalls is how many of the calls that led to an uncaught exception are shown.
const maxCalls = 5

// A trail holds the first calls that an exception has left, the innermost first.
// It is written only while unwinding, so a call that returns pays nothing.
type trail struct {
	calls  [maxCalls + 2]*source.Span // with room for the place blamed, and for one that is not shown
	latest *source.Span
	length int
}

// Leave is [Unwinding.Blame] for the place of a call. A function that calls itself is noted once.
// It is small enough to be inlined, which keeps the unwinding of a recursion quick.
func (u *Unwinding) Leave(call *source.Span) value.Value {
	if t := &u.trail; call != t.latest && t.length < len(t.calls) && call != nil {
		t.latest, t.calls[t.length] = call, call
		t.length++
		u.Blame(call)
	}
	return value.Raised()
}

// Inlined notes that a place is in a copy of a function's body, which stands for a call.
func (h *Host) Inlined(at, call *source.Span) {
	if h.inlinedAt == nil {
		h.inlinedAt = map[*source.Span]*source.Span{}
	}
	h.inlinedAt[at] = call
}

// showCalls points at the calls that led to an uncaught exception.
func (h *Host) showCalls(d *source.Diagnostic) {
	var places []source.Span // the first is where it was raised
	for _, at := range append([]*source.Span{h.blamed}, h.trail.calls[:h.trail.length]...) {
		for ; at != nil; at = h.inlinedAt[at] {
			if !at.IsZero() && !slices.Contains(places, *at) {
				places = append(places, *at)
			}
		}
	}
	for i := 1; i < len(places) && i <= maxCalls; i++ {
		if i == 1 {
			d.WithRelated(places[i], "within this call")
		} else {
			d.WithRelated(places[i], "which is within this one")
		}
	}
	if len(places) > 1+maxCalls {
		d.WithNote("earlier calls are not shown")
	}
}
