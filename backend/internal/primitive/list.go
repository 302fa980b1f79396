package primitive

import (
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func lists() table {
	list := listOf(anything)
	return table{
		"List.length": define(list)(func(_ *Host, args []value.Value) value.Value {
			return value.OfInt(int64(listLength(args[0])))
		}),
		"@": define(list, anything)(func(h *Host, args []value.Value) value.Value {
			if !h.reserveList(listLength(args[0])) {
				return value.Raised()
			}
			return value.Append(args[0], args[1])
		}),
		"List.rev_append": define(list, anything)(reverseAppend),
		"List._relink": define(anything, anything)(func(h *Host, args []value.Value) value.Value {
			if !args[0].IsCons() {
				return h.Refuse(source.Stuck, "expected a list that is not empty")
			}
			args[0].SetTail(args[1])
			return args[0]
		}),
		"List._turn_onto": define(anything, anything)(turnOnto),
		"List._from_key":  define(anything, anything)(fromKey),
	}
}

// refusingCycle guards a call that would never reach the end of one of its arguments.
func refusingCycle(param int, call func(*Host, []value.Value) value.Value) func(*Host, []value.Value) value.Value {
	return func(h *Host, args []value.Value) value.Value {
		if end, _ := args[param].End(); end.IsCons() {
			return h.invalidArgument("cyclic list")
		}
		return call(h, args)
	}
}

func listLength(list value.Value) int {
	_, length := list.End()
	return length
}

// cellsPerCheck is how many cells a long walk passes before it pays for them.
const cellsPerCheck = 1 << 12

const cellSize = 2 * value.Size

func (h *Host) reserveList(length int) bool { return h.reserve(int64(length) * cellSize) }

func reverseAppend(h *Host, args []value.Value) value.Value {
	reversed, count := args[1], 0
	for item := range args[0].Items() {
		reversed = value.Cons(item, reversed)
		if count++; count%cellsPerCheck == 0 && !h.Spend(cellsPerCheck) {
			return value.Raised()
		}
	}
	return reversed
}

// turnOnto is reverseAppend that reuses the cells.
func turnOnto(h *Host, args []value.Value) value.Value {
	rest, reversed := args[0], args[1]
	for count := 1; rest.IsCons(); count++ {
		cell := rest
		_, rest, _ = cell.Uncons()
		cell.SetTail(reversed)
		if reversed = cell; count%cellsPerCheck == 0 && !h.Spend(cellsPerCheck) {
			return value.Raised()
		}
	}
	return reversed
}

// fromKey checks the sorts of its list as it goes, since it may need only the start, even of a cycle.
func fromKey(h *Host, args []value.Value) value.Value {
	key, pairs := args[0], args[1]
	for count := 1; pairs != value.Nil(); count++ {
		pair, rest, ok := pairs.Uncons()
		if !ok || !pair.Has(value.Sized(value.Tuple, 2)) {
			return h.Refuse(source.Stuck, "expected a list of pairs")
		}
		switch order := h.Compare(pair.Fields()[0], key, true); {
		case order == value.Equal:
			return pairs
		case order&value.Failed != 0, count%cellsPerCheck == 0 && !h.Spend(cellsPerCheck):
			return value.Raised()
		}
		pairs = rest
	}
	return pairs
}
