package fast

// A small record, such as a ref, whose fields are only read and written, by the
// function that made it, lives in slots and is never allocated.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

func (c *compiler) isUnshared(v *core.Variable, e *lambda.Block) bool {
	use := c.uses[v]
	return e.Shape.Record != nil && len(e.Parts) <= maxUnrolled && use.Fields == use.Count && !use.InFunction
}

func (c *compiler) bindUnshared(moves []move, v *core.Variable, record *lambda.Block) []move {
	first := c.take(len(record.Parts))
	for i, part := range slices.Backward(record.Parts) {
		moves = append(moves, move{c.value(part), value.At(first + i)})
	}
	c.unshared[v] = first
	return moves
}

// unsharedField returns the slot of a field, if its record lives in slots.
func (c *compiler) unsharedField(record lambda.Term, field *core.Field) (operand, bool) {
	name, ok := record.(*lambda.Var)
	if !ok {
		return operand{}, false
	}
	first, ok := c.unshared[name.Variable]
	contents := slot(first + field.Index)
	contents.changes = field.Mutable
	return contents, ok
}

// unsharedAssignment compiles e to a move, if it writes a field that lives in a slot.
func (c *compiler) unsharedAssignment(e lambda.Term) (move, bool) {
	if assignment, ok := e.(*lambda.SetField); ok {
		if field, ok := c.unsharedField(assignment.Record, assignment.Field); ok {
			return move{c.value(assignment.Value), field.slot}, true
		}
	}
	return move{}, false
}

func (c *compiler) getField(e *lambda.GetField) operand {
	if field, ok := c.unsharedField(e.Record, e.Field); ok {
		return field
	}
	return project(c.value(e.Record), e.Field.Index, e.Field.Mutable)
}

func (c *compiler) setField(e *lambda.SetField) operand {
	if assignment, ok := c.unsharedAssignment(e); ok {
		return after([]move{assignment}, constant(value.OfUnit()))
	}
	operands, at := pair{c.value(e.Value), c.value(e.Record)}, value.At(e.Field.Index)
	return running(func(f value.Frame) value.Value {
		v := operands.a.get(f)
		if v.IsRaised() {
			return v
		}
		block := operands.b.get(f)
		if block.IsRaised() {
			return block
		}
		*block.Field(at) = v
		return value.OfUnit()
	})
}
