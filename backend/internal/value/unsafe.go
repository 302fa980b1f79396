package value

// This is the only file of mlbh that uses package unsafe.

import (
	"math"
	"sync/atomic"
	"unsafe"
)

// A Value is a value of the language. The zero Value is the integer 0.
// Go's == on values is the language's physical equality.
type Value struct {
	pointer unsafe.Pointer
	word    int64
}

// Size is the size of a Value in bytes.
const Size = 16

var floatMark byte // only its address is used

// OfFloat returns a float.
func OfFloat(x float64) Value { return Value{unsafe.Pointer(&floatMark), int64(math.Float64bits(x))} }

// IsFloat reports whether v is a float.
func (v Value) IsFloat() bool { return v.pointer == unsafe.Pointer(&floatMark) }

// An int64 cannot be all in a word, which might then be a signal. So its low byte
// is boxed, and its kind takes that place. The boxes are shared, and known by their addresses.
var lowBytes [256]byte

// OfInt64 returns an int64.
func OfInt64(n int64) Value {
	return Value{unsafe.Pointer(&lowBytes[byte(n)]), n&^0xff | int64(Sized(Int64, 0))}
}

// Int64 returns the number of an int64, and nonsense for another kind.
func (v Value) Int64() int64 {
	return v.word&^0xff | int64(byte(uintptr(v.pointer)-uintptr(unsafe.Pointer(&lowBytes))))
}

// OfString returns a string.
func OfString(s string) Value {
	return Value{unsafe.Pointer(unsafe.StringData(s)), int64(Sized(String, len(s)))}
}

// OfBytes returns bytes that share the slice.
func OfBytes(b []byte) Value {
	return Value{unsafe.Pointer(unsafe.SliceData(b)), int64(Sized(Bytes, len(b)))}
}

// Block returns a value that shares the fields, which must be as many as the header says.
func Block(h Header, fields []Value) Value {
	return Value{unsafe.Pointer(unsafe.SliceData(fields)), int64(h)}
}

// Wrap hides a Go pointer in a value of the kind Function or Internal.
func Wrap[T any](kind Kind, p *T) Value { return Value{unsafe.Pointer(p), int64(Sized(kind, 0))} }

// OfChannel is [Wrap] for a channel, which is compared and hashed by its tag.
func OfChannel[T any](tag int, p *T) Value {
	return Value{unsafe.Pointer(p), int64(Tagged(Channel, tag, 0))}
}

// The checked accessors return nothing for a value of another kind.

// Unwrap undoes [Wrap], which must have been given the same type.
func Unwrap[T any](kind Kind, v Value) *T {
	if v.Kind() != kind {
		return nil
	}
	return (*T)(v.pointer)
}

// Text returns the contents of a string.
func (v Value) Text() string {
	if v.Kind() != String {
		return ""
	}
	return unsafe.String((*byte)(v.pointer), v.Length())
}

// Bytes returns the contents of bytes.
func (v Value) Bytes() []byte {
	if v.Kind() != Bytes {
		return nil
	}
	return unsafe.Slice((*byte)(v.pointer), v.Length())
}

// TextAsBytes returns the contents of a string without a copy. They must only be read.
func (v Value) TextAsBytes() []byte {
	text := v.Text()
	return unsafe.Slice(unsafe.StringData(text), len(text))
}

// BytesAsString returns a string that shares the contents of bytes, and so changes with them.
func (v Value) BytesAsString() Value {
	b := v.Bytes()
	return OfString(unsafe.String(unsafe.SliceData(b), len(b)))
}

// Fields returns the contents of a tuple, array, lazy value, variant or record.
func (v Value) Fields() []Value {
	switch v.Kind() {
	case Tuple, Array, Lazy:
		return unsafe.Slice((*Value)(v.pointer), v.Length())
	case Variant, Record:
		return unsafe.Slice((*Value)(v.pointer), v.Header().taggedLength())
	}
	return nil
}

// The rest is unchecked, and only for code compiled from a well-typed program.

// An Offset is an index into a block or a frame, in bytes.
type Offset int32

// At returns the offset of an index.
func At(index int) Offset { return Offset(index * Size) }

// Field returns a field of a block.
func (v Value) Field(at Offset) *Value { return (*Value)(unsafe.Add(v.pointer, at)) }

// Plus adds to the word.
func (v Value) Plus(word int64) Value { return Value{v.pointer, v.word + word} }

// Item returns an item of an array.
func (v Value) Item(index int64) *Value { return (*Value)(unsafe.Add(v.pointer, index*Size)) }

// Byte returns a byte of a string or of bytes.
func (v Value) Byte(index int64) *byte { return (*byte)(unsafe.Add(v.pointer, index)) }

// TailCall returns the signal to run some code in the current frame.
func TailCall[Code any](c *Code) Value { return Value{unsafe.Pointer(c), tailCallWord} }

// Callee undoes [TailCall].
func Callee[Code any](v Value) *Code { return (*Code)(v.pointer) }

// A Frame is the slots of one call, within a stack.
type Frame struct{ base unsafe.Pointer }

// FrameAt returns the frame that starts at a slot.
func FrameAt(slot *Value) Frame { return Frame{unsafe.Pointer(slot)} }

// Slot returns a slot of the frame.
func (f Frame) Slot(at Offset) *Value { return (*Value)(unsafe.Add(f.base, at)) }

// Slots returns the first count slots of the frame.
func (f Frame) Slots(count int) []Value { return unsafe.Slice((*Value)(f.base), count) }

// From returns the frame that starts at a slot of f.
func (f Frame) From(at Offset) Frame { return Frame{unsafe.Add(f.base, at)} }

// Address tells f from the other frames that are in use.
func (f Frame) Address() uintptr { return uintptr(f.base) }

// Above returns how many slots f starts above another frame of its stack.
func (f Frame) Above(other Frame) int { return int(uintptr(f.base)-uintptr(other.base)) / Size }

// A Limit is a place in a stack. Any goroutine may trip it.
type Limit struct {
	address atomic.Uintptr
	yielder yielder
}

// Set moves the limit to the start of a frame.
func (l *Limit) Set(f Frame) { l.address.Store(uintptr(f.base)) }

// Trip makes every frame exceed the limit.
func (l *Limit) Trip() { l.address.Store(0) }

// Exceeded reports whether f starts past the limit.
func (l *Limit) Exceeded(f Frame) bool {
	if mustYield {
		l.yielder.step()
	}
	return uintptr(f.base) > l.address.Load()
}
