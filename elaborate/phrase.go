package elaborate

import (
	"fmt"
	"unicode"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// phrases leaves out those that have errors.
func (r *resolver) phrases(list []ast.Phrase) []core.Phrase {
	resolved := make([]core.Phrase, 0, len(list))
	for _, phrase := range list {
		if r.seenEnough() {
			break
		}
		r.mark(phrase.Where().Start)
		r.free, r.defining, r.unboundSeen, r.unindented, r.labelsBefore = nil, nil, nil, nil, r.labelUses
		doubted := r.doubted
		var result core.Phrase
		if !r.attempt(phrase.Where(), func() { result = r.phrase(phrase) }) {
			r.declareBroken(phrase)
			if r.unfinished != nil && r.unfinished.Span == phrase.Where() && r.expanded <= maxExpansion {
				resolved = append(resolved, r.unfinished)
			}
			r.unfinished = nil
			continue
		}
		if len(r.hoisted) > 0 {
			resolved, r.hoisted = append(resolved, holder(r.hoisted)), nil
		}
		resolved = append(resolved, result)
		if r.home == nil && !r.local && (r.doubted > doubted || r.labelUses > r.labelsBefore) {
			undo.Set(r.journal, r.doubts.Phrases, result, true)
		}
	}
	return resolved
}

func (r *resolver) phrase(phrase ast.Phrase) core.Phrase {
	r.spend(1)
	switch phrase := phrase.(type) {
	case *ast.Definition:
		r.free = map[string]*core.TypeVariable{}
		bindings, variables := r.bindings(&phrase.Bindings)
		for _, v := range variables {
			r.exportValue(v, core.TopLevel, core.Library)
		}
		if r.local {
			bindings.Free = r.freeVariables()
		}
		return &core.Definition{Bindings: bindings}
	case *ast.Expression:
		r.free = map[string]*core.TypeVariable{}
		return &core.Expression{Span: phrase.Span, Term: r.expr(phrase.Expr)}
	case *ast.Assumption:
		v := newVariable(phrase.Name)
		assumption := &core.Assumption{Span: phrase.Span, Variable: v, Type: r.closedType(phrase.Type)}
		r.exportValue(v, core.Assumed, core.Primitive)
		return assumption
	case *ast.TypeGroup:
		return r.typeGroup(phrase)
	case *ast.Exception:
		exception := r.exceptionDeclaration(phrase.Constructor)
		r.export(name{constructorKind, exception.Name}, exception)
		return &core.Exception{Span: phrase.Span, Constructor: exception}
	case *ast.Module:
		return r.moduleDeclaration(phrase)
	case *ast.ModuleAlias:
		r.exportAs(moduleKind, phrase.Name, r.module(phrase.Target))
		return &core.ModuleAlias{Span: phrase.Span, Name: phrase.Name.Name, NameAt: phrase.Name.Span, Target: written(phrase.Target)}
	case *ast.OpenModule:
		r.open(phrase.Module)
		return &core.OpenModule{Span: phrase.Span, Module: written(phrase.Module)}
	case *ast.ModuleBinding:
		return r.moduleBinding(phrase)
	case *ast.ModuleTypeBinding:
		return r.modulePhrase(phrase.Span, phrase.Name, func() { r.signatureBinding(phrase) })
	case *ast.Include:
		return r.includePhrase(phrase)
	case *ast.ExceptionAlias:
		return r.exceptionAlias(phrase)
	case *ast.Broken:
		panic(abandon{})
	default:
		panic(bug.Unknown(phrase))
	}
}

func (r *resolver) exceptionAlias(phrase *ast.ExceptionAlias) core.Phrase {
	original := r.require(constructorKind, phrase.Original).(*core.Constructor)
	if original.Type != core.ExnType {
		r.refuse(source.UnboundConstructor, phrase.Original.Span, fmt.Sprintf("`%s` is a constructor of `%s`, and not an exception", written(phrase.Original), original.Type.QualifiedName()))
	}
	r.exportAs(constructorKind, phrase.Name, original)
	return &core.ModulePhrase{Span: phrase.Span}
}

func (r *resolver) open(path ast.Path) { r.scope.open(r.structure(path)) }

// export declares a name at top level, and so in the enclosing module.
func (r *resolver) export(n name, meaning declaration) {
	r.scope.declare(n, meaning)
	r.mention(meaning.Where(), meaning)
	if r.enclosing != nil {
		undo.Set(r.journal, r.enclosing.members, n, meaning)
	}
	if r.labelUses > r.labelsBefore && n.kind < moduleKind {
		undo.Set(r.journal, r.labelled, meaning, true)
	}
	r.noteHomonym(meaning)
}

// exportAs is export, for a name that may be an alias.
func (r *resolver) exportAs(k kind, id ast.Ident, meaning declaration) {
	r.logDeclaration(k, id, meaning)
	r.export(name{k, id.Name}, meaning)
}

func (r *resolver) exportValue(v *core.Variable, inProgram, inLibrary core.Origin) {
	switch {
	case r.local:
	case r.chunk != nil && r.home.module.instance == nil:
		v.Module, v.Origin = r.modulePath(), inLibrary
	default:
		v.Module, v.Origin = r.modulePath(), inProgram
	}
	v.Allocates = r.chunk != nil && r.enclosing == r.home.module && r.chunk.allocates()
	r.logOwn(valueKind, v.Name, v)
	r.export(name{valueKind, v.Name}, v)
}

func (r *resolver) modulePath() string {
	if r.enclosing == nil {
		return ""
	}
	return r.enclosing.path
}

// declareBroken declares the names of a phrase that had an error, so that their
// uses raise no more. Its values get variables that nothing binds.
func (r *resolver) declareBroken(phrase ast.Phrase) {
	value := func(id ast.Ident) { r.exportValue(newVariable(id), core.TopLevel, core.Library) }
	other := func(id ast.Ident, kinds ...kind) {
		for _, k := range kinds {
			r.export(name{k, id.Name}, broken{id.Span})
		}
	}
	switch phrase := phrase.(type) {
	case *ast.Definition:
		for _, binding := range phrase.List {
			patternNames(binding.Pattern, value)
		}
	case *ast.Assumption:
		value(phrase.Name)
	case *ast.TypeGroup:
		for _, t := range phrase.Types {
			other(t.Name, typeKind)
			for _, c := range t.Constructors {
				other(c.Name, constructorKind)
			}
			for _, f := range t.Fields {
				other(f.Name, fieldKind)
			}
		}
	case *ast.Exception:
		other(phrase.Constructor.Name, constructorKind)
	case *ast.ModuleAlias:
		other(phrase.Name, moduleKind)
	case *ast.ExceptionAlias:
		other(phrase.Name, constructorKind)
	case *ast.ModuleBinding:
		other(phrase.Name, moduleKind)
	case *ast.ModuleTypeBinding:
		other(phrase.Name, signatureKind)
	case *ast.OpenModule:
		r.scope.open(&module{unknown: true})
	case *ast.Include:
		r.include(&module{unknown: true})
	case *ast.Broken:
		for _, id := range phrase.Names {
			if unicode.IsUpper(rune(id.Name[0])) {
				other(id, constructorKind, moduleKind, signatureKind)
			} else {
				value(id)
				r.declareIfUnbound(id, fieldKind, typeKind)
			}
		}
	case *ast.Expression, *ast.Module:
	default:
		panic(bug.Unknown(phrase))
	}
}

// declareIfUnbound is for a name of uncertain kind: it must not hide a sound declaration.
func (r *resolver) declareIfUnbound(id ast.Ident, kinds ...kind) {
	for _, k := range kinds {
		if r.lookup(k, unqualified(id)) == nil {
			r.export(name{k, id.Name}, broken{id.Span})
		}
	}
}
