package check

import (
	"context"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// An explanation turns a failure into a diagnostic. It starts from the plain
// account, what was found and what was expected, and then tries the causes that
// it knows a better one for.
type explanation struct {
	*machine
	*failure
	names
	d *source.Diagnostic

	found, expected         types.Type
	foundSide, expectedSide side // where the two differ
	differ                  bool
	why                     types.Reason
}

// Explain says why a phrase does not check, and leaves the checker as a refusal does.
// It gives nothing if the phrase checks, or fails only because an earlier one did.
func (c *Checker) Explain(ctx context.Context, phrase core.Phrase, options Options) source.Diagnostics {
	before := c.Checkpoint()
	defer c.forget(phrase, before)
	options.Record, options.MaxSteps = false, 0
	var stopped stop
	for _, resultLast := range []bool{true, false} { // the first order gives the better message, but does not always fail
		c.Rollback(before)
		m := c.newMachine(context.WithoutCancel(ctx), options, &scratch{})
		m.explaining, m.resultLast = true, resultLast
		stopped = m.attempt(phrase)
		if f, ok := stopped.(*failure); ok {
			return m.explain(f, phrase, before)
		}
	}
	if stopped == nil {
		return nil
	}
	return source.Diagnostics{tooLarge{phrase.Where()}.diagnostic()} // this run hit the limit on types before the failure
}

func (m *machine) explain(f *failure, phrase core.Phrase, before Checkpoint) source.Diagnostics {
	x := &explanation{machine: m, failure: f, d: source.NewDiagnostic(source.Mismatch, f.site.at, "the types here do not match")}
	m.catch(func() { // if a type is too large to explain, what we have so far must do
		x.plainAccount()
		causes := []func() bool{
			x.localTypeEscapes, x.signatureMismatch, x.notQuantified, x.restriction, x.branchesDiffer, x.infinite, x.needsPolytype, x.escape, x.notPolymorphicEnough,
			x.wrongOperator, x.tooManyArguments, x.tooFewArguments, x.commonSlips,
		}
		for _, applies := range causes {
			if applies() {
				break
			}
		}
		if x.d.Code != source.ValueRestriction && x.d.Code != source.SignatureMismatch {
			x.usedAtTwoTypes(phrase, before)
		}
	})
	if m.tainted && mayFollowFromLostPolymorphism(x.d.Code) {
		return nil
	}
	return source.Diagnostics{x.d}
}

// A refused definition stands in as ∀a. a, which has only monotypes as instances.
func mayFollowFromLostPolymorphism(code source.Code) bool {
	switch code {
	case source.Impredicative, source.Escape, source.NotQuantified, source.ValueRestriction:
		return true
	}
	return false
}

func (x *explanation) plainAccount() {
	x.found, x.expected = x.site.found, x.partial(x.site.want)
	if x.site.instance != nil {
		x.found = x.site.instance
	}
	if known, ok := x.site.want.(*types.Known); ok {
		x.why = known.Why
	}
	x.names = x.newNames(x.expected, x.found)
	if rigid := x.rigid(); rigid != nil && rigid.Level() != types.BeyondEveryExistential { // the message may speak of it, so it keeps its name
		x.names = x.newNames(rigid, x.expected, x.found)
	}
	x.foundSide, x.expectedSide, x.differ = firstDifference(x.found, x.expected)
	expected, expectedAlias := x.lineByName("expected", x.expected, x.expectedSide.path, x.opened[x.expected])
	found, foundAlias := x.lineByName("found", x.found, x.foundSide.path, x.foundAlias())
	x.d.Types = []source.TypeLine{expected, found}
	for _, alias := range slices.Compact([]*types.Alias{expectedAlias, foundAlias}) {
		if alias != nil && !isLibraryType(types.Expose(alias), "format6") { // its six parameters would explain nothing
			x.d.Types = append(x.d.Types, x.definition(alias))
		}
	}
	x.d.Message = x.headline(x.d.Types[0].Type, x.d.Types[1].Type)
	x.pointAtExpectation()
	x.pointAtInference(x.expectedSide)
	x.pointAtInference(x.foundSide)
	if a, ok := types.Expose(x.foundSide.part).(*types.Data); ok {
		if b, ok := types.Expose(x.expectedSide.part).(*types.Data); ok && a.Constructor.Name == b.Constructor.Name {
			x.related(a.Constructor.Span, "the type found is declared here")
			x.related(b.Constructor.Span, "the type expected is a different one, declared here")
		}
	}
}

func (x *explanation) definition(alias *types.Alias) source.TypeLine {
	n := x.names
	if len(alias.Args) == 0 { // it shares no variables with the other lines, so its own keep their names
		n = x.newNames(alias.Expansion)
	}
	return n.line(x.show(alias), alias.Expansion, nil)
}

// foundAlias returns the name of the polytype of which the type found is an instance, or nil.
func (x *explanation) foundAlias() *types.Alias {
	if alias, ok := types.Follow(x.site.found).(*types.Alias); ok && types.IsForall(alias) {
		return alias
	}
	return nil
}

// lineByName shows a type by the name that it had, if any. It also returns the alias that hides the difference, or nil.
func (x *explanation) lineByName(label string, t types.Type, path []int, name *types.Alias) (source.TypeLine, *types.Alias) {
	if whole, ok := types.Follow(t).(*types.Alias); ok && name == nil {
		name = whole
	}
	if name != nil {
		return x.line(label, name, nil), name
	}
	line := x.line(label, t, path)
	return line, x.writer.MarkedAlias
}

// headline names the types only if they fit; they are shown below it anyway.
func (x *explanation) headline(expected, found string) string {
	const fits = 70
	if len(expected)+len(found) > fits {
		return [...]string{
			asTerm:        x.subject() + " does not have the type expected",
			asBranch:      "this branch does not have the type of the others",
			asParameter:   "this parameter is annotated with a type that its argument will not have",
			asPattern:     "this pattern does not fit the type of the value matched",
			asAlternative: "this variable has another type in the first alternative",
		}[x.site.role]
	}
	return fmt.Sprintf([...]string{
		asTerm:        "%[3]s has type `%[2]s`, but `%[1]s` is expected",
		asBranch:      "this branch has type `%[2]s`, but the branches share `%[1]s`%.0[3]s",
		asParameter:   "this parameter is annotated `%[1]s`, but its argument will have type `%[2]s`%.0[3]s",
		asPattern:     "this pattern is for values of type `%[1]s`, but the value matched has type `%[2]s`%.0[3]s",
		asAlternative: "this variable has type `%[2]s`, but `%[1]s` in the first alternative%.0[3]s",
	}[x.site.role], expected, found, x.subject())
}

// subject is how a message refers to the term at fault.
func (x *explanation) subject() string { return describe(x.site.term) }

func describe(e core.Term) string {
	switch e := rewrite.Uninserted(e).(type) {
	case *core.Var:
		if e.Written != "" && utf8.RuneCountInString(e.Written) <= 40 {
			return "`" + e.Written + "`"
		}
	case *core.Abs, *core.TypeAbs:
		return "this function"
	case *core.Tuple:
		return "this tuple"
	default:
	}
	return "this expression"
}

// related points at a place in the user's own text, other than the site.
func (x *explanation) related(at source.Span, message string) {
	if at.IsZero() || at == x.site.at || at.File.IsLibrary() {
		return
	}
	for _, earlier := range x.d.Related {
		if earlier.Span == at {
			return
		}
	}
	x.d.WithRelated(at, message)
}

func (x *explanation) pointAtInference(s side) {
	switch at := s.inferredAt(); {
	case at.IsZero():
	case at.Contains(x.site.at): // the type wanted of an application reaches its function before its arguments do
		x.related(at, fmt.Sprintf("`%s` was inferred from how this is used", x.show(s.part)))
	default:
		x.related(at, fmt.Sprintf("`%s` was inferred from this", x.show(s.part)))
	}
}

func (x *explanation) pointAtExpectation() {
	switch node := x.why.Node; x.why.Cause {
	case types.Argument:
		x.pointAtFunction(node.(*core.App))
	case types.Annotation:
		x.related(node.Where(), "expected because of this annotation")
	case types.Condition:
		x.d.Label = "a condition must be a `bool`"
	case types.LoopBound:
		x.d.Label = "the bounds of a `for` loop must be of type `int`"
	case types.MissingElse:
		x.d.Label = "without an `else`, this branch must be of type `unit`"
		x.d.WithHelp("add an `else` branch, and check that no `;` ends the `if` before it")
	case types.FirstBranch:
		x.related(node.Where(), "expected because of this earlier branch")
	case types.Constructor:
		if c := node.(*core.Construct).Constructor; c != core.Cons {
			x.d.Label = fmt.Sprintf("in an argument of `%s`", c.Name)
			x.related(c.Span, "which is declared here")
		}
	case types.Field:
		x.related(node.Where(), "expected because of this field's declaration")
	case types.Owner:
		field := node.(*core.Field)
		x.d.Label = fmt.Sprintf("the field `%s` belongs to `%s`, the latest type to declare it; an earlier annotation could choose another", field.Name, field.Record.Name)
	case types.Pattern:
		x.related(node.Where(), "expected because of this pattern")
	case types.Recursion:
		x.related(node.Where(), "expected because of how this function is called within its own definition")
	case types.Subject:
		if v, isVar := node.(*core.Var); node != nil && (!isVar || v.Written != "") {
			x.related(node.Where(), "this is the value matched")
		}
	case types.Alternative:
		x.related(node.Where(), "here it is in the first alternative")
	}
}

func (x *explanation) pointAtFunction(app *core.App) {
	head, args := spine(app)
	switch {
	case app.IsOperation() && head.Where() == app.Span: // an index has no symbol to point at
	case app.IsOperation():
		x.related(head.Where(), "expected by this operator")
	default:
		x.related(head.Where(), fmt.Sprintf("expected by this function, for its %s argument", ordinal(len(args))))
	}
}

// spine takes f a b apart. It keeps an operation whole, unless that is all there is.
func spine(e core.Term) (head core.Term, args []core.Term) {
	e = rewrite.Uninserted(e)
	if app, ok := e.(*core.App); ok && app.IsOperation() {
		return app.Operation()
	}
	app, ok := e.(*core.App)
	for ; ok && !app.IsOperation(); app, ok = e.(*core.App) {
		e, args = rewrite.Uninserted(app.Fun), append(args, app.Arg)
	}
	slices.Reverse(args)
	return e, args
}

func ordinal(n int) string {
	if words := [...]string{"first", "second", "third", "fourth", "fifth"}; n <= len(words) {
		return words[n-1]
	}
	if n%100/10 != 1 && n%10 >= 1 && n%10 <= 3 {
		return fmt.Sprint(n, [...]string{"st", "nd", "rd"}[n%10-1])
	}
	return fmt.Sprint(n, "th")
}

// recast gives the diagnostic a more telling code and message.
func (x *explanation) recast(code source.Code, message string) {
	x.d.Code, x.d.Message = code, message
}
