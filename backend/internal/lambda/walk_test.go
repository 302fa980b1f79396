package lambda

import "testing"

func TestSmall(t *testing.T) {
	x := &Var{}
	// match x with _ when x -> x x | exception _ -> x has seven nodes.
	e := &Match{Scrutinee: x, Cases: []Case{{Guard: x, Body: &App{Fun: x, Args: []Term{x}}}}, Handlers: []Case{{Body: x}}}
	anything := func(Term) bool { return true }
	if !Small(e, 7, anything) || Small(e, 6, anything) {
		t.Error("the nodes are miscounted")
	}
	if Small(e, 7, func(e Term) bool { _, isApp := e.(*App); return !isApp }) {
		t.Error("a node that is not allowed was missed")
	}
}
