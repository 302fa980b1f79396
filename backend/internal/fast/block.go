package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

func (c *compiler) block(e *lambda.Block) operand {
	parts := make([]operand, len(e.Parts))
	for i := len(parts) - 1; i >= 0; i-- {
		parts[i] = c.value(e.Parts[i])
	}
	return c.assemble(e.Shape, parts)
}

// assemble builds a block once and for all, if nothing about it can change.
func (c *compiler) assemble(shape lambda.Shape, parts []operand) operand {
	header := c.m.host.HeaderOf(shape, len(parts))
	if len(parts) == 0 {
		return constant(value.Immediate(header))
	}
	mutable := shape.Array || shape.Record != nil && slices.ContainsFunc(shape.Record.Fields, func(f *core.Field) bool { return f.Mutable })
	if mutable || slices.ContainsFunc(parts, func(o operand) bool { return !o.isConstant() }) {
		return build(header, parts)
	}
	fields := make([]value.Value, len(parts))
	for i, part := range parts {
		fields[i] = *part.cell
	}
	return constant(value.Block(header, fields))
}

// allocate is make, which is quicker when Go knows the size.
func allocate(count int) []value.Value {
	switch count {
	case 2:
		return new([2]value.Value)[:]
	case 3:
		return new([3]value.Value)[:]
	case 4:
		return new([4]value.Value)[:]
	case 5:
		return new([5]value.Value)[:]
	}
	return make([]value.Value, count)
}

// build returns code that gets the parts from right to left, and allocates a block of them.
//
//go:noinline
func build(header value.Header, parts []operand) operand {
	switch len(parts) {
	case 1:
		a := parts[0]
		return running(func(f value.Frame) value.Value {
			x := a.get(f)
			if x.IsRaised() {
				return x
			}
			return value.Block(header, []value.Value{x})
		})
	case 2:
		a, b := parts[0], parts[1]
		return running(func(f value.Frame) value.Value {
			y := b.get(f)
			if y.IsRaised() {
				return y
			}
			x := a.get(f)
			if x.IsRaised() {
				return x
			}
			return value.Block(header, []value.Value{x, y})
		})
	}
	return running(func(f value.Frame) value.Value {
		fields := allocate(len(parts))
		for i := len(parts) - 1; i >= 0; i-- {
			v := parts[i].get(f)
			if v.IsRaised() {
				return v
			}
			fields[i] = v
		}
		return value.Block(header, fields)
	})
}

func (c *compiler) setField(record lambda.Term, index int, contents lambda.Term) operand {
	from := c.value(contents)
	block, at := c.value(record), value.At(index)
	return running(func(f value.Frame) value.Value {
		v := from.get(f)
		if v.IsRaised() {
			return v
		}
		target := block.get(f)
		if target.IsRaised() {
			return target
		}
		*target.Field(at) = v
		return value.OfUnit()
	})
}
