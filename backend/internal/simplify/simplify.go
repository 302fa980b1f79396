// Package simplify rewrites erased terms so that they make fewer calls and
// closures. It inlines small functions, applies a λ where it is called, and makes
// a copy of a recursive function, such as List.map, for the function it is given.
//
// It assumes that terms are well typed, and that the identity of a closure is not
// observed. It keeps the order of effects, and a tail call stays one.
package simplify

import (
	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// A Simplifier knows the top-level functions of the phrases so far.
type Simplifier struct {
	definitions map[*core.Variable]*definition
	inlined     func(at, call *source.Span)

	call    *source.Span           // the innermost call of the program's whose body is being inlined
	emitted map[*core.Variable]int // how often the result uses each variable
}

// New returns a simplifier that tells inlined which call each inlined place stands within.
func New(inlined func(at, call *source.Span)) *Simplifier {
	return &Simplifier{definitions: map[*core.Variable]*definition{}, inlined: inlined}
}

// Term returns a term that does what e does. It has no let that can fail, and shares
// only leaves and patterns with e.
func (s *Simplifier) Term(e lambda.Term) lambda.Term {
	s.emitted = map[*core.Variable]int{}
	return s.term(e, &environment{meanings: map[*core.Variable]meaning{}, uses: lambda.Uses(e)})
}

// Function is [Simplifier.Term] for a top-level function that has been defined. It is not copied into itself.
func (s *Simplifier) Function(f lambda.Function) *lambda.Abs {
	own := s.definitions[f.Variable]
	s.definitions[f.Variable] = nil
	simplified := s.Term(f.Abs).(*lambda.Abs)
	s.definitions[f.Variable] = own
	return simplified
}

// An environment belongs to the phrase, or to one copy of a definition.
type environment struct {
	meanings map[*core.Variable]meaning
	uses     map[*core.Variable]lambda.Use
	budget   *int            // the nodes left to copy for the phrase's call; nil in the phrase itself
	depth    int             // the copies that it is within, and its own
	copyOf   *specialization // if the definition is recursive
}

// A meaning is a simplified term, or a λ on its way to the one place where it is used.
type meaning struct {
	term    lambda.Term
	pending *environment // of the λ, which is not yet simplified
}

func (s *Simplifier) meaningOf(e lambda.Term, env *environment) meaning {
	switch e := e.(type) {
	case *lambda.Var:
		if m, ok := env.meanings[e.Variable]; ok {
			return m
		}
		return meaning{term: e}
	case *lambda.Abs:
		return meaning{e, env}
	default:
		return meaning{term: s.term(e, env)}
	}
}

// emit returns the term for a meaning, which must be put in the result.
func (s *Simplifier) emit(m meaning) lambda.Term {
	if v, ok := m.term.(*lambda.Var); ok {
		s.emitted[v.Variable]++
	}
	if m.pending == nil {
		return m.term
	}
	defer s.within(nil)() // the closure may outlive the call
	return s.abstraction(m.term.(*lambda.Abs), m.pending)
}

// within changes the call that is being inlined, and returns what changes it back.
func (s *Simplifier) within(call *source.Span) (restore func()) {
	outer := s.call
	s.call = call
	return func() { s.call = outer }
}

// locate finishes the place of a new node. The library's code has none, and takes its call's.
func (s *Simplifier) locate(at *source.Span) {
	if s.call != nil {
		if at.IsZero() {
			*at = *s.call
		}
		s.inlined(at, s.call)
	}
}

func (s *Simplifier) located(e lambda.Term) lambda.Term {
	s.locate(e.Place())
	return e
}

func (s *Simplifier) terms(terms []lambda.Term, env *environment) []lambda.Term {
	results := make([]lambda.Term, len(terms))
	for i, e := range terms {
		results[i] = s.term(e, env)
	}
	return results
}

func (s *Simplifier) term(e lambda.Term, env *environment) lambda.Term {
	switch e := e.(type) {
	case *lambda.Literal:
		return e
	case *lambda.Var, *lambda.Abs:
		return s.emit(s.meaningOf(e, env))
	case *lambda.App:
		return s.application(e, env)
	case *lambda.Let:
		lets := s.bind(nil, e.At, e.Pattern, s.meaningOf(e.Value, env), env)
		return s.wrap(lets, s.term(e.Body, env))
	case *lambda.LetRec:
		functions := make([]lambda.Function, len(e.Functions))
		for i, f := range e.Functions {
			functions[i].Variable = env.rename(f.Variable)
		}
		for i, f := range e.Functions {
			functions[i].Abs = s.abstraction(f.Abs, env)
		}
		return &lambda.LetRec{At: e.At, Functions: functions, Body: s.term(e.Body, env)}
	case *lambda.Block:
		return &lambda.Block{At: e.At, Shape: e.Shape, Parts: s.terms(e.Parts, env)}
	case *lambda.GetField:
		return &lambda.GetField{At: e.At, Record: s.term(e.Record, env), Field: e.Field}
	case *lambda.SetField:
		return &lambda.SetField{At: e.At, Record: s.term(e.Record, env), Field: e.Field, Value: s.term(e.Value, env)}
	case *lambda.If:
		return &lambda.If{At: e.At, Condition: s.term(e.Condition, env), Then: s.term(e.Then, env), Else: s.term(e.Else, env)}
	case *lambda.Match:
		return s.located(&lambda.Match{At: e.At, Scrutinee: s.term(e.Scrutinee, env), Cases: s.cases(e.Cases, env), Handlers: s.cases(e.Handlers, env)})
	case *lambda.Sequence:
		return &lambda.Sequence{At: e.At, First: s.term(e.First, env), Then: s.term(e.Then, env)}
	case *lambda.While:
		return s.located(&lambda.While{At: e.At, Condition: s.term(e.Condition, env), Body: s.term(e.Body, env)})
	case *lambda.For:
		counter := env.pattern(e.Counter)
		return s.located(&lambda.For{At: e.At, Counter: counter, Down: e.Down, From: s.term(e.From, env), To: s.term(e.To, env), Body: s.term(e.Body, env)})
	case *lambda.Assert:
		return s.located(&lambda.Assert{At: e.At, Condition: s.term(e.Condition, env)})
	default:
		panic(bug.Unknown(e))
	}
}

func (s *Simplifier) abstraction(e *lambda.Abs, env *environment) *lambda.Abs {
	abs := &lambda.Abs{At: e.At, Param: env.pattern(e.Param)}
	s.locate(abs.Place())
	if inner, ok := e.Body.(*lambda.Abs); ok {
		abs.Body = s.abstraction(inner, env)
	} else {
		abs.Body = s.term(e.Body, env)
	}
	return abs
}

func (s *Simplifier) cases(cases []lambda.Case, env *environment) []lambda.Case {
	var results []lambda.Case
	for _, k := range cases {
		result := lambda.Case{Pattern: env.pattern(k.Pattern)}
		if k.Guard != nil {
			result.Guard = s.term(k.Guard, env)
		}
		result.Body = s.term(k.Body, env)
		results = append(results, s.absorb(result))
	}
	return results
}
