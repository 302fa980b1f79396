package elaborate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

func (r *resolver) typeGroup(group *ast.TypeGroup) core.Phrase {
	if d := group.Types[0]; d.Substitutes {
		r.refuse(source.Syntax, d.Name.Span, "only a signature can declare a type with `:=`")
	}
	declared := r.declareTypes(group, nil)
	for _, t := range slices.Backward(declared) { // as in OCaml, within one group the first to declare a name keeps it
		r.exportType(t, t)
	}
	return &core.TypeGroup{Span: group.Span, Nonrec: group.Nonrec, Types: withInlineRecords(declared)}
}

// declareTypes makes the types of a group, or finds those that its text made before in the same module.
// Within the group, a type that has a stand-in means that. It is then made only to be compared with it.
func (r *resolver) declareTypes(group *ast.TypeGroup, standIns []*core.TypeConstructor) []*core.TypeConstructor {
	defer r.keep()()
	r.free = nil
	r.distinct("type", lists.Map(group.Types, func(d ast.TypeDeclaration) ast.Ident { return d.Name }))
	declared := lists.Map(group.Types, func(d ast.TypeDeclaration) *core.TypeConstructor { return r.identity.types[d.Name.Span] })
	if !slices.Contains(declared, nil) {
		return declared
	}
	for i, d := range group.Types {
		declared[i] = r.newType(d.Name, lists.Map(d.Params, newTypeVariable))
		r.logDeclaration(typeKind, d.Name, declared[i])
		meaning := declared[i]
		if standIns != nil && standIns[i] != nil {
			meaning = standIns[i]
		}
		if !group.Nonrec {
			r.scope.declare(name{typeKind, d.Name.Name}, meaning)
		}
	}
	for i, t := range declared {
		r.defineType(t, group.Types[i])
	}
	r.refuseCycles(declared)
	r.variances.Infer(r.journal, withInlineRecords(declared))
	for _, t := range declared {
		r.checkDeclaration(t)
	}
	for _, t := range declared {
		remembered(r.journal, &r.identity.types, t.Span, t)
	}
	return declared
}

// newType returns an abstract type.
func (r *resolver) newType(id ast.Ident, params []*core.TypeVariable) *core.TypeConstructor {
	return &core.TypeConstructor{
		Span: id.Span, Name: id.Name, Module: r.modulePath(), Params: slices.Concat(params, r.identity.captured),
		Scope: r.identity.scope, Captured: len(r.identity.captured),
		Opaque: r.chunk != nil && r.chunk.isAbstract(),
	}
}

// ownParams returns the parameters that are written.
func ownParams(t *core.TypeConstructor) []*core.TypeVariable {
	return t.Params[:len(t.Params)-t.Captured]
}

func isData(t *core.TypeConstructor) bool { return t.Constructors != nil || t.Fields != nil }

// applied applies a type constructor to variables.
func applied(t *core.TypeConstructor, args []*core.TypeVariable) core.Type {
	return &core.NamedType{Span: t.Span, Constructor: t, Written: t.QualifiedName(), Args: withCaptured(t, lists.Map(args, useOf))}
}

func withCaptured(t *core.TypeConstructor, args []core.Type) []core.Type {
	if t.Captured == 0 {
		return args
	}
	return slices.Concat(args, lists.Map(t.Params[len(ownParams(t)):], useOf))
}

func useOf(v *core.TypeVariable) core.Type {
	return &core.TypeVar{Span: v.Span, Variable: v, Written: v.Name}
}

func (r *resolver) defineType(t *core.TypeConstructor, d ast.TypeDeclaration) {
	r.distinct("type parameter", d.Params)
	r.distinct("constructor", lists.Map(d.Constructors, func(c ast.ConstructorDeclaration) ast.Ident { return c.Name }))
	before := r.scope.checkpoint()
	for _, param := range ownParams(t) {
		r.scope.declare(name{typeKind, param.Name}, param)
		r.logOwn(typeKind, param.Name, param)
	}
	t.Variances, t.Private = d.Variances, d.Private
	if d.Alias != nil {
		t.Alias = r.typ(d.Alias)
	}
	for i, c := range d.Constructors {
		constructor := r.constructorDeclaration(c, t)
		constructor.Index = i
		t.Constructors = append(t.Constructors, constructor)
	}
	r.defineFields(t, d.Fields)
	if t.Private && !isData(t) {
		t.Alias, t.Manifest, t.Representation = nil, t.Alias, t.Alias
	}
	r.scope.restore(before)
}

func (r *resolver) defineFields(t *core.TypeConstructor, fields []ast.FieldDeclaration) {
	r.distinct("field", lists.Map(fields, func(f ast.FieldDeclaration) ast.Ident { return f.Name }))
	for i, f := range fields {
		t.Fields = append(t.Fields, &core.Field{
			Span: f.Name.Span, Name: f.Name.Name, Record: t, Index: i, Mutable: f.Mutable, Type: r.typ(f.Type),
		})
		r.logDeclaration(fieldKind, f.Name, f.Name)
	}
}

func (r *resolver) constructorDeclaration(d ast.ConstructorDeclaration, of *core.TypeConstructor) *core.Constructor {
	c := r.newConstructor(d.Name, of)
	r.logDeclaration(constructorKind, d.Name, c)
	c.Args = lists.Map(d.Args, r.typ)
	if d.Fields != nil {
		r.defineFields(r.newInlineRecord(c), d.Fields)
	}
	return c
}

func (r *resolver) exceptionDeclaration(d ast.ConstructorDeclaration) *core.Constructor {
	return r.constructorDeclaration(d, core.ExnType)
}

func (r *resolver) newConstructor(id ast.Ident, of *core.TypeConstructor) *core.Constructor {
	c := &core.Constructor{Span: id.Span, Name: id.Name, Module: r.modulePath(), Type: of}
	if of == core.ExnType && r.local {
		c.Via = &core.Variable{Span: id.Span, Name: strings.ToLower(id.Name) + "_token"}
	}
	return c
}

// newInlineRecord gives a constructor one argument, of a record type that has no fields yet.
func (r *resolver) newInlineRecord(c *core.Constructor) *core.TypeConstructor {
	params := ownParams(c.Type)
	record := r.newType(ast.Ident{Span: c.Span, Name: c.Type.Name + "." + c.Name}, params)
	record.Inline, record.Private, c.Args = true, c.Type.Private, []core.Type{applied(record, params)}
	return record
}

// inlineRecord returns the record that a constructor declares, or nil.
func inlineRecord(c *core.Constructor) *core.TypeConstructor {
	if len(c.Args) == 1 {
		if named, ok := c.Args[0].(*core.NamedType); ok && named.Constructor.Inline {
			return named.Constructor
		}
	}
	return nil
}

func withInlineRecords(group []*core.TypeConstructor) []*core.TypeConstructor {
	all := slices.Clip(group)
	for _, t := range group {
		for _, c := range t.Constructors {
			if record := inlineRecord(c); record != nil {
				all = append(all, record)
			}
		}
	}
	return all
}

// checkDeclaration holds a type to the variances that it declares, and to the type whose constructors it repeats.
func (r *resolver) checkDeclaration(t *core.TypeConstructor) {
	public := t
	if t.Private { // its variances are taken as declared, so find those of its definition
		public = rewrite.Edited(t, func(t *core.TypeConstructor) { t.Private, t.Alias = false, cmp.Or(t.Alias, t.Manifest) })
		r.variances.Infer(r.journal, []*core.TypeConstructor{public})
	}
	if i := r.wrongVariance(public, t); i >= 0 {
		param := t.Params[i]
		r.fail(source.NewDiagnostic(source.WrongVariance, param.Span, fmt.Sprintf("the type `%s` is not %s in `%s`", t.Name, varianceName(t, i), param.Name)).
			WithNote("a type is covariant in what its values only give out, and contravariant in what they only take in"))
	}
	if t.Alias == nil || !isData(t) {
		return
	}
	difference := "has other parameters, or no constructors or fields to show"
	if original := r.representative(t); original != t {
		difference = r.compare(original, t).dataDifference()
	}
	if difference != "" {
		r.refuse(source.SignatureMismatch, t.Span, fmt.Sprintf("this repeats the declaration of `%s`, but that %s", t.Alias.Where().Excerpt(40), difference))
	}
}

// exportType gives a type the name in a declaration, and exports the constructors or fields that this lists.
func (r *resolver) exportType(declaration, t *core.TypeConstructor) {
	r.export(name{typeKind, declaration.Name}, t)
	if !isData(declaration) {
		return
	}
	data := r.representative(t)
	for _, c := range data.Constructors {
		r.export(name{constructorKind, c.Name}, c)
	}
	for _, f := range data.Fields {
		r.export(name{fieldKind, f.Name}, f)
	}
	if r.home == nil && r.enclosing != nil && data == declaration {
		r.inModules = append(r.inModules, data)
	}
}

// refuseCycles refuses an abbreviation that would expand for ever.
func (r *resolver) refuseCycles(group []*core.TypeConstructor) {
	const unvisited, expanding = 1, 2 // types outside the group, and finished ones, have no entry
	progress := map[*core.TypeConstructor]int{}
	for _, t := range group {
		if t.Alias != nil || t.Manifest != nil {
			progress[t] = unvisited
		}
	}
	var expand func(t *core.TypeConstructor)
	var visit func(t core.Type)
	expand = func(t *core.TypeConstructor) {
		switch progress[t] {
		case expanding:
			r.fail(source.NewDiagnostic(source.CyclicAbbreviation, t.Span, fmt.Sprintf("the abbreviation `%s` is defined in terms of itself", t.Name)).
				WithHelp("a recursive type needs a constructor or a record, as in `type " + t.Name + " = Wrap of …`"))
		case unvisited:
			progress[t] = expanding
			visit(cmp.Or(t.Alias, t.Manifest))
			delete(progress, t)
		}
	}
	visit = func(t core.Type) {
		if named, ok := t.(*core.NamedType); ok {
			expand(named.Constructor)
		}
		for _, part := range core.TypeParts(t) {
			visit(part)
		}
	}
	for _, t := range group {
		expand(t)
	}
}

func (r *resolver) setQualifiers() {
	for _, t := range r.inModules {
		t.Qualifier = t.Module
		if len(t.Constructors) > 0 && r.lookup(constructorKind, ast.Path{Name: t.Constructors[0].Name}) == t.Constructors[0] ||
			len(t.Fields) > 0 && r.lookup(fieldKind, ast.Path{Name: t.Fields[0].Name}) == t.Fields[0] ||
			strings.Contains(t.Module, "(") { // it was first named as F (X).t
			t.Qualifier = ""
		}
	}
}
