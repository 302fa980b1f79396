package fast

import (
	"iter"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// Sizes, in slots.
const (
	// A frame of up to smallFrame slots fits wherever it may start. A function
	// with a larger one makes room for itself.
	smallFrame = 256
	// The first segment is small, so that a small program starts quickly.
	firstSegment = 4 << 10
	laterSegment = 32 << 10
	// maxStack is where Stack_overflow is raised.
	maxStack = 20 << 20
	// minCallSlots is the least that a call takes. It stops an endless recursion
	// of small frames at 3.5 million calls, before Go's frames fill the memory.
	minCallSlots = 6
)

// Sizes in bytes of Go's stack. They are estimates, which bound the memory of a full stack.
const (
	lightFrame     = 32 // of code that tests a word, or makes moves
	heavyFrame     = 96 // of code that builds a block, compares, or loops
	callFrame      = 64 // of a call or an operation
	goStackPerSlot = 40
)

// pollsPerTrim is how often the segments that have been idle are released.
const pollsPerTrim = 64

type stack struct {
	limit    value.Limit // the last place in the current segment at which a frame may start
	segments []*segment
	current  int
	below    int // the slots of the segments before the current one
	deepest  int // the last segment used since the last trim
	polls    int
}

type segment struct {
	slots []value.Value
	// All but the first have a goroutine, which runs the routine each time it is resumed.
	routine *routine
	resume  func() (value.Value, bool)
	stop    func()
}

// room returns how many slots from f on are free.
func (s *stack) room(f value.Frame) int {
	return len(s.segments[s.current].slots) - f.Above(s.bottom())
}

func (s *stack) bottom() value.Frame { return value.FrameAt(&s.segments[s.current].slots[0]) }

func (s *stack) switchTo(index int) {
	s.current, s.deepest = index, max(s.deepest, index)
	slots := s.segments[index].slots
	s.limit.Set(value.FrameAt(&slots[len(slots)-smallFrame]))
}

func (s *stack) keepSegments(count int) {
	for _, idle := range s.segments[count:] {
		idle.stop()
	}
	clear(s.segments[count:])
	s.segments = s.segments[:count]
}

// onStack makes a stack for as long as run takes.
func (m *Machine) onStack(run func() value.Value) value.Value {
	m.segments = []*segment{{slots: make([]value.Value, firstSegment), stop: func() {}}}
	m.switchTo(0)
	defer m.keepSegments(0)
	return run()
}

// poll is called when the clock may have tripped the limit. It reports whether
// the program may go on.
func (m *Machine) poll() bool {
	m.switchTo(m.current)
	if m.polls++; m.polls%pollsPerTrim == 0 {
		m.keepSegments(min(len(m.segments), m.deepest+1))
		m.deepest = m.current
	}
	return m.host.Poll()
}

// finish makes tail calls in a frame until one returns or raises.
func (m *Machine) finish(result value.Value, f value.Frame, site *source.Span) value.Value {
	for result.IsTailCall() {
		if m.limit.Exceeded(f) {
			result = m.pastLimit(value.Callee[routine](result), f)
			continue
		}
		// While a function calls itself, the processor need not wait to learn what runs next.
		for again, r := result, value.Callee[routine](result); result == again && !m.limit.Exceeded(f); {
			result = r.follow(f).operand.get(f)
		}
	}
	if result.IsRaised() {
		return m.host.Leave(site)
	}
	return result
}

// pastLimit deals with a full segment or with the clock. It returns the
// routine's result, or the signal to try it again.
func (m *Machine) pastLimit(r *routine, f value.Frame) value.Value {
	switch {
	case m.room(f) < smallFrame:
		return m.onNextSegment(r, f.Slots(1+r.arguments), smallFrame)
	case m.poll():
		// Slots are not cleared as calls return. Those past the arguments may be all that keeps some garbage alive.
		clear(f.Slots(m.room(f))[1+r.arguments:])
		return r.jump()
	}
	return m.host.Blame(r.at)
}

// onNextSegment runs a routine to its end, on a copy of its arguments, in a frame of the given size.
func (m *Machine) onNextSegment(r *routine, arguments []value.Value, size int) value.Value {
	caller, used := m.current, len(m.segments[m.current].slots)
	if m.below+used+size > maxStack {
		return m.host.Raise("Stack_overflow")
	}
	if caller+1 == len(m.segments) {
		m.segments = append(m.segments, m.newSegment())
		if !m.host.Poll() { // the stack counts as memory
			return value.Raised()
		}
	}
	next := m.segments[caller+1]
	if len(next.slots) < size+smallFrame {
		next.slots = make([]value.Value, max(laterSegment, 2*size))
	}
	copy(next.slots, arguments)
	next.routine = r
	m.below += used
	m.switchTo(caller + 1)
	result, _ := next.resume()
	m.switchTo(caller)
	m.below -= used
	// Moving the limit could hide the clock from a program that does little else.
	if !result.IsRaised() && !m.host.Spend(0) {
		return value.Raised()
	}
	return result
}

func (m *Machine) newSegment() *segment {
	s := &segment{}
	s.resume, s.stop = iter.Pull(func(yield func(value.Value) bool) {
		growGoStack(0)
		for yield(m.finish(s.routine.jump(), m.bottom(), nil)) {
		}
	})
	return s
}

// growGoStack has a large frame, which it never touches. Go grows the stack for
// it while that is empty, and so need not copy it again and again later.
//
//go:noinline
func growGoStack(index int) byte {
	if index == 0 {
		return 0
	}
	var a, b, c, d, e [128 << 10]byte // a larger variable would be put on the heap
	a[index], b[index], c[index], d[index], e[index] = 1, 1, 1, 1, 1
	return a[index-1] + b[index-1] + c[index-1] + d[index-1] + e[index-1]
}

// withRoom guards the body of a function whose frame is not small.
func (m *Machine) withRoom(body operand, size, arity int) operand {
	moved := &routine{path: body.asPath(), arguments: arity}
	return running(func(f value.Frame) value.Value {
		if m.room(f) >= size {
			return body.get(f)
		}
		return m.onNextSegment(moved, f.Slots(arity+1), size)
	})
}
