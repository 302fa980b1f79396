package value

import "iter"

// Every catalog numbers [] 0 and :: 1.
const (
	nilHeader  = Header(Variant)<<1 | 1
	consHeader = 1<<TagShift | 2<<LengthShift | nilHeader
)

// Nil returns the empty list.
func Nil() Value { return Immediate(nilHeader) }

// Cons returns head :: tail.
func Cons(head, tail Value) Value { return Block(consHeader, []Value{head, tail}) }

// IsCons reports whether v is a list that is not empty.
func (v Value) IsCons() bool { return v.Has(consHeader) }

// Uncons takes a list apart, if it is not empty.
func (v Value) Uncons() (head, tail Value, ok bool) {
	if !v.IsCons() {
		return v, v, false
	}
	return *v.Field(0), *v.Field(Size), true
}

// SetTail changes the tail of v, which must be a cell.
func (v Value) SetTail(tail Value) { *v.Field(Size) = tail }

// End follows the tails of v, and returns the first that is not a cell. If there is none, since a
// let rec has tied the list in a loop, it returns one of the cells. It also returns how many cells
// it passed, which is all of them: each once, unless the list is cyclic.
func (v Value) End() (end Value, cells int) {
	// This is Brent's method: a mark that moves ever more rarely must end up in the loop, and be met again.
	for mark := v; v.IsCons(); {
		v = *v.Field(Size)
		if cells++; v == mark {
			break
		}
		if cells&(cells-1) == 0 {
			mark = v
		}
	}
	return v, cells
}

// Items yields the items of a list, for ever if it is cyclic.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for head, tail, ok := v.Uncons(); ok && yield(head); {
			head, tail, ok = tail.Uncons()
		}
	}
}

// OfList returns a list of the items.
func OfList(items []Value) Value {
	list := Nil()
	for i := len(items) - 1; i >= 0; i-- {
		list = Cons(items[i], list)
	}
	return list
}

// Append returns front @ back.
func Append(front, back Value) Value {
	joined := back
	end := &joined
	for item := range front.Items() {
		*end = Cons(item, back)
		end = end.Field(Size)
	}
	return joined
}
