package elaborate

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

// parameterOf predicts the parameter type that a function would synthesize, from its annotations and the
// types of its variables. It checks and solves nothing. A guessed monotype is _, and nil means that it cannot tell.
// It is shared if it is a monotype that branches of one type would guess together.
func parameterOf(known *Question, function core.Term) (parameter core.Type, shared bool) {
	const maxTerms = 256 // keeps a long spine from costing its square
	p := prediction{known: known, fuel: maxTerms, values: map[*core.Variable]core.Term{}, instances: map[*core.TypeVariable]core.Type{}}
	parameter = p.parameter(function, nil)
	return parameter, p.shared
}

type prediction struct {
	known     *Question
	fuel      int
	values    map[*core.Variable]core.Term     // of the variables bound within the function
	instances map[*core.TypeVariable]core.Type // of the quantifiers passed; nil if there is no telling
	branched  bool                             // the outermost branches have been reached
	shared    bool
}

var guessed core.Type = &core.AnyType{}

// An operand is an argument or a type argument.
type operand struct {
	term core.Term
	typ  core.Type
}

// parameter is the next one of e, once it has been given some operands.
func (p *prediction) parameter(e core.Term, given []operand) core.Type {
	p.fuel--
	if p.fuel < 0 {
		return nil
	}
	switch e := e.(type) {
	case *core.Var:
		if value, ok := p.values[e.Variable]; ok {
			return p.parameter(value, given)
		}
		return p.within(p.known.TypeOf(e.Variable), given)
	case *core.Annotated:
		if e.Sealed != nil {
			return p.within(e.Sealed, given)
		}
		return p.within(e.Type, given)
	case *core.GetField:
		for _, v := range e.Field.Record.Params {
			p.instances[v] = nil
		}
		return p.within(e.Field.Type, given)
	case *core.App:
		return p.parameter(e.Fun, slices.Concat([]operand{{term: e.Arg}}, given))
	case *core.TypeApp:
		return p.parameter(e.Fun, slices.Concat([]operand{{typ: e.Type}}, given))
	case *core.Abs:
		return p.abstraction(e, given)
	case *core.TypeAbs:
		p.instances[e.Param] = guessed
		if len(given) > 0 && given[0].typ != nil {
			p.instances[e.Param], given = given[0].typ, given[1:]
		}
		return p.parameter(e.Body, given)
	case *core.Let:
		for _, binding := range e.Bindings.List {
			p.bind(binding.Pattern, binding.Annotation, binding.Value)
		}
		return p.parameter(e.Body, given)
	case *core.Sequence:
		return p.parameter(e.Then, given)
	case *core.Open:
		return p.parameter(e.Body, given)
	case *core.LetModule:
		return p.parameter(e.Body, given)
	case *core.If:
		return p.join([]core.Case{{Body: e.Then}, {Body: e.Else}}, given)
	case *core.Match:
		for _, c := range e.Cases {
			if !c.Exception {
				p.bind(c.Pattern, nil, e.Scrutinee)
			}
		}
		return p.join(e.Cases, given)
	case *core.Try:
		return p.join(append([]core.Case{{Body: e.Body}}, e.Cases...), given)
	case *core.Assert:
		return guessed
	default:
		return nil
	}
}

func (p *prediction) abstraction(e *core.Abs, given []operand) core.Type {
	switch {
	case len(given) > 0:
		p.bind(e.Param, e.Annotation, given[0].term)
		return p.parameter(e.Body, given[1:])
	case e.Annotation != nil:
		return p.substituted(e.Annotation)
	case e.Cases() != nil:
		return nil
	}
	return p.substituted(outline(e.Param))
}

// outline is the type that a pattern spells out.
func outline(p core.Pattern) core.Type {
	switch p := p.(type) {
	case *core.AnnotatedPattern:
		return p.Type
	case *core.AliasPattern:
		return outline(p.Pattern)
	case *core.TuplePattern:
		return &core.TupleType{Parts: lists.Map(p.Parts, outline)}
	default:
		return guessed
	}
}

func (p *prediction) bind(pattern core.Pattern, annotation core.Type, value core.Term) {
	if annotation != nil {
		value = &core.Annotated{Type: annotation}
	}
	if name, ok := pattern.(*core.VarPattern); ok {
		p.values[name.Variable] = value
	}
}

// within is the next parameter of a function of type t.
func (p *prediction) within(t core.Type, given []operand) core.Type {
	for ; p.fuel > 0; p.fuel-- {
		switch form := t.(type) {
		case *core.ForallType:
			for _, v := range form.Variables {
				p.instances[v] = guessed
				if len(given) > 0 && given[0].typ != nil {
					p.instances[v], given = given[0].typ, given[1:]
				}
			}
			t = form.Body
		case *core.ArrowType:
			if len(given) == 0 {
				return p.substituted(form.Param)
			}
			t, given = form.Result, given[1:]
		case *core.TypeVar:
			instance, ok := p.instances[form.Variable]
			if !ok {
				return guessed
			}
			t = instance
		case *core.AnyType:
			return guessed
		default:
			return nil
		}
	}
	return nil
}

// substituted puts their instances for the quantifiers passed. It is nil if it cannot tell one.
func (p *prediction) substituted(t core.Type) core.Type {
	const maxNodes = 4_000
	nodes, unknown := 0, false
	var substitute func(core.Type) core.Type
	substitute = func(t core.Type) core.Type {
		nodes++
		if t == nil || nodes > maxNodes {
			unknown = true
			return guessed
		}
		if use, ok := t.(*core.TypeVar); ok {
			if instance, ok := p.instances[use.Variable]; ok {
				return substitute(instance)
			}
		}
		return rewrite.WithTypeParts(t, lists.Map(core.TypeParts(t), substitute))
	}
	if t = substitute(t); unknown {
		return nil
	}
	return t
}

// join follows the rule for branches: a parameter is a polytype only if they all agree on it.
func (p *prediction) join(cases []core.Case, given []operand) core.Type {
	outermost := !p.branched
	p.branched = true
	var agreed core.Type
	for _, c := range cases {
		switch t := p.parameter(c.Body, given); {
		case t == nil:
		case isMonotype(t):
			p.shared = outermost && p.haveOneType(cases)
			return guessed
		case agreed != nil && !mayAgree(agreed, t):
			return guessed
		default:
			agreed = t
		}
	}
	return agreed
}

// haveOneType reports whether the branches are variables that are known to have the same type.
func (p *prediction) haveOneType(cases []core.Case) bool {
	first, ok := cases[0].Body.(*core.Var)
	return ok && !slices.ContainsFunc(cases, func(c core.Case) bool {
		other, ok := c.Body.(*core.Var)
		return !ok || other.Variable != first.Variable && !mustAgree(p.known.TypeOf(first.Variable), p.known.TypeOf(other.Variable))
	})
}
