package syntax

import "github.com/mlbh-lang/mlbh/core"

// A Term is an expression of the paper, or of its extension with literals,
// tuples, if and let. A binder's variable is nil if it is a wildcard.
type Term interface{ isTerm() }

type (
	// A Literal is (), or another constant.
	Literal struct{ Value core.Constant }

	// A Var is x.
	Var struct{ Variable *core.Variable }

	// An Abs is λx. e.
	Abs struct {
		Param *core.Variable
		Body  Term
	}

	// An AnnotatedAbs is λx : A. e.
	AnnotatedAbs struct {
		Param      *core.Variable
		Annotation Type
		Body       Term
	}

	// An App is e1 ▷ e2 or e1 ◁ e2.
	App struct {
		Fun   Term
		Guide core.Guide
		Arg   Term
	}

	// An Annotated is (e : A).
	Annotated struct {
		Term Term
		Type Type
	}

	// A Tuple is (e1, e2), with two parts or more.
	Tuple struct{ Parts []Term }

	// An If is if e1 then e2 else e3.
	If struct{ Condition, Then, Else Term }

	// A Let is let x = e1 in e2, or let x : A = e1 in e2 if it has an Annotation.
	Let struct {
		Variable    *core.Variable
		Annotation  *LetAnnotation
		Value, Body Term
	}
)

// A LetAnnotation is the A of let x : A = e, twice.
type LetAnnotation struct {
	Type   Type // for x
	Scoped Type // for e: the quantifiers at its front bind the variables that e mentions
}

func (*Literal) isTerm()      {}
func (*Var) isTerm()          {}
func (*Abs) isTerm()          {}
func (*AnnotatedAbs) isTerm() {}
func (*App) isTerm()          {}
func (*Annotated) isTerm()    {}
func (*Tuple) isTerm()        {}
func (*If) isTerm()           {}
func (*Let) isTerm()          {}

// Type returns the constant's type.
func (e *Literal) Type() Type { return &Named{Constructor: e.Value.Type()} }
