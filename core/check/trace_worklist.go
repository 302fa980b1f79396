package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/worklist"
)

// worklist returns the end of the worklist, up to an item that has just been popped.
func (t *tracer) worklist(work item) []worklist.Entry {
	const maxWaiting = 2
	if work == item(delimiter{}) {
		last := []worklist.Entry{worklist.Delimiter{Level: t.level}}
		if len(t.stack) == 0 {
			return last
		}
		return append(t.waiting(t.level-1, 1), last...)
	}
	entries := t.waiting(t.level, maxWaiting)
	shown := shownItem(work)
	if shown == nil {
		return entries
	}
	bound := lists.Map(t.fresh, shownBinding)
	if typing, ok := shown.(worklist.Typing); ok { // AT-Var asks that x : A ∈ Γ
		if x, ok := typing.Term.(*core.Var); ok && !slices.ContainsFunc(bound, func(b worklist.Binding) bool { return b.Variable == x.Variable }) {
			bound = append(bound, t.lookedUp(x.Variable))
		}
	}
	for _, b := range bound {
		entries = append(entries, b)
	}
	return append(entries, shown)
}

// waiting returns the last entries of the stack, after the delimiter of the first of them.
func (t *tracer) waiting(level types.Level, most int) (entries []worklist.Entry) {
	const maxSearched = 64 // a long run of continuations shows nothing
	stack := t.stack
	if t.hidden.isOpen() {
		stack = stack[:t.hidden.height]
	}
	for i, work := range slices.Backward(stack) {
		shown, isDelimiter := shownItem(work), work == item(delimiter{})
		if isDelimiter && len(entries)+1 >= most {
			break
		}
		if shown != nil && len(entries) >= most || len(stack)-i > maxSearched {
			entries = append(entries, worklist.Elision{})
			break
		}
		if isDelimiter {
			shown, level = worklist.Delimiter{Level: level}, level-1
		}
		if shown != nil {
			entries = append(entries, shown)
		}
	}
	if n := len(entries); n == 0 || !isA[worklist.Delimiter](entries[n-1]) {
		entries = append(entries, worklist.Delimiter{Level: level})
	}
	slices.Reverse(entries)
	return entries
}

// shownItem is nil for a continuation or a delimiter.
func shownItem(work item) worklist.Entry {
	plain := func(t types.Type) types.Boxy { return types.NewKnown(t, types.Reason{}) }
	switch work := work.(type) {
	case typing:
		return worklist.Typing{Term: work.e, Want: work.want}
	case scopedTyping:
		return worklist.Typing{Term: work.e, Want: work.want}
	case *below:
		return worklist.Subtyping{Sub: plain(work.sub), Super: work.super}
	case *above:
		return worklist.Subtyping{Sub: work.sub, Super: plain(work.super), Right: true}
	case subtype:
		return worklist.Subtyping{Sub: plain(work.sub), Super: plain(work.super), Right: work.right}
	case matching:
		return worklist.Matching{Pattern: work.p, Type: work.t}
	case defining:
		return worklist.Defining{Bindings: work.group}
	case scrutinizing:
		return worklist.Scrutinizing{Match: work.e}
	case generalizing:
		return worklist.Generalizing{Term: work.e, Result: work.result}
	}
	return nil
}

func shownBinding(b evidence.Binding) worklist.Binding {
	return worklist.Binding{Variable: b.Variable, Type: b.Type}
}

// lookedUp is [machine.lookup], without its notes.
func (t *tracer) lookedUp(v *core.Variable) worklist.Binding {
	if found := t.variables[v]; found != nil {
		return worklist.Binding{Variable: v, Type: found}
	}
	return worklist.Binding{Variable: v, Type: types.Anything}
}

// isA reports whether an entry, a term or a type has some form.
func isA[Form, Value any](value Value) bool {
	_, ok := any(value).(Form)
	return ok
}
