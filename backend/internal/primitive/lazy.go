package primitive

import "github.com/mlbh-lang/mlbh/backend/internal/value"

// lazyValues only store. Forcing calls a function, so the library does that.
func lazyValues() table {
	lazy := Sort{kind: value.Lazy}
	making := func(forced bool) *Primitive {
		return define(anything)(func(_ *Host, args []value.Value) value.Value { return value.OfLazy(forced, args[0]) })
	}
	return table{
		"Lazy.from_fun": making(false),
		"Lazy.from_val": making(true),
		"_forced":       making(true), // what erasure makes of lazy 3
		"Lazy.is_val": define(lazy)(func(_ *Host, args []value.Value) value.Value {
			return value.OfBool(args[0].IsForced())
		}),
		"Lazy._result": define(lazy)(func(_ *Host, args []value.Value) value.Value { return args[0].Content() }),
		"Lazy._exchange": define(lazy, anything)(func(_ *Host, args []value.Value) value.Value {
			return args[0].SetLazy(false, args[1])
		}),
		"Lazy._finish": define(lazy, anything)(func(_ *Host, args []value.Value) value.Value {
			args[0].SetLazy(true, args[1])
			return args[1]
		}),
	}
}
