package elaborate

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/flatten"
)

// letPhrase turns what a local module defines into a chain of lets, and hoists its types out of the phrase.
func (r *resolver) letPhrase(e *ast.LetPhrase) core.Term {
	outer, before := r.setting, r.scope.checkpoint()
	r.enclosing, r.generic, r.hidden, r.applicative, r.free = nil, false, false, false, nil
	r.local, r.depth = true, r.depth+1
	if _, isException := e.Phrase.(*ast.Exception); !isException {
		r.unseen = r.captured
	}
	r.identity = &identity{locality: locality{e.Phrase.Where(), r.depth, r.captured}}
	phrase := r.phrase(e.Phrase)
	r.setting = outer
	r.depth++
	let := &core.LetModule{Span: e.Span, Phrase: phrase, Body: r.within(e.Body, before)}
	r.depth--

	// Only now is it known which members of the library's functors are needed.
	var links, generic []*core.Bindings
	endGeneric := func() {
		if at := phrase.Where(); len(generic) > 0 {
			never := &core.Abs{Span: at, Param: &core.LiteralPattern{Span: at, Value: core.Unit{}}, Body: chain(at, generic, unit(at))}
			links, generic = append(links, single(at, &core.Wildcard{Span: at}, never)), nil
		}
	}
	for inner, standing := range flatten.Phrases([]core.Phrase{phrase}) {
		switch link := r.link(inner, standing); {
		case link == nil:
		case standing.Generic:
			generic = append(generic, link)
		default:
			endGeneric()
			links = append(links, link)
		}
	}
	endGeneric()
	let.Links, let.Body = len(links), chain(e.Span, links, let.Body)
	link := let.Body
	for range links {
		definition := link.(*core.Let)
		definition.InModule, link = true, definition.Body
	}
	return let
}

// link returns the let that stands for a phrase, or nil if it needs none.
func (r *resolver) link(phrase core.Phrase, standing flatten.Standing) *core.Bindings {
	at := phrase.Where()
	switch phrase := phrase.(type) {
	case *core.Definition:
		return phrase.Bindings
	case *core.Expression:
		return single(at, &core.Wildcard{Span: at}, phrase.Term)
	case *core.Assumption:
		if !standing.Generic {
			r.refuse(source.Unsupported, at, "a local module cannot assume a value with `val`")
		}
		anything := &core.Assert{Span: at, Condition: &core.Literal{Span: at, Value: core.Bool(false)}}
		return single(at, &core.VarPattern{Span: at, Variable: phrase.Variable}, &core.TypeApp{Span: at, Fun: anything, Type: phrase.Type})
	case *core.Exception:
		return r.token(phrase)
	case *core.TypeGroup:
		r.hoisted = append(r.hoisted, phrase)
	case *core.Module, *core.ModuleAlias, *core.ModulePhrase, *core.OpenModule:
	default:
		panic(bug.Unknown(phrase))
	}
	return nil
}

// token makes each evaluation of a local exception a new one. The token's type holds the type variables
// that the exception may mention. With any, it is like a cell: what goes in at one type comes out at another.
func (r *resolver) token(phrase *core.Exception) *core.Bindings {
	at, maker := phrase.Span, "_token"
	if len(r.captured) > 0 && len(phrase.Constructor.Args) > 0 {
		maker = "_typed_token"
	}
	t := &core.TypeConstructor{Span: at, Name: "_token", Params: r.captured, Captured: len(r.captured)}
	fresh := &core.TypeApp{Span: at, Fun: r.libraryValue(at, stdlibName, maker), Type: applied(t, nil)}
	return single(at, &core.VarPattern{Span: at, Variable: phrase.Constructor.Via}, &core.App{Span: at, Fun: fresh, Arg: unit(at), Written: true})
}

func unit(at source.Span) core.Term { return &core.Literal{Span: at, Value: core.Unit{}} }

// single is let p = e.
func single(at source.Span, p core.Pattern, e core.Term) *core.Bindings {
	return &core.Bindings{Span: at, List: []core.Binding{{Pattern: p, Value: e}}}
}

func chain(at source.Span, links []*core.Bindings, body core.Term) core.Term {
	for _, link := range slices.Backward(links) {
		body = &core.Let{Span: at, Bindings: link, Body: body}
	}
	return body
}
