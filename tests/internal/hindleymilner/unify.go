package hindleymilner

import "slices"

// An existential is a monotype to be found. It may mention only the rigid
// variables of its own level or a lower one.
type existential struct {
	level    int
	solution Type
}

// A rigid variable equals only itself.
type rigid struct{ level int }

func (*existential) isType() {}
func (*rigid) isType()       {}

func (*rigid) String() string { return "<rigid>" }

func (e *existential) String() string {
	if e.solution != nil {
		return e.solution.String()
	}
	return "_"
}

func resolve(t Type) Type {
	for {
		e, ok := t.(*existential)
		if !ok || e.solution == nil {
			return t
		}
		t = e.solution
	}
}

// A unifier solves existentials, and can take a failed attempt back.
type unifier struct {
	level int
	trail []change
}

type change struct {
	cell   *existential
	before existential
}

func (u *unifier) fresh() Type { return &existential{level: u.level} }

// enter opens a level, and returns a rigid variable that no earlier
// existential may mention.
func (u *unifier) enter() Type {
	u.level++
	return &rigid{u.level}
}

func (u *unifier) set(e *existential, to existential) {
	u.trail = append(u.trail, change{e, *e})
	*e = to
}

// try is unify, but leaves no trace when it fails.
func (u *unifier) try(a, b Type) bool {
	u.trail = u.trail[:0]
	if u.unify(a, b) {
		return true
	}
	for _, c := range slices.Backward(u.trail) {
		*c.cell = c.before
	}
	return false
}

// unify makes a and b equal up to the names of bound variables.
func (u *unifier) unify(a, b Type) bool {
	a, b = resolve(a), resolve(b)
	if a == b {
		return true
	}
	if e, ok := b.(*existential); ok {
		return u.solve(e, a)
	}
	switch a := a.(type) {
	case *existential:
		return u.solve(a, b)
	case *constructor:
		b, ok := b.(*constructor)
		return ok && a.name == b.name && slices.EqualFunc(a.args, b.args, u.unify)
	case *forall:
		b, ok := b.(*forall)
		shared := u.enter()
		return ok && u.unify(a.open(shared), b.open(shared))
	}
	return false
}

func (u *unifier) solve(e *existential, t Type) bool {
	if !u.admit(e, t) {
		return false
	}
	u.set(e, existential{solution: t})
	return true
}

// admit reports whether t is a monotype that e can stand for, and brings the
// existentials of t down to e's level.
func (u *unifier) admit(e *existential, t Type) bool {
	switch t := resolve(t).(type) {
	case *existential:
		if t.level > e.level {
			u.set(t, existential{level: e.level})
		}
		return t != e
	case *rigid:
		return t.level <= e.level
	case *constructor:
		return !slices.ContainsFunc(t.args, func(arg Type) bool { return !u.admit(e, arg) })
	case *forall:
		return false
	}
	return true
}

// instantiate replaces the quantifiers at the front of t by existentials.
func (u *unifier) instantiate(t Type) Type {
	for {
		f, ok := t.(*forall)
		if !ok {
			return t
		}
		t = f.open(u.fresh())
	}
}
