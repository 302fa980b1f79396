package fast

// This file has the code of the busiest primitives, written as template.go describes.

import (
	"math"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

// The operations of two operands.
const (
	add = iota
	subtract
	multiply
	divide
	remainder
	bitAnd
	bitOr
	bitXor
	shiftLeft
	shiftRight
	shiftSigned
	addFloats
	subtractFloats
	multiplyFloats
	divideFloats
	getItem
	getByte
	compareTotally
	relink
	exchangeSuspension
	finishSuspension
)

// The operations of one.
const (
	length = iota
	charCode
	toFloat
	squareRoot
	raise
)

// An operation is the operands of a primitive, and what it needs in order to raise.
type operation struct {
	a, b, c operand
	fault
}

func addition(o operation) operand {
	if word, ok := o.b.immediate(); ok {
		return offset(o.a, word)
	}
	if word, ok := o.a.immediate(); ok {
		return offset(o.b, word)
	}
	return binary[[add]tag](o)
}

func subtraction(o operation) operand {
	if word, ok := o.b.immediate(); ok {
		return offset(o.a, -word)
	}
	return binary[[subtract]tag](o)
}

// offset adds a constant, given as its word, to an integer.
//
//go:noinline
func offset(a operand, word int64) operand {
	if a.place == inSlot && word == int64(int32(word)) {
		a.place, a.field = besideSlot, value.Offset(word)
		return a
	}
	return running(func(f value.Frame) value.Value {
		x := a.get(f)
		if x.IsRaised() {
			return x
		}
		return value.OfDoubled(x.Word() + word)
	})
}

func hasIndex(sequence, index value.Value) bool { return uint(index.Int()) < uint(sequence.Length()) }

//go:noinline
func binary[Op variant](o operation) operand {
	return running(func(f value.Frame) value.Value {
		y := o.b.get(f)
		if y.IsRaised() {
			return y
		}
		x := o.a.get(f)
		if x.IsRaised() {
			return x
		}
		var op Op
		if (len(op) == divide || len(op) == remainder) && y.Word() == 0 {
			return o.divisionByZero()
		}
		if (len(op) == getItem || len(op) == getByte) && !hasIndex(x, y) {
			return o.outOfBounds()
		}
		switch len(op) {
		case add:
			return value.OfDoubled(x.Word() + y.Word())
		case subtract:
			return value.OfDoubled(x.Word() - y.Word())
		case multiply:
			return value.OfDoubled(x.Word() * y.Int())
		case divide:
			return value.OfInt(x.Word() / y.Word())
		case remainder:
			return value.OfDoubled(x.Word() % y.Word())
		case bitAnd:
			return value.OfDoubled(x.Word() & y.Word())
		case bitOr:
			return value.OfDoubled(x.Word() | y.Word())
		case bitXor:
			return value.OfDoubled(x.Word() ^ y.Word())
		case shiftLeft:
			return value.OfDoubled(x.Word() << (y.Int() & 63))
		case shiftRight:
			return value.OfInt(x.Int() & math.MaxInt64 >> (y.Int() & 63))
		case shiftSigned:
			return value.OfInt(x.Int() >> (y.Int() & 63))
		case addFloats:
			return value.OfFloat(x.Float() + y.Float())
		case subtractFloats:
			return value.OfFloat(x.Float() - y.Float())
		case multiplyFloats:
			return value.OfFloat(x.Float() * y.Float())
		case divideFloats:
			return value.OfFloat(x.Float() / y.Float())
		case compareTotally:
			if x.IsImmediate() && y.IsImmediate() {
				return value.OrderOfWords(x.Word(), y.Word()).Sign()
			}
			return o.compare(x, y)
		case relink:
			x.SetTail(y)
			return x
		case exchangeSuspension:
			return x.SetLazy(false, y)
		case finishSuspension:
			x.SetLazy(true, y)
			return y
		case getItem:
			return *x.Item(y.Int())
		}
		return value.OfChar(*x.Byte(y.Int()))
	})
}

//go:noinline
func unary[Op variant](o operation) operand {
	return running(func(f value.Frame) value.Value {
		x := o.a.get(f)
		var op Op
		switch {
		case x.IsRaised():
			return x
		case len(op) == length:
			return value.OfInt(int64(x.Length()))
		case len(op) == charCode:
			return value.OfInt(int64(x.Char()))
		case len(op) == raise:
			o.host.Throw(x)
			return o.host.Blame(o.site)
		case len(op) == toFloat:
			return value.OfFloat(float64(x.Int()))
		}
		return value.OfFloat(math.Sqrt(x.Float()))
	})
}

// setter writes what the operation reads.
//
//go:noinline
func setter[Op variant](o operation) operand {
	return running(func(f value.Frame) value.Value {
		item := o.c.get(f)
		if item.IsRaised() {
			return item
		}
		index := o.b.get(f)
		if index.IsRaised() {
			return index
		}
		var op Op
		switch sequence := o.a.get(f); {
		case sequence.IsRaised():
			return sequence
		case !hasIndex(sequence, index):
			return o.outOfBounds()
		case len(op) == getItem:
			*sequence.Item(index.Int()) = item
		default:
			*sequence.Byte(index.Int()) = item.Char()
		}
		return value.OfUnit()
	})
}
