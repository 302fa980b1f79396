package elaborate

import (
	"iter"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A substitution puts some type constructors for others.
type substitution struct {
	*shared
	images   map[*core.TypeConstructor]*core.TypeConstructor
	outer    *substitution
	captured []*core.TypeVariable                            // all that an image may mention
	aliases  map[*core.TypeConstructor]*core.TypeConstructor // the images of abbreviations, found as they are needed
}

func (r *resolver) newSubstitution(outer *substitution) *substitution {
	return &substitution{r.shared, map[*core.TypeConstructor]*core.TypeConstructor{}, outer, r.captured, map[*core.TypeConstructor]*core.TypeConstructor{}}
}

// constructor gives an abbreviation an image of its own, if what it stands for changes.
func (s *substitution) constructor(t *core.TypeConstructor) *core.TypeConstructor {
	for around := s; around != nil; around = around.outer {
		if image := around.images[t]; image != nil {
			return image
		}
	}
	if s.aliases[t] != nil {
		return s.aliases[t]
	}
	image := t
	if _, isAwaited := s.followers[t]; isAwaited {
		var receive func(core.Type)
		image, receive = s.awaited()
		undo.Set(s.journal, s.followers, t, append(s.followers[t], receive))
	} else if alias := s.image(t.Alias); alias != t.Alias {
		image = &core.TypeConstructor{
			Span: t.Span, Name: t.Name, Module: t.Module, Scope: t.Scope,
			Params: slices.Concat(ownParams(t), s.captured), Captured: len(s.captured), Alias: alias,
		}
	}
	undo.Set(s.journal, s.aliases, t, image)
	return image
}

// awaited returns an abbreviation for the image of a type that the checker has yet to find.
// It stays abstract, and so matches nothing, if that type turns out to be weak.
func (s *substitution) awaited() (_ *core.TypeConstructor, receive func(core.Type)) {
	t := &core.TypeConstructor{Name: "'_weak", Params: s.captured, Captured: len(s.captured)}
	undo.Set(s.journal, s.followers, t, nil)
	return t, func(found core.Type) {
		followers := s.followers[t]
		delete(s.followers, t)
		t.Name, t.Alias = "", s.image(found)
		for _, follow := range followers {
			follow(t.Alias)
		}
	}
}

// image returns t itself if nothing in it changes.
func (s *substitution) image(t core.Type) core.Type {
	parts := lists.Map(core.TypeParts(t), s.image)
	isSame := slices.Equal(parts, core.TypeParts(t))
	switch t := t.(type) {
	case *core.NamedType:
		if image := s.constructor(t.Constructor); image != t.Constructor || !isSame {
			return &core.NamedType{Span: t.Span, Constructor: image, Written: t.Written, Args: withCaptured(image, parts[:len(ownParams(image))])}
		}
	case *core.ArrowType, *core.TupleType, *core.ForallType:
		if !isSame {
			return rewrite.WithTypeParts(t, parts)
		}
	case nil, *core.TypeVar, *core.AnyType:
	default:
		panic(bug.Unknown(t))
	}
	return t
}

// typeOf returns the type of a module's value, which may be awaited.
func (r *resolver) typeOf(v *core.Variable, at source.Span) core.Type {
	if t := r.specified[v]; t != nil {
		return t
	}
	if v.Origin == core.Local {
		r.refuse(source.Unsupported, at, "the signature of a local module cannot be inferred: give that module one")
	}
	t, receive := (&resolver{shared: r.shared}).newSubstitution(nil).awaited()
	undo.Set(r.journal, r.doubts.Awaited, v, append(r.doubts.Awaited[v], receive))
	return &core.NamedType{Span: v.Span, Constructor: t, Written: "_"}
}

// membersOf yields those of one kind, in the order of their declarations.
func (r *resolver) membersOf(m *module, k kind) iter.Seq2[ast.Ident, declaration] {
	return func(yield func(ast.Ident, declaration) bool) {
		var names []ast.Ident
		for _, text := range slices.Compact(slices.Sorted(slices.Values(r.memberNames(m, k)))) {
			r.spend(1)
			switch meaning := r.member(m, name{k, text}).(type) {
			case nil:
			case broken:
				r.fail(nil)
			default:
				names = append(names, ast.Ident{Span: meaning.Where(), Name: text})
			}
		}
		slices.SortStableFunc(names, func(a, b ast.Ident) int { return int(a.Start - b.Start) })
		for _, id := range names {
			if !yield(id, r.member(m, name{k, id.Name})) {
				return
			}
		}
	}
}
