// Package doubt holds what names alone cannot decide. The resolver notes it here,
// and inference settles it once the types of the earlier phrases are known.
package doubt

import (
	"fmt"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Use is a term or a pattern that names a constructor or some fields.
type Use interface{ Where() source.Span }

// A Table holds the doubts of a program. Its keys are nodes as the resolver made them, and never copies.
type Table struct {
	// Ambiguous says that the program has labels, formats, or constructors or fields that share a name.
	Ambiguous bool
	// StandIns counts the searches for a constructor or a field to stand in. They see all that has been resolved.
	StandIns int
	// Phrases must be settled before they are checked. Any other needs it only if it is refused.
	Phrases map[core.Phrase]bool
	// Unconfirmed gives the error of a use that is wrong unless a known type chooses its meaning.
	Unconfirmed map[Use]*source.Diagnostic
	// Exceptions gives the exception that the constructor of a use hides.
	Exceptions map[Use]*core.Constructor
	// OmitsLabels has the calls that give all their arguments, and no labels. A functor's body decides that for its copies.
	OmitsLabels map[source.Span]bool
	// Awaited has what to do with the type of a variable, once it is checked. It serves module type of.
	Awaited map[*core.Variable][]func(core.Type)

	// Checking, if not nil, is the checker's journal. It takes the changes to OmitsLabels.
	Checking *undo.Journal
}

// NewTable returns a table with no doubts.
func NewTable() *Table {
	return &Table{
		Phrases: map[core.Phrase]bool{}, Unconfirmed: map[Use]*source.Diagnostic{},
		Exceptions: map[Use]*core.Constructor{}, Awaited: map[*core.Variable][]func(core.Type){},
		OmitsLabels: map[source.Span]bool{},
	}
}

// IsEmpty reports whether there is nothing to settle, even in a phrase that is refused.
func (t *Table) IsEmpty() bool {
	return !t.Ambiguous && len(t.Phrases)+len(t.Exceptions)+len(t.Awaited) == 0
}

// Building returns the objection to making a value of a type, or nil.
func Building(t *core.TypeConstructor, at source.Span) *source.Diagnostic {
	if !t.Private {
		return nil
	}
	return source.NewDiagnostic(source.PrivateType, at, fmt.Sprintf("the type `%s` is private, so its values cannot be made or changed here", t.QualifiedName())).
		WithRelated(t.Span, "it is declared here").
		WithHelp("call a function of its module")
}

// Assigning returns the objection to assigning to a field, or nil.
func Assigning(field *core.Field, at source.Span) *source.Diagnostic {
	if field.Mutable {
		return Building(field.Record, at)
	}
	d := source.NewDiagnostic(source.ImmutableField, at, fmt.Sprintf("the field `%s` is not mutable", field.Name))
	if field.File != at.File {
		return d
	}
	return d.WithRelated(field.Span, "it is declared here").WithHelp("declare it `mutable`", source.Edit{Span: field.Before(), Text: "mutable "})
}
