package value

// A lazy value has two fields: whether it has been forced, and its content. That
// comes last, so that comparing a long stream takes no more room than a list does.
const (
	LazyHeader  = 2<<LengthShift | Header(Lazy)<<1 | 1
	LazyForced  = 0
	LazyContent = 1
)

// OfLazy returns a lazy value with a result if it is forced, and else with the function that computes one.
func OfLazy(forced bool, content Value) Value {
	return Block(LazyHeader, []Value{OfBool(forced), content})
}

// IsForced reports whether v is a lazy value that has its result.
func (v Value) IsForced() bool { return v.Has(LazyHeader) && v.Field(At(LazyForced)).Bool() }

// Content returns the result or the function of v, which must be a lazy value.
func (v Value) Content() Value { return *v.Field(At(LazyContent)) }

// SetLazy changes v, which must be a lazy value, as [OfLazy] would make it. It returns the former content.
func (v Value) SetLazy(forced bool, content Value) Value {
	former := v.Content()
	*v.Field(At(LazyForced)), *v.Field(At(LazyContent)) = OfBool(forced), content
	return former
}

// seenThrough returns the result of a forced value, which stands for it in a hash.
func (v Value) seenThrough() Value {
	const maxNesting = 1000 // erased text can make a value its own result
	for i := 0; i < maxNesting && v.IsForced(); i++ {
		v = v.Content()
	}
	return v
}

// lazyRank places a forced value before or after all that are not. OCaml compares
// the tag of the result with that of a suspension, and only a few tags are greater.
func (v Value) lazyRank() int {
	if !v.IsForced() {
		return 0
	}
	switch result := v.Content(); result.Kind() {
	case Float, String, Bytes, Closure, Function:
		return 1
	}
	return -1
}
