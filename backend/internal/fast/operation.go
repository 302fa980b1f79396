package fast

// This file has the code of the busiest primitives. They differ in one line
// each, so they are written as templates. Go compiles a generic function anew
// for each length of array, so an operation is passed as the type [operation]tag:
// its length is a constant in each copy, and the switch on it costs nothing.

import (
	"math"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

type tag struct{}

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
)

// The operations of one.
const (
	length = iota
	charCode
	toFloat
	squareRoot
)

type operation interface {
	[0]tag | [1]tag | [2]tag | [3]tag | [4]tag | [5]tag | [6]tag | [7]tag | [8]tag |
		[9]tag | [10]tag | [11]tag | [12]tag | [13]tag | [14]tag | [15]tag | [16]tag
}

func addition(fault fault, args []operand) operand {
	if word, ok := args[1].immediate(); ok {
		return offset(args[0], word)
	}
	if word, ok := args[0].immediate(); ok {
		return offset(args[1], word)
	}
	return binary[[add]tag](fault, args)
}

func subtraction(fault fault, args []operand) operand {
	if word, ok := args[1].immediate(); ok {
		return offset(args[0], -word)
	}
	return binary[[subtract]tag](fault, args)
}

// offset adds a constant, given as its word, to an integer.
//
//go:noinline
func offset(a operand, word int64) operand {
	if at := a.slot; a.place == inSlot {
		return running(func(f value.Frame) value.Value { return value.OfDoubled(f.Slot(at).Word() + word) })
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
func binary[Op operation](fault fault, args []operand) operand {
	a, b := args[0], args[1]
	return running(func(f value.Frame) value.Value {
		y := b.get(f)
		if y.IsRaised() {
			return y
		}
		x := a.get(f)
		if x.IsRaised() {
			return x
		}
		var op Op
		if (len(op) == divide || len(op) == remainder) && y.Word() == 0 {
			return fault.divisionByZero()
		}
		if (len(op) == getItem || len(op) == getByte) && !hasIndex(x, y) {
			return fault.outOfBounds()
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
		case getItem:
			return *x.Field(value.At(int(y.Int())))
		}
		return value.OfChar(*x.Byte(y.Int()))
	})
}

//go:noinline
func unary[Op operation](_ fault, args []operand) operand {
	a := args[0]
	return running(func(f value.Frame) value.Value {
		x := a.get(f)
		var op Op
		switch {
		case x.IsRaised():
			return x
		case len(op) == length:
			return value.OfInt(int64(x.Length()))
		case len(op) == charCode:
			return value.OfInt(int64(x.Char()))
		case len(op) == toFloat:
			return value.OfFloat(float64(x.Int()))
		}
		return value.OfFloat(math.Sqrt(x.Float()))
	})
}

// setter writes what the operation reads.
//
//go:noinline
func setter[Op operation](fault fault, args []operand) operand {
	a, b, c := args[0], args[1], args[2]
	return running(func(f value.Frame) value.Value {
		item := c.get(f)
		if item.IsRaised() {
			return item
		}
		index := b.get(f)
		if index.IsRaised() {
			return index
		}
		var op Op
		switch sequence := a.get(f); {
		case sequence.IsRaised():
			return sequence
		case !hasIndex(sequence, index):
			return fault.outOfBounds()
		case len(op) == getItem:
			*sequence.Field(value.At(int(index.Int()))) = item
		default:
			*sequence.Byte(index.Int()) = item.Char()
		}
		return value.OfUnit()
	})
}
