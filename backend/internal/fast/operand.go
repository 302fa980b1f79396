package fast

import "github.com/mlbh-lang/mlbh/backend/internal/value"

// Code computes a value in a frame, or returns a signal.
//
// A function that returns code is marked go:noinline. Go inlines nothing into
// the copy that it makes of a closure when it inlines the function around it,
// and every get would then be a call.
type code = func(value.Frame) value.Value

// An operand is where a value is, or how to compute it.
type operand struct {
	place       place
	changes     bool // reading it later may give another value
	slot, field value.Offset
	cell        *value.Value
	code        code
}

type place uint8

const (
	inSlot   place = iota
	computed       // by code
	inField        // of the block in a slot
	inCell         // a constant, or a field of one
)

// get is split in two so that Go will inline it: calling a parameter is deemed cheap.
func (o *operand) get(f value.Frame) value.Value { return o.fetch(o.code, f) }

func (o *operand) fetch(run code, f value.Frame) value.Value {
	if o.place == inSlot {
		return *f.Slot(o.slot)
	}
	if o.place == computed {
		return run(f)
	}
	if o.place == inField {
		return *f.Slot(o.slot).Field(o.field)
	}
	return *o.cell
}

func slot(index int) operand         { return operand{place: inSlot, slot: value.At(index)} }
func constant(v value.Value) operand { return operand{place: inCell, cell: &v} }
func running(run code) operand       { return operand{place: computed, changes: true, code: run} }

func (o operand) isConstant() bool { return o.place == inCell && !o.changes }

// immediate returns the word of a constant that is all in its word.
func (o operand) immediate() (word int64, ok bool) {
	if !o.isConstant() || !o.cell.IsImmediate() {
		return 0, false
	}
	return o.cell.Word(), true
}

// asCode returns code that gets the operand.
//
//go:noinline
func (o operand) asCode() code {
	if o.place == computed {
		return o.code
	}
	return func(f value.Frame) value.Value { return o.get(f) }
}

// project returns a field of a block.
//
//go:noinline
func project(block operand, index int, mutable bool) operand {
	at, changes := value.At(index), block.changes || mutable
	switch {
	case block.place == inSlot:
		return operand{place: inField, changes: changes, slot: block.slot, field: at}
	case block.isConstant():
		return operand{place: inCell, changes: changes, cell: block.cell.Field(at)}
	}
	return running(func(f value.Frame) value.Value {
		v := block.get(f)
		if v.IsRaised() {
			return v
		}
		return *v.Field(at)
	})
}

// A move puts a value in a slot.
type move struct {
	from operand
	to   value.Offset
}

// perform makes the moves in order, and reports whether none raised.
func perform(moves []move, f value.Frame) bool {
	for i := range moves {
		v := moves[i].from.get(f)
		if v.IsRaised() {
			return false
		}
		*f.Slot(moves[i].to) = v
	}
	return true
}

// after returns an operand that makes the moves, and then gets the result.
//
//go:noinline
func after(moves []move, result operand) operand {
	switch len(moves) {
	case 0:
		return result
	case 1:
		only := moves[0]
		return running(func(f value.Frame) value.Value {
			v := only.from.get(f)
			if v.IsRaised() {
				return v
			}
			*f.Slot(only.to) = v
			return result.get(f)
		})
	}
	return running(func(f value.Frame) value.Value {
		for i := range moves { // perform, without its Go frame
			v := moves[i].from.get(f)
			if v.IsRaised() {
				return v
			}
			*f.Slot(moves[i].to) = v
		}
		return result.get(f)
	})
}
