package fiota

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Term is an expression M. Spans and notations mean nothing to [Check]: they are kept for [Erase].
//
//sumtype:decl
type Term interface {
	Where() source.Span
	term()
}

// The paper's terms.
type (
	// A Literal is (), or any other constant.
	Literal struct {
		source.Span
		Value core.Constant
	}

	// A Var is x.
	Var struct {
		source.Span
		Variable *core.Variable
	}

	// An Abs is λp : A. M.
	Abs struct {
		source.Span
		Param Pattern
		Type  *ftype.Type
		Body  Term
	}

	// An App is M1 M2.
	App struct {
		source.Span
		Fun, Arg Term
		Notation core.Notation
	}

	// A TypeAbs is Λa1. … Λan. M.
	TypeAbs struct {
		source.Span
		Params []*ftype.Type
		Body   Term
	}

	// A Coerce is C⟨M⟩.
	Coerce struct {
		source.Span
		Coercion Coercion
		Term     Term
	}
)

// Our terms. Each is like its namesake in package core, but for what its comment says.
type (
	// A Let is let … in M.
	Let struct {
		source.Span
		Bindings *Bindings
		Body     Term
		Inserted bool
		InModule bool
	}

	// A Tuple is (M1, …, Mn).
	Tuple struct {
		source.Span
		Parts []Term
	}

	// A Construct builds a value of Type, an instance of the constructor's type.
	Construct struct {
		source.Span
		Constructor *core.Constructor
		Type        *ftype.Type
		Args        []Term
	}

	// A Record builds a record of Type. Base, if there is one, may be of another instance.
	Record struct {
		source.Span
		Type   *ftype.Type
		Base   Term
		Fields []FieldValue
	}

	// A GetField is M.f.
	GetField struct {
		source.Span
		Record Term
		Field  *core.Field
	}

	// A SetField is M1.f <- M2.
	SetField struct {
		source.Span
		Record Term
		Field  *core.Field
		Value  Term
	}

	// An Array builds an array of Type.
	Array struct {
		source.Span
		Type  *ftype.Type
		Items []Term
	}

	// An If is a conditional. Else may be nil.
	If struct {
		source.Span
		Condition, Then, Else Term
	}

	// A Match is match [ās] M with …. Its TypeParams are in scope in M and in
	// the patterns that match its value, but not in guards or bodies.
	Match struct {
		source.Span
		TypeParams []*ftype.Type
		Scrutinee  Term
		Cases      []Case
	}

	// A Try is try M with ….
	Try struct {
		source.Span
		Body  Term
		Cases []Case
	}

	// A Sequence is M1; M2.
	Sequence struct {
		source.Span
		First, Then Term
	}

	// A While is a while loop.
	While struct {
		source.Span
		Condition, Body Term
	}

	// A For is a for loop.
	For struct {
		source.Span
		Counter        Pattern
		Down           bool
		From, To, Body Term
	}

	// An Assert is assert M. If Absurd, M is false, and the type is ∀a. a.
	Assert struct {
		source.Span
		Condition Term
		Absurd    bool
	}
)

// A FieldValue is f = M.
type FieldValue struct {
	Field *core.Field
	Value Term
}

// A Case is p when guard → body. Guard may be nil.
type Case struct {
	Exception   bool
	Pattern     Pattern
	Guard, Body Term
}

// Bindings is let [ās] p1 = M1 and p2 = M2. Its TypeParams are in scope in the
// patterns and the values. A lone let x = M needs none, since M can be a Λ.
type Bindings struct {
	source.Span
	Recursive  bool
	TypeParams []*ftype.Type
	List       []Binding
}

// A Binding is p = M.
type Binding struct {
	Pattern Pattern
	Value   Term
}

func (*Literal) term()   {}
func (*Var) term()       {}
func (*Abs) term()       {}
func (*App) term()       {}
func (*TypeAbs) term()   {}
func (*Coerce) term()    {}
func (*Let) term()       {}
func (*Tuple) term()     {}
func (*Construct) term() {}
func (*Record) term()    {}
func (*GetField) term()  {}
func (*SetField) term()  {}
func (*Array) term()     {}
func (*If) term()        {}
func (*Match) term()     {}
func (*Try) term()       {}
func (*Sequence) term()  {}
func (*While) term()     {}
func (*For) term()       {}
func (*Assert) term()    {}
