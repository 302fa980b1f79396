// Package fast runs erased programs by compiling them to Go closures. It checks
// no tags, so it must be given only what erasure makes of a well-typed program.
//
// Each phrase is compiled just before it runs, and a function when a phrase first
// needs it. So every top-level value that it names is a constant, and a call to one
// goes straight to its code. Package simplify rewrites each first.
//
// # Frames
//
// A call has a frame of slots in a stack of values. Slot 0 holds the closure,
// the arguments follow, and then the locals. λx. λy. e is one function of two
// arguments, and a closure holds copies of the variables that it uses.
//
// A call of a known function fills slot 0 only if that function reads it.
//
// A term compiles to an [operand]: a slot, a field of the block in a slot, a
// constant, or code. Only the last costs a Go call, so variables, captured
// variables, the variables of patterns and x + 1 are read in place.
//
// # Tail calls and exceptions
//
// Both return a signal in place of a value. A tail call overwrites its own
// frame with the callee's arguments, and returns the callee's code to the
// nearest call that is not a tail call, which runs it. An exception is left with
// the host, and each piece of code passes the signal up until a handler sees it.
//
// # Shortcuts
//
// Allocation is what costs most, so several files avoid it. Each says what it assumes:
//
//	loan.go          a result that is only taken apart is built in the caller's frame
//	record.go        a ref that does not escape lives in a slot
//	lift.go          a local function that does not escape has no closure
//	construction.go  x :: f rest is a loop
//
// # Depth
//
// Other calls are Go calls, and Go cannot recover from overflowing its stack. So
// the stack is a chain of segments, each run by a goroutine of its own, and a
// call takes slots in proportion to the Go frames that it keeps alive. The one
// comparison that finds a segment full also notices the host's clock, which
// trips the limit when it is time to look for a cancellation.
package fast
