package fast

import "github.com/mlbh-lang/mlbh/backend/internal/value"

// A path is an operand with the tests of slots that it starts with laid open.
// A loop follows those, so they cost no Go calls and leave no Go frames. Most
// functions start with some, and their callers follow them.
type path struct {
	test    *slotTest
	operand operand // if there is no test
}

// A slotTest asks whether the word in a slot is within a range.
type slotTest struct {
	slot    value.Offset
	words   wordRange
	yes, no path
}

type wordRange struct {
	low  int64
	span uint64
}

func (r wordRange) holds(v value.Value) bool { return uint64(v.Word()-r.low) <= r.span }

// follow returns the end of the path.
func (p *path) follow(f value.Frame) *path {
	for t := p.test; t != nil; t = p.test {
		if t.words.holds(*f.Slot(t.slot)) {
			p = &t.yes
		} else {
			p = &t.no
		}
	}
	return p
}

//go:noinline
func (t *slotTest) asOperand() operand {
	start := &path{test: t}
	o := running(func(f value.Frame) value.Value { return start.follow(f).operand.get(f) })
	o.cell = form{test: t}.cell()
	return o
}

func (o operand) asPath() path {
	if test := o.form().test; test != nil {
		return path{test: test}
	}
	return path{operand: o}
}
