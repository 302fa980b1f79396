package check

import (
	"context"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/abbreviate"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/worklist"
)

// Trace returns the steps that checking a phrase takes, and leaves the checker as a refusal does.
// It is for mlbh's own trace stage. The error is that of ctx.
//
// It checks twice: once to learn which step is stuck, and once to print the first steps and those before that one.
func (c *Checker) Trace(ctx context.Context, phrase core.Phrase, restriction *Restriction, request worklist.Request) (worklist.Trace, error) {
	before := c.Checkpoint()
	defer c.forget(phrase, before)
	var t *tracer
	var stopped stop
	var rehearsal *progress
	for range 2 {
		c.Rollback(before)
		t = &tracer{machine: c.newMachine(ctx, Options{Restriction: restriction}, &scratch{}), request: request, rehearsal: rehearsal}
		t.machine.tracer, t.printer, rehearsal = t, worklist.NewPrinter(request.ASCII), &t.progress
		stopped = t.attempt(phrase)
		if stopped, ok := stopped.(interrupted); ok {
			return worklist.Trace{}, stopped.cause
		}
	}
	t.conclude(stopped)
	t.trace.Bytes = t.printer.Bytes
	return t.trace, nil
}

// A tracer watches a machine reduce its items. It gives each an evidence node
// of its own, to learn the rule, so the rules need not know of it.
type tracer struct {
	*machine
	request   worklist.Request
	printer   *worklist.Printer
	rehearsal *progress // of the first run; nil during that run
	items     int       // how many have been begun, in all attempts
	progress
}

// progress is what a tracer knows of the latest attempt.
type progress struct {
	start   int    // the items of earlier attempts
	running moment // the innermost item being reduced; after a failure, the stuck one
	wanted  int    // the steps that were asked for, whether or not there is room for them

	target     stretch
	hidden     stretch        // the expansion of a format, or the token of a local exception
	token      *core.Bindings // of the latest local exception
	targetType func() string
	fresh      []evidence.Binding // those of the step before
	trace      worklist.Trace
}

// A moment is an item, and its place among all those begun, from 1.
type moment struct {
	number int
	work   item
}

// A stretch is the steps of one item and all that comes of it.
type stretch struct {
	begun, ended bool
	height       int // of the stack below the item
}

func (s *stretch) isOpen() bool { return s.begun && !s.ended }

// reach notes that an item has been popped from a stack, which now has a height.
func (s *stretch) reach(height int) { s.ended = s.ended || s.begun && height < s.height }

// startOver forgets an attempt. A nil tracer does nothing.
func (t *tracer) startOver() {
	if t != nil {
		t.progress, t.printer = progress{start: t.items}, worklist.NewPrinter(t.request.ASCII)
	}
}

// reduce reduces an item that has been popped, and writes the step down if it is to be shown.
func (t *tracer) reduce(work item) {
	t.items++
	outer, outerNode := t.running, t.node
	t.running = moment{t.items, work}
	isWanted := t.wants(work)
	_, isRest := work.(continuation)
	index := -1
	if isWanted && !isRest && t.admit() || t.isStuck() {
		index = t.write(t.worklist(work))
	}
	node := &evidence.Node{Premises: []*evidence.Node{{}}} // noteCovariant writes to the last premise
	t.node = node
	if index >= 0 { // deferred, so that a step that fails is named too
		defer func(name namer) { t.trace.Steps[index].Rule = name(node.Rule) }(t.namer(work))
	}
	work.reduce(t.machine)
	t.running, t.node, t.fresh = outer, outerNode, nil
	switch {
	case !isRest && node.Rule != evidence.PVar:
		t.fresh = node.Bindings
	case isRest && isWanted && len(node.Bindings) > 0 && t.endsLevel() && t.admit():
		entries := append(t.waiting(t.level, 1), worklist.Generalized{Bindings: lists.Map(node.Bindings, shownBinding)})
		t.trace.Steps[t.write(entries)].Rule = "A-Gen"
	}
}

// endsLevel reports whether the next item is a delimiter. A continuation that binds variables just before one has generalized them.
func (t *tracer) endsLevel() bool {
	return len(t.stack) > 0 && t.stack[len(t.stack)-1] == item(delimiter{})
}

// wants reports whether an item is within the target, and is about something that the user wrote.
func (t *tracer) wants(work item) bool {
	height := len(t.stack)
	t.target.reach(height)
	t.hidden.reach(height)
	if t.hidden.isOpen() {
		return false
	}
	switch e := shownItem(work).(type) {
	case worklist.Typing:
		if want, ok := e.Want.(*types.Known); ok && types.IsForall(want.Plain()) { // AT-All comes first
			break
		}
		if let, ok := e.Term.(*core.Let); ok && let.Bindings == t.token {
			return false
		}
		if isA[*core.Format](e.Term) {
			t.hidden = stretch{begun: true, height: height}
		}
		if let := abbreviate.TokenLet(e.Term); let != nil {
			t.token = let.Bindings
		}
	case worklist.Defining:
		if e.Bindings == t.token {
			t.hidden = stretch{begun: true, height: height}
			return false
		}
	default:
	}
	if t.request.Term == nil {
		return true
	}
	if !t.target.begun && !t.sketching {
		t.targetType = t.matchTarget(work)
		t.target = stretch{begun: t.targetType != nil, height: height}
	}
	return t.target.isOpen()
}

// matchTarget returns nil unless an item is the first about the target. The function writes the target's type, once it has one.
func (t *tracer) matchTarget(work item) func() string {
	switch e := shownItem(work).(type) {
	case worklist.Typing:
		if e.Term == t.request.Term {
			return func() string { return t.printer.Type(t.partial(e.Want)) }
		}
	case worklist.Generalizing:
		if e.Term == t.request.Term {
			return func() string { return t.printer.Type(e.Result.Content) }
		}
	case worklist.Defining:
		if len(e.Bindings.List) == 1 && &e.Bindings.List[0] == t.request.Binding {
			return func() string {
				return t.printer.Values(lists.Map(core.BoundVariables(t.request.Binding.Pattern), t.lookedUp))
			}
		}
	default:
	}
	return nil
}

// isPrinting is false in the first run, and in an attempt that will be given up.
func (t *tracer) isPrinting() bool { return t.rehearsal != nil && t.start == t.rehearsal.start }

// isStuck reports whether the running item is the one that fails. Once the target is done, that is of no interest.
func (t *tracer) isStuck() bool {
	return t.isPrinting() && t.running.number == t.rehearsal.running.number && !t.target.ended
}

// admit counts a step that is wanted, and reports whether there is room for it.
func (t *tracer) admit() bool {
	const beforeStuck = 8
	t.wanted++
	if !t.isPrinting() {
		return false
	}
	leadsToFailure := t.rehearsal.running.work != nil && !t.rehearsal.target.ended && t.wanted >= t.rehearsal.wanted-beforeStuck
	if t.wanted == 1 || leadsToFailure || t.wanted <= t.request.MaxSteps && t.printer.Bytes < t.request.MaxBytes {
		return true
	}
	t.trace.Steps[len(t.trace.Steps)-1].Omitted++
	return false
}

// write adds a step, and returns its index.
func (t *tracer) write(entries []worklist.Entry) int {
	t.trace.Steps = append(t.trace.Steps, worklist.Step{Worklist: t.printer.Worklist(entries)})
	return len(t.trace.Steps) - 1
}

// conclude says how the trace ends.
func (t *tracer) conclude(stopped stop) {
	if stopped != nil && t.running.work == nil { // all the items are done
		t.target.ended = t.target.begun && t.target.height > 0
	}
	switch {
	case stopped != nil && !t.target.ended:
		t.concludeStuck(stopped)
	case t.target.begun:
		t.trace.Detail = t.targetType()
	case len(t.holes) > 0:
		t.trace.Ending, t.trace.Detail = worklist.Unfinished, "the phrase has a hole"
	default:
		t.trace.Detail = t.printer.Values(lists.Map(t.values, func(v Value) worklist.Binding {
			return worklist.Binding{Variable: v.Variable, Type: v.Type.t}
		}))
	}
}

func (t *tracer) concludeStuck(stopped stop) {
	// The stuck step is the last, unless it is a continuation whose own items came after it, or there is none.
	if t.running.work == nil || t.running.number != t.items || t.running.number != t.rehearsal.running.number {
		t.write(t.worklist(t.running.work))
	}
	t.trace.Ending, t.trace.Detail = worklist.Stuck, "a type grows too large"
	if f, ok := stopped.(*failure); ok {
		t.trace.Detail = t.obstacle(f, t.trace.Steps[len(t.trace.Steps)-1].Rule)
	}
	if t.request.Term != nil && !t.target.begun {
		t.trace.Detail += "; the checker never reaches the term that was asked for"
	}
}
