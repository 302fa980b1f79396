package fast

import "github.com/mlbh-lang/mlbh/backend/internal/value"

// Code computes a value in a frame, or returns a signal.
type code = func(value.Frame) value.Value

// An operand is where a value is, or how to compute it. It has only four fields,
// and only value methods, so that Go keeps it in registers.
type operand struct {
	code code
	cell *value.Value
	location
	place place
}

type location struct {
	slot, field value.Offset // the field is 0 for a plain slot
	changes     bool         // reading it later may give another value
}

type place uint8

const (
	inSlot     place = iota
	besideSlot       // the integer in a slot, with field added to its word
	computed         // by code
	inField          // of the block in a slot
	inCell           // a constant, or a field of one
)

// get is in three parts so that Go will inline it: calling a parameter is deemed
// cheap. After any change, look at go build -gcflags=-m.
func (o operand) get(f value.Frame) value.Value { return fetch(o.code, read, o, f) }

func fetch(run code, read func(operand, value.Frame) value.Value, o operand, f value.Frame) value.Value {
	if run != nil {
		return run(f)
	}
	return read(o, f)
}

func read(o operand, f value.Frame) value.Value {
	if o.place <= besideSlot {
		return f.Slot(o.slot).Plus(int64(o.field))
	}
	if o.cell == nil {
		return *f.Slot(o.slot).Field(o.field)
	}
	return *o.cell
}

func slot(index int) operand         { return operand{location: location{slot: value.At(index)}} }
func constant(v value.Value) operand { return operand{cell: &v, place: inCell} }
func running(run code) operand {
	return operand{code: run, place: computed, location: location{changes: true}}
}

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
		return operand{location: location{slot: block.slot, field: at, changes: changes}, place: inField}
	case block.isConstant():
		return operand{cell: block.cell.Field(at), location: location{changes: changes}, place: inCell}
	}
	return running(func(f value.Frame) value.Value {
		v := block.get(f)
		if v.IsRaised() {
			return v
		}
		return *v.Field(at)
	})
}

// A form is what some code was made of, so that other code can do its work and save calling it.
type form struct {
	test  *slotTest
	moves []move
	end   ending
}

// cell hides a form, for the cell of its operand, which code has no use for.
func (parts form) cell() *value.Value { return new(value.Wrap(value.Internal, &parts)) }

func (o operand) form() form {
	if o.place != computed || o.cell == nil {
		return form{}
	}
	return *value.Unwrap[form](value.Internal, *o.cell)
}

// A move puts a value in a slot.
type move struct {
	from operand
	to   value.Offset
}
