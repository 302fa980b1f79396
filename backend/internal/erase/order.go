package erase

// This file has the forms whose order of evaluation is not simply right to left.

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/unsealed"
)

// let evaluates the bindings of let … and from left to right. Nesting them
// captures nothing, since names are resolved.
func (r eraser) let(e *core.Let) lambda.Term {
	return r.bind(e, r.term(e.Body))
}

func (r eraser) bind(e *core.Let, body lambda.Term) lambda.Term {
	bindings := e.Bindings.List
	if e.Bindings.Recursive {
		return nested(r.at(e), r.recursion(e.Bindings), body)
	}
	for _, binding := range slices.Backward(bindings) {
		if onlyRenames(binding) {
			continue
		}
		let := &lambda.Let{At: r.at(e), Body: body}
		let.Pattern, let.Value = r.viewed(let.At, pattern(binding.Pattern), r.term(binding.Value))
		if len(bindings) == 1 && hasConstructor(let.Pattern) && !e.InModule { // OCaml reads such a let as a match
			body = leftToRight(let.Value, let)
		} else {
			let.Pattern, let.Value = partByPart(let.At, let.Pattern, let.Value)
			body = let
		}
	}
	return body
}

// partByPart makes let (p, q) = (a, b) match each part as soon as it is evaluated,
// where the program could tell. OCaml does so wherever the value ends in a tuple.
// The new value gives the variables of the pattern, and the new pattern binds them.
func partByPart(at lambda.At, p core.Pattern, value lambda.Term) (core.Pattern, lambda.Term) {
	if _, ok := p.(*core.TuplePattern); !ok || !lambda.IsNoticeable(p) {
		return p, value
	}
	outer, inner := &core.TuplePattern{Span: p.Where()}, &lambda.Block{At: at}
	copies := map[*core.Variable]*core.Variable{}
	for _, v := range core.BoundVariables(p) {
		copies[v] = &core.Variable{Span: v.Span, Name: v.Name}
		outer.Parts, inner.Parts = append(outer.Parts, binder(v)), append(inner.Parts, &lambda.Var{At: at, Variable: copies[v]})
	}
	for len(outer.Parts) < 2 {
		outer.Parts, inner.Parts = append(outer.Parts, &core.Wildcard{}), append(inner.Parts, &lambda.Literal{At: at, Value: core.Unit{}})
	}
	ends := endsOf(&value, nil)
	if !slices.ContainsFunc(ends, func(end *lambda.Term) bool { return isTuple(*end) }) {
		return p, value
	}
	p = renamed(p, copies)
	for _, end := range ends {
		*end = bindParts(at, p, *end, inner)
	}
	return outer, value
}

// endsOf appends the places of the terms whose value that at a place may give.
func endsOf(place *lambda.Term, ends []*lambda.Term) []*lambda.Term {
	switch e := (*place).(type) {
	case *lambda.If:
		return endsOf(&e.Else, endsOf(&e.Then, ends))
	case *lambda.Let:
		return endsOf(&e.Body, ends)
	case *lambda.LetRec:
		return endsOf(&e.Body, ends)
	case *lambda.Sequence:
		return endsOf(&e.Then, ends)
	case *lambda.Match:
		if len(e.Cases) == 0 { // a try
			ends = endsOf(&e.Scrutinee, ends)
		}
		for _, cases := range [][]lambda.Case{e.Cases, e.Handlers} {
			for i := range cases {
				ends = endsOf(&cases[i].Body, ends)
			}
		}
		return ends
	default:
		return append(ends, place)
	}
}

func bindParts(at lambda.At, p core.Pattern, value, body lambda.Term) lambda.Term {
	tuple, ok := p.(*core.TuplePattern)
	if !ok || !isTuple(value) {
		return &lambda.Let{At: at, Pattern: p, Value: value, Body: body}
	}
	for i, part := range value.(*lambda.Block).Parts {
		body = bindParts(at, tuple.Parts[i], part, body)
	}
	return body
}

func isTuple(e lambda.Term) bool {
	block, ok := e.(*lambda.Block)
	return ok && block.Shape.IsTuple()
}

func (r eraser) match(at lambda.At, scrutinee core.Term, cases []core.Case) lambda.Term {
	match := &lambda.Match{At: at, Scrutinee: r.term(scrutinee)}
	for _, c := range cases {
		erased := lambda.Case{Pattern: pattern(c.Pattern), Body: r.term(c.Body)}
		if c.Guard != nil {
			erased.Guard = r.term(c.Guard)
		}
		if c.Exception {
			match.Handlers = append(match.Handlers, erased)
		} else {
			match.Cases = append(match.Cases, erased)
		}
	}
	a := automaton{at}
	reraise := func(exception lambda.Term) lambda.Term { return r.primitive(at, "raise", exception) }
	match.Cases, match.Handlers = r.viewedCases(at, match.Cases, a.matchFailure), r.viewedCases(at, match.Handlers, reraise)
	if seesMutation(match.Cases) {
		match.Cases = a.cases(match.Cases, a.matchFailure)
	}
	if seesMutation(match.Handlers) {
		match.Handlers = a.cases(match.Handlers, reraise)
	}
	if len(match.Handlers) > 0 {
		return match
	}
	return leftToRight(match.Scrutinee, match)
}

// leftToRight makes a tuple that is matched on evaluate its parts in the order
// written, by naming them before the match.
func leftToRight(scrutinee, match lambda.Term) lambda.Term {
	if !isTuple(scrutinee) {
		return match
	}
	tuple := scrutinee.(*lambda.Block)
	last := true // the last part to be evaluated can stay where it is
	for i, part := range slices.Backward(tuple.Parts) {
		switch {
		case isAtom(part):
		case last:
			last = false
		default:
			match, tuple.Parts[i] = name(part, match)
		}
	}
	return match
}

// record evaluates the base of { e with … } first, and reads each field that is
// kept at its turn among the others.
func (r eraser) record(e *core.Record) lambda.Term {
	typ := unsealed.Field(e.Fields[0].Field).Record
	record := &lambda.Block{At: r.at(e), Shape: lambda.Shape{Record: typ}, Parts: make([]lambda.Term, len(typ.Fields))}
	for _, field := range e.Fields {
		record.Parts[field.Field.Index] = r.term(field.Value)
	}
	if e.Base == nil {
		return record
	}
	var whole lambda.Term = record
	base := r.term(e.Base)
	if !isAtom(base) {
		whole, base = name(base, record)
	}
	for i, field := range typ.Fields {
		if record.Parts[i] == nil {
			record.Parts[i] = &lambda.GetField{At: record.At, Record: base, Field: field}
		}
	}
	return whole
}

func isAtom(e lambda.Term) bool {
	switch e.(type) {
	case *lambda.Var, *lambda.Literal:
		return true
	default:
		return false
	}
}

// name returns let x = value in body, and x, which is new.
func name(value, body lambda.Term) (let, use lambda.Term) {
	at := lambda.At(*value.Place())
	x := &core.Variable{Span: source.Span(at)}
	return &lambda.Let{At: at, Pattern: &core.VarPattern{Span: x.Span, Variable: x}, Value: value, Body: body},
		&lambda.Var{At: at, Variable: x}
}
