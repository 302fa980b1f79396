package fast

// This file has the code of calls that are not tail calls. It repeats itself,
// once for each common number of arguments, because a loop or a helper would
// cost as much as the call.

import (
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A call is what a call needs besides the moves that fill the callee's frame.
type call struct {
	m    *Machine
	site *source.Span
	base value.Offset // where the callee's frame starts, or a tail call's scratch space
	// routine is the callee's if that is known. If not, it is for when the
	// function turns out not to have the arity.
	routine  *value.Routine
	function operand
	arity    int
}

// enter is split in two as operand.get is.
func (m *Machine) enter(r *value.Routine, callee value.Frame) value.Value {
	return m.enterWith(r.Run, r, callee)
}

// enterWith starts a routine. If the frame is past the limit, it leaves that to [Machine.finish].
func (m *Machine) enterWith(run code, r *value.Routine, callee value.Frame) value.Value {
	if m.limit.Exceeded(callee) {
		return value.TailCall(r)
	}
	return run(callee)
}

//go:noinline
func (c call) toKnown(moves []move) operand {
	m, r, base, site := c.m, c.routine, c.base, c.site
	switch len(moves) {
	case 1:
		a := moves[0]
		return running(func(f value.Frame) value.Value {
			v := a.from.get(f)
			if v.IsRaised() {
				return v
			}
			callee := f.From(base)
			*callee.Slot(a.to) = v
			if v = m.enter(r, callee); v.IsSignal() {
				return m.finish(v, callee, site)
			}
			return v
		})
	case 2:
		a, b := moves[0], moves[1]
		return running(func(f value.Frame) value.Value {
			callee := f.From(base)
			v := a.from.get(f)
			if v.IsRaised() {
				return v
			}
			*callee.Slot(a.to) = v
			if v = b.from.get(f); v.IsRaised() {
				return v
			}
			*callee.Slot(b.to) = v
			if v = m.enter(r, callee); v.IsSignal() {
				return m.finish(v, callee, site)
			}
			return v
		})
	}
	return running(func(f value.Frame) value.Value {
		callee := f.From(base)
		for i := range moves {
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*callee.Slot(moves[i].to) = v
		}
		v := m.enter(r, callee)
		if v.IsSignal() {
			return m.finish(v, callee, site)
		}
		return v
	})
}

// target returns the routine to run when the closure is given the call's arguments.
func (c *call) target(closure value.Value) *value.Routine {
	if closure.Header().Tag() == c.arity {
		return routineOf(closure)
	}
	return c.routine
}

//go:noinline
func (c call) toUnknown(moves []move) operand {
	return running(func(f value.Frame) value.Value {
		callee := f.From(c.base)
		for i := range moves {
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*callee.Slot(moves[i].to) = v
		}
		v := c.function.get(f)
		if v.IsRaised() {
			return v
		}
		*callee.Slot(0) = v
		if v = c.m.enter(c.target(v), callee); v.IsSignal() {
			return c.m.finish(v, callee, c.site)
		}
		return v
	})
}
