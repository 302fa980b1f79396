package literal

import (
	"unicode"
	"unicode/utf8"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

func (p *printer) term(e syntax.Term, at precedence) {
	if at > termPrecedence(e) {
		p.write("(")
		defer p.write(")")
	}
	switch e := e.(type) {
	case *syntax.Literal:
		p.write(e.Value.String())
	case *syntax.Var:
		p.write(variableName(e.Variable))
	case *syntax.Abs:
		p.write("λ", variableName(e.Param), ". ")
		p.term(e.Body, loosest)
	case *syntax.AnnotatedAbs:
		p.write("λ", variableName(e.Param), " : ")
		p.typ(e.Annotation, loosest)
		p.write(". ")
		p.term(e.Body, loosest)
	case *syntax.App:
		p.term(e.Fun, leftmost)
		p.write(" ", e.Guide.String(), " ")
		p.term(e.Arg, tightest)
	case *syntax.Tuple:
		p.write("(")
		for i, part := range e.Parts {
			p.separate(i, ", ")
			p.term(part, leftmost)
		}
		p.write(")")
	case *syntax.If:
		p.write("if ")
		p.term(e.Condition, loosest)
		p.write(" then ")
		p.term(e.Then, leftmost)
		p.write(" else ")
		p.term(e.Else, loosest)
	case *syntax.Let:
		p.let(e)
	}
}

func (p *printer) let(e *syntax.Let) {
	outer := len(p.inScope)
	p.write("let ", variableName(e.Variable))
	if e.Annotation != nil {
		quantifiers, body := p.bindScoped(e.Annotation.Scoped)
		p.write(" : ", quantifiers)
		p.typ(body, loosest)
	}
	p.write(" = ")
	p.term(e.Value, loosest)
	p.inScope = p.inScope[:outer]
	p.write(" in ")
	p.term(e.Body, loosest)
}

func (p *printer) typing(e syntax.Term, want syntax.Type) {
	outer := len(p.inScope)
	quantifiers, body := p.bindScoped(want)
	p.term(e, loosest)
	p.write(" : ", quantifiers)
	p.typ(body, loosest)
	p.inScope = p.inScope[:outer]
}

// bindScoped brings into scope the quantifiers at the front of a let
// annotation, which a term may mention. It returns their text and the rest of t.
func (p *printer) bindScoped(t syntax.Type) (quantifiers string, body syntax.Type) {
	for forall, ok := t.(*syntax.Forall); ok && forall.Variable.Scoped; forall, ok = t.(*syntax.Forall) {
		quantifiers += "∀" + p.bind(forall.Variable) + ". "
		t = forall.Body
	}
	return quantifiers, t
}

func termPrecedence(e syntax.Term) precedence {
	switch e.(type) {
	case *syntax.Literal, *syntax.Var, *syntax.Tuple:
		return tightest
	case *syntax.App:
		return leftmost
	}
	return loosest
}

func variableName(x *core.Variable) string {
	if x == nil || x.Name == "" {
		return "_"
	}
	if first, _ := utf8.DecodeRuneInString(x.Name); first != '_' && !unicode.IsLetter(first) {
		return "( " + x.Name + " )"
	}
	return x.QualifiedName()
}
