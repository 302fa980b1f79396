package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
)

// isWeakParam reports whether a value of a declared type might store or consume
// values of a parameter's type. Of an abstract type, we must assume so.
func (c *Checker) isWeakParam(constructor *core.TypeConstructor, index int) bool {
	if weak, ok := c.weak[constructor]; ok {
		return weak[index]
	}
	return constructor != core.ListType
}

// inferVariance finds the weak parameters of a group of types, as a least fixed
// point: those left of an arrow, in a mutable field, or in a weak argument.
func (c *Checker) inferVariance(group []*core.TypeConstructor) {
	group = slices.DeleteFunc(slices.Clone(group), func(t *core.TypeConstructor) bool {
		return len(t.Params) == 0 || t.Alias == nil && t.Constructors == nil && t.Fields == nil
	})
	for _, t := range group {
		c.weak[t] = make([]bool, len(t.Params))
	}
	for changed := true; changed; {
		changed = false
		for _, t := range group {
			c.weakVariables(t, func(v *core.TypeVariable) {
				if i := slices.Index(t.Params, v); i >= 0 && !c.weak[t][i] {
					c.weak[t][i], changed = true, true
				}
			})
		}
	}
}

func (c *Checker) weakVariables(declared *core.TypeConstructor, found func(*core.TypeVariable)) {
	var visit func(t core.Type, weak bool)
	visit = func(t core.Type, weak bool) {
		switch t := t.(type) {
		case *core.TypeVar:
			if weak {
				found(t.Variable)
			}
		case *core.ArrowType:
			visit(t.Param, true)
			visit(t.Result, weak)
		case *core.NamedType:
			for i, arg := range t.Args {
				visit(arg, weak || c.isWeakParam(t.Constructor, i))
			}
		default:
			for _, part := range core.TypeParts(t) {
				visit(part, weak)
			}
		}
	}
	visit(declared.Alias, false)
	for _, constructor := range declared.Constructors {
		for _, arg := range constructor.Args {
			visit(arg, false)
		}
	}
	for _, field := range declared.Fields {
		visit(field.Type, field.Mutable)
	}
}
