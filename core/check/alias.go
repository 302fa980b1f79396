package check

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/core/internal/types"
)

// alias gives the x of p as x the type that p would have as an expression, as
// OCaml does. So in Error _ as e, the type of e says nothing about Ok.
func (w matching) alias(m *machine, p *core.AliasPattern) {
	m.by(evidence.PAlias)
	if w.scope.aliases++; w.scope.forms == nil {
		w.scope.forms = map[core.Pattern]types.Type{}
	}
	m.afterwards(func() {
		w.scope.aliases--
		m.solver.Earn()
		t := w.t
		if types.IsMono(w.scope.forms[p.Pattern]) {
			t = rebuilder{m, w.scope.forms}.rebuild(p.Pattern)
		}
		w.bind(m, p.Variable, t)
	})
	m.push(matching{p.Pattern, w.t, w.scope})
}

func (w matching) noteForm(t types.Type) {
	if w.scope.aliases > 0 {
		w.scope.forms[w.p] = t
	}
}

// A rebuilder works on a pattern that has matched at a monotype. The rebuilt type
// is at least as general as that one, so its unifications cannot fail.
type rebuilder struct {
	*machine
	forms map[core.Pattern]types.Type
}

func (r rebuilder) rebuild(p core.Pattern) types.Type {
	r.solver.Spend()
	form := r.forms[p]
	switch p := p.(type) {
	case *core.AliasPattern:
		return r.rebuild(p.Pattern)
	case *core.TuplePattern:
		return types.NewTuple(typesOf(len(p.Parts), func(i int) types.Type { return r.rebuild(p.Parts[i]) }))
	case *core.OrPattern:
		first := r.rebuild(p.Alternatives[0])
		for _, other := range p.Alternatives[1:] {
			r.solver.Unify(first, r.rebuild(other), p.Span)
		}
		return first
	case *core.ConstructPattern:
		return r.data(form.(*types.Data), p.Constructor.Args, p.Args)
	case *core.RecordPattern:
		record := form.(*types.Data)
		declared := make([]core.Type, len(record.Constructor.Fields))
		parts := make([]core.Pattern, len(declared))
		for i, field := range record.Constructor.Fields {
			declared[i] = field.Type
		}
		for _, f := range p.Fields {
			if !f.Field.Mutable {
				parts[f.Field.Index] = f.Pattern
			}
		}
		return r.data(record, declared, parts)
	}
	return form
}

// data rebuilds a constructor or record. A part without a pattern, or with a polytype, keeps its type.
func (r rebuilder) data(form *types.Data, declared []core.Type, parts []core.Pattern) types.Type {
	args := r.existentials(len(form.Args), nil)
	for i, part := range parts {
		rebuilt := r.declared(declared[i], form.Constructor, args)
		original := r.declared(declared[i], form.Constructor, form.Args)
		if part != nil && types.IsMono(original) {
			original = r.rebuild(part)
		}
		r.solver.Unify(rebuilt, original, r.current)
	}
	return types.NewData(form.Constructor, args...)
}
