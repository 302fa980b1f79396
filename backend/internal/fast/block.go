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
func build(header value.Header, parts []operand) operand {
	if len(parts) <= 4 {
		return [...]func(value.Header, quartet) operand{
			buildSmall[[1]tag], buildSmall[[2]tag], buildSmall[[3]tag], buildSmall[[4]tag],
		}[len(parts)-1](header, quartetOf(parts))
	}
	return buildLarge(header, parts)
}

//go:noinline
func buildSmall[Count variant](header value.Header, parts quartet) operand {
	return running(func(f value.Frame) value.Value {
		var count Count
		var a, b, c, d value.Value
		if len(count) > 3 {
			if d = parts.d.get(f); d.IsRaised() {
				return d
			}
		}
		if len(count) > 2 {
			if c = parts.c.get(f); c.IsRaised() {
				return c
			}
		}
		if len(count) > 1 {
			if b = parts.b.get(f); b.IsRaised() {
				return b
			}
		}
		switch a = parts.a.get(f); {
		case a.IsRaised():
			return a
		case len(count) == 1:
			return value.Block(header, []value.Value{a})
		case len(count) == 2:
			return value.Block(header, []value.Value{a, b})
		case len(count) == 3:
			return value.Block(header, []value.Value{a, b, c})
		}
		return value.Block(header, []value.Value{a, b, c, d})
	})
}

//go:noinline
func buildLarge(header value.Header, parts []operand) operand {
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
	operands, at := pair{c.value(contents), c.value(record)}, value.At(index)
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
