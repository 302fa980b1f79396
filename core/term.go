// Package core is λBH with our extensions: the terms that the checker
// validates and the back end erases.
//
// Names are resolved: each use points at its declaration, so no pass keeps
// scopes. Each use also keeps its name as Written, so that a [Style] prints source
// text that reads back as the same program.
//
// The paper's fragment is [Literal] (), [Var], [Abs] over a [VarPattern], and [App].
package core

import "github.com/mlbh-lang/mlbh/frontend/source"

// A Term is an expression.
//
//sumtype:decl
type Term interface {
	Where() source.Span
	term()
}

// A Variable is the binding of a name to a value. Its identity is its address.
type Variable struct {
	source.Span
	Name   string // empty for the parameter of a function p -> e | …
	Module string // the path of the module that declares it, if it is at top level
	Origin Origin
	// Original is the variable that a signature gives this other name and type, or nil.
	Original *Variable
	// Allocates says that the library's value can make a mutable cell of a type that its user chooses.
	Allocates bool
}

// Origin says what gives a variable its value.
type Origin uint8

// The origins.
const (
	Local     Origin = iota // a binder within a phrase
	TopLevel                // a definition in the program
	Assumed                 // nothing: it is a val in the program
	Library                 // a definition in the library
	Primitive               // the back end: it is a val in the library
)

// QualifiedName returns the name behind its modules, as in List.map.
func (v *Variable) QualifiedName() string { return qualify(v.Module, v.Name) }

// InLibrary reports whether the library declares v.
func (v *Variable) InLibrary() bool { return v.Origin == Library || v.Origin == Primitive }

// AllocatesState reports whether a use of v puts a program under the value restriction.
func (v *Variable) AllocatesState() bool { return v.Allocates }

func qualify(module, name string) string {
	if module == "" {
		return name
	}
	return module + "." + name
}

type (
	// A Literal is a constant.
	Literal struct {
		source.Span
		Value Constant
	}

	// A Var is the use of a variable.
	Var struct {
		source.Span
		Variable *Variable
		Written  string
	}

	// An Abs is λp. e, or λp : A. e if it has an Annotation.
	// function p -> e | … is an Abs that matches on a nameless variable.
	Abs struct {
		source.Span
		Param      Pattern
		Annotation Type
		Body       Term
		Inserted   bool // inference wrote the annotation
	}

	// An Annotated is (e : A), which is typed as (λx : A. x) ▷ e.
	Annotated struct {
		source.Span
		Term     Term
		Type     Type
		Inserted bool // inference wrote it
		// Sealed, if not nil, is the type that it has outside: Type, with some types hidden or revealed.
		Sealed  Type
		Coerced bool // it was written (e :> A)
	}

	// A TypeAbs is Λa. e.
	TypeAbs struct {
		source.Span
		Param *TypeVariable
		Body  Term
	}

	// A TypeApp is e @{A}.
	TypeApp struct {
		source.Span
		Fun      Term
		Type     Type
		Inserted bool // inference wrote it
	}

	// A Let is let … in e.
	Let struct {
		source.Span
		Bindings *Bindings
		Body     Term
		Inserted bool // a heuristic made it: it is let v = e in v, in place of an argument e
		InModule bool // it is a definition of a local module, which matches its pattern as one at the top level does
	}

	// A Tuple has two parts or more.
	Tuple struct {
		source.Span
		Parts []Term
	}

	// A Construct applies a constructor to as many arguments as it declares.
	// A list literal is a chain of [Cons].
	Construct struct {
		source.Span
		Constructor *Constructor
		Written     string
		TypeArgs    []Type // for the first parameters of the constructor's type
		Args        []Term
	}

	// A Record builds a record. Fields are in the order written.
	// If Base is nil they are all of the type's fields; if not, Base gives the rest.
	Record struct {
		source.Span
		Base   Term
		Fields []FieldValue
	}

	// A GetField is e.f.
	GetField struct {
		source.Span
		Record  Term
		Field   *Field
		Written string
	}

	// A SetField is e.f <- v.
	SetField struct {
		source.Span
		Record  Term
		Field   *Field
		Written string
		Value   Term
	}

	// An Array is [|e1; e2|].
	Array struct {
		source.Span
		Items []Term
	}

	// An If is a conditional. Else may be nil.
	If struct {
		source.Span
		Condition, Then, Else Term
	}

	// A Match is match e with ….
	Match struct {
		source.Span
		Scrutinee Term
		Cases     []Case
	}

	// A Try is try e with …. All its cases are Exception cases.
	Try struct {
		source.Span
		Body  Term
		Cases []Case
	}

	// A Sequence is e1; e2.
	Sequence struct {
		source.Span
		First, Then Term
	}

	// A While is a while loop.
	While struct {
		source.Span
		Condition, Body Term
	}

	// A For is a for loop. Its Counter is a VarPattern or a Wildcard.
	For struct {
		source.Span
		Counter        Pattern
		Down           bool
		From, To, Body Term
	}

	// An Assert is assert e.
	Assert struct {
		source.Span
		Condition Term
	}

	// An Open is let open M in e. It means its Body.
	Open struct {
		source.Span
		Module string
		Body   Term
	}

	// A LetModule is let module M = … in e, or let exception E in e. It means its Body, which
	// begins with as many lets as Links: one for each definition that the Phrase comes to.
	LetModule struct {
		source.Span
		Phrase Phrase // for printing alone; its terms are those of the lets
		Links  int
		Body   Term
	}

	// A Format is a string literal that stands for a format. It means its Expansion.
	Format struct {
		source.Span
		Text      string
		Expansion Term
	}

	// A Hole is _. The checker refuses it, and tells the types of the Locals in scope.
	Hole struct {
		source.Span
		Locals []*Variable
	}
)

// Cases returns the cases of function p -> e | …, and nil for any other abstraction.
func (e *Abs) Cases() []Case {
	if param, ok := e.Param.(*VarPattern); ok && param.Variable.Name == "" {
		return e.Body.(*Match).Cases
	}
	return nil
}

// A FieldValue is f = e.
type FieldValue struct {
	Field   *Field
	Written string
	Value   Term
}

// A Case is p when guard -> body. Guard may be nil.
// An Exception case matches what is raised, not what is returned.
type Case struct {
	Exception   bool
	Pattern     Pattern
	Guard, Body Term
}

// Bindings is let b1 and b2. If Recursive, each binds a VarPattern.
type Bindings struct {
	source.Span
	Recursive bool
	List      []Binding
	Free      []*TypeVariable // the free type variables that it generalizes, if it is a phrase of a local module
}

// A Binding is p = e, or p : A = e. The quantifiers at the front of A scope over e.
type Binding struct {
	Pattern    Pattern
	Annotation Type
	Value      Term
	// HasParameters tells let f x = e from let f = fun x -> e.
	HasParameters bool
}

func (*Literal) term()   {}
func (*Var) term()       {}
func (*Abs) term()       {}
func (*App) term()       {}
func (*Annotated) term() {}
func (*TypeAbs) term()   {}
func (*TypeApp) term()   {}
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
func (*Open) term()      {}
func (*LetModule) term() {}
func (*Format) term()    {}
func (*Hole) term()      {}
