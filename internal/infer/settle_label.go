package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// These are OCaml's rules for labels. A call is a function and the arguments that follow it
// with no parenthesis between. Its arguments are dealt out to the parameters of the function's type.

type call struct {
	function core.Term
	slots    []slot
}

// A slot is a parameter, and what it gets. With no argument it is None, unless it is left for later.
type slot struct {
	label *core.TypeConstructor // nil for none
	t     types.Type            // within its label
	given *core.App
	later bool
}

// labelOf takes apart the type of a parameter.
func labelOf(param types.Type) (label *core.TypeConstructor, within types.Type) {
	if data, ok := expose(param).(*types.Data); ok && data.Constructor.IsLabel() {
		return data.Constructor, data.Args[0]
	}
	return nil, param
}

// argumentOf takes apart an argument.
func argumentOf(app *core.App) (label *core.TypeConstructor, value core.Term) {
	if labelled, ok := app.Arg.(*core.Construct); ok && labelled.Constructor.Type.IsLabel() {
		return labelled.Constructor.Type, labelled.Args[0]
	}
	return nil, app.Arg
}

func isPositional(app *core.App) bool {
	label, _ := argumentOf(app)
	return label == nil
}

func optionOf(label *core.TypeConstructor) *core.TypeConstructor {
	return label.Constructors[0].Args[0].(*core.NamedType).Constructor
}

// callOf returns the applications of a call, in the order written.
func callOf(e *core.App) (function core.Term, apps []*core.App) {
	for {
		apps = append(apps, e)
		inner, ok := e.Fun.(*core.App)
		if !ok || inner.Notation != core.Partial && (e.Notation != core.Juxtaposed || inner.Notation != core.Juxtaposed || inner.Start != inner.Fun.Where().Start) {
			slices.Reverse(apps)
			return e.Fun, apps
		}
		e = inner
	}
}

func (s *settler) application(g term, e *core.App) (done bool) {
	function, apps := callOf(e)
	if abs, ok := function.(*core.Abs); ok && g.args == nil && len(apps) == 1 && isPositional(e) && parameterLabel(abs) == nil {
		return false // as in x |> fun r -> r.name, the argument may tell the function something
	}
	slots, result := s.deal(function, s.synthesizeAlone(function), apps)
	isAsWritten := slices.EqualFunc(slots, apps, func(place slot, app *core.App) bool {
		label, _ := argumentOf(app)
		return place.given == app && place.label == label
	})
	if !isAsWritten {
		s.calls[e] = call{function, slots}
	}
	for _, place := range slices.Backward(slots) {
		if place.later {
			result = types.NewArrow(place.parameter(), result)
		}
	}
	s.apply(g, result)
	for _, place := range slots {
		if place.given == nil {
			continue
		}
		label, value := argumentOf(place.given)
		if label.IsOptional() {
			place.t = types.NewData(optionOf(label), place.t)
		}
		s.check(value, place.t)
	}
	return true
}

func (place slot) parameter() types.Type {
	if place.label == nil {
		return place.t
	}
	return types.NewData(place.label, place.t)
}

// deal gives each parameter in turn the first argument with its label, until none is left.
func (s *settler) deal(function core.Term, t types.Type, apps []*core.App) (slots []slot, result types.Type) {
	arguments, at := hand{apps: apps}, apps[len(apps)-1].Span
	inOrder := s.omitsLabels(t, apps) || s.doubts.OmitsLabels[at]
	if inOrder && apps[0].Notation == core.Juxtaposed && apps[0].Start != apps[0].Arg.Where().Start {
		undo.Set(s.doubts.Checking, s.doubts.OmitsLabels, at, true)
	}
	for ; !arguments.isEmpty(); s.step() {
		arrow, ok := expose(s.monoInstance(t)).(*types.Arrow)
		if !ok {
			break
		}
		var place slot
		place.label, place.t = labelOf(arrow.Param)
		place.given = arguments.take(place, inOrder)
		place.later = place.given == nil && (!place.label.IsOptional() || !arguments.hasPositional())
		slots, t = append(slots, place), arrow.Result
	}
	left := arguments.left()
	if len(left) == 0 {
		return slots, t
	}
	// Nothing is known of the other parameters, so they are as the arguments say.
	unknown := types.AsExistential(s.monoInstance(t))
	if unknown == nil {
		s.object(s.surplus(function, slots, left[0]))
		s.failures++
		slots, left, unknown = nil, apps, s.mono()
	}
	rest := lists.Map(left, func(app *core.App) slot {
		label, _ := argumentOf(app)
		return slot{label: label, t: s.mono(), given: app}
	})
	result = s.mono()
	t = result
	for _, place := range slices.Backward(rest) {
		t = types.NewArrow(place.parameter(), t)
	}
	s.unify(unknown, t)
	return append(slots, rest...), result
}

func (place slot) takes(app *core.App, inOrder bool) bool {
	label, _ := argumentOf(app)
	if label == nil || place.label == nil {
		return label == place.label || label == nil && inOrder && !place.label.IsOptional()
	}
	return label.Name[1:] == place.label.Name[1:] && (place.label.IsOptional() || !label.IsOptional())
}

// omitsLabels reports whether a call with no labels gives all that a function needs, and so may do without them.
func (s *settler) omitsLabels(t types.Type, apps []*core.App) bool {
	if slices.ContainsFunc(apps, func(app *core.App) bool { return !isPositional(app) }) {
		return false
	}
	for needed := 0; needed <= len(apps); s.step() {
		for forall, ok := expose(t).(*types.Forall); ok; forall, ok = expose(t).(*types.Forall) {
			t = forall.Body
		}
		switch exposed := expose(t).(type) {
		case *types.Arrow:
			if label, _ := labelOf(exposed.Param); !label.IsOptional() {
				needed++
			}
			t = exposed.Result
		case *types.Data, *types.Tuple:
			return needed == len(apps)
		default:
			v, ok := exposed.(*types.Variable)
			return ok && v.Rigid && needed == len(apps)
		}
	}
	return false
}

// surplus explains an argument that no parameter takes. It is nil if labels have no part in that.
func (s *settler) surplus(function core.Term, slots []slot, app *core.App) *source.Diagnostic {
	var open, all []string
	for _, place := range slots {
		if place.label != nil {
			all = append(all, place.label.Name)
		}
		if place.label != nil && place.given == nil {
			open = append(open, place.label.Name)
		}
	}
	label, _ := argumentOf(app)
	name, at := function.Where().Excerpt(40), app.Arg.Where()
	switch {
	case label == nil && slices.ContainsFunc(slots, func(place slot) bool { return place.later }):
		return source.NewDiagnostic(source.WrongLabel, at, fmt.Sprintf("`%s` takes no more arguments without labels", name)).
			WithNote("it still takes `" + strings.Join(open, "`, `") + "`")
	case label == nil:
		return nil
	case len(all) == 0:
		return source.NewDiagnostic(source.WrongLabel, at, fmt.Sprintf("`%s` has no labelled parameters, so it cannot be given `%s`", name, label.Name))
	}
	d := source.NewDiagnostic(source.WrongLabel, at, fmt.Sprintf("`%s` has no parameter left with the label `%s`", name, label.Name))
	if near, ok := source.Nearest(label.Name[1:], slices.Values(lists.Map(open, func(l string) string { return l[1:] }))); ok {
		d.WithHelp(fmt.Sprintf("did you mean `~%s`?", near))
	}
	return d.WithNote("its labels are `" + strings.Join(all, "`, `") + "`")
}

// passOn drops the optional parameters at the front of a function's type, if it is wanted as one without labels.
func (s *settler) passOn(e core.Term, t, want types.Type) types.Type {
	wanted, ok := expose(want).(*types.Arrow)
	if use, isUse := e.(*core.Var); !ok || isUse && use.Written == "" { // a signature takes a value as it is
		return t
	}
	if label, _ := labelOf(wanted.Param); label != nil {
		return t
	}
	var slots []slot
	for rest := t; ; s.step() {
		arrow, ok := expose(rest).(*types.Arrow)
		if !ok {
			return t
		}
		label, _ := labelOf(arrow.Param)
		if label == nil && len(slots) > 0 {
			s.passedOn[e] = append(slots, slot{later: true})
			return rest
		} else if !label.IsOptional() {
			return t
		}
		slots, rest = append(slots, slot{label: label}), s.monoInstance(arrow.Result)
	}
}
