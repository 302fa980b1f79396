package check

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// A site is what to blame if a subtyping item fails, or any item that comes of it.
type site struct {
	at       source.Span
	role     role
	term     core.Term    // the term at fault, if it is one
	pattern  core.Pattern // or the pattern
	found    types.Type
	instance types.Type // found, with the quantifiers at its front instantiated
	want     types.Boxy
}

// A role is the kind of thing at a site.
type role uint8

const (
	asTerm        role = iota // a term has the type found
	asParameter               // a parameter is given the type found, and its annotation is wanted
	asPattern                 // a pattern is given the type found, and needs the one wanted
	asBranch                  // a branch has the type found, and the join of all the branches is wanted
	asAlternative             // a variable has the type found, and had another in the first alternative
)

func (m *machine) termSite(e core.Term, found types.Type, want types.Boxy) *site {
	if _, ok := want.(*types.Box); ok {
		return nil // filling a box cannot fail
	}
	return m.sites.New(site{at: e.Where(), term: e, found: found, want: want})
}

// argumentSite moves the blame for a parameter's type from the function to the
// argument that supplied it, so that it falls in one place under either guide.
func (m *machine) argumentSite(given types.Boxy, param types.Type, otherwise *site) *site {
	if app := suppliedBy(given); app != nil {
		return m.termSite(app.Arg, given.Plain(), m.knowns.New(*known(param, types.Argument, app)))
	}
	return otherwise
}

// suppliedBy returns the argument-first application whose argument's type is given, or nil.
func suppliedBy(given types.Boxy) *core.App {
	if known, ok := given.(*types.Known); ok {
		return known.PassedBy()
	}
	return nil
}

func (m *machine) parameterSite(e *core.Abs, given types.Boxy, param types.Type) *site {
	known, ok := given.(*types.Known)
	if !ok {
		return nil
	}
	own := &site{at: e.Param.Where(), role: asParameter, found: known.Plain(), want: types.NewKnown(param, known.Why)}
	return m.argumentSite(given, param, own)
}

func branchSite(e core.Term, found types.Type, joined *types.Known) *site {
	return &site{at: e.Where(), role: asBranch, term: e, found: found, want: joined}
}

func patternSite(p core.Pattern, found, form types.Type, subject core.Term) *site {
	return &site{at: p.Where(), role: asPattern, pattern: p, found: found, want: known(form, types.Subject, subject)}
}

func alternativeSite(p core.Pattern, v *core.Variable, found, first types.Type) *site {
	return &site{at: p.Where(), role: asAlternative, found: found, want: known(first, types.Alternative, v)}
}

// A failure is a work item to which no rule applies.
type failure struct {
	site *site
	types.Conflict
	demand  *demand
	escaped *core.TypeConstructor // a local type that is mentioned outside its scope
}

// clash is the failure of a type that has the wrong form altogether.
func (s *site) clash(found types.Type) *failure {
	return &failure{site: s, Conflict: types.Conflict{Kind: types.Clash, A: found}}
}

// wrongForm is the failure of an abstraction or a tuple where something else is wanted.
func (m *machine) wrongForm(e core.Term, form types.Type, want types.Boxy) *failure {
	f := m.termSite(e, form, want).clash(form)
	if known, ok := want.(*types.Known); ok {
		f.B = types.Expose(known.Plain())
	}
	return f
}

// A demand notes that an existential was compared with a polytype. The comparison
// may still succeed, at an instance of the polytype. If it fails, the error is
// that an existential cannot be solved with a polytype.
type demand struct {
	variable *types.Variable
	polytype types.Type
}

func (s *subtype) noteDemand() {
	if s.demand != nil {
		return
	}
	if v, ok := s.sub.(*types.Variable); ok && !v.Rigid {
		s.demand = &demand{v, s.super}
	} else if v, ok := s.super.(*types.Variable); ok && !v.Rigid && !types.IsForall(s.sub) {
		s.demand = &demand{v, s.sub}
	}
}

// errorContext is what the machine notes on its way, only to explain a failure.
type errorContext struct {
	explaining bool                         // the phrase is known to fail, and this run is to say why
	guessed    map[*core.Variable]*core.Abs // the parameters whose types were guessed
	opened     map[types.Type]*types.Alias  // for the ∀ that an alias stands for, and for its body once that is opened
	specified  *core.Variable               // the latest val of a signature that a value was matched with
	tainted    bool                         // the phrase uses a value whose definition was refused
	holes      []hole
	probe      *probe
	resultLast bool // see postponed
}

func (m *machine) noteParameter(e *core.Abs, v *core.Variable, t types.Type) {
	if !m.explaining || e.Annotation != nil || !types.IsMono(t) || !types.IsDeeper(t, types.Top) || v.Name == "" {
		return
	}
	if m.guessed == nil {
		m.guessed = map[*core.Variable]*core.Abs{}
	}
	m.guessed[v] = e
}

// noteOpened remembers the name of a polytype that a term is checked against, so that messages can use it.
func (m *machine) noteOpened(polytype, body types.Type) {
	if !m.explaining {
		return
	}
	if m.opened == nil {
		m.opened = map[types.Type]*types.Alias{}
	}
	if alias, ok := types.Follow(polytype).(*types.Alias); ok {
		m.opened[types.Expose(alias)] = alias
	}
	if alias := m.opened[types.Expose(polytype)]; alias != nil && types.IsDeeper(body, m.level-1) {
		m.opened[body] = alias
	}
}

// postponed keeps the type wanted of f a b from reaching f before the arguments
// do, when explaining. Where that type is a monotype, this changes only the order
// of solving. It moves the blame to where an ML programmer looks for it.
func (m *machine) postponed(e *core.App, want types.Boxy) types.Boxy {
	if known, ok := want.(*types.Known); !m.resultLast || !ok || !types.IsMono(known.Plain()) {
		return want
	}
	if head, _ := spine(e); !isVariable(head) {
		return want
	}
	result := &types.Box{}
	m.afterwards(func() { m.subsume(e, result.Content, want) })
	return result
}

func isVariable(e core.Term) bool {
	_, ok := e.(*core.Var)
	return ok
}

// partial is |A□| for a boxy type that may have unfilled boxes.
func (m *machine) partial(t types.Boxy) types.Type {
	switch t := t.(type) {
	case *types.BoxyArrow:
		return types.NewArrow(m.partial(t.Param), m.partial(t.Result))
	case *types.TypeArrow:
		return m.partial(t.Result)
	}
	if t.Plain() == nil {
		return m.solver.Existential(types.Top+1, types.Provenance{})
	}
	return t.Plain()
}
