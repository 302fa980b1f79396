package erased

import (
	"fmt"
	"math"
	"strings"

	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// maxDepth is how deep terms and patterns may be. It keeps every pass over them within Go's stack.
const maxDepth = 300_000

// maxArity is the most arguments that a constructor may take.
const maxArity = 1 << 20

type parser struct {
	scanner
	depth int

	variables    map[string]*core.Variable
	shadowed     []shadow // to be put back as scopes end
	constructors map[string]*core.Constructor
	fields       map[string]*core.Field
	noTypes      []core.Type       // shared by all constructors, since only the number of their Args matters
	groups       map[int32][]token // the names of each let rec, by the offset of its first
}

type shadow struct {
	name     string
	variable *core.Variable
}

// Parse reads the text that [Print] gives, or returns the first error in it.
func Parse(file *source.File) (*lambda.Program, *source.Diagnostic) {
	first := file.Line(1)
	if len(file.Text()) >= math.MaxInt32 {
		return nil, source.NewDiagnostic(source.SourceTooLarge, file.Span(0, 0), "this file is too large")
	}
	if line := strings.TrimSpace(first.Source()); line != header {
		message := "this is not an erased program"
		if name, _, _ := strings.Cut(header, " "); strings.HasPrefix(line, name) {
			message = "this erased program is in a version of the format that is not known"
		}
		return nil, source.NewDiagnostic(source.Syntax, first, message).
			WithLabel("expected `" + header + "`").WithHelp("`mlbh emit --stage erased FILE` prints a program in this format")
	}
	p := &parser{
		scanner:   scanner{file: file, token: token{Span: first}},
		variables: map[string]*core.Variable{}, constructors: map[string]*core.Constructor{}, fields: map[string]*core.Field{},
	}
	for _, exception := range core.PredeclaredExceptions() {
		p.constructors[exception.Name] = exception
	}
	p.groups = recursiveGroups(p.scanner)
	p.advance()
	program := p.program()
	if p.err != nil {
		return nil, p.err
	}
	return program, nil
}

func (p *parser) program() *lambda.Program {
	program := &lambda.Program{}
	for p.token.kind != endOfText && program.Result == nil {
		var phrase lambda.Phrase
		switch {
		case p.accept("in"):
			program.Result = p.shallow(p.term())
		case p.accept("type"):
			p.typeDeclaration()
		case p.accept("exception"):
			p.constructorDeclaration(core.ExnType)
		case p.accept("external"):
			phrase = p.declaration(core.Primitive)
		case p.accept("val"):
			phrase = p.declaration(core.Assumed)
		case !p.accept("let"):
			p.unexpected("a phrase")
		case p.accept("rec"):
			functions := p.functions(core.TopLevel)
			for _, f := range functions {
				p.shallow(f.Abs)
			}
			phrase = &lambda.Recursion{Functions: functions}
		default:
			pattern, bound := p.definition(core.TopLevel)
			phrase = &lambda.Definition{Pattern: pattern, Value: p.shallow(bound)}
		}
		if phrase != nil {
			program.Phrases = append(program.Phrases, phrase)
		}
	}
	if p.token.kind != endOfText {
		p.unexpected("the end of the program")
	}
	return program
}

func (p *parser) at(text string) bool {
	return p.token.kind != literal && p.token.kind != endOfText && p.token.text == text
}

func (p *parser) accept(text string) bool {
	found := p.at(text)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "`")
	}
}

func (p *parser) unexpected(wanted string) { p.fail(source.Syntax, p.token.Span, "expected "+wanted) }

func (p *parser) take(kind tokenKind, what string) token {
	t := p.token
	if t.kind != kind {
		p.unexpected(what)
	}
	p.advance()
	return t
}

// since returns the span from an offset to the end of the last token.
func (p *parser) since(start int32) lambda.At {
	return lambda.At{File: p.file, Start: start, End: max(start, p.last.End)}
}

// series reads items up to and with a closer.
func (p *parser) series(separator, closer string, item func()) {
	if p.accept(closer) {
		return
	}
	p.descend() // a second time, since this way down takes more of Go's stack
	for item(); p.accept(separator); {
		item()
	}
	p.depth--
	p.expect(closer)
}

func (p *parser) descend() {
	if p.depth++; p.depth > maxDepth {
		p.tooDeep(p.token.Span)
	}
}

func (p *parser) tooDeep(at source.Span) {
	p.fail(source.NestedTooDeeply, at, "this is nested too deeply")
}

// shallow checks the depth of a term, since chains are read by loops that do not count it.
func (p *parser) shallow(e lambda.Term) lambda.Term {
	layer := []lambda.Term{e}
	for depth := 0; len(layer) > 0 && p.err == nil; depth++ {
		if depth > maxDepth {
			p.tooDeep(layer[0].Place().Before())
		}
		var below []lambda.Term
		for _, term := range layer {
			below = append(below, lambda.Subterms(term)...)
		}
		layer = below
	}
	return e
}

func newVariable(t token, origin core.Origin) *core.Variable {
	v := &core.Variable{Span: t.Span, Origin: origin}
	v.Module, v.Name = unspell(t.text)
	return v
}

func (p *parser) enter(name string, v *core.Variable) {
	p.shadowed = append(p.shadowed, shadow{name, p.variables[name]})
	p.variables[name] = v
}

// leave ends the scope of all but the first count variables to have been entered.
func (p *parser) leave(count int) {
	for i := len(p.shadowed) - 1; i >= count; i-- {
		p.variables[p.shadowed[i].name] = p.shadowed[i].variable
	}
	p.shadowed = p.shadowed[:count]
}

func (p *parser) declaration(origin core.Origin) lambda.Phrase {
	name := p.take(lowerName, "a name")
	v := newVariable(name, origin)
	p.enter(name.text, v)
	return &lambda.Declaration{Variable: v}
}

func (p *parser) typeDeclaration() {
	t := &core.TypeConstructor{Opaque: p.accept("private")}
	if p.accept("(") {
		t.Qualifier = p.take(upperName, "a module").text
		p.expect(")")
	}
	if !p.accept("{") {
		for more := true; more; more = p.accept("|") {
			t.Constructors = append(t.Constructors, p.constructorDeclaration(t))
		}
		return
	}
	p.series(";", "}", func() {
		field := &core.Field{Record: t, Index: len(t.Fields), Mutable: p.accept("mutable")}
		name := p.take(lowerName, "a field")
		_, field.Name = unspell(name.text)
		t.Fields, p.fields[name.text] = append(t.Fields, field), field
	})
	if len(t.Fields) > value.MaxTaggedLength {
		p.fail(source.WrongFields, p.last, "this record has too many fields")
	}
}

func (p *parser) constructorDeclaration(t *core.TypeConstructor) *core.Constructor {
	name := p.take(upperName, "a constructor")
	k := &core.Constructor{Span: name.Span, Type: t, Index: len(t.Constructors)}
	k.Module, k.Name = unspell(name.text)
	p.constructors[name.text] = k
	if p.accept("/") {
		written := p.take(literal, "a number of arguments")
		arity, _ := written.constant.(core.Int)
		if arity < 1 || arity > maxArity {
			p.fail(source.WrongArity, written.Span, fmt.Sprintf("a constructor cannot take %s arguments", written.text))
			return k
		}
		if int(arity) > len(p.noTypes) {
			p.noTypes = make([]core.Type, min(2*arity, maxArity))
		}
		k.Args = p.noTypes[:arity]
	}
	return k
}

func (p *parser) constructor() *core.Constructor {
	name := p.take(upperName, "a constructor")
	if k := p.constructors[name.text]; k != nil {
		return k
	}
	p.fail(source.UnboundConstructor, name.Span, "the constructor `"+name.text+"` is not declared")
	return core.Nil
}

// arguments reads those of a constructor: none, an atom, or several in parentheses.
func arguments[Part any](p *parser, k *core.Constructor, atom, part func() Part) (args []Part) {
	start := p.last.Start
	switch len(k.Args) {
	case 0:
	case 1:
		args = append(args, atom())
	default:
		p.expect("(")
		p.series(",", ")", func() { args = append(args, part()) })
	}
	if len(args) != len(k.Args) {
		p.fail(source.WrongArity, source.Span(p.since(start)), fmt.Sprintf("`%s` takes %d arguments", k.Name, len(k.Args)))
	}
	return args
}

func (p *parser) field() *core.Field {
	name := p.take(lowerName, "a field")
	if field := p.fields[name.text]; field != nil {
		return field
	}
	p.fail(source.UnboundField, name.Span, "the field `"+name.text+"` is not declared")
	return &core.Field{Record: &core.TypeConstructor{}}
}
