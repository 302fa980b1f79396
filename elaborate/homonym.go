package elaborate

import (
	"cmp"
	"fmt"
	"iter"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/doubt"
	"github.com/mlbh-lang/mlbh/internal/format"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A constructor or a field means the latest in scope, unless its type is known and has another of
// that name. Only inference can tell. So where the latest will not do, or there is none, any
// other that would do stands in, and the use is an error unless inference confirms it.

// noteHomonym remembers a constructor or a field, for uses where it is not in scope.
func (r *resolver) noteHomonym(meaning declaration) {
	var n name
	switch meaning := meaning.(type) {
	case *core.Constructor:
		n = name{constructorKind, meaning.Name}
		if record := inlineRecord(meaning); record != nil {
			for _, f := range record.Fields {
				r.noteHomonym(f)
			}
		}
		if meaning.Type == core.ExnType { // exn does not say which exceptions there are
			return
		}
	case *core.Field:
		n = name{fieldKind, meaning.Name}
		if meaning.Mutable && !meaning.Record.Opaque {
			undo.Set(r.journal, r.mutable, n.text, true)
		}
	case *core.TypeConstructor: // its values are written as strings are
		r.doubts.Ambiguous = r.doubts.Ambiguous || format.IsFormat(meaning)
		return
	default:
		return
	}
	if known := r.homonyms[n]; !isPrivate(meaning) && (len(known) == 0 || known[len(known)-1] != meaning) {
		undo.Set(r.journal, r.homonyms, n, append(known, meaning))
		r.doubts.Ambiguous = r.doubts.Ambiguous || len(known) > 0
	}
}

// A choice is the meaning of a name, and the error of taking it if no known type confirms it.
type choice[Meaning declaration] struct {
	meaning     Meaning
	unconfirmed *source.Diagnostic
}

// choose takes the latest meaning of a name, which may be nil, or else another to which there is no objection.
func choose[Meaning declaration](r *resolver, k kind, path ast.Path, latest declaration, objection func(Meaning) *source.Diagnostic) choice[Meaning] {
	var problem *source.Diagnostic
	if meaning, ok := latest.(Meaning); ok {
		r.notice(k, path, meaning)
		if problem = objection(meaning); problem == nil {
			return choice[Meaning]{meaning: meaning}
		}
	} else if latest != nil || len(path.Modules) > 0 || r.mayBeHidden() {
		r.require(k, path)
	}
	r.doubts.StandIns++
	for _, others := range []iter.Seq[declaration]{r.meanings(k, path), backward(r.homonyms[name{k, path.Name}])} {
		for other := range others {
			if meaning, ok := other.(Meaning); ok && objection(meaning) == nil {
				r.notice(k, path, meaning)
				return choice[Meaning]{meaning, cmp.Or(problem, outOfScope(k, path, meaning))}
			}
		}
	}
	if problem == nil {
		r.require(k, path)
	}
	panic(abandon{problem})
}

func backward(list []declaration) iter.Seq[declaration] {
	return func(yield func(declaration) bool) {
		for i := len(list) - 1; i >= 0 && yield(list[i]); i-- {
		}
	}
}

func outOfScope(k kind, path ast.Path, meaning declaration) *source.Diagnostic {
	d := source.NewDiagnostic(unboundCodes[k], path.Span, fmt.Sprintf("there is no %s named `%s` here", k, path.Name))
	var owner *core.TypeConstructor
	var module string
	if field, ok := meaning.(*core.Field); ok {
		owner, module = field.Record, field.Record.Module
	} else {
		owner, module = meaning.(*core.Constructor).Type, meaning.(*core.Constructor).Module
	}
	if module == "" || owner.Inline {
		return d.WithNote(fmt.Sprintf("`%s` has one, but nothing before this point says that the type is that", owner.QualifiedName()))
	}
	return suggest(d, path.Span, module+"."+path.Name)
}

// confirm leaves a use for inference to confirm, if it needs that.
func (r *resolver) confirm(use doubt.Use, unconfirmed *source.Diagnostic) {
	if unconfirmed != nil {
		undo.Set(r.journal, r.doubts.Unconfirmed, use, unconfirmed)
		r.doubted++
	}
}

// noteException tells inference of an exception that the constructor of a use hides, or that may hide a constructor itself.
func (r *resolver) noteException(use doubt.Use, path ast.Path, chosen *core.Constructor) {
	const mostTried = 64
	if r.home != nil {
		return
	}
	if chosen.Type == core.ExnType {
		r.doubts.Ambiguous = r.doubts.Ambiguous || len(r.homonyms[name{constructorKind, path.Name}]) > 0
		return
	}
	tried := 0
	for meaning := range r.meanings(constructorKind, path) {
		if c, ok := meaning.(*core.Constructor); ok && c.Type == core.ExnType {
			undo.Set(r.journal, r.doubts.Exceptions, use, c)
			return
		}
		if tried++; tried == mostTried {
			return
		}
	}
}
