package fast

// A function that ends with x :: f rest, and so calls itself to fill the last field
// of a block, runs as a loop. It builds the block with a hole, and makes a tail call,
// whose result is put in the hole. This is known as tail recursion modulo cons.
//
// The other fields are then evaluated before the call and not after it, so they must
// have no effects, and read nothing that can change.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lists"
)

// A construction is a chain of blocks whose last has a hole, for what the code in a frame returns.
type construction struct {
	frame  uintptr
	hole   *value.Value
	length int
}

// callIntoBlock compiles e so, if it can be.
func (c *compiler) callIntoBlock(e lambda.Term, to destination) (operand, bool) {
	block, ok := e.(*lambda.Block)
	if !ok || !to.tail || block.Shape.Constructor == nil || len(block.Parts) < 2 {
		return operand{}, false
	}
	last := len(block.Parts) - 1
	call, ok := block.Parts[last].(*lambda.App)
	if !ok || !c.isPlainCall(call) || slices.ContainsFunc(block.Parts[:last], func(part lambda.Term) bool { return !isInert(part) }) {
		return operand{}, false
	}
	callee := c.callee(call)
	if callee.routine != c.routine {
		return operand{}, false
	}
	parts := append(lists.Map(block.Parts[:last], c.value), constant(value.OfUnit()))
	cell := build(c.m.host.HeaderOf(block.Shape, len(parts)), parts)
	return extend(extension{c.m, cell.code, tailCall[[knownCallee]tag](c.callParts(call, &callee, to)).code, value.At(last), c.site(call)}), true
}

// isInert reports whether e is a small term that only puts values together.
func isInert(e lambda.Term) bool {
	return lambda.Small(e, 2*maxUnrolled, func(e lambda.Term) bool {
		_, isBlock := e.(*lambda.Block)
		return isBlock || lambda.IsAtom(e)
	})
}

type extension struct {
	m          *Machine
	cell, call code
	hole       value.Offset
	site       *source.Span
}

//go:noinline
func extend(e extension) operand {
	return running(func(f value.Frame) value.Value {
		cell := e.cell(f)
		next, chain := e.call(f), &e.m.construction
		switch {
		case next.IsRaised():
			return next
		case chain.frame != f.Address():
			return e.m.construct(f, cell, e.hole, next, e.site)
		case chain.length == maxStack/minCallSlots: // an endless recursion ends as it would on the stack
			return e.m.host.Raise("Stack_overflow")
		}
		*chain.hole, chain.hole = cell, cell.Field(e.hole)
		chain.length++
		return next
	})
}

// construct starts a chain with one block, and makes tail calls until it is complete.
func (m *Machine) construct(f value.Frame, first value.Value, hole value.Offset, call value.Value, site *source.Span) value.Value {
	outer, outerLoan := m.construction, m.loan
	m.construction, m.loan = construction{frame: f.Address(), hole: first.Field(hole)}, loan{}
	last := m.finish(call, f, site)
	*m.construction.hole = last
	m.construction, m.loan = outer, outerLoan
	if last.IsRaised() {
		return last
	}
	return first
}
