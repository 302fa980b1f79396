package fast

// In match f x with Some (a, b) -> …, the blocks are dropped as soon as they are
// read. So the match lends slots of its own frame, and the code that would allocate
// the blocks builds them there. That may be in a function that it knows nothing of,
// and any number of tail calls away, since those all run in the frame of the first.
//
// This assumes that a block which is built to be returned is known to nothing else,
// and that no pattern names it.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// maxLoanDepth allows for a block within one of a single field.
const maxLoanDepth = 2

// A loan offers slots for the result of a call, for as long as that lasts.
// If the call raises, it is left to whatever catches the exception to end the loan.
type loan struct {
	frame uintptr      // the callee's
	into  value.Offset // the first slot, from there
	depth int32        // the block at level n starts in slot n, if n is less than this
}

// borrow takes the slots for the value of e, if the patterns only take that apart.
// A block that is wider than any of them may spill over, into slots that are no longer in use.
func (c *compiler) borrow(e lambda.Term, patterns ...core.Pattern) destination {
	if !c.mayBuild(e) {
		return destination{}
	}
	depth, width := 0, 0
	for depth < maxLoanDepth && len(patterns) > 0 && !slices.ContainsFunc(patterns, namesWhole) {
		var inner []core.Pattern
		for _, p := range appendAlternatives(nil, patterns) {
			parts := lambda.PartsOf(p)
			for _, part := range parts {
				width = max(width, depth+min(part.Index+1, maxUnrolled))
			}
			// A record pattern may name one field of many, which does no harm.
			if len(parts) == 1 {
				inner = append(inner, parts[0].Pattern)
			}
		}
		depth, patterns = depth+1, inner
	}
	if width == 0 {
		return destination{}
	}
	return destination{depth: depth, into: value.At(c.take(width))}
}

// appendAlternatives appends the patterns, with the alternatives of each or-pattern in its place.
func appendAlternatives(all, patterns []core.Pattern) []core.Pattern {
	for _, p := range patterns {
		if choice, ok := p.(*core.OrPattern); ok {
			all = appendAlternatives(all, choice.Alternatives)
		} else {
			all = append(all, p)
		}
	}
	return all
}

// mayBuild is false for some terms whose value is never a new block.
func (c *compiler) mayBuild(e lambda.Term) bool {
	switch e := e.(type) {
	case *lambda.Var, *lambda.Literal, *lambda.GetField:
		return false
	case *lambda.App:
		return c.primitiveCalled(e) == ""
	default:
		return true
	}
}

func namesWhole(p core.Pattern) bool {
	switch p := p.(type) {
	case *core.VarPattern, *core.AliasPattern:
		return true
	case *core.OrPattern:
		return slices.ContainsFunc(p.Alternatives, namesWhole)
	default:
		return false
	}
}
