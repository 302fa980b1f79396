package hindleymilner

import (
	"maps"
	"slices"
	"strings"
)

// A Type is a type as a compiler printed it. String spells it with every
// compound part in parentheses.
type Type interface {
	String() string
	isType()
}

type (
	// variable is bound by an enclosing forall.
	variable string

	// weak is a monotype that the program left undetermined, such as '_weak1.
	weak string

	// constructor also covers functions and tuples, under the names below.
	constructor struct {
		name string
		args []Type
	}

	forall struct {
		vars []variable
		body Type
	}
)

const (
	arrowName = "->"
	tupleName = "*"
)

func arrow(from, to Type) Type { return &constructor{arrowName, []Type{from, to}} }

func quantify(vars []variable, body Type) Type {
	if len(vars) == 0 {
		return body
	}
	return &forall{vars, body}
}

func (variable) isType()     {}
func (weak) isType()         {}
func (*constructor) isType() {}
func (*forall) isType()      {}

func (v variable) String() string { return string(v) }
func (w weak) String() string     { return string(w) }

func (c *constructor) String() string {
	switch {
	case len(c.args) == 0:
		return c.name
	case c.name == arrowName || c.name == tupleName:
		return "(" + join(c.args, " "+c.name+" ") + ")"
	}
	return "(" + join(c.args, ", ") + ") " + c.name
}

func (f *forall) String() string {
	return "(forall " + join(f.vars, " ") + ". " + f.body.String() + ")"
}

func join[T Type](types []T, separator string) string {
	texts := make([]string, len(types))
	for i, t := range types {
		texts[i] = t.String()
	}
	return strings.Join(texts, separator)
}

// substitute replaces leaves of t. It renames nothing, so the replacements
// must not mention a variable that a forall inside t binds.
func substitute(t Type, by map[Type]Type) Type {
	switch t := resolve(t).(type) {
	case *constructor:
		args := make([]Type, len(t.args))
		for i, arg := range t.args {
			args[i] = substitute(arg, by)
		}
		return &constructor{t.name, args}
	case *forall:
		inner := maps.Clone(by)
		for _, v := range t.vars {
			delete(inner, v)
		}
		return &forall{t.vars, substitute(t.body, inner)}
	default:
		if replacement, ok := by[t]; ok {
			return replacement
		}
		return t
	}
}

// open removes the first quantifier, and puts t for its variable.
func (f *forall) open(t Type) Type {
	return substitute(quantify(f.vars[1:], f.body), map[Type]Type{f.vars[0]: t})
}

// leaves lists the distinct leaves of t that have kind L, from left to right.
func leaves[L comparable](t Type) []L {
	var found []L
	var visit func(Type)
	visit = func(t Type) {
		switch t := resolve(t).(type) {
		case *constructor:
			for _, arg := range t.args {
				visit(arg)
			}
		case *forall:
			visit(t.body)
		case L:
			if !slices.Contains(found, t) {
				found = append(found, t)
			}
		}
	}
	visit(t)
	return found
}
