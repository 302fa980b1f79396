package simplify

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func (s *Simplifier) application(e *lambda.App, env *environment) lambda.Term {
	if own := env.copyOf; own != nil && lambda.Names(e.Fun, own.original) {
		return s.located(&lambda.App{At: e.At, Fun: s.term(e.Fun, env), Args: s.terms(without(e.Args, own.dropped), env)})
	}
	function, args := s.meaningOf(e.Fun, env), make([]meaning, len(e.Args))
	for i, arg := range e.Args {
		args[i] = s.meaningOf(arg, env)
	}
	if function.pending != nil {
		return s.reduce(e, function.term.(*lambda.Abs), function.pending, args)
	}
	if name, ok := function.term.(*lambda.Var); ok {
		if result := s.copyFor(e, s.definitions[name.Variable], args, env); result != nil {
			return result
		}
	}
	return s.located(&lambda.App{At: e.At, Fun: s.emit(function), Args: s.emitAll(args)})
}

func (s *Simplifier) emitAll(meanings []meaning) []lambda.Term {
	terms := make([]lambda.Term, len(meanings))
	for i, m := range meanings {
		terms[i] = s.emit(m)
	}
	return terms
}

// copyFor returns a copy of a definition for one call, or nil if that is not worth its size.
func (s *Simplifier) copyFor(call *lambda.App, d *definition, args []meaning, caller *environment) lambda.Term {
	if d == nil || caller.depth == maxDepth || len(d.params) == 0 || d.static != nil && len(args) < len(d.params) {
		return nil
	}
	known := make([]bool, min(len(d.params), len(args)))
	for i := range known {
		known[i] = s.gains(d, i, args[i])
	}
	budget := caller.budget
	if budget == nil {
		budget = new(budgetPerCall)
	}
	recursive, gains := d.static != nil, slices.Contains(known, true)
	if d.size > *budget || !gains && (recursive || !d.small) || recursive && !slices.Contains(known, false) {
		return nil
	}
	*budget -= d.size
	env := &environment{meanings: map[*core.Variable]meaning{}, uses: d.uses, budget: budget, depth: caller.depth + 1}
	if recursive {
		env.copyOf = &specialization{d.variable, known}
		return s.specialize(call, d, env, args)
	}
	return s.reduce(call, d.params[0], env, args)
}

// enter starts on the body of a call. One that the library makes is blamed on the program's call.
func (s *Simplifier) enter(call *lambda.App) (leave func()) {
	if call.Place().IsZero() {
		return func() {}
	}
	at := new(source.Span(call.At))
	s.locate(at)
	return s.within(at)
}

// reduce returns the body of a λ, behind lets for the arguments of a call.
func (s *Simplifier) reduce(call *lambda.App, abs *lambda.Abs, env *environment, args []meaning) lambda.Term {
	params := lambda.Curried(abs)
	params = params[:min(len(params), len(args))]
	// Every argument is evaluated before any pattern that could notice it is matched.
	waits := func(i int) bool {
		return i >= len(params) || lambda.IsNoticeable(params[i].Param)
	}
	var evaluations, matches []*lambda.Let
	for i, arg := range slices.Backward(args) {
		if !waits(i) {
			evaluations = s.bind(evaluations, call.At, params[i].Param, arg, env)
			continue
		}
		v := &core.Variable{}
		evaluations = append(evaluations, &lambda.Let{Pattern: &core.VarPattern{Variable: v}, Value: s.emit(arg)})
		args[i] = meaning{term: &lambda.Var{Variable: v}}
	}
	leave := s.enter(call)
	for i, param := range params {
		if waits(i) {
			matches = s.bind(matches, param.At, param.Param, args[i], env)
		}
	}
	result := s.wrap(matches, s.term(params[len(params)-1].Body, env))
	leave()
	if len(args) > len(params) {
		result = s.located(&lambda.App{At: call.At, Fun: result, Args: s.emitAll(args[len(params):])})
	}
	return s.wrap(evaluations, result)
}

// A specialization is a copy of a recursive function without some of its static parameters.
type specialization struct {
	original *core.Variable
	dropped  []bool
}

func without[Item any](items []Item, dropped []bool) (kept []Item) {
	for i, item := range items {
		if i >= len(dropped) || !dropped[i] {
			kept = append(kept, item)
		}
	}
	return kept
}

// specialize returns let rec f = λ… in f …, where the λ knows the arguments that are dropped.
func (s *Simplifier) specialize(call *lambda.App, d *definition, env *environment, args []meaning) lambda.Term {
	dropped := env.copyOf.dropped
	function := d.params[len(d.params)-1].Body
	for i, abs := range slices.Backward(d.params) {
		if dropped[i] {
			env.meanings[abs.Param.(*core.VarPattern).Variable] = args[i]
		} else {
			function = &lambda.Abs{At: abs.At, Param: abs.Param, Body: function}
		}
	}
	f := env.rename(d.variable)
	start := s.located(&lambda.App{At: call.At, Fun: &lambda.Var{Variable: f}, Args: s.emitAll(without(args, dropped))})
	defer s.enter(call)()
	return &lambda.LetRec{At: call.At, Functions: []lambda.Function{{Variable: f, Abs: s.abstraction(function.(*lambda.Abs), env)}}, Body: start}
}
