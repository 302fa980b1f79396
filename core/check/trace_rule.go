package check

import (
	"fmt"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/worklist"
)

// A namer gives the name in a trace of the declarative rule that an item was reduced by. That is
// the literal machine's name if it has the rule. It is made before the step, which may solve what it looks at.
type namer func(evidence.Rule) string

func (t *tracer) namer(work item) namer {
	if work == item(delimiter{}) {
		return func(evidence.Rule) string { return "A-Delim" }
	}
	switch e := shownItem(work).(type) {
	case worklist.Typing:
		return typingNamer(e)
	case worklist.Subtyping:
		return subtypingNamer(e)
	default:
		return func(rule evidence.Rule) string { return string(rule) }
	}
}

func typingNamer(e worklist.Typing) namer {
	want, isKnown := e.Want.(*types.Known)
	splits := isKnown && types.AsExistential(want.Plain()) != nil
	return func(rule evidence.Rule) string {
		switch {
		case rule == evidence.TUnit && e.Term.(*core.Literal).Value.Type() != core.UnitType:
			return "AT-Lit"
		case rule == evidence.TAbsFunA && splits:
			return "AT-AbsEx"
		case rule == evidence.TAAbsFun && splits:
			return "AT-AAbsEx"
		case rule == evidence.TTuple && splits:
			return "AT-TupleEx"
		case rule == evidence.TIf && slices.ContainsFunc(leaves(e.Want), isA[*types.Box]):
			return "AT-IfBox"
		case rule == evidence.TLet && e.Term.(*core.Let).Bindings.Recursive:
			return "T-LetRec"
		case rule == evidence.TLet && e.Term.(*core.Let).Bindings.List[0].Annotation != nil:
			return "AT-ALet"
		}
		switch rule {
		case evidence.TUnit, evidence.TVar, evidence.TAll, evidence.TAppR, evidence.TAppL,
			evidence.TAbsBox, evidence.TAbsFunA, evidence.TAbsFunB, evidence.TAAbsBox, evidence.TAAbsFun,
			evidence.TTuple, evidence.TTupleBox, evidence.TIf, evidence.TLet:
			return "A" + string(rule)
		}
		return string(rule)
	}
}

// subtypingNamer names a step that unifies after the first of the rules that it takes at once.
func subtypingNamer(e worklist.Subtyping) namer {
	prefix := "ASL-"
	if e.Right {
		prefix = "ASR-"
	}
	sub, super := exposed(e.Sub), exposed(e.Super)
	alpha, beta := types.AsExistential(sub), types.AsExistential(super)
	return func(rule evidence.Rule) string {
		switch {
		case rule == evidence.STApp:
			return "SL-TApp"
		case rule == evidence.SBox, rule == evidence.SAllL, rule == evidence.SAllR:
			return prefix + string(rule)
		case alpha != nil && alpha == beta:
			return prefix + "EVar"
		case alpha != nil && beta != nil && beta.Solution != nil:
			return prefix + "ExExA"
		case alpha != nil && beta != nil:
			return prefix + "ExExB"
		case beta != nil:
			return prefix + "Ex" + form(sub) + "A"
		case alpha != nil:
			return prefix + "Ex" + form(super) + "B"
		}
		return prefix + form(sub)
	}
}

// exposed returns a type with the outermost form of a boxy one, or nil for a box or a type arrow.
func exposed(t types.Boxy) types.Type {
	switch t := t.(type) {
	case *types.Known:
		return types.Expose(t.Plain())
	case *types.BoxyArrow:
		return &types.Arrow{}
	}
	return nil
}

// form is the word for an exposed type in the names of rules.
func form(t types.Type) string {
	switch t := t.(type) {
	case *types.Arrow:
		return "Fun"
	case *types.Tuple:
		return "Tuple"
	case *types.Variable:
		return "TVar"
	case *types.Data:
		if t.Constructor == core.UnitType {
			return "Unit"
		}
		return "Con"
	}
	return "Refl" // a polytype against itself
}

// obstacle says why the running item is stuck, in the literal machine's words. The rule is the one that has its form.
func (t *tracer) obstacle(f *failure, rule string) string {
	show := t.printer.Type
	if rule != "" {
		rule += ": "
	}
	switch {
	case f.escaped != nil:
		return fmt.Sprintf("the type %s would escape the scope of its local module", f.escaped.QualifiedName())
	case f.Kind == types.Occurs:
		return fmt.Sprintf("%sthe occurs check fails: %s occurs in %s", rule, show(f.A), t.occurrence(f))
	case f.Kind == types.Escape:
		return fmt.Sprintf("%s%s cannot be solved to a type that mentions %s, which is declared after it", rule, show(f.A), show(f.B))
	case f.Kind == types.Impredicative:
		return fmt.Sprintf("%s%s cannot be solved to %s, which is not a monotype", rule, show(f.A), show(f.B))
	}
	switch e := shownItem(t.running.work).(type) {
	case worklist.Typing:
		if isA[*core.Tuple](e.Term) {
			return "no rule gives this tuple the type " + t.printer.Boxy(e.Want)
		}
		return "no rule gives a function the type " + t.printer.Boxy(e.Want)
	case worklist.Subtyping:
		whole := fmt.Sprintf("no rule makes %s a subtype of %s", t.printer.Boxy(e.Sub), t.printer.Boxy(e.Super))
		if f.B == nil || f.A == exposed(e.Sub) {
			return whole
		}
		return fmt.Sprintf("%s, since %s and %s differ", whole, show(f.A), show(f.B))
	default: // only an or-pattern fails in a continuation
		return fmt.Sprintf("the alternatives give a variable the types %s and %s", show(f.site.want.Plain()), show(f.site.found))
	}
}

// occurrence writes the type that an existential occurs in, with its boxes if it has any.
func (t *tracer) occurrence(f *failure) string {
	if b, ok := t.running.work.(*below); ok && isA[*types.BoxyArrow](b.super) {
		return t.printer.Boxy(b.super)
	}
	return t.printer.Type(f.B)
}
