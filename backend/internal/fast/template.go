package fast

// Code is a Go closure, and three habits keep it fast.
//
// Variants are stamped from templates. Go compiles a generic function anew for
// each length of array, so a small constant is passed as the type [n]tag. Its
// length is known in each copy, and a test of it costs nothing.
//
// A closure captures its operands in a struct, by value. Go reads a large struct
// where it lies, but copies small variables to the stack on every call, and
// reaches a variable that is assigned, or whose address is taken, through a pointer.
//
// A function that returns code is marked go:noinline, unless it is too large to
// inline anyway. Go inlines nothing into the copy that it makes of a closure when
// it inlines the function around it, and every get would then be a call.

type tag struct{}

// A variant is a constant from 0 to 20.
type variant interface {
	[0]tag | [1]tag | [2]tag | [3]tag | [4]tag | [5]tag | [6]tag | [7]tag | [8]tag |
		[9]tag | [10]tag | [11]tag | [12]tag | [13]tag | [14]tag | [15]tag | [16]tag | [17]tag |
		[18]tag | [19]tag | [20]tag
}

// A pair is the operands of an operation, or the branches of a test.
type pair struct{ a, b operand }

// maxUnrolled is the size of a quartet.
const maxUnrolled = 4

// A quartet is the operands of code that is unrolled.
type quartet struct{ a, b, c, d operand }

func quartetOf(operands []operand) quartet {
	var all [maxUnrolled]operand
	copy(all[:], operands)
	return quartet{all[0], all[1], all[2], all[3]}
}
