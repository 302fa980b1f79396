package derivation

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
)

// ErrTooLarge is wrapped by the error of a task that met a limit. It is not a fault.
var ErrTooLarge = ftype.ErrTooLarge

// A Derivation is that of a definition or a bare expression. Those that are made
// together share their Types, so they are not safe for concurrent use.
type Derivation struct {
	Types   *ftype.Store
	Phrase  core.Phrase
	Context []Entry // the top-level values that the phrase uses
	Root    *Node
}

// A Node is a judgment, and the rule that proves it.
type Node struct {
	Rule     string  // such as T-AppR or SL-Fun; Guess or Lookup for those judgments
	Adds     []Entry // what its context Ψ has beyond that of its conclusion
	Judgment Judgment
	Premises []*Node
}

// An Entry of a context is x : A or, without a Variable, a type variable a.
type Entry struct {
	Variable *core.Variable
	Type     *ftype.Type
}

// A Judgment is one of the types below.
type Judgment interface{ judgment() }

type (
	// Typing is Ψ ⊢ e : A□.
	Typing struct {
		Term core.Term
		Type Boxy
	}

	// Subtyping is Ψ ⊢ A <:L B□ or Ψ ⊢ A□ <:R B.
	Subtyping struct {
		Sub   Boxy
		Side  Side
		Super Boxy
	}

	// Guess is Ψ ⊢ τ.
	Guess struct{ Type *ftype.Type }

	// Lookup is x : A ∈ Ψ.
	Lookup Entry

	// Matching is Ψ ⊢ p : A, that a pattern takes apart a value of a type.
	Matching struct {
		Pattern core.Pattern
		Type    *ftype.Type
	}

	// Defining is Ψ ⊢ phrase ⇒ x1 : A1, …. A bare expression has one value, without a variable.
	Defining struct {
		Phrase core.Phrase
		Values []Entry
	}
)

// A Side says where a subtyping judgment may have boxes.
type Side string

// The sides, named as in the paper.
const (
	L Side = "L" // in the supertype
	R Side = "R" // in the subtype
)

func (s Side) other() Side {
	if s == L {
		return R
	}
	return L
}

// A Boxy is a boxy type A□: one of the types below.
type Boxy interface{ boxy() }

type (
	// A Plain is a type without boxes.
	Plain struct{ Type *ftype.Type }

	// A Box is ⟦A⟧.
	Box struct{ Content *ftype.Type }

	// An Arrow is A□ → B□, where A□ and B□ are not both Plain.
	Arrow struct{ Param, Result Boxy }

	// A TypeArrow is @A → B□.
	TypeArrow struct {
		Arg    *ftype.Type
		Result Boxy
	}
)

// arrow returns param → result, which is Plain if it has no boxes. So equal boxy types have equal forms.
func arrow(store *ftype.Store, param, result Boxy) Boxy {
	a, isPlain := param.(Plain)
	if b, ok := result.(Plain); ok && isPlain {
		return Plain{store.Arrow(a.Type, b.Type)}
	}
	return &Arrow{param, result}
}

func (Typing) judgment()    {}
func (Subtyping) judgment() {}
func (Guess) judgment()     {}
func (Lookup) judgment()    {}
func (Matching) judgment()  {}
func (Defining) judgment()  {}

func (Plain) boxy()      {}
func (Box) boxy()        {}
func (*Arrow) boxy()     {}
func (*TypeArrow) boxy() {}
