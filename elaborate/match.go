package elaborate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A matching is of an actual module against a template, which is a realized signature.
//
// Each type that the template made up stands for the actual module's type of that name. Each value x
// becomes let x' = (x : T), with those types put in, for the checker to match by subsumption. The result has
// just the template's members. If it is sealed, it keeps the made-up types, and each x' is restated in terms of them.
// The checker trusts that step. It is sound because the two types differ only where one has the other's Representation.
type matching struct {
	*resolver
	substitution *substitution
	root         *identity   // that of the types that are made up
	at           source.Span // where a mismatch is reported
	seals        bool
}

func (r *resolver) newMatching(root *identity, outer *substitution, at source.Span) matching {
	return matching{resolver: r, substitution: r.newSubstitution(outer), root: root, at: at}
}

// throwaway returns an identity for a template whose types no program will see.
func (r *resolver) throwaway() *identity {
	return &identity{locality: locality{depth: r.depth, captured: r.captured}}
}

// A view says what a module was narrowed from, and how.
type view struct {
	actual, template *module
	substitution     *substitution
}

// origin looks through narrowing.
func (m *module) origin() *module {
	for m.specifiedBy != nil {
		m = m.specifiedBy.actual
	}
	return m
}

func (m matching) match(template, actual *module) *module {
	defer m.keep()()
	m.again(m.at)
	m.walk(template, actual, m.findTypes)
	m.walk(template, actual, m.checkTypes)
	return m.result(template, actual, template.path)
}

// walk visits two modules, and the pairs within them. A template may hold the very module that is matched.
func (m matching) walk(template, actual *module, visit func(template, actual *module)) {
	if template.origin() == actual.origin() {
		return
	}
	if isFunctor := template.functor != nil; isFunctor != (actual.functor != nil) {
		problem := map[bool]string{true: "it should be a functor", false: "it is a functor, and should be applied first"}[isFunctor]
		m.fail(m.mismatch(problem, template.Span, source.Span{}))
	}
	visit(template, actual)
	for id, inner := range m.membersOf(template, moduleKind) {
		m.walk(inner.(*module), m.counterpart(actual, moduleKind, id).(*module), visit)
	}
}

// counterpart returns the member of the actual module that a specification is about.
func (m matching) counterpart(actual *module, k kind, id ast.Ident) declaration {
	meaning := m.member(actual, name{k, id.Name})
	if _, isBroken := meaning.(broken); isBroken || meaning == nil && actual.unknown {
		m.fail(nil)
	}
	if meaning != nil {
		m.logLink(k, id.Name, id.Span, meaning.Where())
		return meaning
	}
	what := strings.Replace(k.String(), "constructor", "exception", 1)
	d := m.mismatch(fmt.Sprintf("it lacks the %s `%s`", what, id.Name), id.Span, source.Span{})
	if near, ok := source.Nearest(id.Name, slices.Values(m.memberNames(actual, k))); ok {
		d.WithNote(fmt.Sprintf("it has `%s`", near))
	}
	panic(abandon{d})
}

func (m matching) mismatch(problem string, specified, defined source.Span) *source.Diagnostic {
	d := source.NewDiagnostic(source.SignatureMismatch, m.at, "this module does not match its signature: "+problem)
	if !specified.IsZero() && !specified.File.IsLibrary() {
		d.WithRelated(specified, "it is specified here")
	}
	if !defined.IsZero() && !defined.File.IsLibrary() {
		d.WithRelated(defined, "and defined here")
	}
	return d
}

func (m matching) result(template, actual *module, path string) *module {
	if template.origin() == actual.origin() {
		return template
	}
	defer m.keep()()
	result := newModule(actual.Span, path, actual.identity)
	switch {
	case !m.seals:
		result.specifiedBy = &view{actual, template, m.substitution}
	case template.identity.isWithin(m.root):
		result.identity = template.identity
	default:
		result.identity = m.appliedTo(m.root, template.identity)
	}
	if m.enclosing = result; template.functor != nil {
		result.functor = m.functor(template, actual)
	}
	for k := range signatureKind + 1 {
		for id, specified := range m.membersOf(template, k) {
			if m.recent[specified] && m.member(actual, name{k, id.Name}) == nil {
				continue // no module written for OCaml 4.13 would have it
			}
			member := m.matchMember(actual, id, specified)
			if m.labelled[specified] {
				undo.Set(m.journal, m.labelled, member, true)
			}
			result.members[name{k, id.Name}] = member
		}
	}
	return result
}

func (m matching) matchMember(actual *module, id ast.Ident, specified declaration) declaration {
	switch specified := specified.(type) {
	case *core.Variable:
		original, t := m.counterpart(actual, valueKind, id).(*core.Variable), m.typeOf(specified, m.at)
		if m.seals {
			return m.restated(id, original, m.substitution.image(t), t)
		}
		return m.restated(id, original, m.substitution.image(t), nil)
	case *core.Constructor:
		if specified.Type == core.ExnType {
			return m.exception(specified, m.counterpart(actual, constructorKind, id).(*core.Constructor))
		} else if !m.seals && m.substitution.constructor(specified.Type) != specified.Type {
			return specified.Original
		}
	case *core.Field:
		if !m.seals && m.substitution.constructor(specified.Record) != specified.Record {
			return specified.Original
		}
	case *core.TypeConstructor:
		if !m.seals {
			return m.counterpart(actual, typeKind, id)
		}
	case *module:
		return m.result(specified, m.counterpart(actual, moduleKind, id).(*module), join(m.modulePath(), id.Name))
	case *signature:
		m.counterpart(actual, signatureKind, id)
	}
	return specified
}

// restated defines a variable as another, which is checked against one type and then, unless that is nil, has a second.
func (m matching) restated(id ast.Ident, original *core.Variable, checked, sealed core.Type) *core.Variable {
	v := newVariable(id)
	if v.Original = original; !m.local {
		v.Module, v.Origin = m.modulePath(), core.TopLevel
	}
	if original.AllocatesState() {
		m.allocates(m.at)
	}
	value := &core.Annotated{Span: m.at, Term: &core.Var{Span: m.at, Variable: original}, Type: checked, Sealed: sealed}
	m.emit(&core.Definition{Bindings: single(m.at, &core.VarPattern{Span: m.at, Variable: v}, value)})
	undo.Set(m.journal, m.specified, v, cmp.Or(sealed, checked))
	return v
}

func (m matching) exception(specified, actual *core.Constructor) *core.Constructor {
	if actual.Type != core.ExnType || !m.comparing(actual.Type, specified.Type).sameArguments(actual, specified) {
		m.fail(m.mismatch(fmt.Sprintf("the exception `%s` has another declaration", specified.Name), specified.Span, actual.Span))
	}
	if !m.seals {
		return actual
	}
	m.identity = m.throwaway()
	sealed := m.copyConstructor(specified, core.ExnType, m.newSubstitution(nil)) // the template's may be another module's own
	m.hideConstructor(sealed, actual)
	m.emit(&core.Exception{Span: sealed.Span, Constructor: sealed})
	return sealed
}
