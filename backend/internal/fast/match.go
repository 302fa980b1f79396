package fast

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/lists"
)

// An occurrence is a part of the scrutinee. The cases of a match share them.
type occurrence struct {
	source operand // where to read it
	// home is the slot from which its fields are read. The test that first looks
	// at it copies it there, unless it is resident.
	home     operand
	resident bool
	fields   map[int]*occurrence
}

func residentIn(o operand) *occurrence {
	return &occurrence{source: o, home: o, resident: true}
}

// match reads each part of the scrutinee as often as suits it. Erasure has
// rewritten any match in which a guard could change what a later case reads.
func (c *compiler) match(e *lambda.Match, to destination) operand {
	if len(e.Handlers) > 0 {
		return c.handle(e, to)
	}
	moves, root := c.scrutinee(e)
	if len(moves) > 0 {
		c.goStack += lightFrame
	}
	return after(moves, c.cases(root, e.Cases, to, c.failure("Match_failure", e)))
}

func (c *compiler) scrutinee(e *lambda.Match) (moves []move, root *occurrence) {
	resident := func(e lambda.Term, patterns []core.Pattern) *occurrence {
		var o operand
		moves, o = c.inOwnSlot(moves, c.compile(e, c.borrow(e, patterns...)))
		return residentIn(o)
	}
	patterns := lists.Map(e.Cases, func(k lambda.Case) core.Pattern { return k.Pattern })
	tuple, ok := e.Scrutinee.(*lambda.Block)
	if !ok || !tuple.Shape.IsTuple() || slices.ContainsFunc(patterns, namesWhole) {
		root = resident(e.Scrutinee, patterns)
		return moves, root
	}
	// Only its parts are looked at, so the tuple is not built.
	root = &occurrence{resident: true, fields: map[int]*occurrence{}}
	rows := slices.DeleteFunc(appendAlternatives(nil, patterns), lambda.IsWildcard)
	for i, part := range slices.Backward(tuple.Parts) {
		root.fields[i] = resident(part, lists.Map(rows, func(row core.Pattern) core.Pattern { return core.Subpatterns(row)[i] }))
	}
	return moves, root
}

// cases compiles a choice among cases, with what to do if none applies. The plan
// comes first, since a body must know how many Go frames it runs within.
func (c *compiler) cases(root *occurrence, cases []lambda.Case, to destination, otherwise operand) operand {
	planner, rows := c.tabulate(root, cases)
	start := planner.plan(rows, &decision{result: otherwise})
	planner.measure()
	next, goStack := c.next, c.goStack
	for i := range cases {
		leaf := rows[i].leaf
		c.next, c.goStack = leaf.next, goStack+lightFrame*max(0, leaf.then.depth-1)
		if leaf.guarded {
			leaf.guard = c.condition(cases[i].Guard)
		}
		leaf.then.result = c.compile(cases[i].Body, to)
	}
	c.next, c.goStack = next, goStack
	for _, d := range planner.decisions {
		d.lower()
	}
	return start.result
}

// tabulate binds the variables of each case, and returns its row.
func (c *compiler) tabulate(root *occurrence, cases []lambda.Case) (*planner, []row) {
	for _, k := range cases {
		c.layOut(root, k.Pattern)
	}
	planner := &planner{host: c.m.host, homes: map[*core.Variable]operand{}, budget: planningBudget + 4*len(cases)}
	rows, next := make([]row, len(cases)), c.next
	for i, k := range cases {
		moves := c.bindCase(root, k.Pattern, planner.homes)
		rows[i] = row{appendTests(nil, root, k.Pattern), &leaf{moves: moves, next: c.next, guarded: k.Guard != nil, then: &decision{}}}
		c.next = next
	}
	return planner, rows
}

// layOut makes the occurrences that p looks at, and gives a home to those with fields.
func (c *compiler) layOut(at *occurrence, p core.Pattern) {
	switch p.(type) {
	case *core.AliasPattern, *core.OrPattern:
		for _, alternative := range core.Subpatterns(p) {
			c.layOut(at, alternative)
		}
	default:
	}
	for _, part := range lambda.PartsOf(p) {
		if lambda.IsWildcard(part.Pattern) {
			continue
		}
		if at.fields == nil {
			at.fields = map[int]*occurrence{}
			if !at.resident {
				at.home = slot(c.take(1))
			}
		}
		if at.fields[part.Index] == nil {
			at.fields[part.Index] = &occurrence{source: project(at.home, part.Index, false)}
		}
		c.layOut(at.fields[part.Index], part.Pattern)
	}
}

// bindCase binds the variables of p where they lie. Those in mutable fields must
// be copied, by the moves that it returns. Those in an or-pattern get homes, to
// which the alternative that matches copies them.
func (c *compiler) bindCase(root *occurrence, p core.Pattern, homes map[*core.Variable]operand) (moves []move) {
	eachBinder(root, p, false, func(v *core.Variable, o operand) {
		moves, o = c.snapshot(moves, o)
		c.variables[v] = binding{operand: o}
	}, func(choice *core.OrPattern) {
		for _, v := range core.BoundVariables(choice) {
			homes[v] = slot(c.take(1))
			c.variables[v] = binding{operand: homes[v]}
		}
	})
	return moves
}

// eachBinder visits the variables of p with their places, and its outermost or-patterns.
func eachBinder(at *occurrence, p core.Pattern, mutable bool, variable func(*core.Variable, operand), choice func(*core.OrPattern)) {
	bind := func(v *core.Variable) {
		o := at.source
		o.changes = mutable
		variable(v, o)
	}
	switch p := p.(type) {
	case *core.VarPattern:
		bind(p.Variable)
	case *core.AliasPattern:
		bind(p.Variable)
		eachBinder(at, p.Pattern, mutable, variable, choice)
	case *core.OrPattern:
		choice(p)
	default:
	}
	for _, part := range lambda.PartsOf(p) {
		if !lambda.IsWildcard(part.Pattern) {
			eachBinder(at.fields[part.Index], part.Pattern, part.Mutable, variable, choice)
		}
	}
}

// handle compiles a match that has handlers.
func (c *compiler) handle(e *lambda.Match, to destination) operand {
	m, host, body := c.m, c.m.host, c.value(e.Scrutinee).asCode()
	outcome := slot(c.take(1))
	at, returned := outcome.slot, outcome
	c.goStack += lightFrame
	if len(e.Cases) > 0 {
		returned = c.cases(residentIn(outcome), e.Cases, to, c.failure("Match_failure", e))
	}
	// A guard may raise and handle exceptions of its own, so the place of this one is kept.
	origin := value.At(c.take(1))
	raised := c.cases(residentIn(outcome), e.Handlers, to, running(func(f value.Frame) value.Value {
		return host.Rethrow(*f.Slot(at), *f.Slot(origin))
	}))
	return running(func(f value.Frame) value.Value {
		outer := m.loan
		v := body(f)
		if !v.IsRaised() {
			*f.Slot(at) = v
			return returned.get(f)
		}
		if host.Stopping() {
			return v
		}
		m.loan = outer
		*f.Slot(at), *f.Slot(origin) = host.Catch()
		return raised.get(f)
	})
}
