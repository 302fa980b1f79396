package hindleymilner

import "slices"

// AtLeastAsGeneral reports whether ours can be instantiated to ocaml, by the
// predicative subtyping of Odersky and Läufer: functions are contravariant in
// their parameter, tuples are covariant, and other constructors are invariant.
//
// The variables of ocaml, weak or not, are rigid. A weak variable of ours may
// stand for any monotype that mentions no variable which OCaml generalized.
// Weak variables are matched anew in each call, whatever their numbers.
func AtLeastAsGeneral(ours, ocaml Type) bool {
	var u unifier
	unknowns := map[Type]Type{}
	for _, w := range leaves[weak](ours) {
		unknowns[w] = u.fresh()
	}
	return u.subtype(substitute(ours, unknowns), ocaml)
}

func (u *unifier) subtype(a, b Type) bool {
	// The right side goes first, so that the left may be instantiated with its variables.
	if f, ok := b.(*forall); ok {
		return u.subtype(a, f.open(u.enter()))
	}
	a, b = resolve(u.instantiate(a)), resolve(b)
	if !u.split(a, b) || !u.split(b, a) {
		return false
	}
	left, leftOK := resolve(a).(*constructor)
	right, rightOK := resolve(b).(*constructor)
	if leftOK && rightOK && left.name == right.name {
		switch left.name {
		case arrowName:
			return u.subtype(right.args[0], left.args[0]) && u.subtype(left.args[1], right.args[1])
		case tupleName:
			return slices.EqualFunc(left.args, right.args, u.subtype)
		}
	}
	return u.unify(a, b)
}

// split gives an existential the shape of the function or tuple that it meets.
// Solving it outright would fail on a quantifier further inside, which
// subtyping may yet instantiate. The result is false if the shape is cyclic.
func (u *unifier) split(t, shape Type) bool {
	e, unsolved := t.(*existential)
	c, ok := shape.(*constructor)
	if !unsolved || !ok || c.name != arrowName && c.name != tupleName {
		return true
	}
	if slices.Contains(leaves[*existential](c), e) {
		return false
	}
	parts := make([]Type, len(c.args))
	for i := range parts {
		parts[i] = u.fresh()
	}
	return u.solve(e, &constructor{c.name, parts})
}
