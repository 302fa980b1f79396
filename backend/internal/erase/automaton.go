package erase

// When a guard changes the value being matched, later cases can tell when each
// mutable part was read. Such a match is erased to OCaml's backtracking automaton
// (Le Fessant and Maranget, "Optimizing Pattern Matching"), with each read as a
// let. So no evaluator meets a match that can tell, and each may read in its own order.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
)

// seesMutation reports whether a guard may write before a later case reads.
func seesMutation(cases []lambda.Case) bool {
	first := slices.IndexFunc(cases, func(c lambda.Case) bool { return c.Guard != nil && mayWrite(c.Guard) })
	return first >= 0 && slices.ContainsFunc(cases[first+1:], func(c lambda.Case) bool { return lambda.ReadsState(c.Pattern) })
}

func mayWrite(e lambda.Term) bool {
	switch e := e.(type) {
	case *lambda.SetField:
		return true
	case *lambda.App:
		operators := []string{"=", "<>", "<", ">", "<=", ">=", "==", "!=", "not", "+", "-", "*", "/", "mod"}
		if !slices.Contains(operators, lambda.LibraryValue(e.Fun)) {
			return true
		}
	default:
	}
	return slices.ContainsFunc(lambda.Subterms(e), mayWrite)
}

// An automaton builds the terms for one match.
type automaton struct{ lambda.At }

// A column is a part of the scrutinee. A mutable one is read only when the rows reach it.
type column struct {
	value  *core.Variable
	parent *core.Variable
	reader core.Pattern // binds value, given parent; nil if value is bound already
}

// A row is what is left of a case: a pattern for each column, and the variables bound so far.
type row struct {
	patterns    []core.Pattern
	aliases     []alias
	guard, body lambda.Term
}

type alias struct{ name, value *core.Variable }

// An exit builds the term that gives up on the current rows.
type exit func() lambda.Term

// cases returns one case that does the work of them all.
func (a automaton) cases(cases []lambda.Case, otherwise func(value lambda.Term) lambda.Term) []lambda.Case {
	rows := make([]row, len(cases))
	for i, c := range cases {
		rows[i] = row{patterns: []core.Pattern{c.Pattern}, guard: c.Guard, body: c.Body}
	}
	value := &core.Variable{}
	body := a.matrix([]column{{value: value}}, rows, func() lambda.Term { return otherwise(a.use(value)) })
	return []lambda.Case{{Pattern: binder(value), Body: body}}
}

// matrix reads the first column, once for all its rows.
func (a automaton) matrix(columns []column, rows []row, fail exit) lambda.Term {
	if len(columns) == 0 {
		return a.leaves(rows, fail)
	}
	first, needed := columns[0], false
	for i := range rows {
		needed = needed || !lambda.IsWildcard(rows[i].patterns[0])
		rows[i] = rows[i].withoutNames(first.value)
	}
	body := a.alternatives(columns, rows, fail)
	if first.reader == nil || !needed {
		return body
	}
	return &lambda.Let{At: a.At, Pattern: first.reader, Value: a.use(first.parent), Body: body}
}

// leaves tries the guards of rows that have matched.
func (a automaton) leaves(rows []row, fail exit) lambda.Term {
	if len(rows) == 0 {
		return fail()
	}
	body := rows[0].body
	if rows[0].guard != nil {
		body = &lambda.If{At: a.At, Condition: rows[0].guard, Then: body, Else: a.leaves(rows[1:], fail)}
	}
	for _, bound := range rows[0].aliases {
		body = &lambda.Let{At: a.At, Pattern: binder(bound.name), Value: a.use(bound.value), Body: body}
	}
	return body
}

// withoutNames moves the variables of the first pattern's head to the aliases.
func (r row) withoutNames(value *core.Variable) row {
	switch p := r.patterns[0].(type) {
	case *core.VarPattern:
		r.aliases = append(slices.Clip(r.aliases), alias{p.Variable, value})
		return r.startingWith(&core.Wildcard{})
	case *core.AliasPattern:
		r.aliases = append(slices.Clip(r.aliases), alias{p.Variable, value})
		return r.startingWith(p.Pattern).withoutNames(value)
	default:
		return r
	}
}

// startingWith replaces the first pattern.
func (r row) startingWith(patterns ...core.Pattern) row {
	r.patterns = slices.Concat(patterns, r.patterns[1:])
	return r
}

// alternatives gives each alternative of the first or-pattern a row. They all
// call one function, which matches the other columns.
func (a automaton) alternatives(columns []column, rows []row, fail exit) lambda.Term {
	i := slices.IndexFunc(rows, func(r row) bool { return len(alternativesOf(r.patterns[0])) > 1 })
	if i < 0 {
		return a.groups(columns, rows, fail)
	}
	same, joined, others := rows[i].companions(rows[i+1:])
	var later lambda.Term
	if len(others) > 0 {
		later = a.alternatives(columns, others, fail)
	}
	return a.orElse(later, fail, func(fail exit) lambda.Term {
		choice, rest := rows[i].patterns[0], &core.Variable{}
		function := &lambda.Abs{At: a.At, Param: &core.Wildcard{}, Body: a.matrix(columns[1:], same, fail)}
		call := &lambda.App{At: a.At, Fun: a.use(rest), Args: []lambda.Term{a.unit()}}
		for _, v := range core.BoundVariables(choice) {
			function = &lambda.Abs{At: a.At, Param: binder(v), Body: function}
			call.Args = slices.Insert(call.Args, 0, a.use(v))
		}
		exploded, anything := slices.Clone(rows[:i]), row{patterns: wildcards(len(columns)), body: call}
		for _, alternative := range alternativesOf(choice) {
			exploded = append(exploded, anything.startingWith(alternative).withoutNames(columns[0].value))
		}
		return &lambda.Let{At: a.At, Pattern: binder(rest), Value: function, Body: a.alternatives(columns, append(exploded, joined...), fail)}
	})
}

// groups tries each group of rows in turn. Each reads the later columns afresh.
func (a automaton) groups(columns []column, rows []row, fail exit) lambda.Term {
	group, others := firstGroup(rows)
	var later lambda.Term
	if len(others) > 0 {
		later = a.groups(columns, others, fail)
	}
	return a.orElse(later, fail, func(fail exit) lambda.Term { return a.branch(columns, group, fail) })
}

// orElse builds a term whose exit goes on to later, or fails if that is nil.
func (a automaton) orElse(later lambda.Term, fail exit, build func(exit) lambda.Term) lambda.Term {
	if later == nil {
		return build(fail)
	}
	next := &core.Variable{Name: "next"}
	body := build(func() lambda.Term { return &lambda.App{At: a.At, Fun: a.use(next), Args: []lambda.Term{a.unit()}} })
	return &lambda.Let{At: a.At, Pattern: binder(next), Value: &lambda.Abs{At: a.At, Param: &core.Wildcard{}, Body: later}, Body: body}
}

// branch tests the head of the first column, for a group of rows.
func (a automaton) branch(columns []column, rows []row, fail exit) lambda.Term {
	var heads []head
	byHead := map[head][]row{}
	for _, r := range rows {
		h := headOf(r.patterns[0])
		if lambda.IsWildcard(r.patterns[0]) {
			h = headOf(rows[0].patterns[0])
		}
		if byHead[h] == nil {
			heads = append(heads, h)
		}
		byHead[h] = append(byHead[h], r.startingWith(h.partsOf(r.patterns[0])...))
	}
	match := &lambda.Match{At: a.At, Scrutinee: a.use(columns[0].value)}
	for _, h := range heads {
		pattern, parts := h.open(columns[0].value)
		body := a.matrix(append(parts, columns[1:]...), byHead[h], fail)
		if lambda.IsWildcard(pattern) {
			return body
		}
		match.Cases = append(match.Cases, lambda.Case{Pattern: pattern, Body: body})
	}
	if heads[0].tuple == 0 {
		match.Cases = append(match.Cases, lambda.Case{Pattern: &core.Wildcard{}, Body: fail()})
	}
	return match
}

// matchFailure is a match that fails.
func (a automaton) matchFailure(lambda.Term) lambda.Term {
	never := lambda.Case{Pattern: &core.LiteralPattern{Value: core.Bool(true)}, Body: a.unit()}
	return &lambda.Match{At: a.At, Scrutinee: &lambda.Literal{At: a.At, Value: core.Bool(false)}, Cases: []lambda.Case{never}}
}

func (a automaton) use(v *core.Variable) lambda.Term { return &lambda.Var{At: a.At, Variable: v} }
func (a automaton) unit() lambda.Term                { return &lambda.Literal{At: a.At, Value: core.Unit{}} }

func binder(v *core.Variable) core.Pattern { return &core.VarPattern{Span: v.Span, Variable: v} }
