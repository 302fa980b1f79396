package elaborate

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/lists"
)

// expr resolves an expression. An absent one stays absent.
func (r *resolver) expr(e ast.Expr) core.Term {
	r.spend(1)
	switch e := e.(type) {
	case nil:
		return nil
	case *ast.Literal:
		return &core.Literal{Span: e.Span, Value: constant(e.Value)}
	case *ast.Var:
		if place := r.place(e, e.Span); place != nil {
			return place
		}
		return r.use(e.Span, e.Path)
	case *ast.Hole:
		return r.hole(e)
	case *ast.Apply:
		return r.apply(e)
	case *ast.Infix:
		return r.infix(e)
	case *ast.Prefix:
		return r.prefix(e)
	case *ast.Index:
		return r.index(e)
	case *ast.Fun:
		return r.fun(e, nil)
	case *ast.Function:
		return matchingFunction(e.Span, r.valueCases(e.Cases))
	case *ast.TypeFun:
		return r.typeFun(e)
	case *ast.TypeApply:
		return &core.TypeApp{Span: e.Span, Fun: r.expr(e.Fun), Type: r.typ(e.Type)}
	case *ast.Annotated:
		return r.annotated(e.Span, e.Expr, e.Type)
	case *ast.Coerce:
		return r.coerce(e)
	case *ast.Lazy:
		return r.lazy(e)
	case *ast.LetOperator:
		return r.letOperator(e)
	case *ast.LetPhrase:
		return r.letPhrase(e)
	case *ast.Labelled:
		panic(abandon{source.NewDiagnostic(source.WrongLabel, e.Span, "only the argument of a function can have a label")})
	case *ast.Let:
		return r.let(e)
	case *ast.Open:
		return r.localOpen(e)
	case *ast.Tuple:
		return &core.Tuple{Span: e.Span, Parts: lists.Map(e.Parts, r.expr)}
	case *ast.Construct:
		return r.construct(e)
	case *ast.List:
		return r.list(e)
	case *ast.Array:
		r.allocates(e.Span)
		return &core.Array{Span: e.Span, Items: lists.Map(e.Items, r.expr)}
	case *ast.Record:
		return r.record(e, nil)
	case *ast.GetField:
		return r.getField(e)
	case *ast.SetField:
		return r.setField(e)
	case *ast.If:
		return &core.If{Span: e.Span, Condition: r.expr(e.Condition), Then: r.expr(e.Then), Else: r.expr(e.Else)}
	case *ast.Match:
		return &core.Match{Span: e.Span, Scrutinee: r.expr(e.Scrutinee), Cases: r.matchCases(e)}
	case *ast.Try:
		return &core.Try{Span: e.Span, Body: r.expr(e.Body), Cases: r.cases(e.Cases, true)}
	case *ast.Sequence:
		return &core.Sequence{Span: e.Span, First: r.expr(e.First), Then: r.expr(e.Then)}
	case *ast.While:
		return &core.While{Span: e.Span, Condition: r.expr(e.Condition), Body: r.expr(e.Body)}
	case *ast.For:
		return r.forLoop(e)
	case *ast.Assert:
		return &core.Assert{Span: e.Span, Condition: r.expr(e.Condition)}
	default:
		panic(bug.Unknown(e))
	}
}

// annotated resolves the type first, since that may load the type of a constructor in the term.
func (r *resolver) annotated(at source.Span, e ast.Expr, t ast.Type) *core.Annotated {
	return &core.Annotated{Span: at, Type: r.typ(t), Term: r.expr(e)}
}

func (r *resolver) coerce(e *ast.Coerce) core.Term {
	coerced := r.annotated(e.Span, e.Expr, e.Type)
	coerced.Coerced = true
	r.doubted++
	return coerced
}

func (r *resolver) lazy(e *ast.Lazy) core.Term {
	thunk := &core.Abs{Span: e.Span, Param: &core.LiteralPattern{Span: e.Span, Value: core.Unit{}}, Body: r.expr(e.Body)}
	return operation(e.Span, core.Delayed, r.libraryValue(e.Span, "Lazy", "from_fun"), thunk)
}

func constant(c ast.Constant) core.Constant {
	switch c := c.(type) {
	case ast.Bool:
		return core.Bool(c)
	case ast.Int:
		return core.Int(c)
	case ast.Int32:
		return core.Int32(c)
	case ast.Int64:
		return core.Int64(c)
	case ast.Float:
		return core.Float(c)
	case ast.Char:
		return core.Char(c)
	case ast.String:
		return core.String(c)
	}
	return core.Unit{}
}

// use resolves the use of a value. An unbound one is reported once a phrase, and
// gets a variable that nothing binds, so that the rest of the phrase is still checked.
func (r *resolver) use(at source.Span, path ast.Path) *core.Var {
	use := &core.Var{Span: at, Written: written(path)}
	meaning := r.lookup(valueKind, path)
	r.notice(valueKind, path, meaning)
	if v, ok := meaning.(*core.Variable); ok {
		use.Variable = v
		if v.AllocatesState() {
			r.allocates(at)
		}
		return use
	}
	if r.unboundSeen == nil {
		r.unboundSeen = map[string]bool{}
	}
	if !r.unboundSeen[use.Written] {
		r.unboundSeen[use.Written] = true
		r.report(r.unbound(valueKind, path))
	}
	use.Variable = &core.Variable{Name: path.Name}
	return use
}

func (r *resolver) hole(e *ast.Hole) core.Term {
	hole := &core.Hole{Span: e.Span}
	r.holes++
	if r.holes > source.MaxErrors {
		return hole // it will not be reported
	}
	for entry := range r.scope.visible(valueKind) {
		if v := entry.meaning.(*core.Variable); v.Origin == core.Local {
			hole.Locals = append(hole.Locals, v)
		}
	}
	return hole
}

// fun takes the lets that give earlier optional parameters their defaults: see label.go.
func (r *resolver) fun(e *ast.Fun, due *defaults) core.Term {
	abs, param := &core.Abs{Span: e.Span}, e.Param
	before := r.scope.checkpoint()
	labelled, isLabelled := param.(*ast.LabelledPattern)
	if annotated, ok := param.(*ast.AnnotatedPattern); ok {
		param, abs.Annotation = annotated.Pattern, r.typ(annotated.Type)
	}
	if isLabelled {
		due = r.labelledParameter(abs, labelled, due)
	} else {
		abs.Param = r.bind(param)
	}
	if due == nil {
		abs.Body = r.expr(e.Body)
	} else {
		abs.Body = r.withDefaults(e.Body, due)
	}
	r.scope.restore(before)
	if abs.Annotation == nil && !isLabelled && mayGeneralize(abs.Param, false) {
		return matchingFunction(e.Span, []core.Case{{Pattern: abs.Param, Body: abs.Body}})
	}
	return abs
}

// mayGeneralize reports whether OCaml could make a variable of a parameter polymorphic, as
// only a match does here: one within a polymorphic field, or the x of None as x.
func mayGeneralize(p core.Pattern, inAlias bool) bool {
	switch p := p.(type) {
	case *core.AliasPattern:
		inAlias = true
	case *core.ConstructPattern:
		if inAlias && len(p.Constructor.Type.Params) > 0 {
			return true
		}
	case *core.RecordPattern:
		for _, f := range p.Fields {
			_, isPolymorphic := f.Field.Type.(*core.ForallType)
			if isPolymorphic && len(core.Subpatterns(f.Pattern)) > 0 || inAlias && len(f.Field.Record.Params) > 0 {
				return true
			}
		}
	default:
	}
	return slices.ContainsFunc(core.Subpatterns(p), func(part core.Pattern) bool { return mayGeneralize(part, inAlias) })
}

// matchingFunction is function p -> e | ….
func matchingFunction(at source.Span, cases []core.Case) core.Term {
	param := &core.Variable{Span: at}
	return &core.Abs{
		Span:  at,
		Param: &core.VarPattern{Span: at, Variable: param},
		Body:  &core.Match{Span: at, Scrutinee: &core.Var{Span: at, Variable: param}, Cases: cases},
	}
}

func (r *resolver) typeFun(e *ast.TypeFun) core.Term {
	abs := &core.TypeAbs{Span: e.Span, Param: newTypeVariable(e.Param)}
	before := r.scope.checkpoint()
	r.scope.declare(name{typeKind, abs.Param.Name}, abs.Param)
	r.logDeclaration(typeKind, e.Param, abs.Param)
	captured := r.captured
	r.captured = append(slices.Clip(captured), abs.Param)
	abs.Body = r.within(e.Body, before)
	r.captured = captured
	return abs
}

func (r *resolver) localOpen(e *ast.Open) core.Term {
	before := r.scope.checkpoint()
	r.open(e.Module)
	return &core.Open{Span: e.Span, Module: written(e.Module), Body: r.within(e.Body, before)}
}

func (r *resolver) forLoop(e *ast.For) core.Term {
	loop := &core.For{Span: e.Span, Down: e.Down, From: r.expr(e.From), To: r.expr(e.To)}
	before := r.scope.checkpoint()
	loop.Counter = r.bind(e.Counter)
	loop.Body = r.expr(e.Body)
	r.scope.restore(before)
	return loop
}

func (r *resolver) matchCases(e *ast.Match) []core.Case {
	for _, c := range e.Cases {
		if !c.Exception {
			return r.cases(e.Cases, false)
		}
	}
	r.fail(source.NewDiagnostic(source.Syntax, e.Span, "this `match` has only `exception` cases").
		WithHelp("add a case for the value, or use `try … with`"))
	return nil
}

func (r *resolver) valueCases(cases []ast.Case) []core.Case {
	for _, c := range cases {
		if c.Exception {
			r.refuse(source.Syntax, c.Pattern.Where(), "an `exception` case belongs in a `match`")
		}
	}
	return r.cases(cases, false)
}

func (r *resolver) cases(cases []ast.Case, handlers bool) []core.Case {
	return lists.Map(cases, func(c ast.Case) core.Case {
		before := r.scope.checkpoint()
		resolved := core.Case{Exception: c.Exception || handlers, Pattern: r.bind(c.Pattern), Guard: r.expr(c.Guard), Body: r.expr(c.Body)}
		r.scope.restore(before)
		return resolved
	})
}
