package backend

import (
	"context"

	"github.com/mlbh-lang/mlbh/backend/internal/plain"
	"github.com/mlbh-lang/mlbh/backend/internal/primitive"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// Loaded is a program whose functions Go can call, such as a heuristic written
// in ML. It runs on the plain evaluator, with no input and its output discarded.
// It is not safe for concurrent use: load the program once for each goroutine.
//
// A step is a move of that evaluator, about two to a node of the term. Long
// comparisons and large allocations are charged steps too. A call that takes too
// many fails with the code source.LimitExceeded, at the same point on every run.
type Loaded struct {
	host      *primitive.Host
	evaluator *plain.Evaluator
}

// maxLoadedMemory bounds what a program keeps from call to call, which steps do not.
const maxLoadedMemory = 512 << 20

// Load runs the phrases of a program, in at most so many steps. Its errors are those of [Eval].
func Load(ctx context.Context, program *Program, steps int64) (*Loaded, error) {
	host := primitive.NewHost(primitive.Environment{MaxMemory: maxLoadedMemory})
	l := &Loaded{host, plain.New(host)}
	if _, err := l.run(ctx, steps, func() value.Value { return l.evaluator.Run(program.untyped) }); err != nil {
		return nil, err
	}
	return l, nil
}

// Call applies a top-level function to arguments, in at most so many steps.
// State that the program keeps lasts from one call to the next.
func (l *Loaded) Call(ctx context.Context, function *core.Variable, steps int64, args ...Value) (Value, error) {
	return l.run(ctx, steps, func() value.Value { return l.evaluator.Call(function, l.own(args)) })
}

func (l *Loaded) run(ctx context.Context, steps int64, program func() value.Value) (Value, error) {
	result, err := l.host.RunFor(ctx, steps, func() value.Value {
		if !l.host.Poll() { // a short call would never be polled
			return value.Raised()
		}
		return program()
	})
	return outcome(l.host, result, err)
}

// own unwraps values. One that l did not make would be misread, so it becomes unit.
func (l *Loaded) own(values []Value) []value.Value {
	unwrapped := make([]value.Value, len(values))
	for i, v := range values {
		if unwrapped[i] = v.value; v.catalog != l.host.Catalog {
			unwrapped[i] = value.OfUnit()
		}
	}
	return unwrapped
}

func (l *Loaded) wrap(v value.Value) Value { return Value{v, l.host.Catalog} }

// Constant returns a constant, as an argument for l. Arguments must be made by
// the Loaded that is given them, and can be used in any number of calls.
func (l *Loaded) Constant(c core.Constant) Value { return l.wrap(value.OfConstant(c)) }

// Tuple returns a tuple of two parts or more.
func (l *Loaded) Tuple(parts ...Value) Value { return l.wrap(value.OfTuple(l.own(parts)...)) }

// List returns a list.
func (l *Loaded) List(items ...Value) Value { return l.wrap(value.OfList(l.own(items))) }

// Construct applies a constructor to as many arguments as it declares.
// With any other number it returns unit, on which the program will get stuck.
func (l *Loaded) Construct(k *core.Constructor, args ...Value) Value {
	if len(args) != len(k.Args) {
		return Value{}
	}
	return l.wrap(l.host.Construct(k, l.own(args)...))
}
