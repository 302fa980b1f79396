package elaborate

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
)

// functor wraps an actual functor, since each application has its own result to match.
// It is tried once here, on an argument of which only the template's signature is known.
func (m matching) functor(template, actual *module) *functor {
	if (template.functor.parameter == "") != (actual.functor.parameter == "") {
		m.fail(m.mismatch("only one of the two functors is generative", template.Span, actual.Span))
	}
	m.generically(ast.FunctorParameter{}, func() {
		m.hidden = true
		trial := &application{at: m.at, argument: template.functor.anyArgument(m.resolver), path: template.path}
		m.apply(m.resolver, template, actual, trial, true)
	})
	wrapper := *actual.functor
	wrapper.isSpecified, wrapper.anyArgument = false, template.functor.anyArgument
	wrapper.expand = func(r *resolver, a *application) *module { return m.apply(r, template, actual, a, m.seals) }
	return &wrapper
}

// apply matches the results of two functors. If it seals, the argument is in terms of the made-up types.
func (m matching) apply(r *resolver, template, actual *module, a *application, seals bool) *module {
	defer r.keep()()
	r.again(a.at)
	hidden, generic := r.hidden, r.generic
	specifying := &application{at: a.at, argument: a.argument, path: a.path, asTemplate: true}
	if !seals {
		specifying.outer = m.substitution
	}
	r.hidden, r.generic = true, generic || !template.functor.isSpecified
	specified := r.expand(template, specifying)
	r.generic = generic

	inner := r.newMatching(r.appliedTo(template.identity, a.argument.identity), m.substitution, a.at)
	given := &application{at: a.at, argument: a.argument, path: a.path}
	if seals && specifying.narrowed != nil {
		given.argument = inner.revealed(specifying.narrowed)
	}
	result := r.expand(actual, given)
	r.hidden, inner.seals = hidden, seals
	return inner.match(specified, result)
}

// revealed restates a module in terms of the actual types. That is sealing the other way round.
func (m matching) revealed(argument *module) *module {
	if argument.library != nil || argument.included != nil || argument.functor != nil {
		return argument
	}
	defer m.keep()()
	result := newModule(argument.Span, argument.path, argument.identity)
	m.enclosing = result
	for k := range signatureKind + 1 {
		for id, meaning := range m.membersOf(argument, k) {
			restated := meaning
			switch meaning := meaning.(type) {
			case *core.Variable:
				if t := m.specified[meaning]; m.substitution.image(t) != t {
					restated = m.restated(id, meaning, t, m.substitution.image(t))
				}
			case *core.TypeConstructor:
				restated = m.substitution.constructor(meaning)
			case *module:
				restated = m.revealed(meaning)
			}
			result.members[name{k, id.Name}] = restated
			inner, isModule := restated.(*module)
			if k == typeKind && restated != meaning || isModule && inner.identity != meaning.(*module).identity {
				result.identity = m.appliedTo(argument.identity, m.root)
			}
		}
	}
	return result
}
