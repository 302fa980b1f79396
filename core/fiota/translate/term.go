package translate

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/fiota"
	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/unsealed"
)

// term translates e : A□ to a term of type |A□|.
func (t *translator) term(n *evidence.Node) fiota.Term {
	t.Spend(1)
	switch n.Rule { // the rules that leave no form of e behind
	case evidence.TAll, evidence.TTAbsAll:
		return t.generalized(n)
	case evidence.TGen:
		return t.coerce(n.Premises[1], t.generalized(n.Premises[0]))
	case evidence.TAnn:
		return t.coerce(n.Premises[0], t.term(n.Premises[1]))
	case evidence.TSugar, evidence.TTApp, evidence.TTAbs:
		if format, ok := n.Judgment.(evidence.Typing).Term.(*core.Format); ok && t.abridges {
			return &fiota.Literal{Span: format.Span, Value: core.String(format.Text)}
		}
		return t.term(n.Premises[0])
	}
	switch e := n.Judgment.(evidence.Typing).Term.(type) {
	case *core.Literal: // T-Unit
		return t.coerce(n.Premises[0], &fiota.Literal{Span: e.Span, Value: e.Value})
	case *core.Var: // T-Var
		return t.coerce(n.Premises[0], &fiota.Var{Span: e.Span, Variable: e.Variable})
	case *core.Abs:
		return t.abstraction(e, n)
	case *core.App:
		return t.application(e, n)
	case *core.Let:
		if at := e.Bindings.Span; t.abridges && !at.IsZero() && at.File.IsLibrary() { // a member of a local Map.Make (…)
			return t.term(n.Premises[1])
		}
		return &fiota.Let{Span: e.Span, Bindings: t.bindings(n.Premises[0]), Body: t.term(n.Premises[1]), Inserted: e.Inserted, InModule: e.InModule}
	case *core.Sequence:
		return &fiota.Sequence{Span: e.Span, First: t.term(n.Premises[0]), Then: t.term(n.Premises[1])}
	case *core.Tuple:
		return &fiota.Tuple{Span: e.Span, Parts: lists.Map(n.Premises, t.term)}
	case *core.If:
		return t.conditional(e, n.Premises)
	case *core.Match:
		return t.match(e, n.Premises)
	case *core.Try:
		return t.try(e, n.Premises)
	case *core.Construct, *core.Array, *core.Record:
		return t.data(e, n.Premises)
	case *core.Annotated, *core.Assert, *core.For, *core.Format, *core.GetField, *core.Hole, *core.LetModule, *core.Open,
		*core.SetField, *core.TypeAbs, *core.TypeApp, *core.While:
		return t.operation(e, n)
	default:
		panic(bug.Unknown(e))
	}
}

// generalized is Λās. M, for a rule that binds ās over its one premise.
func (t *translator) generalized(n *evidence.Node) fiota.Term {
	params := t.Bind(n)
	return typeAbs(params, t.term(n.Premises[0]))
}

func typeAbs(params []*ftype.Type, body fiota.Term) fiota.Term {
	if len(params) == 0 {
		return body
	}
	return &fiota.TypeAbs{Span: body.Where(), Params: params, Body: body}
}

func (t *translator) abstraction(e *core.Abs, n *evidence.Node) fiota.Term {
	rest := premises(n.Premises)
	abs := &fiota.Abs{Span: e.Span, Type: t.Parameter(n)}
	if name, ok := e.Param.(*core.VarPattern); ok {
		abs.Param = &fiota.VarPattern{Span: name.Span, Binder: t.binder(n)}
	} else {
		abs.Param = t.pattern(rest.next())
	}
	if abs.Body = t.term(rest.next()); len(rest) == 0 {
		return abs
	}
	// T-AbsFunB, T-AAbsFun
	param := t.coercion(rest.next())
	if isIdentity(param) {
		return abs
	}
	want := t.Plain(n.Judgment.(evidence.Typing).Want)
	arrow := &fiota.Arrow{Param: param, Domain: want.Param(), Result: &fiota.Identity{Type: want.Result()}}
	return &fiota.Coerce{Span: e.Span, Coercion: arrow, Term: abs}
}

func (t *translator) application(e *core.App, n *evidence.Node) fiota.Term {
	function, argument := n.Premises[0], n.Premises[1]
	if n.Rule == evidence.TAppL {
		function, argument = argument, function
	}
	return &fiota.App{Span: e.Span, Fun: t.term(function), Arg: t.term(argument), Notation: e.Notation}
}

// data translates a form that builds a T As, where T As <:L A□ comes before the parts.
func (t *translator) data(e core.Term, rest premises) fiota.Term {
	var base fiota.Term
	if record, ok := e.(*core.Record); ok && record.Base != nil {
		base = t.record(&rest)
	}
	subtyping := rest.next()
	instance, _ := t.Sides(subtyping)
	parts := lists.Map(rest, t.term)
	switch e := e.(type) {
	case *core.Construct:
		return t.coerce(subtyping, &fiota.Construct{Span: e.Span, Constructor: unsealed.Constructor(e.Constructor), Type: instance, Args: parts})
	case *core.Array:
		return t.coerce(subtyping, &fiota.Array{Span: e.Span, Type: instance, Items: parts})
	default:
	}
	record := &fiota.Record{Span: e.Where(), Type: instance, Base: base}
	for i, f := range e.(*core.Record).Fields {
		record.Fields = append(record.Fields, fiota.FieldValue{Field: unsealed.Field(f.Field), Value: parts[i]})
	}
	return t.coerce(subtyping, record)
}

// record translates the two premises e : ⟦B⟧ and B <:L T Bs.
func (t *translator) record(rest *premises) fiota.Term {
	record := t.term(rest.next())
	return t.coerce(rest.next(), record)
}

// operation translates a form with a type of its own, which its last premise subsumes.
func (t *translator) operation(e core.Term, n *evidence.Node) fiota.Term {
	rest := premises(n.Premises)
	next := func() fiota.Term { return t.term(rest.next()) }
	var m fiota.Term
	switch e := e.(type) {
	case *core.GetField:
		m = &fiota.GetField{Span: e.Span, Record: t.record(&rest), Field: unsealed.Field(e.Field)}
	case *core.SetField:
		m = &fiota.SetField{Span: e.Span, Record: t.record(&rest), Field: unsealed.Field(e.Field), Value: next()}
	case *core.While:
		m = &fiota.While{Span: e.Span, Condition: next(), Body: next()}
	case *core.For:
		m = &fiota.For{Span: e.Span, Down: e.Down, From: next(), To: next(), Counter: t.pattern(rest.next()), Body: next()}
	case *core.Assert:
		m = &fiota.Assert{Span: e.Span, Condition: next(), Absurd: n.Rule == evidence.TAbsurd}
	default:
		bug.Misrouted(e)
	}
	return t.coerce(rest.next(), m)
}
