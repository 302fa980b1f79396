package fast

import (
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/primitive"
	"github.com/mlbh-lang/mlbh/backend/internal/simplify"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// A Machine runs programs one after another. Each can use the variables of those before.
type Machine struct {
	stack
	host    *primitive.Host
	globals map[*core.Variable]value.Value
	// simplifier knows the definitions of the globals.
	simplifier    *simplify.Simplifier
	postponed     map[*core.Variable]*postponement // these are not yet among the globals
	postponements int

	loan         loan
	construction construction

	routines []*routine             // by the numbers in closures; the first is that of every partial application
	adapters [maxArity + 1]*routine // by the number of arguments given
}

// New returns a machine with no variables.
func New(host *primitive.Host) *Machine {
	m := &Machine{host: host, globals: map[*core.Variable]value.Value{}, simplifier: simplify.New(host.Inlined)}
	m.postponed = map[*core.Variable]*postponement{}
	m.routines = []*routine{builtIn(m.resumePartial)}
	for given := range m.adapters {
		m.adapters[given] = builtIn(func(f value.Frame) value.Value { return m.adapt(f, given) })
	}
	return m
}

func builtIn(run code) *routine {
	return &routine{path: running(run).asPath(), arguments: maxArity, inLibrary: true, readsClosure: true}
}

// Global returns the value of a top-level variable, if its phrase has run.
func (m *Machine) Global(v *core.Variable) (value.Value, bool) {
	m.demand([]*core.Variable{v}) // if that fails, v stays without a value
	result, ok := m.globals[v]
	return result, ok
}

// Run runs a program, and returns the value of its result, or unit.
func (m *Machine) Run(ctx context.Context, program *lambda.Program) (value.Value, error) {
	for _, exception := range program.LibraryExceptions {
		m.host.NameException(exception, lambda.LibraryName(exception))
	}
	// A session is given each library phrase only once, so those run whatever happens.
	phrases := program.Phrases
	if _, err := m.host.RunFor(context.WithoutCancel(ctx), 1<<62, func() value.Value {
		if slices.ContainsFunc(phrases, m.hasRun) && m.startAfresh().IsRaised() {
			return value.Raised()
		}
		return m.onStack(func() value.Value { return m.runPhrases(phrases[:program.LibraryPhrases], nil) })
	}); err != nil {
		return value.OfUnit(), err
	}
	return m.host.Run(ctx, m.limit.Trip, func() value.Value {
		return m.onStack(func() value.Value {
			return m.host.Conclude(m.runPhrases(phrases[program.LibraryPhrases:], program.Result), m.apply)
		})
	})
}

// apply calls a function when no other code is running.
func (m *Machine) apply(function, argument value.Value) value.Value {
	f, x := &core.Variable{Origin: core.TopLevel}, &core.Variable{Origin: core.TopLevel}
	m.globals[f], m.globals[x] = function, argument
	defer delete(m.globals, f)
	defer delete(m.globals, x)
	return m.evaluate(&lambda.App{Fun: &lambda.Var{Variable: f}, Args: []lambda.Term{&lambda.Var{Variable: x}}})
}

func (m *Machine) runPhrases(phrases []lambda.Phrase, result lambda.Term) value.Value {
	for _, phrase := range phrases {
		if m.runPhrase(phrase).IsRaised() {
			return value.Raised()
		}
	}
	if result == nil {
		return value.OfUnit()
	}
	return m.evaluate(result)
}

func (m *Machine) runPhrase(phrase lambda.Phrase) value.Value {
	switch phrase := phrase.(type) {
	case *lambda.Declaration:
		if phrase.Variable.Origin == core.Primitive {
			return m.declare(phrase.Variable)
		}
	case *lambda.Recursion:
		m.postpone(phrase.Functions)
		m.simplifier.DefineRecursive(phrase.Functions)
	case *lambda.Definition:
		return m.define(phrase)
	default:
		panic(bug.Unknown(phrase))
	}
	return value.OfUnit()
}

func (m *Machine) declare(v *core.Variable) value.Value {
	p := m.host.Declare(v)
	if p == nil {
		return value.Raised()
	}
	arity := len(p.Params)
	if arity == 0 {
		m.globals[v] = p.Call(m.host, nil)
		return value.OfUnit()
	}
	r := &routine{inLibrary: true, primitive: v.QualifiedName()}
	m.globals[v] = m.closedFunction(r, arity)
	// As a value, it is λx y. v x y.
	abs, _ := etaExpand(lambda.At{}, &lambda.Var{Variable: v}, 0, arity)
	m.newCompiler(abs).function(abs, r, newScope(nil), nil)
	return value.OfUnit()
}

// define runs let p = e as let p = e in [| the variables of p |].
func (m *Machine) define(d *lambda.Definition) value.Value {
	name, isNamed := d.Pattern.(*core.VarPattern)
	if abs, ok := d.Value.(*lambda.Abs); ok && isNamed {
		m.postpone([]lambda.Function{{Variable: name.Variable, Abs: abs}})
		m.simplifier.Define(name.Variable, abs)
		return value.OfUnit()
	}
	variables := d.Defined()
	collect := &lambda.Block{Shape: lambda.Shape{Array: true}}
	for _, v := range variables {
		collect.Parts = append(collect.Parts, &lambda.Var{Variable: v})
	}
	values := m.evaluate(&lambda.Let{At: lambda.At(d.Pattern.Where()), Pattern: d.Pattern, Value: d.Value, Body: collect})
	if values.IsRaised() {
		return values
	}
	for i, v := range variables {
		m.globals[v] = values.Fields()[i]
	}
	if isNamed {
		m.simplifier.Define(name.Variable, d.Value)
	}
	return values
}

func (m *Machine) evaluate(e lambda.Term) value.Value {
	e = m.simplifier.Term(e)
	if m.demand(m.appendPostponed(nil, e)).IsRaised() {
		return value.Raised()
	}
	c := m.newCompiler(e)
	r := &routine{path: c.body(c.value(e), 0)}
	if c.undefined != nil {
		return c.refuse()
	}
	m.loan = loan{}
	result := m.finish(r.jump(), m.bottom(), nil)
	if result.IsRaised() {
		return m.host.Blame(e.Place())
	}
	return result
}
