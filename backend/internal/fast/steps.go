package fast

// This file has the code that makes a list of moves and then gives a result or
// makes a call. It is written as template.go describes.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// What may follow a list of moves. Without a call, it is a result.
const (
	calling       = 1 << iota
	unknownCallee // the function is an operand
	continuing    // the callee's result goes to a slot, and a result follows; see continuation.go
	lending       // see loan.go
)

// An ending is what follows the moves.
type ending struct {
	kind int
	then path // the result, unless that is the callee's

	m        *Machine
	site     *source.Span
	base     value.Offset // where the callee's frame starts
	returnTo value.Offset
	function operand
	// routine is the callee's if that is known. If not, it is for when the
	// function turns out not to have the arity.
	routine *routine
	arity   int
	loan    loan

	self    *value.Value // the cell of the operand that this ends
	earlier []move       // all but the last three moves
}

// after returns an operand that makes the moves, and then gets the result.
// If the last is of a call, the result becomes its continuation.
func after(moves []move, result operand) operand {
	if len(moves) == 0 {
		return result
	}
	last := moves[len(moves)-1]
	if call := last.from.form(); call.end.kind&(calling|continuing) == calling {
		call.end.kind, call.end.returnTo, call.end.then = call.end.kind|continuing, last.to, result.asPath()
		return sequence(slices.Concat(moves[:len(moves)-1], call.moves), call.end)
	}
	return sequence(moves, ending{then: result.asPath()})
}

// sequence returns an operand that makes the moves, of which there are some, and then ends.
func sequence(moves []move, end ending) operand {
	const known, unknown = calling, calling | unknownCallee
	end.self = form{moves: moves, end: end}.cell()
	o := [...]func([]move, ending) operand{
		0:                              steps[[0]tag],
		known:                          steps[[known]tag],
		known | continuing:             steps[[known | continuing]tag],
		known | lending:                steps[[known | lending]tag],
		known | lending | continuing:   steps[[known | lending | continuing]tag],
		unknown:                        steps[[unknown]tag],
		unknown | continuing:           steps[[unknown | continuing]tag],
		unknown | lending:              steps[[unknown | lending]tag],
		unknown | lending | continuing: steps[[unknown | lending | continuing]tag],
	}[end.kind](moves, end)
	o.cell = end.self
	return o
}

func steps[Ending variant](moves []move, end ending) operand {
	switch n := len(moves); n {
	case 1:
		return unrolled[[1]tag, Ending](lastMoves{c: moves[0]}, end)
	case 2:
		return unrolled[[2]tag, Ending](lastMoves{b: moves[0], c: moves[1]}, end)
	case 3:
		return unrolled[[3]tag, Ending](lastMoves{moves[0], moves[1], moves[2]}, end)
	default:
		end.earlier = moves[:n-3]
		return unrolled[[4]tag, Ending](lastMoves{moves[n-3], moves[n-2], moves[n-1]}, end)
	}
}

type lastMoves struct{ a, b, c move }

// unrolled runs a call to its end without [Machine.finish], so that the call keeps one Go frame and not two.
// If the callee comes straight back to this code, as in 1 + length rest, it keeps none: the loop counts
// its way down the frames, and then runs each one's continuation on the way up.
//
//go:noinline
func unrolled[Count, Ending variant](moves lastMoves, end ending) operand {
	return running(func(f value.Frame) (v value.Value) {
		var count Count
		var kind Ending
		var outer loan
		if len(kind)&lending != 0 {
			outer = end.m.loan
		}
	descend:
		for depth := 0; ; depth++ {
			for i := 0; len(count) > 3 && i < len(end.earlier); i++ {
				if v = end.earlier[i].from.get(f); v.IsRaised() {
					return end.m.abandon(depth, end.site)
				}
				*f.Slot(end.earlier[i].to) = v
			}
			if len(count) > 2 {
				if v = moves.a.from.get(f); v.IsRaised() {
					return end.m.abandon(depth, end.site)
				}
				*f.Slot(moves.a.to) = v
			}
			if len(count) > 1 {
				if v = moves.b.from.get(f); v.IsRaised() {
					return end.m.abandon(depth, end.site)
				}
				*f.Slot(moves.b.to) = v
			}
			if v = moves.c.from.get(f); v.IsRaised() {
				return end.m.abandon(depth, end.site)
			}
			*f.Slot(moves.c.to) = v
			if len(kind)&calling == 0 {
				return end.then.follow(f).operand.get(f)
			}

			r := end.routine
			if len(kind)&unknownCallee != 0 {
				if v = end.function.get(f); v.IsRaised() {
					return end.m.abandon(depth, end.site)
				}
				*f.Slot(end.base) = v
				if v.Arity() == end.arity {
					r = end.m.routineOf(v)
				}
			}
			callee := f.From(end.base)
			if len(kind)&lending != 0 {
				end.m.loan = loan{callee.Address(), end.loan.into, end.loan.depth}
			}
			for ; ; r = value.Callee[routine](v) {
				if end.m.limit.Exceeded(callee) {
					v = end.m.finish(r.jump(), callee, nil)
				} else if next := r.follow(callee); len(kind)&continuing != 0 && next.operand.cell == end.self {
					f = callee
					continue descend
				} else {
					v = next.operand.get(callee)
				}
				for ; !v.IsSignal(); callee, f, depth = f, f.From(-end.base), depth-1 {
					if len(kind)&lending != 0 {
						if end.m.loan.frame = f.Address(); depth == 0 {
							end.m.loan = outer
						}
					}
					if len(kind)&continuing == 0 {
						return v
					}
					*f.Slot(end.returnTo) = v
					if v = end.then.follow(f).operand.get(f); depth == 0 {
						return v
					}
				}
				if v.IsRaised() {
					return end.m.host.Leave(end.site)
				}
			}
		}
	})
}

// abandon passes on an exception from a move, which may be within calls that [unrolled] has counted.
func (m *Machine) abandon(depth int, site *source.Span) value.Value {
	if depth > 0 {
		return m.host.Leave(site)
	}
	return value.Raised()
}
