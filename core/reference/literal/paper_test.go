package literal

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/reference/internal/syntax"
)

// The paper's examples start from worklists that no program gives, so these
// tests build them by hand.

var unit = &syntax.Named{Constructor: core.UnitType}

func forall(name string, body func(syntax.Type) syntax.Type) syntax.Type {
	a := &syntax.Variable{Name: name}
	return &syntax.Forall{Variable: a, Body: body(a)}
}

func identity(name string) syntax.Type {
	return forall(name, func(a syntax.Type) syntax.Type { return arrow(a, a) })
}

// delimited returns the machine for ▹{}, and a function that adds an α̃ and returns ⟦α̃⟧.
func delimited() (*machine, func() syntax.Type) {
	m := &machine{worklist: []entry{&delimiter{}}}
	return m, func() syntax.Type { return box(m.newPolyExistential()) }
}

// Transcript lists each worklist of a run after the rule that is applied to it.
func Transcript(result Result) []string {
	var lines []string
	for _, step := range result.Trace {
		lines = append(lines, step.Rule+" "+step.Worklist)
	}
	if stuck := result.Stuck; stuck != nil {
		lines = append(lines, "stuck "+stuck.Worklist, stuck.Rule+" "+stuck.Reason)
	}
	return lines
}

// CompareLines ignores how the lines are aligned.
func CompareLines(t *testing.T, got []string, want string) {
	t.Helper()
	squeeze := func(line string) string { return strings.Join(strings.Fields(line), " ") }
	lines := strings.Split(strings.TrimSpace(want), "\n")
	if diff := cmp.Diff(lines, got, cmp.Comparer(func(a, b string) bool { return squeeze(a) == squeeze(b) })); diff != "" {
		t.Errorf("(-want +got):\n%s\ngot:\n%s", diff, strings.Join(got, "\n"))
	}
}

func wantReduction(t *testing.T, m *machine, want string) {
	t.Helper()
	result, err := m.run(t.Context(), Options{Trace: true})
	if err != nil {
		t.Fatal(err)
	}
	CompareLines(t, Transcript(result), want)
}

// From "Algorithmic Typing", Syntax.
func TestPaperTwoBoxesAreFilled(t *testing.T) {
	m, newBox := delimited()
	m.push(&subtyping{arrow(unit, unit), subL, arrow(newBox(), newBox())})
	wantReduction(t, m, `
		ASL-Fun  ▹{α̃, β̃} ⊩ unit → unit <:L ⟦α̃⟧ → ⟦β̃⟧
		ASR-Box  ▹{α̃, β̃} ⊩ unit <:L ⟦β̃⟧ ⊩ ⟦α̃⟧ <:R unit
		ASL-Box  ▹{β̃} ⊩ unit <:L ⟦β̃⟧
		A-Delim  ▹{}`)
}

// From "Review: Worklist Approach", here with delimiters.
func TestPaperScopeOfExistentials(t *testing.T) {
	m, _ := delimited()
	late := forall("a", func(a syntax.Type) syntax.Type { return arrow(unit, a) })
	m.push(&subtyping{late, subL, arrow(unit, forall("b", func(b syntax.Type) syntax.Type { return b }))})
	wantReduction(t, m, `
		ASL-AllL     ▹{} ⊩ ∀a. unit → a <:L unit → ∀b. b
		ASL-Fun      α, ▹{} ⊩ unit → α <:L unit → ∀b. b
		ASR-Unit     α, ▹{} ⊩ α <:L ∀b. b ⊩ unit <:R unit
		ASL-AllR     α, ▹{} ⊩ α <:L ∀b. b
		stuck        α, ▹{}, b, ▹{} ⊩ α <:L b
		ASL-ExTVarB  α cannot be solved to b, which is declared after it`)
}

// From "Scope Delimiters": the derivation d_sub1.
func TestPaperExistentialFollowsTypeVariable(t *testing.T) {
	m, _ := delimited()
	m.push(&subtyping{identity("a"), subL, identity("b")})
	wantReduction(t, m, `
		ASL-AllR     ▹{} ⊩ ∀a. a → a <:L ∀b. b → b
		ASL-AllL     ▹{}, b, ▹{} ⊩ ∀a. a → a <:L b → b
		ASL-Fun      ▹{}, b, α, ▹{} ⊩ α → α <:L b → b
		ASR-ExTVarA  ▹{}, b, α, ▹{} ⊩ α <:L b ⊩ b <:R α
		ASL-TVar     ▹{}, b, ▹{} ⊩ b <:L b
		A-Delim      ▹{}, b, ▹{}
		A-TyVar      ▹{}, b
		A-Delim      ▹{}`)
}

// From "Algorithmic subtyping", and the derivation d_sub2 of "Scope Delimiters".
func TestPaperExistentialPrecedesDelimiter(t *testing.T) {
	m, newBox := delimited()
	m.push(&subtyping{identity("a"), subL, arrow(newBox(), newBox())})
	wantReduction(t, m, `
		ASL-AllL  ▹{α̃, β̃} ⊩ ∀a. a → a <:L ⟦α̃⟧ → ⟦β̃⟧
		ASL-Fun   α, ▹{α̃, β̃} ⊩ α → α <:L ⟦α̃⟧ → ⟦β̃⟧
		ASR-Box   α, ▹{α̃, β̃} ⊩ α <:L ⟦β̃⟧ ⊩ ⟦α̃⟧ <:R α
		ASL-Box   α, ▹{β̃} ⊩ α <:L ⟦β̃⟧
		A-Delim   α, ▹{}
		A-EVar    α`)
}

// From "Solving existential variables".
func TestPaperSolvingAnExistential(t *testing.T) {
	m, newBox := delimited()
	m.push(&subtyping{identity("a"), subL, arrow(unit, newBox())})
	wantReduction(t, m, `
		ASL-AllL     ▹{α̃} ⊩ ∀a. a → a <:L unit → ⟦α̃⟧
		ASL-Fun      α, ▹{α̃} ⊩ α → α <:L unit → ⟦α̃⟧
		ASR-ExUnitA  α, ▹{α̃} ⊩ α <:L ⟦α̃⟧ ⊩ unit <:R α
		ASL-Box      ▹{α̃} ⊩ unit <:L ⟦α̃⟧
		A-Delim      ▹{}`)
}

func identityOnUnit(guide core.Guide) *machine {
	f := &core.Variable{Name: "f"}
	return start(syntax.Problem{
		Assumptions: []syntax.Assumption{{Variable: f, Type: identity("a")}},
		Term:        &syntax.App{Fun: &syntax.Var{Variable: f}, Guide: guide, Arg: &syntax.Literal{Value: core.Unit{}}},
	})
}

// The first example of "Algorithmic typing". The paper prints its last two
// worklists without the ▹{}, which no rule has removed, and the very last with
// unit <:R α, where AT-Unit gives unit <:L α.
func TestPaperFunctionFirstApplication(t *testing.T) {
	wantReduction(t, identityOnUnit(core.FunctionFirst), `
		AT-AppR      ▹{α̃}, f : ∀a. a → a ⊩ f ▷ () : ⟦α̃⟧
		AT-Var       ▹{α̃, β̃}, f : ∀a. a → a ⊩ () : β̃ ⊩ f : ⟦β̃⟧ → ⟦α̃⟧
		ASL-AllL     ▹{α̃, β̃}, f : ∀a. a → a ⊩ () : β̃ ⊩ ∀a. a → a <:L ⟦β̃⟧ → ⟦α̃⟧
		ASL-Fun      α, ▹{α̃, β̃}, f : ∀a. a → a ⊩ () : β̃ ⊩ α → α <:L ⟦β̃⟧ → ⟦α̃⟧
		ASR-Box      α, ▹{α̃, β̃}, f : ∀a. a → a ⊩ () : β̃ ⊩ α <:L ⟦α̃⟧ ⊩ ⟦β̃⟧ <:R α
		ASL-Box      α, ▹{α̃}, f : ∀a. a → a ⊩ () : α ⊩ α <:L ⟦α̃⟧
		AT-Unit      α, ▹{}, f : ∀a. a → a ⊩ () : α
		ASL-ExUnitA  α, ▹{}, f : ∀a. a → a ⊩ unit <:L α
		A-Var        ▹{}, f : ∀a. a → a
		A-Delim      ▹{}`)
}

// The second example of "Algorithmic typing".
func TestPaperArgumentFirstApplication(t *testing.T) {
	wantReduction(t, identityOnUnit(core.ArgumentFirst), `
		AT-AppL      ▹{α̃}, f : ∀a. a → a ⊩ f ◁ () : ⟦α̃⟧
		AT-Unit      ▹{α̃, β̃}, f : ∀a. a → a ⊩ f : β̃ → ⟦α̃⟧ ⊩ () : ⟦β̃⟧
		ASL-Box      ▹{α̃, β̃}, f : ∀a. a → a ⊩ f : β̃ → ⟦α̃⟧ ⊩ unit <:L ⟦β̃⟧
		AT-Var       ▹{α̃}, f : ∀a. a → a ⊩ f : unit → ⟦α̃⟧
		ASL-AllL     ▹{α̃}, f : ∀a. a → a ⊩ ∀a. a → a <:L unit → ⟦α̃⟧
		ASL-Fun      α, ▹{α̃}, f : ∀a. a → a ⊩ α → α <:L unit → ⟦α̃⟧
		ASR-ExUnitA  α, ▹{α̃}, f : ∀a. a → a ⊩ α <:L ⟦α̃⟧ ⊩ unit <:R α
		ASL-Box      ▹{α̃}, f : ∀a. a → a ⊩ unit <:L ⟦α̃⟧
		A-Var        ▹{}, f : ∀a. a → a
		A-Delim      ▹{}`)
}

// The counterexample of "Incompleteness with respect to the Declarative System".
func TestPaperCounterexampleBoxFilledTwice(t *testing.T) {
	m, newBox := delimited()
	shared, e := newBox(), &syntax.Literal{Value: core.Unit{}}
	m.push(&typing{e, shared}, &typing{e, shared})
	wantReduction(t, m, `
		AT-Unit  ▹{α̃} ⊩ () : ⟦α̃⟧ ⊩ () : ⟦α̃⟧
		ASL-Box  ▹{α̃} ⊩ () : ⟦α̃⟧ ⊩ unit <:L ⟦α̃⟧
		stuck    ▹{} ⊩ () : ⟦unit⟧
		         ⟦unit⟧ is filled already: a box may hold only a polymorphic existential`)
}

// The counterexample of "A Counterexample to Completeness". The paper ends with
// ⊩ ⟦β̃⟧ <:R γ ⊩ γ <:L ⟦α̃⟧ and blames ASL-Box. ASL-Fun gives the worklist below,
// so the rule that fails is ASR-Box, for the reason that the paper gives.
func TestPaperCounterexampleBoxOutOfScope(t *testing.T) {
	m, newBox := delimited()
	super := forall("a", func(syntax.Type) syntax.Type { return arrow(identity("b"), unit) })
	m.push(&subtyping{arrow(arrow(newBox(), newBox()), unit), subR, super})
	wantReduction(t, m, `
		ASR-AllR  ▹{α̃, β̃} ⊩ (⟦α̃⟧ → ⟦β̃⟧) → unit <:R ∀a. (∀b. b → b) → unit
		ASR-Fun   ▹{α̃, β̃}, a, ▹{} ⊩ (⟦α̃⟧ → ⟦β̃⟧) → unit <:R (∀b. b → b) → unit
		ASL-AllL  ▹{α̃, β̃}, a, ▹{} ⊩ unit <:R unit ⊩ ∀b. b → b <:L ⟦α̃⟧ → ⟦β̃⟧
		ASL-Fun   ▹{α̃, β̃}, a, α, ▹{} ⊩ unit <:R unit ⊩ α → α <:L ⟦α̃⟧ → ⟦β̃⟧
		stuck     ▹{α̃, β̃}, a, α, ▹{} ⊩ unit <:R unit ⊩ α <:L ⟦β̃⟧ ⊩ ⟦α̃⟧ <:R α
		ASR-Box   ⟦α̃⟧ cannot hold α, since α is declared after its delimiter`)
}

// No program makes these side conditions fail, since its boxes are always in the rightmost delimiter.
func TestBoxesRefuseWhatIsDeclaredAfterThem(t *testing.T) {
	a, x := &syntax.Variable{Name: "a"}, &core.Variable{Name: "x"}
	t.Run("ASL-Box", func(t *testing.T) {
		m, newBox := delimited()
		m.push(&declaration{a}, &delimiter{}, &subtyping{arrow(a, unit), subL, newBox()})
		wantReduction(t, m, `
			stuck    ▹{α̃}, a, ▹{} ⊩ a → unit <:L ⟦α̃⟧
			ASL-Box  ⟦α̃⟧ cannot hold a → unit, since a is declared after its delimiter`)
	})
	t.Run("AT-AAbsBox", func(t *testing.T) {
		m, newBox := delimited()
		e := &syntax.AnnotatedAbs{Param: x, Annotation: arrow(a, a), Body: &syntax.Var{Variable: x}}
		m.push(&declaration{a}, &delimiter{}, &typing{e, newBox()})
		wantReduction(t, m, `
			stuck       ▹{α̃}, a, ▹{} ⊩ λx : a → a. x : ⟦α̃⟧
			AT-AAbsBox  ⟦α̃⟧ cannot hold a → a, since a is declared after its delimiter`)
	})
}

// not□: a box takes a quantified type whole, on either side.
func TestBoxesComeBeforeQuantifiers(t *testing.T) {
	m, newBox := delimited()
	m.push(&subtyping{newBox(), subR, identity("a")}, &subtyping{identity("a"), subL, newBox()})
	wantReduction(t, m, `
		ASL-Box  ▹{α̃, β̃} ⊩ ⟦α̃⟧ <:R ∀a. a → a ⊩ ∀a. a → a <:L ⟦β̃⟧
		ASR-Box  ▹{α̃} ⊩ ⟦α̃⟧ <:R ∀a. a → a
		A-Delim  ▹{}`)
}
