package simplify

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
)

// bind appends let p = m to lets that have no bodies yet, unless m can stand wherever the variable does.
func (s *Simplifier) bind(lets []*lambda.Let, at lambda.At, p core.Pattern, m meaning, env *environment) []*lambda.Let {
	if name, ok := p.(*core.VarPattern); ok && m.canReplace(env.uses[name.Variable]) {
		env.meanings[name.Variable] = m
		return lets
	}
	value := s.emit(m)
	return append(lets, &lambda.Let{At: at, Pattern: env.pattern(p), Value: value})
}

// canReplace reports whether m may be put in place of a variable that is used so.
func (m meaning) canReplace(use lambda.Use) bool {
	switch e := m.term.(type) {
	case *lambda.Var:
		return e.Variable.Origin != core.Assumed // which must be refused even if it is not used
	case *lambda.Literal:
		_, boxed := e.Value.(core.String) // and == can tell two copies apart
		return !boxed
	default:
		// No more closures are made than before.
		return m.pending != nil && use.Count == 1 && (use.Calls == 1 || !use.InFunction && !use.InLoop)
	}
}

// wrap puts the lets around a body, the first outermost.
func (s *Simplifier) wrap(lets []*lambda.Let, body lambda.Term) lambda.Term {
	for _, let := range slices.Backward(lets) {
		switch name, named := let.Pattern.(*core.VarPattern); {
		case named && s.emitted[name.Variable] == 1 && replaceFirst(body, name.Variable, let.Value):
		case lambda.IsIrrefutable(let.Pattern):
			let.Body = body
			body = let
		default:
			body = s.located(&lambda.Match{At: let.At, Scrutinee: let.Value, Cases: []lambda.Case{s.absorb(lambda.Case{Pattern: let.Pattern, Body: body})}})
		}
	}
	return body
}

// maxDescent is how far into a term a value is moved. It keeps a chain of lets from becoming a deep term.
const maxDescent = 3

// replaceFirst puts value in place of v, if reading v is the first thing that e does, and not all of it.
// Then no slot holds on to the value, which may be the head of an endless stream.
func replaceFirst(e lambda.Term, v *core.Variable, value lambda.Term) bool {
	for range maxDescent {
		operands := lambda.Operands(e)
		var first *lambda.Term
		switch e := e.(type) {
		case *lambda.Let:
			first = &e.Value
		case *lambda.LetRec:
			if call, ok := e.Body.(*lambda.App); ok {
				operands = call.Args
			}
		case *lambda.If:
			first = &e.Condition
		case *lambda.Match:
			if len(e.Handlers) == 0 {
				first = &e.Scrutinee
			}
		default:
		}
		for i, operand := range operands { // they are evaluated from the last
			if _, closure := operand.(*lambda.Abs); !closure && !lambda.IsAtom(operand) || lambda.Names(operand, v) {
				first = &operands[i]
			}
		}
		switch {
		case first == nil:
			return false
		case lambda.Names(*first, v):
			*first = value
			return true
		}
		e = *first
	}
	return false
}

// absorb turns Some x -> let (a, b) = x in e into Some (a, b) -> e, if e has no other use for x.
func (s *Simplifier) absorb(k lambda.Case) lambda.Case {
	let, ok := k.Body.(*lambda.Let)
	if !ok || k.Guard != nil || lambda.ReadsState(let.Pattern) {
		return k
	}
	x, ok := let.Value.(*lambda.Var)
	if !ok || s.emitted[x.Variable] != 1 {
		return k
	}
	constructor, ok := k.Pattern.(*core.ConstructPattern)
	if !ok || len(constructor.Args) != 1 {
		return k
	}
	if name, ok := constructor.Args[0].(*core.VarPattern); !ok || name.Variable != x.Variable {
		return k
	}
	return lambda.Case{Pattern: &core.ConstructPattern{Constructor: constructor.Constructor, Args: []core.Pattern{let.Pattern}}, Body: let.Body}
}
