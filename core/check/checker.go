package check

import (
	"context"
	"errors"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Checker checks the phrases of a program in turn, and remembers their types.
// It never changes a term. It is not safe for concurrent use.
type Checker struct {
	solver    types.Solver
	variables map[*core.Variable]types.Type
	variances types.Variances
	weakNames types.WeakNames
	watchers  map[*types.Variable][]*weakValue
	recorded  int // judgments

	// These are kept between phrases, to spare allocation.
	stack []item
	spare scratch
}

// New returns a checker that knows no variables.
func New() *Checker {
	return &Checker{
		variables: map[*core.Variable]types.Type{},
		variances: types.Variances{},
		watchers:  map[*types.Variable][]*weakValue{},
	}
}

// Options says how to check a phrase. The zero Options are those of the paper.
type Options struct {
	Restriction *Restriction // nil in a pure program
	// Guide, if not nil, is asked for the guide of each application that
	// [core.App.NeedsGuide], as the checker reaches it.
	Guide func(*core.App) core.Guide
	// Ask is like Guide, which it replaces, but is told what is known of the types. An
	// explanation does not ask again, so Ask should write its answers into the applications.
	Ask          func(*Question) core.Guide
	Quiet        bool // give no diagnostics
	Unexplained  bool // give none for a type error, which [Checker.Explain] can be asked about
	Record       bool // give a Proof
	CountGuesses bool
	MaxSteps     int // zero for no limit
}

// A Restriction puts a phrase under the value restriction. Its fields serve diagnostics alone.
type Restriction struct {
	Use source.Span // what turned it on
	// IsToBlame, if not nil, reports whether the phrase would check without it.
	IsToBlame func() bool
}

// ErrTooManySteps is the error of a check that exceeds [Options.MaxSteps].
var ErrTooManySteps = errors.New("the checker ran out of steps")

// A Result is the outcome of checking a phrase.
type Result struct {
	Phrase      core.Phrase
	Accepted    bool
	TooLarge    bool // it was refused because a type outgrew the limits
	Values      []Value
	Diagnostics source.Diagnostics
	// Proof is the evidence for a definition or a bare expression, as far as the checker got.
	Proof *evidence.Node
	// Steps counts the work items reduced. Guesses counts the applications at which
	// the type that passed from one side to the other still held an unsolved existential.
	Steps, Guesses int

	refused, orderMattered bool
}

// Refused reports whether the checker failed on the phrase. One that only has holes is neither refused nor accepted.
func (r Result) Refused() bool { return r.refused }

// A Value is what a phrase binds. Its Variable is nil for a bare expression.
type Value struct {
	Variable *core.Variable
	Type     Type
}

// Check checks a phrase other than a module. A phrase that is refused solves no
// weak variable, and later ones may use its values at any type.
// The error is that of ctx, or [ErrTooManySteps], or ftype.ErrTooLarge if there is too much to record.
func (c *Checker) Check(ctx context.Context, phrase core.Phrase, options Options) (Result, error) {
	before := c.Checkpoint()
	memory := &c.spare
	defer c.spare.recycle()
	if options.Record || options.Ask != nil {
		memory = &scratch{}
	}
	m := c.newMachine(ctx, options, memory)
	if options.Ask != nil {
		m.expectQuestions(phrase)
	}
	stopped := m.attempt(phrase)
	result := Result{Phrase: phrase, Proof: m.proof(), Steps: m.steps, Guesses: m.guesses, orderMattered: m.orderMattered}
	if stopped == nil {
		result.Accepted, result.Values = len(m.holes) == 0, m.values
		if !options.Quiet {
			result.Diagnostics = append(m.explainHoles(), m.warnings(phrase)...)
		}
		return result, nil
	}
	var err error
	result.refused = true
	switch stopped := stopped.(type) {
	case *failure:
		if !options.Quiet && !options.Unexplained {
			c.Rollback(before)
			options.Ask = nil
			result.Diagnostics = c.Explain(ctx, phrase, options)
		}
	case tooLarge:
		result.TooLarge, result.Diagnostics = true, source.Diagnostics{stopped.diagnostic()}
	case interrupted:
		err = stopped.cause
	}
	c.forget(phrase, before)
	return result, err
}

// forget undoes the checking of a phrase.
func (c *Checker) forget(phrase core.Phrase, before Checkpoint) {
	c.Rollback(before)
	for _, v := range core.Defined(phrase) {
		delete(c.variables, v)
	}
}

// assume gives a variable a type.
func (c *Checker) assume(v *core.Variable, t types.Type) {
	undo.Set(c.solver.Journal, c.variables, v, t)
}

// A Checkpoint is a state of the weak variables, which later phrases may solve.
type Checkpoint struct{ trail int }

// Checkpoint returns the current state.
func (c *Checker) Checkpoint() Checkpoint { return Checkpoint{c.solver.Checkpoint()} }

// Rollback unsolves the weak variables that were solved since a checkpoint.
// The phrases checked since must be checked again before their values are used.
func (c *Checker) Rollback(to Checkpoint) { c.solver.Rollback(to.trail) }

// TypeOf returns the type that a variable was last given.
func (c *Checker) TypeOf(v *core.Variable) (Type, bool) {
	t, ok := c.variables[v]
	return Type{t, c}, ok
}

// Environment is for the inference of guides and type arguments, which needs the types of earlier phrases.
func (c *Checker) Environment() types.Environment {
	return types.Environment{Variables: c.variables, Variances: c.variances, Solver: &c.solver, IsValue: isValue}
}

// A Type is a type that a checker has found. Until the checker has seen the whole
// program, its weak variables may yet be solved.
type Type struct {
	t       types.Type
	checker *Checker
}

// Syntax returns the type as an annotation.
func (t Type) Syntax() core.Type {
	writer := types.Writer{Weak: &t.checker.weakNames}
	return writer.Write(t.t)
}

// String returns the type as an annotation, in ASCII. It is cut short only if very long names make it enormous.
func (t Type) String() string { return t.text(MaxTypeSize) }

// Brief is like String, but cuts a huge type short.
func (t Type) Brief() string { return t.text(briefNodes) }

func (t Type) text(maxNodes int) string {
	writer := types.Writer{Weak: &t.checker.weakNames, MaxNodes: maxNodes}
	return core.Style{ASCII: true}.Type(writer.Write(t.t))
}
