package fast

// This file has the code of tail calls, written as template.go describes. Every
// argument is evaluated before any is stored, since they are stored over the
// variables that they are made from.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

// knownCallee is the variant of a tail call other than [unknownCallee].
const knownCallee = 0

// A jump is the end of a tail call.
type jump struct {
	a, b, c, d value.Offset // where the operands go
	routine    *routine     // as in [ending]
	arity      int
	m          *Machine
}

// tailCall makes the moves all at once, and returns the signal to run the callee.
// If that is not known, the last move puts its closure in slot 0.
func tailCall[Ending variant](moves []move, end ending) operand {
	moves = slices.DeleteFunc(moves, func(m move) bool { return m.from.place == inSlot && !m.from.changes && m.from.slot == m.to })
	if len(moves) > 4 {
		return longTailCall[Ending](moves, end)
	}
	var from [4]operand
	var to [4]value.Offset
	for i, move := range moves {
		from[i], to[i] = move.from, move.to
	}
	return [...]func(quartet, jump) operand{
		shortTailCall[[0]tag, Ending], shortTailCall[[1]tag, Ending], shortTailCall[[2]tag, Ending],
		shortTailCall[[3]tag, Ending], shortTailCall[[4]tag, Ending],
	}[len(moves)](quartetOf(from[:]), jump{to[0], to[1], to[2], to[3], end.routine, end.arity, end.m})
}

//go:noinline
func shortTailCall[Count, Ending variant](from quartet, to jump) operand {
	return running(func(f value.Frame) value.Value {
		var count Count
		var ending Ending
		var a, b, c, d value.Value
		if len(count) > 0 {
			if a = from.a.get(f); a.IsRaised() {
				return a
			}
		}
		if len(count) > 1 {
			if b = from.b.get(f); b.IsRaised() {
				return b
			}
		}
		if len(count) > 2 {
			if c = from.c.get(f); c.IsRaised() {
				return c
			}
		}
		if len(count) > 3 {
			if d = from.d.get(f); d.IsRaised() {
				return d
			}
			*f.Slot(to.d) = d
		}
		if len(count) > 2 {
			*f.Slot(to.c) = c
		}
		if len(count) > 1 {
			*f.Slot(to.b) = b
		}
		if len(count) > 0 {
			*f.Slot(to.a) = a
		}
		if len(ending) == unknownCallee && f.Slot(0).Arity() == to.arity {
			return to.m.routineOf(*f.Slot(0)).jump()
		}
		return to.routine.jump()
	})
}

// longTailCall gathers the arguments where a call that is not a tail call would
// put them. That may overlap the frame, so they are copied from the lowest up.
//
//go:noinline
func longTailCall[Ending variant](moves []move, end ending) operand {
	return running(func(f value.Frame) value.Value {
		gathered := f.From(end.base)
		for i := range moves {
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*gathered.Slot(moves[i].to) = v
		}
		for i := len(moves) - 1; i >= 0; i-- {
			*f.Slot(moves[i].to) = *gathered.Slot(moves[i].to)
		}
		var ending Ending
		if len(ending) == unknownCallee && f.Slot(0).Arity() == end.arity {
			return end.m.routineOf(*f.Slot(0)).jump()
		}
		return end.routine.jump()
	})
}

// intoLibrary makes a tail call, but stays for as long as the library's code is
// running, to take the blame if that raises. It lets go when the library
// tail-calls the program.
//
//go:noinline
func intoLibrary(start code, end ending) operand {
	return running(func(f value.Frame) value.Value {
		v := start(f)
		for v.IsTailCall() && value.Callee[routine](v).inLibrary {
			if end.m.limit.Exceeded(f) && !end.m.poll() {
				return end.m.host.Blame(end.site)
			}
			v = value.Callee[routine](v).follow(f).operand.get(f)
		}
		if v.IsRaised() {
			return end.m.host.Leave(end.site)
		}
		return v
	})
}
