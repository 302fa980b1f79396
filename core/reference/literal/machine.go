package literal

import "github.com/mlbh-lang/mlbh/core/reference/internal/syntax"

// A machine is a worklist under reduction.
type machine struct {
	worklist []entry
	// answer starts as the α̃ of the first work item, and undergoes every
	// substitution. It is how we learn the type from a run that ends in ∅.
	answer     syntax.Type
	overflowed bool // a substitution has made a type too large to go on with
}

// step takes the rightmost entry off the worklist, and applies the rule for it.
func (m *machine) step() outcome {
	switch e := m.pop().(type) {
	case *declaration:
		if syntax.Is[*syntax.Variable](e.variable) {
			return by("A-TyVar") // Γ, a ⇝ Γ
		}
		return by("A-EVar") // Γ, α ⇝ Γ
	case *delimiter:
		return by("A-Delim") // Γ, ▹{α̃s} ⇝ Γ
	case *binding:
		return by("A-Var") // Γ, x : A ⇝ Γ
	case *subtyping:
		return m.subtyping(e.sub, e.side, e.super)
	case *typing:
		return m.typing(e.term, e.want)
	case *equality:
		return m.equality(e.left, e.right)
	case *generalization:
		return m.generalize(e)
	case *elseBranch:
		return m.elseBranch(e)
	case *join:
		return m.join(e)
	}
	panic("literal: a marker has outlived its let")
}

// An outcome is the rule that a step applied, or why there is none.
// It is put into words only for a trace.
type outcome struct {
	prefix, name string
	obstacle     *obstacle
}

// An obstacle is a sentence with a %s for each of its types.
type obstacle struct {
	sentence string
	types    []syntax.Type
}

func (o outcome) rule() string { return o.prefix + o.name }
func (o outcome) stuck() bool  { return o.obstacle != nil }

// by is the outcome of applying the named rule.
func by(name string) outcome { return outcome{name: name} }

// by is the outcome of applying the ASL- or the ASR- rule of that name.
func (s side) by(name string) outcome {
	if s == subL {
		return outcome{prefix: "ASL-", name: name}
	}
	return outcome{prefix: "ASR-", name: name}
}

// fails is the outcome if the rule has the right form but its side condition is false.
func (o outcome) fails(sentence string, types ...syntax.Type) outcome {
	o.obstacle = &obstacle{sentence, types}
	return o
}

// noRule is the outcome if no rule has the form of the work item.
func noRule(sentence string, types ...syntax.Type) outcome {
	return outcome{}.fails(sentence, types...)
}
