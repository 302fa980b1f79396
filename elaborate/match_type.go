package elaborate

import (
	"fmt"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// isMadeUp reports whether a type of the template stands for whatever the actual module has.
func (m matching) isMadeUp(t *core.TypeConstructor) bool {
	return t.Alias == nil && m.owners[t].isWithin(m.root)
}

func (m matching) findTypes(template, actual *module) {
	for id, meaning := range m.membersOf(template, typeKind) {
		specified, found := meaning.(*core.TypeConstructor), m.counterpart(actual, typeKind, id).(*core.TypeConstructor)
		if m.requireArity(id, len(ownParams(specified)), found); m.isMadeUp(specified) && m.substitution.images[specified] == nil {
			m.substitution.images[specified] = found
		}
	}
}

func (m matching) checkTypes(template, actual *module) {
	for id, meaning := range m.membersOf(template, typeKind) {
		specified, found := meaning.(*core.TypeConstructor), m.counterpart(actual, typeKind, id).(*core.TypeConstructor)
		c, own := m.comparing(found, specified), applied(found, ownParams(found))
		// A type that was sealed before, for the same argument of a functor, must hide the same type again.
		hidden := specified.Representation
		if !c.same(own, applied(specified, ownParams(specified))) || m.isMadeUp(specified) && hidden != nil && hidden != specified.Manifest && !c.same(own, hidden) {
			m.fail(m.typeMismatch(id.Name, "is another type", found, specified))
		}
		if m.isMadeUp(specified) {
			m.requireType(id.Name, found, specified)
			m.hideType(specified, found)
		}
	}
}

func (m matching) requireArity(id ast.Ident, arity int, actual *core.TypeConstructor) {
	if given := len(ownParams(actual)); given != arity {
		m.fail(m.mismatch(fmt.Sprintf("the type `%s` has %s, and should have %d", id.Name, count(given, "parameter"), arity), id.Span, actual.Span))
	}
}

func (m matching) comparing(actual, specified *core.TypeConstructor) comparison {
	c := m.compare(actual, specified)
	c.substitution = m.substitution
	return c
}

func (m matching) requireType(name string, actual, specified *core.TypeConstructor) {
	if difference := m.comparing(actual, specified).difference(); difference != "" {
		m.fail(m.typeMismatch(name, difference, actual, specified))
	}
}

func (m matching) typeMismatch(name, difference string, actual, specified *core.TypeConstructor) *source.Diagnostic {
	d := m.mismatch(fmt.Sprintf("the type `%s` %s", name, difference), specified.Span, actual.Span)
	d.Types = []source.TypeLine{{Label: "specified", Type: declarationOf(specified)}, {Label: "defined", Type: declarationOf(actual)}}
	return d
}

func declarationOf(t *core.TypeConstructor) string {
	if t.Opaque {
		t = &core.TypeConstructor{Name: t.Name, Params: ownParams(t)}
	}
	return strings.Join(strings.Fields(core.Style{ASCII: true}.Phrases([]core.Phrase{&core.TypeGroup{Types: []*core.TypeConstructor{t}}})), " ")
}

// hideType puts an actual type behind one that a signature has made up.
func (r *resolver) hideType(t, actual *core.TypeConstructor) {
	undo.Save(r.journal, t)
	t.Representation = applied(actual, ownParams(t))
	data := r.representative(actual)
	for i, c := range t.Constructors {
		r.hideConstructor(c, data.Constructors[i])
	}
	r.hideFields(t, data)
}

func (r *resolver) hideConstructor(c, actual *core.Constructor) {
	undo.Save(r.journal, c)
	c.Original = actual
	if record := inlineRecord(c); record != nil {
		undo.Save(r.journal, record)
		record.Representation = applied(inlineRecord(actual), ownParams(record))
		r.hideFields(record, inlineRecord(actual))
	}
}

func (r *resolver) hideFields(t, actual *core.TypeConstructor) {
	for i, f := range t.Fields {
		undo.Save(r.journal, f)
		f.Original = actual.Fields[i]
	}
}
