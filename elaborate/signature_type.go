package elaborate

import (
	"cmp"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// This file has the types of a signature.

// A typeItem is a type of a signature, on its way into a module.
type typeItem struct {
	specified *core.TypeConstructor
	known     *core.TypeConstructor // what a constraint says that it is, or nil
	at        source.Span           // that constraint
	removed   bool                  // a constraint has taken it out of the signature
}

func (item typeItem) meaning() *core.TypeConstructor { return cmp.Or(item.known, item.specified) }

func (z realization) typeSpecifications(group *ast.TypeGroup) {
	if group.Types[0].Substitutes {
		for _, t := range z.auxiliaryTypes(group, z.into.path) {
			z.scope.declare(name{typeKind, t.Name}, t)
		}
		return
	}
	items := lists.Map(group.Types, func(d ast.TypeDeclaration) typeItem { return z.typeItem(d.Name, len(d.Params)) })
	for i, t := range z.declareTypes(group, lists.Map(items, func(item typeItem) *core.TypeConstructor { return item.known })) {
		items[i].specified = t
	}
	z.finishTypes(group.Span, items)
}

// auxiliaryTypes declares abbreviations that no module has as members.
func (z realization) auxiliaryTypes(group *ast.TypeGroup, path string) []*core.TypeConstructor {
	defer z.keep()()
	z.enclosing, z.free = &module{path: path}, nil
	declared := z.declareTypes(rewrite.Edited(group, func(group *ast.TypeGroup) { group.Nonrec = true }), nil)
	z.emit(&core.TypeGroup{Span: group.Span, Types: declared})
	return declared
}

func (z realization) constrainedType(e *ast.TypeConstraint) *core.TypeConstructor {
	path := z.into.path
	for _, m := range e.Path.Modules {
		path = join(path, m.Name)
	}
	t := z.auxiliaryTypes(&ast.TypeGroup{Span: e.Span, Types: []ast.TypeDeclaration{e.Declaration}}, path)[0]
	if e.Declaration.Substitutes {
		t.Name = "" // the module has no such type, so the name must never be shown
	}
	return t
}

// typeItem finds what constraints make of a type.
func (z realization) typeItem(id ast.Ident, arity int) (item typeItem) {
	var constraints []*constraint
	constraints, item.removed = z.constraintsOn(typeKind, id)
	for _, c := range constraints {
		m := z.newMatching(nil, nil, c.at)
		if m.requireArity(id, arity, c.typ); item.known != nil {
			m.requireType(item.known.Name, c.typ, item.known)
		}
		item.known, item.at = c.typ, c.at
	}
	return item
}

func (z realization) finishTypes(at source.Span, items []typeItem) {
	var madeUp []*core.TypeConstructor
	for _, item := range slices.Backward(items) {
		if item.known != nil {
			z.newMatching(nil, nil, item.at).requireType(item.specified.Name, item.known, item.specified)
		} else {
			madeUp = append(madeUp, item.specified)
		}
		if item.removed {
			z.scope.declare(name{typeKind, item.specified.Name}, item.known)
			continue
		}
		undo.Set(z.journal, z.owners, item.meaning(), z.identity)
		z.exportType(item.specified, item.meaning())
	}
	if len(madeUp) > 0 {
		slices.Reverse(madeUp)
		z.emit(&core.TypeGroup{Span: at, Types: withInlineRecords(madeUp)})
	}
}
