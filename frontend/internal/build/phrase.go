package build

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
)

func (b *builder) phrase(tree antlr.ParserRuleContext) ast.Phrase {
	at := b.span(tree)
	switch tree := tree.(type) {
	case *parser.SequenceContext:
		return &ast.Expression{Span: at, Expr: b.sequence(tree)}
	case *parser.LetPhraseContext:
		return b.letPhrase(tree)
	case *parser.AssumptionContext:
		return &ast.Assumption{Span: at, Name: b.valueName(tree.GetName()), Type: b.typeExpr(tree.GetAnnotation())}
	case *parser.TypeGroupContext:
		return &ast.TypeGroup{Span: at, Nonrec: tree.GetNonrec() != nil, Types: each(tree.GetTypes(), b.typeDeclaration)}
	case *parser.ExceptionPhraseContext:
		return &ast.Exception{Span: at, Constructor: b.constructorDeclaration(tree.GetConstructor())}
	case *parser.ModuleAliasContext:
		return &ast.ModuleAlias{Span: at, Name: b.ident(tree.GetName()), Target: b.modulePath(tree.GetTarget())}
	case *parser.OpenPhraseContext:
		return &ast.OpenModule{Span: at, Module: b.modulePath(tree.GetModule())}
	}
	panic(fmt.Sprintf("build: %T is no phrase", tree))
}

func (b *builder) letPhrase(tree *parser.LetPhraseContext) ast.Phrase {
	head := tree.GetHead()
	if body := tree.GetBody(); body != nil {
		return &ast.Expression{Span: b.span(tree), Expr: b.let(head, b.stepsOf(body))}
	}
	if head.GetModule() != nil {
		panic(syntaxError(b.span(head), "this `let open` has no `in`").
			WithHelp("to open a module for the rest of the file, write `open` without `let`"))
	}
	return &ast.Definition{Bindings: b.bindings(head)}
}

func (b *builder) typeDeclaration(tree parser.ITypeDeclarationContext) ast.TypeDeclaration {
	declaration := ast.TypeDeclaration{
		Name:         b.ident(tree.GetName()),
		Params:       each(tree.GetParams(), b.typeParameter),
		Constructors: each(tree.GetConstructors(), b.constructorDeclaration),
	}
	if alias := tree.GetAlias(); alias != nil {
		declaration.Alias = b.typeExpr(alias)
	}
	if record := tree.GetRecord(); record != nil {
		declaration.Fields = each(record.GetFields(), b.fieldDeclaration)
	}
	return declaration
}

func (b *builder) typeParameter(tree parser.ITypeParameterContext) ast.Ident {
	return b.ident(tree.GetName())
}

func (b *builder) constructorDeclaration(tree parser.IConstructorDeclarationContext) ast.ConstructorDeclaration {
	declaration := ast.ConstructorDeclaration{Name: b.ident(tree.GetName())}
	if arguments := tree.GetArguments(); arguments != nil {
		declaration.Args = b.constructorArguments(arguments)
	}
	return declaration
}

func (b *builder) fieldDeclaration(tree parser.IFieldDeclarationContext) ast.FieldDeclaration {
	return ast.FieldDeclaration{
		Name:    b.ident(tree.GetName()),
		Mutable: tree.GetMutable() != nil,
		Type:    b.typeExpr(tree.GetAnnotation()),
	}
}
