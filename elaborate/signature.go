package elaborate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A signature is a module type that has a name. It is read again at each use.
type signature struct {
	source.Span
	name    string
	syntax  ast.ModuleType
	written closure
}

// A realization makes a module from a signature: it makes up a type for each that is specified, and assumes the
// values. That module is the parameter of a functor as its body sees it, or else a template to match another against.
type realization struct {
	*resolver
	into        *module
	constraints []*constraint
}

// A constraint is with type, or with module. Of two, the later in a list is applied first.
type constraint struct {
	at          source.Span
	path        ast.Path
	target      name // with its whole path
	typ         *core.TypeConstructor
	module      *module
	substitutes bool
	used        bool
}

func (r *resolver) signatureBinding(binding *ast.ModuleTypeBinding) {
	if r.expanding.IsZero() && r.home == nil { // for its errors, and for an editor
		r.realize(binding.Signature, binding.Name.Name, r.identity.unrelated())
	}
	r.exportAs(signatureKind, binding.Name, &signature{binding.Name.Span, binding.Name.Name, binding.Signature, r.closure()})
}

// realize returns a module whose types belong to an identity.
func (r *resolver) realize(e ast.ModuleType, path string, id *identity) *module {
	defer r.keep()()
	r.generic, r.hidden, r.identity = true, true, id
	z := realization{resolver: r, into: newModule(e.Where(), path, id)}
	z.read(e)
	return z.into
}

// template is realize, for a module that is only to be matched against. If nothing can use its values, they are not even assumed.
func (r *resolver) template(e ast.ModuleType, path string, id *identity) *module {
	start := len(*r.parts)
	undo.Save(r.journal, &id.isTemplate)
	id.isTemplate = true
	m := r.realize(e, path, id)
	id.isTemplate = false
	parts := (*r.parts)[start:]
	isDeclaration := func(part *core.Part) bool {
		if len(part.Phrases) == 1 {
			switch part.Phrases[0].(type) {
			case *core.Assumption, *core.Exception:
				return true
			default:
			}
		}
		return false
	}
	hasTerms := slices.ContainsFunc(parts, func(part *core.Part) bool {
		return len(part.Phrases) != 1 || !isDeclaration(part) && !isTypeGroup(part.Phrases[0])
	})
	if !r.expanding.IsZero() && !hasTerms {
		*r.parts = append((*r.parts)[:start], slices.DeleteFunc(parts, isDeclaration)...)
	}
	return m
}

func isTypeGroup(phrase core.Phrase) bool {
	_, ok := phrase.(*core.TypeGroup)
	return ok
}

func (z realization) read(e ast.ModuleType) {
	defer z.keep()()
	z.spend(1)
	z.enclosing = z.into
	switch e := e.(type) {
	case *ast.ModuleTypePath:
		named := z.require(signatureKind, e.Path).(*signature)
		z.enter(named.written, e.Span)
		z.read(named.syntax)
	case *ast.Signature:
		for _, specification := range e.Specifications {
			z.specification(specification)
		}
	case *ast.FunctorType:
		z.functorType(e)
	case *ast.TypeConstraint:
		z.constrain(e.Signature, e.Path, &constraint{target: name{kind: typeKind}, typ: z.constrainedType(e), substitutes: e.Declaration.Substitutes})
	case *ast.ModuleConstraint:
		z.constrain(e.Signature, e.Path, &constraint{target: name{kind: moduleKind}, module: z.mentioned(e.Target), substitutes: e.Substitutes})
	case *ast.ModuleTypeOf:
		z.imitate(z.mentioned(e.Module), nil)
	default:
		panic(bug.Unknown(e))
	}
}

// mentioned evaluates a module that a signature mentions. It is never run.
func (z realization) mentioned(e ast.ModuleExpr) *module {
	defer z.keep()()
	z.identity = z.appliedTo(z.identity, z.identity) // its types are not the signature's own
	return z.moduleExpr(e, z.into.path)
}

func (z realization) constrain(e ast.ModuleType, path ast.Path, c *constraint) {
	c.at, c.path, c.target.text = path.Span, path, join(z.into.path, written(path))
	z.constraints = append(slices.Clip(z.constraints), c)
	z.read(e)
	if !c.used {
		z.refuse(source.WrongModule, path.Span, fmt.Sprintf("this signature has no %s named `%s`", c.target.kind, written(path)))
	}
}

// constraintsOn returns those on a member, in the order in which they apply, and whether the last removes it.
func (z realization) constraintsOn(k kind, id ast.Ident) (list []*constraint, removed bool) {
	z.logConstraints(k, id)
	for _, c := range slices.Backward(z.constraints) {
		if c.target == (name{k, join(z.into.path, id.Name)}) && !removed {
			c.used, removed, list = true, c.substitutes, append(list, c)
		}
	}
	return list, removed
}

func (z realization) specification(s ast.Specification) {
	z.spend(1)
	z.free, z.labelsBefore = nil, z.labelUses
	switch s := s.(type) {
	case *ast.Assumption:
		z.value(s.Name, z.closedType(s.Type))
	case *ast.TypeGroup:
		z.typeSpecifications(s)
	case *ast.Exception:
		z.exception(z.exceptionDeclaration(s.Constructor))
	case *ast.OpenModule:
		z.open(s.Module)
	case *ast.ModuleTypeBinding:
		z.signatureBinding(s)
	case *ast.ModuleSpecification:
		if s.Target != nil {
			z.bindModule(s.Name, z.mentioned(s.Target), s.Substitutes)
		} else {
			z.submodule(s.Name, func(inner realization) { inner.read(s.Signature) })
		}
	case *ast.IncludeSpecification:
		z.inclusion(s)
	default:
		panic(bug.Unknown(s))
	}
}

// inclusion keeps in scope what constraints take out of the included signature, since the rest of this one may mention it.
func (z realization) inclusion(s *ast.IncludeSpecification) {
	pending := slices.DeleteFunc(slices.Clone(z.constraints), func(c *constraint) bool { return c.used || !c.substitutes })
	included := z.beneath(s.Span, z.into.path, func(inner realization) { inner.read(s.Signature) })
	z.include(z.withMembers(included, s.Signature.Where()))
	for _, c := range pending {
		switch own := (name{c.target.kind, c.target.text[strings.LastIndexByte(c.target.text, '.')+1:]}); {
		case !c.used || join(z.into.path, own.text) != c.target.text:
		case own.kind == typeKind:
			z.scope.declare(own, c.typ)
		default:
			z.scope.declare(own, c.module)
		}
	}
}

// beneath makes a module whose types are not those of the same text elsewhere in the signature.
func (z realization) beneath(at source.Span, path string, work func(realization)) *module {
	defer z.keep()()
	z.into = newModule(at, path, z.child(z.identity, at))
	z.enclosing, z.identity = z.into, z.into.identity
	work(z)
	return z.into
}

func (z realization) value(id ast.Ident, t core.Type) {
	v := newVariable(id)
	undo.Set(z.journal, z.specified, v, t)
	z.emit(&core.Assumption{Span: id.Span, Variable: v, Type: t})
	z.exportValue(v, core.Assumed, core.Assumed)
}

func (z realization) exception(c *core.Constructor) {
	z.emit(&core.Exception{Span: c.Span, Constructor: c})
	z.export(name{constructorKind, c.Name}, c)
}

func (z realization) submodule(id ast.Ident, realize func(realization)) {
	constraints, removed := z.constraintsOn(moduleKind, id)
	if len(constraints) == 0 {
		z.bindModule(id, z.beneath(id.Span, join(z.into.path, id.Name), realize), false)
		return
	}
	for _, c := range constraints {
		restore := z.keep()
		z.identity = z.throwaway()
		specified := z.beneath(id.Span, id.Name, realize)
		z.newMatching(specified.identity, nil, c.at).match(specified, c.module)
		restore()
	}
	z.bindModule(id, constraints[len(constraints)-1].module, removed)
}

func (z realization) bindModule(id ast.Ident, m *module, removed bool) {
	z.logDeclaration(moduleKind, id, m)
	if removed {
		z.scope.declare(name{moduleKind, id.Name}, m)
	} else {
		z.export(name{moduleKind, id.Name}, m)
	}
}

// functorType makes a functor whose result is its signature, realized for each argument.
func (z realization) functorType(e *ast.FunctorType) {
	if z.expanding.IsZero() {
		z.generically(e.Param, func() { z.realize(e.Result, z.into.path, z.identity) })
	}
	z.into.functor = z.functorOver(e.Param, func(r *resolver, a *application) *module {
		if a.narrowed = a.argument; a.asTemplate {
			return r.template(e.Result, a.path, r.identity)
		}
		return r.realize(e.Result, a.path, r.identity)
	})
	z.into.functor.isSpecified = true
}
