package elaborate

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// imitate realizes the signature that a module has: module type of. The types are all
// made first, since a module does not keep its members in the order in which they depend on each other.
func (z realization) imitate(model *module, outer *substitution) {
	if model.specifiedBy != nil { // a functor's body knows no more of its argument than the parameter's signature
		model, outer = model.specifiedBy.template, model.specifiedBy.substitution
	}
	im := &imitation{substitution: z.newSubstitution(outer)}
	im.prepare(z, model)
	for _, step := range slices.Concat(im.definitions, im.finishes) {
		step()
	}
}

type imitation struct {
	*substitution
	definitions, finishes []func()
}

func (im *imitation) prepare(z realization, model *module) {
	if model.functor != nil {
		z.into.functor = im.functor(model)
	}
	setting := z.setting
	later := func(steps *[]func(), step func()) {
		*steps = append(*steps, func() {
			defer z.keep()()
			z.setting = setting
			step()
		})
	}
	var items []typeItem
	for id, meaning := range z.membersOf(model, typeKind) {
		original := meaning.(*core.TypeConstructor)
		item := z.typeItem(id, len(ownParams(original)))
		made := z.newType(id, ownParams(original))
		item.specified = remembered(z.journal, &z.identity.types, id.Span, made)
		if item.specified.Name != id.Name { // the predeclared types have no places to tell them by
			item.specified = made
		}
		isOwn := original.Module == model.path
		if isOwn {
			im.images[original] = item.meaning()
		}
		if items = append(items, item); item.specified == made {
			later(&im.definitions, func() { im.define(z, made, original, isOwn) })
		}
	}
	later(&im.finishes, func() {
		z.variances.Infer(z.journal, lists.Map(items, func(item typeItem) *core.TypeConstructor { return item.specified }))
		z.finishTypes(model.Span, items)
		im.otherMembers(z, model)
	})
	for id, meaning := range z.membersOf(model, moduleKind) {
		inner := meaning.(*module)
		if inner.path == join(model.path, id.Name) { // any other is an alias
			inner = z.beneath(id.Span, join(z.into.path, id.Name), func(z realization) { im.prepare(z, inner) })
		}
		z.bindModule(id, inner, false)
	}
}

func (im *imitation) functor(model *module) *functor {
	imitated := *model.functor
	imitated.isSpecified = true
	imitated.expand = func(r *resolver, a *application) *module {
		r.generic, r.hidden = true, true
		z := realization{resolver: r, into: newModule(a.at, a.path, r.identity)}
		result := r.expand(model, &application{at: a.at, argument: a.argument, path: a.path, outer: a.outer})
		r.enclosing = z.into
		z.imitate(result, im.substitution)
		return z.into
	}
	return &imitated
}

func (im *imitation) define(z realization, t, original *core.TypeConstructor, isOwn bool) {
	t.Variances, t.Private = original.Variances, original.Private
	if t.Alias, t.Manifest = im.image(original.Alias), im.image(original.Manifest); !isOwn {
		t.Alias, t.Manifest = im.image(applied(original, ownParams(original))), nil
	}
	if z.labelled[original] {
		undo.Set(z.journal, z.labelled, declaration(t), true)
	}
	if original.Opaque {
		t.Variances = nil
		for i := range ownParams(original) {
			t.Variances = append(t.Variances, map[types.Variance]string{types.Positive: "+", types.Negative: "-"}[z.variances.Of(original, i)])
		}
		return
	}
	for _, c := range original.Constructors {
		t.Constructors = append(t.Constructors, z.copyConstructor(c, t, im.substitution))
	}
	t.Fields = im.fields(original, t)
}

func (s *substitution) fields(original, t *core.TypeConstructor) (fields []*core.Field) {
	for _, f := range original.Fields {
		fields = append(fields, &core.Field{Span: f.Span, Name: f.Name, Record: t, Index: f.Index, Mutable: f.Mutable, Type: s.image(f.Type)})
	}
	return fields
}

func (r *resolver) copyConstructor(c *core.Constructor, t *core.TypeConstructor, s *substitution) *core.Constructor {
	copied := r.newConstructor(ast.Ident{Span: c.Span, Name: c.Name}, t)
	copied.Index, copied.Args = c.Index, lists.Map(c.Args, s.image)
	if original := inlineRecord(c); original != nil {
		record := r.newInlineRecord(copied)
		record.Fields = s.fields(original, record)
	}
	return copied
}

func (im *imitation) otherMembers(z realization, model *module) {
	for id, meaning := range z.membersOf(model, signatureKind) {
		z.export(name{signatureKind, id.Name}, meaning)
	}
	for id, meaning := range z.membersOf(model, constructorKind) {
		if c := meaning.(*core.Constructor); c.Type == core.ExnType {
			exception := z.copyConstructor(c, core.ExnType, im.substitution)
			exception.Name = id.Name
			z.exception(exception)
		}
	}
	for id, meaning := range z.membersOf(model, valueKind) {
		z.value(id, im.image(z.typeOf(meaning.(*core.Variable), z.into.Span)))
		copied := z.into.members[name{valueKind, id.Name}]
		undo.Set(z.journal, z.labelled, copied, z.labelled[meaning])
		undo.Set(z.journal, z.recent, copied, z.recent[meaning])
	}
}
