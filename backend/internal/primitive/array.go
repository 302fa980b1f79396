package primitive

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
)

// maxArrayLength is OCaml's, like maxStringLength.
const maxArrayLength = 1<<54 - 1

func arrays() table {
	return table{
		"Array.length": lengthOf(array),
		"Array.make":   define(integer, anything)(makeArray),
		"Array.get": define(array, integer)(func(h *Host, args []value.Value) value.Value {
			if items, i := args[0].Fields(), args[1].Int(); inRange(i, 1, len(items)) {
				return items[i]
			}
			return h.OutOfBounds()
		}),
		"Array.set": define(array, integer, anything)(func(h *Host, args []value.Value) value.Value {
			return set(h, args[0].Fields(), args[1], args[2])
		}),
		"Array.sub": define(array, integer, integer)(func(h *Host, args []value.Value) value.Value {
			part, ok := slice(args[0].Fields(), args[1], args[2])
			if !ok {
				return h.invalidArgument("Array.sub")
			}
			return h.newArray(len(part), func(items []value.Value) { copy(items, part) })
		}),
		"Array.fill": define(array, integer, integer, anything)(func(h *Host, args []value.Value) value.Value {
			return fillRange(h, "Array.fill", args[0].Fields(), args[1], args[2], args[3])
		}),
		"Array.blit":   blit("Array.blit", array, value.Value.Fields),
		"Array.concat": define(listOf(array))(concatArrays),
		"Array.of_list": define(listOf(anything))(func(h *Host, args []value.Value) value.Value {
			return h.newArray(listLength(args[0]), func(items []value.Value) { _ = slices.AppendSeq(items[:0], args[0].Items()) })
		}),
		"Array.to_list": define(array)(func(h *Host, args []value.Value) value.Value {
			if !h.reserveList(args[0].Length()) {
				return value.Raised()
			}
			return value.OfList(args[0].Fields())
		}),
	}
}

func (h *Host) newArray(length int, initialize func([]value.Value)) value.Value {
	if length == 0 { // there is only one empty array, even physically
		return value.OfArray(nil)
	}
	if !h.reserve(int64(length) * value.Size) {
		return value.Raised()
	}
	items := make([]value.Value, length)
	initialize(items)
	return value.OfArray(items)
}

func makeArray(h *Host, args []value.Value) value.Value {
	length, item := args[0].Int(), args[1]
	if length < 0 || length > maxArrayLength {
		return h.invalidArgument("Array.make")
	}
	return h.newArray(int(length), func(items []value.Value) {
		if item != value.OfInt(0) {
			fill(items, item)
		}
	})
}

func concatArrays(h *Host, args []value.Value) value.Value {
	length := 0
	for part := range args[0].Items() {
		length += part.Length()
	}
	return h.newArray(length, func(items []value.Value) {
		for part := range args[0].Items() {
			items = items[copy(items, part.Fields()):]
		}
	})
}
