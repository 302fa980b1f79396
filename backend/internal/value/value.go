// Package value is what programs compute with, under either evaluator.
//
// A [Value] is a pointer and a word, so that numbers need no allocation and
// Go's collector still knows where every pointer is:
//
//	           pointer       word
//	int        nil           the number, doubled, so that it wraps at 63 bits
//	float      a fixed mark  its bits
//	int64      its low byte  its other bytes, above its kind
//	otherwise  the contents  a [Header], which is odd
//
// Values describe themselves. With the [Catalog] that numbered their
// constructors, they can be compared, hashed and printed without any types.
package value

import "math"

// A Kind is the outermost form of a value.
type Kind uint8

// The kinds.
const (
	Int Kind = iota
	Float
	Unit
	Bool
	Char
	Int32
	Int64
	Channel
	Token // tells apart the evaluations of one local exception, as its first argument
	String
	Bytes
	Tuple
	Array
	Variant // a constructor or an exception, with its arguments
	Record
	Lazy
	Closure  // a function of the fast interpreter
	Function // a function of the plain evaluator
	Internal // what an evaluator keeps for itself, and programs never see
)

// String names the kind, for messages.
func (k Kind) String() string {
	return [...]string{
		"an integer", "a float", "`()`", "a boolean", "a character", "an int32", "an int64", "a channel", "a token",
		"a string", "bytes", "a tuple", "an array", "a constructor", "a record", "a lazy value", "a function", "a function", "something internal",
	}[k]
}

// A Header holds a kind in its lowest byte and a length above that. Tagged
// kinds keep the upper half for their tag: the code of a character, an int32, the
// number of a constructor, the code of a closure.
type Header int64

// Where the parts of a header start.
const (
	LengthShift = 8
	TagShift    = 32
)

// MaxTaggedLength is the most fields that a constructor or a record can have.
const MaxTaggedLength = 1<<(TagShift-LengthShift) - 1

// Sized returns the header of a string, bytes, a tuple or an array.
func Sized(kind Kind, length int) Header { return Header(length)<<LengthShift | Header(kind)<<1 | 1 }

// Tagged returns the header of any other kind.
func Tagged(kind Kind, tag, length int) Header { return Header(tag)<<TagShift | Sized(kind, length) }

// ClosureHeader returns the header of a closure, which has its arity in place of its length.
func ClosureHeader(code, arity int) Header { return Tagged(Closure, code, arity) }

// Arity returns how many arguments a closure takes.
func (v Value) Arity() int { return int(uint8(v.word >> LengthShift)) }

// Tag returns the tag of a tagged header.
func (h Header) Tag() int { return int(h >> TagShift) }

func (h Header) kind() Kind        { return Kind(uint8(h) >> 1) }
func (h Header) length() int       { return int(h >> LengthShift) }
func (h Header) taggedLength() int { return int(uint32(h) >> LengthShift) }

// Kind returns the kind of v.
func (v Value) Kind() Kind {
	switch {
	case v.IsFloat():
		return Float
	case v.word&1 == 0:
		return Int
	}
	return v.Header().kind()
}

// Header returns the header of a value that is not a number.
func (v Value) Header() Header { return Header(v.word) }

// Has reports whether v has the given header.
func (v Value) Has(h Header) bool { return v.Header() == h && !v.IsFloat() }

// IsImmediate reports whether v is all in its word. Two such values of one type
// are ordered as their words are.
func (v Value) IsImmediate() bool { return v.pointer == nil }

// Word returns the word of v.
func (v Value) Word() int64 { return v.word }

// Immediate returns the value that has a header and no contents.
func Immediate(h Header) Value { return Value{word: int64(h)} }

// OfUnit returns ().
func OfUnit() Value { return Value{word: int64(Unit)<<1 | 1} }

// OfInt returns n, wrapped to 63 bits.
func OfInt(n int64) Value { return Value{word: n << 1} }

// OfDoubled returns the integer whose word is given, which must be even.
func OfDoubled(word int64) Value { return Value{word: word} }

// OfInt32 returns an int32.
func OfInt32(n int32) Value { return Immediate(Tagged(Int32, int(n), 0)) }

// OfFloatBits returns the float with the given bits. A NaN that is a signal, or
// could become one by changing sign or being made quiet, loses its last bit.
func OfFloatBits(bits int64) Value {
	const signAndQuietBits = math.MinInt64 | 1<<51
	if (Value{word: bits | signAndQuietBits}).IsSignal() {
		bits &^= 1
	}
	return OfFloat(math.Float64frombits(uint64(bits)))
}

// OfChar returns a character.
func OfChar(c byte) Value { return Immediate(Tagged(Char, int(c), 0)) }

// OfBool returns a boolean.
func OfBool(b bool) Value {
	if b {
		return Immediate(Tagged(Bool, 1, 0))
	}
	return Immediate(Tagged(Bool, 0, 0))
}

// OfTuple returns a tuple that shares the slice.
func OfTuple(parts ...Value) Value { return Block(Sized(Tuple, len(parts)), parts) }

// OfArray returns an array that shares the slice.
func OfArray(items []Value) Value { return Block(Sized(Array, len(items)), items) }

// The accessors of immediates and floats give nonsense for another kind, but do no harm.

// Int returns the number of an integer.
func (v Value) Int() int64 { return v.word >> 1 }

// Int32 returns the number of an int32.
func (v Value) Int32() int32 { return int32(v.word >> TagShift) }

// Float returns the number of a float.
func (v Value) Float() float64 { return math.Float64frombits(uint64(v.word)) }

// Bool returns the truth of a boolean.
func (v Value) Bool() bool { return v.word>>TagShift != 0 }

// Char returns the code of a character.
func (v Value) Char() byte { return byte(v.word >> TagShift) }

// Length returns the length of a string, bytes, a tuple or an array.
func (v Value) Length() int { return v.Header().length() }

// Signals are not values of the language. They are returned in place of one,
// to unwind. Their words are odd, so no integer has them, and as floats they are
// NaNs that no operation produces, so one comparison tells a signal.
const (
	raisedWord   = -1
	tailCallWord = -3
)

// Raised returns the signal that an exception is on its way, or that the program must stop.
func Raised() Value { return Value{word: raisedWord} }

// IsRaised reports whether v is [Raised].
func (v Value) IsRaised() bool { return v.word == raisedWord }

// IsTailCall reports whether v is a [TailCall].
func (v Value) IsTailCall() bool { return v.word == tailCallWord }

// IsSignal reports whether v is either signal.
func (v Value) IsSignal() bool { return v.word|(raisedWord^tailCallWord) == raisedWord }

// Arguments is [Value.Fields] without the token of a local exception.
func (v Value) Arguments() []Value {
	fields := v.Fields()
	if len(fields) > 0 && fields[0].Kind() == Token {
		return fields[1:]
	}
	return fields
}
