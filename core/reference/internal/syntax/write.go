package syntax

import (
	"fmt"
	"strconv"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference"
)

// Accept returns the verdict for a term of type t, in which only existentials are free.
func Accept(t Type) reference.Verdict {
	w := writer{variables: map[*Variable]*core.TypeVariable{}}
	return reference.Verdict{Accepted: true, Type: w.typ(Quantify(Existentials(t), t))}
}

// Letter returns the nth of the names a, b, …, z, a1, b1, …, counting from 0.
func Letter(n int) string {
	name := string(rune('a' + n%26))
	if n >= 26 {
		name += strconv.Itoa(n / 26)
	}
	return name
}

// A writer names quantifiers in order of appearance, no two alike.
type writer struct {
	variables map[*Variable]*core.TypeVariable
	named     int
}

func (w *writer) typ(t Type) core.Type {
	switch t := t.(type) {
	case *Variable:
		return &core.TypeVar{Variable: w.variables[t], Written: w.variables[t].Name}
	case *Arrow:
		return &core.ArrowType{Param: w.typ(t.Param), Result: w.typ(t.Result)}
	case *Product:
		return &core.TupleType{Parts: w.each(t.Parts)}
	case *Named:
		return &core.NamedType{Constructor: t.Constructor, Written: t.Constructor.QualifiedName(), Args: w.each(t.Args)}
	case *Forall:
		var variables []*core.TypeVariable
		var body Type = t
		for forall, ok := t, true; ok; forall, ok = body.(*Forall) {
			a := &core.TypeVariable{Name: Letter(w.named)}
			w.named++
			w.variables[forall.Variable] = a
			variables, body = append(variables, a), forall.Body
		}
		return &core.ForallType{Variables: variables, Body: w.typ(body)}
	}
	panic(fmt.Sprintf("reference: a %T is left in the type of an accepted term", t))
}

func (w *writer) each(types []Type) []core.Type {
	var written []core.Type
	for _, t := range types {
		written = append(written, w.typ(t))
	}
	return written
}
