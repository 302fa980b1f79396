package build

import (
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
)

// A level is how tightly an infix operator binds. These are OCaml's.
type level int

const (
	assignLevel   level = iota // :=
	tupleLevel                 // ,
	orLevel                    // || or
	andLevel                   // && &
	compareLevel               // =… <… >… |… &… $… !=
	appendLevel                // @… ^…
	consLevel                  // ::
	addLevel                   // +… -…
	multiplyLevel              // *… /… %… mod land lor lxor
	powerLevel                 // **… lsl lsr asr
)

func levelOf(operator string) level {
	switch operator {
	case ":=":
		return assignLevel
	case ",":
		return tupleLevel
	case "||", "or":
		return orLevel
	case "&&", "&":
		return andLevel
	case "::":
		return consLevel
	case "mod", "land", "lor", "lxor":
		return multiplyLevel
	case "lsl", "lsr", "asr":
		return powerLevel
	}
	switch operator[0] {
	case '@', '^':
		return appendLevel
	case '+', '-':
		return addLevel
	case '*', '/', '%':
		if strings.HasPrefix(operator, "**") {
			return powerLevel
		}
		return multiplyLevel
	}
	return compareLevel
}

// right returns the loosest level that an operator's right operand may have.
func (l level) right() level {
	switch l {
	case tupleLevel, compareLevel, addLevel, multiplyLevel: // these group to the left
		return l + 1
	}
	return l
}

func (b *builder) chain(tree parser.IChainContext) ast.Expr {
	links := tree.GetLinks()
	defer b.ascend(b.descend(tree, len(links)))
	e, _ := b.operation(b.operand(tree.GetFirst()), links, assignLevel)
	return e
}

// operation extends left by precedence climbing, up to the first operator that
// is looser than loosest. It returns the links that remain.
func (b *builder) operation(left ast.Expr, links []parser.ILinkContext, loosest level) (ast.Expr, []parser.ILinkContext) {
	var tuple *ast.Tuple
	for len(links) > 0 {
		operator := b.ident(links[0].GetStart())
		level := levelOf(operator.Name)
		if level < loosest {
			break
		}
		var right ast.Expr
		right, links = b.operation(b.rightOperand(links[0]), links[1:], level.right())
		at := left.Where().To(right.Where())
		switch {
		case level != tupleLevel:
			left = &ast.Infix{Span: at, Left: left, Operator: operator, Right: right}
		case tuple == nil:
			tuple = &ast.Tuple{Span: at, Parts: []ast.Expr{left, right}}
			left = tuple
		default:
			tuple.Span, tuple.Parts = at, append(tuple.Parts, right)
		}
	}
	return left, links
}

// An afterOperator is what follows an infix operator or a sign.
type afterOperator interface {
	GetPlain() parser.IOperandContext
	GetScoped() parser.ILetExprContext
}

func (b *builder) rightOperand(tree afterOperator) ast.Expr {
	if plain := tree.GetPlain(); plain != nil {
		return b.operand(plain)
	}
	return b.letExpr(tree.GetScoped())
}

// signed makes a sign part of a number, as OCaml does, so that -1.5 is a float.
func (b *builder) signed(tree *parser.SignedContext) ast.Expr {
	sign, operand := b.ident(tree.GetStart()), b.rightOperand(tree)
	if literal, ok := operand.(*ast.Literal); ok {
		if value, ok := withSign(sign.Name, literal.Value); ok {
			return &ast.Literal{Span: b.span(tree), Value: value}
		}
	}
	sign.Name = "~" + sign.Name
	return &ast.Prefix{Span: b.span(tree), Operator: sign, Operand: operand}
}
