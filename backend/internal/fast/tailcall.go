package fast

// This file has the code of tail calls. Every argument is evaluated before any
// is stored, since they are stored over the variables that they are made from.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

//go:noinline
func (c call) tailToKnown(moves []move) operand {
	moves = slices.DeleteFunc(moves, func(m move) bool { return m.from.place == inSlot && m.from.slot == m.to })
	jump := value.TailCall(c.routine)
	switch len(moves) {
	case 1:
		return after(moves, constant(jump))
	case 2:
		a, b := moves[0], moves[1]
		return running(func(f value.Frame) value.Value {
			x := a.from.get(f)
			if x.IsRaised() {
				return x
			}
			y := b.from.get(f)
			if y.IsRaised() {
				return y
			}
			*f.Slot(a.to), *f.Slot(b.to) = x, y
			return jump
		})
	case 3:
		a, b, c := moves[0], moves[1], moves[2]
		return running(func(f value.Frame) value.Value {
			x := a.from.get(f)
			if x.IsRaised() {
				return x
			}
			y := b.from.get(f)
			if y.IsRaised() {
				return y
			}
			z := c.from.get(f)
			if z.IsRaised() {
				return z
			}
			*f.Slot(a.to), *f.Slot(b.to), *f.Slot(c.to) = x, y, z
			return jump
		})
	}
	base := c.base
	return running(func(f value.Frame) value.Value {
		scratch := f.From(base)
		for i := range moves {
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*scratch.Slot(moves[i].to) = v
		}
		lower(moves, scratch, f)
		return jump
	})
}

// lower copies what the moves put in the scratch space to the frame. The two
// may overlap, so it starts from the lowest slot: the closure, which is moved last.
func lower(moves []move, scratch, f value.Frame) {
	for i := len(moves) - 1; i >= 0; i-- {
		*f.Slot(moves[i].to) = *scratch.Slot(moves[i].to)
	}
}

// tailToLibrary stays for as long as the library's code is running, to take the
// blame if that raises. It lets go when the library tail-calls the program.
//
//go:noinline
func (c call) tailToLibrary(moves []move) operand {
	m, site, start := c.m, c.site, c.tailToKnown(moves).code
	return running(func(f value.Frame) value.Value {
		v := start(f)
		for v.IsTailCall() && v.Routine().InLibrary {
			if m.limit.Exceeded(f) && !m.poll() {
				return m.host.Blame(site)
			}
			v = v.Routine().Run(f)
		}
		if v.IsRaised() {
			return m.host.Blame(site)
		}
		return v
	})
}

//go:noinline
func (c call) tailToUnknown(moves []move) operand {
	if len(moves) == 1 {
		argument := moves[0].from
		return running(func(f value.Frame) value.Value {
			x := argument.get(f)
			if x.IsRaised() {
				return x
			}
			closure := c.function.get(f)
			if closure.IsRaised() {
				return closure
			}
			*f.Slot(0), *f.Slot(value.At(1)) = closure, x
			return value.TailCall(c.target(closure))
		})
	}
	moves = append(moves, move{c.function, 0})
	return running(func(f value.Frame) value.Value {
		scratch := f.From(c.base)
		for i := range moves {
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*scratch.Slot(moves[i].to) = v
		}
		lower(moves, scratch, f)
		return value.TailCall(c.target(*f.Slot(0)))
	})
}
