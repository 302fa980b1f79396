package erased

import (
	"slices"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// term reads a chain of lets, λs and sequences. The span of each is only its first token.
func (p *parser) term() (whole lambda.Term) {
	scope := len(p.shadowed)
	for rest := &whole; rest != nil; {
		rest = p.link(rest)
	}
	p.leave(scope)
	return whole
}

// link reads a term into a place. It returns the place of its last part, if that is still to be read.
func (p *parser) link(place *lambda.Term) (rest *lambda.Term) {
	if p.at("let") || p.at(`\`) {
		return p.binding(place)
	}
	*place = p.statement()
	if !p.accept(";") {
		return nil
	}
	sequence := &lambda.Sequence{At: lambda.At(p.last), First: *place}
	*place = sequence
	return &sequence.Then
}

func (p *parser) binding(place *lambda.Term) (body *lambda.Term) {
	at := lambda.At(p.token.Span)
	if p.accept(`\`) {
		abs := &lambda.Abs{At: at, Param: p.binder(core.Local, (*patternParser).atom).enter()}
		p.expect(".")
		*place = abs
		return &abs.Body
	}
	p.expect("let")
	p.descend()
	if p.accept("rec") {
		let := &lambda.LetRec{At: at, Functions: p.functions(core.Local)}
		*place, body = let, &let.Body
	} else {
		let := &lambda.Let{At: at}
		let.Pattern, let.Value = p.definition(core.Local)
		*place, body = let, &let.Body
	}
	p.depth--
	p.expect("in")
	return body
}

func (p *parser) definition(origin core.Origin) (core.Pattern, lambda.Term) {
	binder := p.binder(origin, (*patternParser).pattern)
	p.expect("=")
	bound := p.term()
	return binder.enter(), bound
}

// recursiveGroups looks ahead for the names of each let rec, since a function
// can use those after it. An and belongs to the innermost let that has had no in.
func recursiveGroups(s scanner) map[int32][]token {
	groups := map[int32][]token{}
	var lets []int32
	for s.advance(); s.token.kind != endOfText; {
		word := s.token
		s.advance()
		switch innermost := len(lets) - 1; {
		case word.kind != keyword:
		case word.text == "let":
			lets = append(lets, s.token.Start)
		case innermost < 0:
		case word.text == "in":
			lets = lets[:innermost]
		case word.text == "rec" || word.text == "and":
			groups[lets[innermost]] = append(groups[lets[innermost]], s.token)
		}
	}
	return groups
}

// functions reads what follows let rec.
func (p *parser) functions(origin core.Origin) (functions []lambda.Function) {
	for _, name := range p.groups[p.last.Start] {
		v := newVariable(name, origin)
		functions = append(functions, lambda.Function{Variable: v})
		p.enter(name.text, v)
	}
	for i := range functions {
		if i > 0 {
			p.expect("and")
		}
		name := p.take(lowerName, "a name")
		p.expect("=")
		abs, ok := p.term().(*lambda.Abs)
		if !ok {
			p.fail(source.RecursiveValue, name.Span, "`let rec` must bind a function")
		}
		functions[i].Abs = abs
	}
	return functions
}

func (p *parser) statement() (e lambda.Term) {
	p.descend()
	if p.token.kind == keyword && !p.at("true") && !p.at("false") && !p.at("assert") {
		e = p.control()
	} else {
		e = p.operation()
	}
	p.depth--
	return e
}

func (p *parser) control() lambda.Term {
	at := lambda.At(p.token.Span)
	switch {
	case p.accept("if"):
		e := &lambda.If{At: at, Condition: p.statement()}
		p.expect("then")
		e.Then = p.statement()
		p.expect("else")
		e.Else = p.statement()
		return e
	case p.at("match") || p.at("try"):
		return p.match()
	case p.accept("while"):
		return &lambda.While{At: at, Condition: p.statement(), Body: p.loopBody()}
	case p.accept("for"):
		return p.count(at)
	}
	p.unexpected("a term")
	return nil
}

func (p *parser) loopBody() lambda.Term {
	p.expect("do")
	body := p.term()
	p.expect("done")
	return body
}

func (p *parser) count(at lambda.At) lambda.Term {
	counter, scope := p.binder(core.Local, (*patternParser).atom), len(p.shadowed)
	p.expect("=")
	e := &lambda.For{At: at, From: p.statement()}
	if e.Down = p.accept("downto"); !e.Down {
		p.expect("to")
	}
	e.To, e.Counter, e.Body = p.statement(), counter.enter(), p.loopBody()
	p.leave(scope)
	return e
}

func (p *parser) match() lambda.Term {
	e, isTry := &lambda.Match{At: lambda.At(p.token.Span)}, p.at("try")
	p.advance()
	e.Scrutinee = p.term()
	p.expect("with")
	for p.accept("|") {
		cases, scope := &e.Cases, len(p.shadowed)
		if isTry || p.accept("exception") {
			cases = &e.Handlers
		}
		c := lambda.Case{Pattern: p.binder(core.Local, (*patternParser).pattern).enter()}
		if p.accept("when") {
			c.Guard = p.statement()
		}
		p.expect("->")
		c.Body = p.term()
		*cases = append(*cases, c)
		p.leave(scope)
	}
	if len(e.Cases) == 0 && (!isTry || len(e.Handlers) == 0) {
		p.unexpected("a case")
	}
	p.expect("end")
	return e
}

func (p *parser) operation() lambda.Term {
	start := p.token.Start
	e := p.application()
	switch {
	case p.at("::"):
		return p.consChain(e)
	case p.at("<-"):
		return p.assignment(start, e)
	}
	for name := p.token.text; p.token.kind == operator && p.token.text == name; {
		function := p.variable("(" + name + ")")
		args := []lambda.Term{e, p.application()}
		e = &lambda.App{At: p.since(start), Fun: function, Args: args}
	}
	return e
}

func (p *parser) consChain(first lambda.Term) lambda.Term {
	at, items := lambda.At(p.token.Span), []lambda.Term{first}
	for p.accept("::") {
		items = append(items, p.application())
	}
	return list(at, items[:len(items)-1], items[len(items)-1])
}

func list(at lambda.At, items []lambda.Term, end lambda.Term) lambda.Term {
	for _, item := range slices.Backward(items) {
		end = &lambda.Block{At: at, Shape: lambda.Shape{Constructor: core.Cons}, Parts: []lambda.Term{item, end}}
	}
	return end
}

func (p *parser) assignment(start int32, target lambda.Term) lambda.Term {
	field, ok := target.(*lambda.GetField)
	if !ok || !field.Field.Mutable {
		p.fail(source.ImmutableField, source.Span(p.since(start)), "only a mutable field can be assigned")
		return nil
	}
	p.advance()
	contents := p.statement()
	return &lambda.SetField{At: p.since(start), Record: field.Record, Field: field.Field, Value: contents}
}

func (p *parser) startsAtom() bool {
	switch p.token.kind {
	case lowerName, upperName, literal:
		return true
	}
	return p.at("(") || p.at("[") || p.at("[|") || p.at("{") || p.at("true") || p.at("false")
}

func (p *parser) application() lambda.Term {
	start := p.token.Start
	if p.accept("assert") {
		condition := p.atom()
		return &lambda.Assert{At: p.since(start), Condition: condition}
	}
	if k := p.constructors[p.token.text]; p.token.kind == upperName && k != nil && len(k.Args) > 0 {
		p.advance()
		args := arguments(p, k, p.atom, p.statement)
		return &lambda.Block{At: p.since(start), Shape: lambda.Shape{Constructor: k}, Parts: args}
	}
	function := p.atom()
	var args []lambda.Term
	for p.startsAtom() {
		args = append(args, p.atom())
	}
	if args == nil {
		return function
	}
	return &lambda.App{At: p.since(start), Fun: function, Args: args}
}

func (p *parser) atom() (e lambda.Term) {
	start := p.token.Start
	if p.accept("(") {
		e = p.parenthesized(start)
	} else {
		e = p.otherAtom(start)
	}
	for p.accept(".") {
		field := p.field()
		e = &lambda.GetField{At: p.since(start), Record: e, Field: field}
	}
	return e
}

func (p *parser) parenthesized(start int32) lambda.Term {
	if p.accept(")") {
		return &lambda.Literal{At: p.since(start), Value: core.Unit{}}
	}
	parts := []lambda.Term{p.term()}
	for p.accept(",") {
		parts = append(parts, p.statement())
	}
	p.expect(")")
	if len(parts) == 1 {
		return parts[0]
	}
	return &lambda.Block{At: p.since(start), Parts: parts}
}

// constant reads a literal other than (), if one is next.
func (p *parser) constant() core.Constant {
	switch {
	case p.token.kind == literal:
		return p.take(literal, "").constant
	case p.accept("true"):
		return core.Bool(true)
	case p.accept("false"):
		return core.Bool(false)
	}
	return nil
}

func (p *parser) otherAtom(start int32) lambda.Term {
	if constant := p.constant(); constant != nil {
		return &lambda.Literal{At: p.since(start), Value: constant}
	}
	e := &lambda.Block{}
	item := func() { e.Parts = append(e.Parts, p.statement()) }
	switch {
	case p.token.kind == lowerName:
		return p.variable(p.token.text)
	case p.token.kind == upperName:
		e.Shape.Constructor = p.bareConstructor()
	case p.accept("["):
		p.series(";", "]", item)
		at := p.since(start)
		return list(at, e.Parts, &lambda.Block{At: at, Shape: lambda.Shape{Constructor: core.Nil}})
	case p.accept("[|"):
		e.Shape.Array = true
		p.series(";", "|]", item)
	case p.accept("{"):
		p.record(e)
	default:
		p.unexpected("a term")
	}
	e.At = p.since(start)
	return e
}

func (p *parser) bareConstructor() *core.Constructor {
	k := p.constructor()
	if len(k.Args) > 0 {
		p.fail(source.WrongArity, p.last, "`"+k.Name+"` needs parentheses round it and its arguments")
	}
	return k
}

func (p *parser) record(e *lambda.Block) {
	const message = "a record must give all the fields of its type, in order"
	p.series(";", "}", func() {
		field := p.field()
		if field.Index != len(e.Parts) || field.Index > 0 && field.Record != e.Shape.Record {
			p.fail(source.WrongFields, p.last, message)
		}
		p.expect("=")
		e.Shape.Record, e.Parts = field.Record, append(e.Parts, p.statement())
	})
	if e.Shape.Record == nil || len(e.Parts) != len(e.Shape.Record.Fields) {
		p.fail(source.WrongFields, p.last, message)
	}
}

// variable reads the current token as a use of the name.
func (p *parser) variable(name string) lambda.Term {
	e := &lambda.Var{At: lambda.At(p.token.Span), Variable: p.variables[name]}
	if e.Variable == nil {
		p.fail(source.UnboundValue, p.token.Span, "`"+name+"` is not in scope")
	}
	p.advance()
	return e
}
