package check

import (
	"context"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// A machine reduces the worklist of one phrase.
type machine struct {
	*Checker
	Options
	*scratch
	ctx context.Context

	level  types.Level // of the innermost delimiter
	named  types.Named
	values []Value  // what the phrase binds
	locals []typing // the local modules, with the types wanted of them

	readings
	scopedBy  map[*core.TypeVariable]*core.Bindings // for the quantifiers that scope over a let's value
	sketching bool
	asked     map[*core.App]core.Guide       // what [Options.Guide] has said, for a term that is checked twice
	free      map[core.Term][]*core.Variable // see [Question.Variables]

	steps, guesses int
	current        source.Span // of the latest term
	// orderMattered says that polytypes disagreed which might have agreed had
	// more been solved first. Nothing else depends on the order of solving.
	orderMattered bool
	recorder
	tracer *tracer // nil unless the phrase is being traced
	errorContext
	statements []*statement // for warnings alone
}

func (c *Checker) newMachine(ctx context.Context, options Options, memory *scratch) *machine {
	c.stack = c.stack[:0]
	m := memory.machines.New(machine{Checker: c, Options: options, scratch: memory, ctx: ctx, level: types.Top, named: types.Named{}})
	if options.Record {
		m.startRecording()
	}
	return m
}

// An item is a work item ω. Work pushed last runs first.
type item interface {
	reduce(m *machine)
	// judgment is what the item proves, or nil.
	judgment() evidence.Judgment
}

func (m *machine) push(work item) { m.stack = append(m.stack, work) }

// A continuation is the rest of a rule that needs the outcome of its premises.
type continuation func()

func (k continuation) reduce(*machine)             { k() }
func (k continuation) judgment() evidence.Judgment { return nil }

// afterwards runs k once the work pushed after it is done.
func (m *machine) afterwards(k continuation) { m.push(k) }

// delimiter is ▹ in the worklist.
type delimiter struct{}

func (delimiter) reduce(m *machine)           { m.level-- } // A-Delim
func (delimiter) judgment() evidence.Judgment { return nil }

// enter opens a level, which lasts until the work pushed after it is done.
func (m *machine) enter() {
	m.push(delimiter{})
	m.level++
}

// finish reduces one item and all that comes of it.
func (m *machine) finish(work item) {
	rest := len(m.stack)
	m.push(work)
	for len(m.stack) > rest {
		last := len(m.stack) - 1
		work, m.stack[last], m.stack = m.stack[last], nil, m.stack[:last]
		if m.Record {
			m.open(work.judgment())
		} else if m.tracer != nil {
			m.tracer.reduce(work)
			continue
		}
		work.reduce(m)
	}
}

// step accounts for the reduction of one judgment.
func (m *machine) step() {
	const stepsBetweenPolls = 1024
	m.steps++
	m.solver.Spend()
	if m.steps == m.MaxSteps {
		panic(interrupted{ErrTooManySteps})
	}
	if m.steps%stepsBetweenPolls == 1 && m.ctx.Err() != nil {
		panic(interrupted{m.ctx.Err()})
	}
}

// A stop is a panic that ends a phrase: a *failure, or one of the two below.
type stop interface{ stop() }

type (
	interrupted struct{ cause error }
	tooLarge    struct{ at source.Span }
)

func (*failure) stop()    {}
func (interrupted) stop() {}
func (tooLarge) stop()    {}

// attempt checks a phrase, and returns what stopped it, or nil.
func (m *machine) attempt(phrase core.Phrase) stop {
	before := m.Checkpoint()
	for {
		m.current = phrase.Where()
		stopped := m.catch(func() {
			m.phrase(phrase)
			m.remeasure(before, phrase.Where())
		})
		if f, failed := stopped.(*failure); !failed || !m.reread(f) {
			return stopped
		}
		m.Rollback(before)
		m.restart()
	}
}

// restart forgets all of an attempt but its readings and its steps.
func (m *machine) restart() {
	m.stack, m.level, m.named, m.values, m.holes, m.guesses = m.stack[:0], types.Top, types.Named{}, nil, nil, 0
	m.locals, m.statements = nil, nil
	m.tracer.startOver()
	if m.probe != nil {
		m.probe.uses = nil
	}
	if m.Record {
		m.startRecording()
	}
}

func (m *machine) catch(work func()) (stopped stop) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case stop:
			stopped = cause
		case types.TooLarge:
			stopped = tooLarge{m.current}
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

// existential inserts a fresh α before the innermost delimiter.
func (m *machine) existential(site core.Term) *types.Variable {
	return m.solver.Existential(m.level, types.Provenance{Site: site})
}

// fill is [A/α̃].
func (m *machine) fill(box *types.Box, t types.Type) {
	box.Content = t
	if m.CountGuesses && box.Of != nil && !box.Of.IsOperation() && m.solver.HasExistential(t) {
		m.guesses++
	}
}

func known(t types.Type, cause types.Cause, node interface{ Where() source.Span }) *types.Known {
	return types.NewKnown(t, types.Reason{Cause: cause, Node: node})
}
