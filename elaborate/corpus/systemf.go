package corpus

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
)

// An fTerm is a well-typed term of System F: as it is, and with its types erased but for polymorphic parameters.
type fTerm struct{ explicit, erased expression }

var (
	fIdentity = fForall(func(a *fType) *fType { return fArrow(a, a) })
	fNumeral  = fForall(func(a *fType) *fType { return fArrow(fArrow(a, a), a, a) })
	fPoly     = fArrow(fIdentity, fPair(fInt, fBool))
)

// fPrelude has the types that [prelude] declares.
var fPrelude = sync.OnceValue(func() []spine {
	return slices.Concat(
		spines("1", fInt), spines("true", fBool), spines("id", fIdentity), spines("inc", fArrow(fInt, fInt)),
		spines("poly", fPoly), spines("auto", fArrow(fIdentity, fIdentity)), spines("ids", fList(fIdentity)),
		spines("const", fForall2(func(a, b *fType) *fType { return fArrow(a, b, a) })),
		spines("choose", fForall(func(a *fType) *fType { return fArrow(a, a, a) })),
		spines("app", fForall2(func(a, b *fType) *fType { return fArrow(fArrow(a, b), a, b) })),
		spines("revapp", fForall2(func(a, b *fType) *fType { return fArrow(a, fArrow(a, b), b) })),
		spines("first", fForall2(func(a, b *fType) *fType { return fArrow(fPair(a, b), a) })),
		spines("single", fForall(func(a *fType) *fType { return fArrow(a, fList(a)) })),
		spines("cons", fForall(func(a *fType) *fType { return fArrow(a, fList(a), fList(a)) })),
		spines("head", fForall(func(a *fType) *fType { return fArrow(fList(a), a) })),
		spines("length", fForall(func(a *fType) *fType { return fArrow(fList(a), fInt) })),
		spines("map", fForall2(func(a, b *fType) *fType { return fArrow(fArrow(a, b), fList(a), fList(b)) })),
	)
})

// An fGenerator builds a term for a type, so that it is well typed by construction.
type fGenerator struct {
	*rand.Rand
	depth  int
	locals []spine
	rigid  []*fType
	fuel   *int // for the whole term, since a type may have no terms
}

// systemF returns a closed term and its type.
func systemF(random *rand.Rand) (fTerm, *fType) {
	for {
		g := fGenerator{Rand: random, fuel: new(100)}
		t := g.typ(2)
		if term, ok := g.term(t, 4+g.IntN(9)); ok {
			return term, t
		}
	}
}

// typ is a polytype more often than not.
func (g fGenerator) typ(depth int) *fType {
	leaves := append([]*fType{fInt, fBool, fIdentity, fIdentity, fNumeral, fPoly}, g.rigid...)
	switch roll := g.IntN(10); {
	case depth == 0 || roll < 6:
		return leaves[g.IntN(len(leaves))]
	case roll < 8:
		return fArrow(g.typ(depth-1), g.typ(depth-1))
	case roll < 9:
		return fPair(g.typ(depth-1), g.typ(depth-1))
	}
	return fList(g.typ(depth - 1))
}

// term spends a size on applications. It fails if it is unlucky, or the type has no terms.
func (g fGenerator) term(t *fType, size int) (fTerm, bool) {
	const tries = 6
	for range tries {
		*g.fuel--
		if *g.fuel < 0 {
			break
		}
		var term fTerm
		var ok bool
		switch roll := g.IntN(10); {
		case size > 1 && roll < 2:
			term, ok = g.redex(t, size)
		case roll < 7:
			term, ok = g.elimination(t, size)
		default:
			term, ok = g.introduction(t, size)
		}
		if ok {
			return term, true
		}
	}
	return fTerm{}, false
}

func (g fGenerator) introduction(t *fType, size int) (fTerm, bool) {
	switch t.form {
	case "forall":
		a := &fType{name: fmt.Sprint("t", len(g.rigid))}
		g.rigid = append(slices.Clip(g.rigid), a)
		body, ok := g.term(t.open(a), size)
		return fTerm{expression{"fun (type " + a.name + ") -> " + body.explicit.text, open}, body.erased}, ok
	case "->":
		return g.abstraction(t.parts[0], t.parts[1], size-1)
	case "*":
		left, leftOK := g.term(t.parts[0], size/2)
		right, rightOK := g.term(t.parts[1], size/2)
		return fTerm{pair(left.explicit, right.explicit), pair(left.erased, right.erased)}, leftOK && rightOK
	case "list":
		item, ok := g.term(t.parts[0], size-1)
		return fTerm{expression{"[" + item.explicit.text + "]", atom}, expression{"[" + item.erased.text + "]", atom}}, ok
	}
	return g.elimination(t, 0)
}

func (g fGenerator) abstraction(param, result *fType, size int) (fTerm, bool) {
	depth, kept := g.depth, ""
	if param.isPolymorphic() {
		kept = param.text(true)
	}
	g.depth, g.locals = depth+1, slices.Concat(g.locals, spines(variable(depth), param))
	body, ok := g.term(result, size)
	return fTerm{abstract(depth, param.text(false), body.explicit), abstract(depth, kept, body.erased)}, ok
}

func (g fGenerator) redex(t *fType, size int) (fTerm, bool) {
	param := g.typ(1)
	function, ok := g.abstraction(param, t, size/2)
	if !ok {
		return fTerm{}, false
	}
	return g.applied(function, param, size/2-1)
}

func (g fGenerator) applied(function fTerm, param *fType, size int) (fTerm, bool) {
	argument, ok := g.term(param, size)
	return fTerm{apply(function.explicit, argument.explicit), apply(function.erased, argument.erased)}, ok
}

// A spine is a variable, given type arguments that are still unknown and arguments of some types.
type spine struct {
	head      string
	steps     []step
	arguments int
	result    *fType
}

type step struct{ unknown, param *fType } // one is nil

// spines returns each way to apply a variable.
func spines(name string, t *fType) []spine {
	s := spine{head: name, result: t}
	switch t.form {
	case "forall":
		unknown := &fType{}
		return append([]spine{s}, after(step{unknown: unknown}, spines(name, t.open(unknown)))...)
	case "->":
		return append([]spine{s}, after(step{param: t.parts[0]}, spines(name, t.parts[1]))...)
	}
	return []spine{s}
}

func after(first step, rest []spine) []spine {
	for i := range rest {
		rest[i].steps = append([]step{first}, rest[i].steps...)
		if first.param != nil {
			rest[i].arguments++
		}
	}
	return rest
}

// fitting picks a spine that can give t, with no more arguments than the size. Half the time it prefers a local variable's.
func (g fGenerator) fitting(t *fType, size int) (spine, substitution, bool) {
	groups := [][]spine{fPrelude(), g.locals}
	if g.IntN(2) == 0 {
		slices.Reverse(groups)
	}
	unknowns := substitution{}
	for _, group := range groups {
		for _, i := range g.Perm(len(group)) {
			clear(unknowns)
			for _, step := range group[i].steps {
				if step.unknown != nil {
					unknowns[step.unknown] = nil
				}
			}
			if group[i].arguments <= max(size, 0) && unknowns.match(group[i].result, t) {
				return group[i], unknowns, true
			}
		}
	}
	return spine{}, nil, false
}

// elimination applies a variable. A type argument that t does not decide is random.
func (g fGenerator) elimination(t *fType, size int) (fTerm, bool) {
	s, unknowns, ok := g.fitting(t, size)
	term := fTerm{expression{s.head, atom}, expression{s.head, atom}}
	for _, step := range s.steps {
		switch {
		case !ok:
		case step.param != nil:
			term, ok = g.applied(term, unknowns.apply(step.param), (size-1)/s.arguments)
		default:
			if unknowns[step.unknown] == nil {
				unknowns[step.unknown] = g.typ(1)
			}
			term.explicit = expression{term.explicit.text + " @{" + unknowns[step.unknown].text(false) + "}", application}
		}
	}
	return term, ok
}
