package lambda

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// Subterms returns the terms directly within e. Callers must not change the slice.
func Subterms(e Term) []Term {
	switch e := e.(type) {
	case *Abs:
		return []Term{e.Body}
	case *App:
		return append([]Term{e.Fun}, e.Args...)
	case *Let:
		return []Term{e.Value, e.Body}
	case *LetRec:
		var terms []Term
		for _, f := range e.Functions {
			terms = append(terms, f.Abs)
		}
		return append(terms, e.Body)
	case *Block:
		return e.Parts
	case *GetField:
		return []Term{e.Record}
	case *SetField:
		return []Term{e.Record, e.Value}
	case *If:
		return []Term{e.Condition, e.Then, e.Else}
	case *Match:
		terms := []Term{e.Scrutinee}
		for _, c := range slices.Concat(e.Cases, e.Handlers) {
			if c.Guard != nil {
				terms = append(terms, c.Guard)
			}
			terms = append(terms, c.Body)
		}
		return terms
	case *Sequence:
		return []Term{e.First, e.Then}
	case *While:
		return []Term{e.Condition, e.Body}
	case *For:
		return []Term{e.From, e.To, e.Body}
	case *Assert:
		return []Term{e.Condition}
	case *Literal, *Var:
		return nil
	default:
		panic(bug.Unknown(e))
	}
}

// Small reports whether e has at most size nodes, and all of them are allowed.
// It looks at no more than that many.
func Small(e Term, size int, allowed func(Term) bool) bool {
	for pending := []Term{e}; len(pending) > 0; size-- {
		if len(pending) > size || !allowed(pending[0]) {
			return false
		}
		pending = append(pending[1:], Subterms(pending[0])...)
	}
	return true
}

// Curried returns e and the λs that are directly its body, and theirs.
func Curried(e *Abs) []*Abs {
	group := []*Abs{e}
	for inner, ok := e.Body.(*Abs); ok; inner, ok = inner.Body.(*Abs) {
		group = append(group, inner)
	}
	return group
}

// IsAtom reports whether e is a variable or a literal.
func IsAtom(e Term) bool {
	switch e.(type) {
	case *Var, *Literal:
		return true
	default:
		return false
	}
}

// Names reports whether e is the variable v.
func Names(e Term, v *core.Variable) bool {
	name, ok := e.(*Var)
	return ok && name.Variable == v
}

// Operands returns the arguments or the parts that e starts by evaluating, from the last to the first.
func Operands(e Term) []Term {
	switch e := e.(type) {
	case *App:
		return e.Args
	case *Block:
		return e.Parts
	default:
		return nil
	}
}
