package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

// A decision is a node of the graph that a match runs. The graph is walked by a
// loop, so a match of any size takes one Go frame.
type decision struct {
	// If table is not nil, the subject's word, shifted, picks the next decision.
	table     []*decision
	subject   operand
	shift     uint8
	lowest    int64 // the key of table[0]
	otherwise *decision
	keep      bool // the subject is copied to its home
	home      value.Offset

	// Or else step picks it, if that is not nil.
	step func(value.Frame) *decision

	// Or else the match is decided.
	result operand
}

// A key tells apart the values that patterns test for, of any one type.
type key struct {
	word   int64
	number float64
	text   string
}

func keyOf(v value.Value) key {
	switch v.Kind() {
	case value.Float:
		return key{number: v.Float()}
	case value.String:
		return key{text: v.Text()}
	}
	return key{word: v.Word()}
}

// look returns a decision that takes the target whose key an occurrence has.
func look(at *occurrence, keys []value.Value, targets []*decision, otherwise *decision) *decision {
	d := &decision{table: []*decision{}, subject: at.source, otherwise: otherwise}
	d.keep, d.home = !at.resident && at.fields != nil, at.home.slot
	if len(keys) == 0 {
		if !d.keep {
			return otherwise
		}
		return d
	}
	switch keys[0].Kind() {
	case value.Float:
		return search(d, keys, targets, value.Value.Float)
	case value.String:
		return search(d, keys, targets, value.Value.Text)
	case value.Int:
		d.shift = 1
	case value.Array:
		d.shift = value.LengthShift
	default:
		d.shift = value.TagShift
	}
	indices := make([]int64, len(keys))
	for i, v := range keys {
		indices[i] = v.Word() >> d.shift
	}
	d.lowest = slices.Min(indices)
	span := slices.Max(indices) - d.lowest
	if span > int64(256+4*len(keys)) {
		return search(d, keys, targets, value.Value.Word)
	}
	d.table = slices.Repeat([]*decision{otherwise}, int(span)+1)
	for i, index := range indices {
		d.table[index-d.lowest] = targets[i]
	}
	return d
}

// search does for keys that are not dense what the table of d would do.
//
//go:noinline
func search[Key int64 | float64 | string](d *decision, keys []value.Value, targets []*decision, keyOf func(value.Value) Key) *decision {
	index := make(map[Key]*decision, len(keys))
	for i, v := range keys {
		index[keyOf(v)] = targets[i]
	}
	return &decision{step: func(f value.Frame) *decision {
		v := d.subject.get(f)
		if d.keep {
			*f.Slot(d.home) = v
		}
		if target, ok := index[keyOf(v)]; ok {
			return target
		}
		return d.otherwise
	}}
}

//go:noinline
func (l *leaf) decision(otherwise *decision) *decision {
	if l.guard == nil && len(l.moves) == 0 {
		return l.then
	}
	raised := &decision{result: constant(value.Raised())}
	return &decision{step: func(f value.Frame) *decision {
		perform(l.moves, f)
		if l.guard == nil {
			return l.then
		}
		switch holds := l.guard(f); {
		case holds.IsRaised():
			return raised
		case holds.Bool():
			return l.then
		}
		return otherwise
	}}
}

func (d *decision) isFinal() bool { return d.table == nil && d.step == nil }

func (d *decision) pick(v value.Value) *decision {
	if index := uint64(v.Word()>>(d.shift&63) - d.lowest); index < uint64(len(d.table)) {
		return d.table[index]
	}
	return d.otherwise
}

//go:noinline
func (d *decision) asOperand() operand {
	if d.isFinal() {
		return d.result
	}
	if at := d.subject.slot; d.table != nil && d.subject.place == inSlot && d.otherwise.isFinal() &&
		!slices.ContainsFunc(d.table, func(next *decision) bool { return !next.isFinal() }) {
		return running(func(f value.Frame) value.Value { return d.pick(*f.Slot(at)).result.get(f) })
	}
	return running(func(f value.Frame) value.Value {
		for next := d; ; next = next.step(f) {
			for next.table != nil {
				v := *f.Slot(next.subject.slot)
				if next.subject.place == inField {
					v = *v.Field(next.subject.field)
				}
				if next.keep {
					*f.Slot(next.home) = v
				}
				next = next.pick(v)
			}
			if next.step == nil {
				return next.result.get(f)
			}
		}
	})
}
