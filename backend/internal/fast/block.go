package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// block compiles e, which is within so many blocks of one field on its way to the destination.
func (c *compiler) block(e *lambda.Block, to destination, level int) operand {
	parts := make([]operand, len(e.Parts))
	for i, part := range slices.Backward(e.Parts) {
		if inner, ok := part.(*lambda.Block); ok && len(parts) == 1 && level+1 < maxLoanDepth {
			c.goStack += heavyFrame
			parts[i] = c.block(inner, to, level+1)
		} else {
			parts[i] = c.value(part)
		}
	}
	header := c.m.host.HeaderOf(e.Shape, len(parts))
	if len(parts) == 0 {
		return constant(value.Immediate(header))
	}
	mutable := e.Shape.Array || e.Shape.Record != nil && slices.ContainsFunc(e.Shape.Record.Fields, func(f *core.Field) bool { return f.Mutable })
	place := blockPlace{header, &c.m.loan, level, to.into + value.At(level)}
	switch {
	case !mutable && !slices.ContainsFunc(parts, func(o operand) bool { return !o.isConstant() }):
		return constantBlock(header, parts)
	case to.tail:
		return buildAt[[whereLent]tag](place, parts)
	case level < to.depth:
		c.need(c.next + maxLoanDepth + maxUnrolled)
		return buildAt[[inFrame]tag](place, parts)
	}
	return build(header, parts)
}

func constantBlock(header value.Header, parts []operand) operand {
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

// Where a block is built.
const (
	onHeap    = iota
	inFrame   // in slots
	whereLent // in the caller's slots if it has lent some, and else on the heap
)

type blockPlace struct {
	header value.Header
	loan   *loan
	level  int
	into   value.Offset
}

// build returns code that gets the parts from right to left, and allocates a block of them.
func build(header value.Header, parts []operand) operand {
	return buildAt[[onHeap]tag](blockPlace{header: header}, parts)
}

func buildAt[Where variant](place blockPlace, parts []operand) operand {
	if len(parts) > maxUnrolled {
		return buildLarge(place.header, parts)
	}
	return [...]func(blockPlace, quartet) operand{
		buildSmall[[1]tag, Where], buildSmall[[2]tag, Where], buildSmall[[3]tag, Where], buildSmall[[4]tag, Where],
	}[len(parts)-1](place, quartetOf(parts))
}

//go:noinline
func buildSmall[Count, Where variant](place blockPlace, parts quartet) operand {
	return running(func(f value.Frame) value.Value {
		var count Count
		var where Where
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
		if a = parts.a.get(f); a.IsRaised() {
			return a
		}
		var fields []value.Value
		switch {
		case len(where) == inFrame:
			fields = f.From(place.into).Slots(len(count))
		case len(where) == whereLent && place.loan.frame == f.Address() && int(place.loan.depth) > place.level:
			fields = f.From(place.loan.into + place.into).Slots(len(count))
		case len(count) == 1:
			return value.Block(place.header, []value.Value{a})
		case len(count) == 2:
			return value.Block(place.header, []value.Value{a, b})
		case len(count) == 3:
			return value.Block(place.header, []value.Value{a, b, c})
		default:
			return value.Block(place.header, []value.Value{a, b, c, d})
		}
		fields[0] = a
		if len(count) > 1 {
			fields[1] = b
		}
		if len(count) > 2 {
			fields[2] = c
		}
		if len(count) > 3 {
			fields[3] = d
		}
		return value.Block(place.header, fields)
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
