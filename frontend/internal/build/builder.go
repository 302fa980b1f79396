// Package build turns the parse tree of a phrase into its AST. It applies
// precedence to the grammar's flat chains, reads literals, and rejects what the
// grammar lets through for the sake of a short lookahead.
package build

import (
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// MaxDepth limits the depth of an AST. Package frontend explains it.
const MaxDepth = 250_000

// Phrase returns the AST for an expression or a definition, or the first error in it.
// readPhrases reads the text of a struct within it, from after the keyword to its end. For copies, see [Kept].
func Phrase(file *source.File, tree antlr.ParserRuleContext, copies bool, readPhrases func(source.Span) []ast.Phrase) (phrase ast.Phrase, problem *source.Diagnostic) {
	defer catch(&problem)
	b := builder{file: file, copies: copies, readPhrases: readPhrases}
	return b.phrase(tree), nil
}

// Kept returns a piece of the text for the AST to hold. A phrase that outlives
// edits needs copies, or it would keep its whole version of the file alive.
func Kept(piece string, copies bool) string {
	if copies {
		return strings.Clone(piece)
	}
	return piece
}

// Heuristic returns the name in [@@@heuristic "name"].
func Heuristic(file *source.File, tree *parser.HeuristicContext) (name ast.Ident, problem *source.Diagnostic) {
	defer catch(&problem)
	b := builder{file: file}
	at := b.tokenSpan(tree.GetName())
	return ast.Ident{Span: at, Name: string(text(at))}, nil
}

// catch stops the panic with which the builder gives up on a phrase. Any other is a bug.
func catch(problem **source.Diagnostic) {
	switch thrown := recover().(type) {
	case nil:
	case *source.Diagnostic:
		*problem = thrown
	default:
		panic(thrown)
	}
}

type builder struct {
	file        *source.File
	copies      bool
	readPhrases func(source.Span) []ast.Phrase
	depth       int // the items of the chains around the node being built
	splits      int // the split cases around it

	// The patterns behind `exception` that no match has claimed yet.
	inMatchCase bool
	exceptions  map[ast.Pattern]bool
}

func syntaxError(at source.Span, message string) *source.Diagnostic {
	return source.NewDiagnostic(source.Syntax, at, message)
}

// descend accounts for a chain, which later passes will see as nesting.
// The caller passes the result to ascend when it leaves the chain.
func (b *builder) descend(chain antlr.ParserRuleContext, items int) int {
	if b.depth += items; b.depth > MaxDepth {
		message := fmt.Sprintf("this chain is longer than the limit of %d items", MaxDepth)
		panic(source.NewDiagnostic(source.NestedTooDeeply, b.tokenSpan(chain.GetStart()), message).
			WithNote("the items of the chains around it count too").
			WithHelp("split it into several top-level definitions"))
	}
	return items
}

func (b *builder) ascend(items int) { b.depth -= items }

func (b *builder) span(tree antlr.ParserRuleContext) source.Span {
	return b.file.Span(tree.GetStart().GetStart(), tree.GetStop().GetStop()+1)
}

func (b *builder) tokenSpan(t antlr.Token) source.Span {
	return b.file.Span(t.GetStart(), t.GetStop()+1)
}

// firstKind returns the kind of a tree's first token.
func firstKind(tree antlr.ParserRuleContext) int { return tree.GetStart().GetTokenType() }

func precedes(a, b antlr.ParserRuleContext) bool {
	return a.GetStart().GetStart() < b.GetStart().GetStart()
}

// widened stretches a node's span over the brackets around it.
func widened[Node interface{ Where() source.Span }](node Node, brackets source.Span) Node {
	any(node).(interface{ Widen(source.Span) }).Widen(brackets)
	return node
}

// each builds a node from every tree.
func each[Tree, Node any](trees []Tree, build func(Tree) Node) []Node {
	if len(trees) == 0 {
		return nil
	}
	nodes := make([]Node, len(trees))
	for i, tree := range trees {
		nodes[i] = build(tree)
	}
	return nodes
}

func (b *builder) ident(t antlr.Token) ast.Ident {
	at := b.tokenSpan(t)
	name := at.Source()
	if t.GetTokenType() == parser.TYPE_VARIABLE { // spaces may follow its quote
		name = strings.ReplaceAll(name, " ", "")
	}
	return ast.Ident{Span: at, Name: Kept(name, b.copies)}
}

func (b *builder) valueName(tree parser.IValueNameContext) ast.Ident {
	operator := tree.GetName()
	if operator == nil {
		return b.ident(tree.GetStart())
	}
	if firstKind(operator) == parser.CONS {
		panic(syntaxError(b.span(operator), "`::` is a constructor, and cannot name a value"))
	}
	return b.operator(operator, b.span(tree))
}

// operator returns the name of an operator in parentheses.
func (b *builder) operator(tree parser.IOperatorContext, parentheses source.Span) ast.Ident {
	name := b.span(tree).Source()
	if kind := firstKind(tree); kind == parser.FUNCTION_FIRST || kind == parser.ARGUMENT_FIRST {
		message := fmt.Sprintf("`%s` is reserved, and cannot be defined or used as a value", name)
		panic(source.NewDiagnostic(source.ReservedOperator, b.span(tree), message).
			WithNote("`f $> x` and `f <$ x` are applications with a guide").
			WithHelp("choose another operator, such as `$>>` or `<$$`"))
	}
	return ast.Ident{Span: parentheses, Name: Kept(name, b.copies)}
}

func pathOf(modules []ast.Ident, name ast.Ident) ast.Path {
	if len(modules) == 0 {
		return ast.Path{Span: name.Span, Name: name.Name}
	}
	return ast.Path{Span: modules[0].To(name.Span), Modules: modules, Name: name.Name}
}

// lastOf returns the path to the last of the names, through the others.
func lastOf(names []ast.Ident) ast.Path {
	last := len(names) - 1
	return pathOf(names[:last:last], names[last])
}

func (b *builder) modulePath(tree parser.IModulePathContext) ast.Path {
	return lastOf(each(tree.GetNames(), b.ident))
}

// A qualifiedName is the path of a type, a field or a module type.
type qualifiedName interface {
	GetModules() []antlr.Token
	GetName() antlr.Token
}

func (b *builder) path(tree qualifiedName) ast.Path {
	return pathOf(each(tree.GetModules(), b.ident), b.ident(tree.GetName()))
}

// punned returns the variable that a field stands for when it is written alone.
func punned(field ast.Path) ast.Ident {
	at := field.Span
	at.Start = at.End - int32(len(field.Name))
	return ast.Ident{Span: at, Name: field.Name}
}
