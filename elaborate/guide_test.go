package elaborate_test

import (
	"context"
	"errors"
	"testing"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// resolve returns a term in which f, x and y are in scope, as a list of one phrase.
func resolve(t *testing.T, term string) []core.Phrase {
	t.Helper()
	library, err := elaborate.NewLibrary(backend.Library())
	if err != nil {
		t.Fatal(err)
	}
	syntax, syntaxErrors := frontend.Parse(t.Context(), source.NewFile("test", "let f = 0 and x = 0 and y = 0;; "+term))
	program, scopeErrors := elaborate.NewResolver(library).Resolve(syntax)
	if err := append(syntaxErrors, scopeErrors...).Err(); err != nil {
		t.Fatal(err)
	}
	return program.Phrases[1:]
}

// guide returns the guided text, and what was observed of the whole term.
func guide(t *testing.T, phrases []core.Phrase, heuristic elaborate.Heuristic) (text string, whole elaborate.Observation) {
	t.Helper()
	if err := elaborate.InsertGuides(t.Context(), phrases, heuristic, func(o elaborate.Observation) { whole = o }); err != nil {
		t.Fatal(err)
	}
	return core.Style{Paper: true}.Term(whole.Term), whole
}

func named(name string) elaborate.Heuristic {
	for _, h := range elaborate.Heuristics() {
		if h.Name() == name {
			return h
		}
	}
	return nil
}

// Each row is worked out from the paper's figure, or from the rule that docs/architecture.md adds.
func TestMarkingSystem(t *testing.T) {
	for _, row := range []struct{ term, rule, marking, guided string }{
		{"()", "M-Unit", "⟨!, !⟩", "()"},
		{"x", "M-Var", "⟨!, !⟩", "x"},
		{"λz. z", "M-Abs", "⟨? → ⟨!, !⟩, ?⟩", "λz. z"},
		{"λz : int. z", "M-AAbs", "⟨! → ⟨!, !⟩, !⟩", "λz : int. z"},
		{"λz : int. λw. w", "M-AAbs", "⟨! → ⟨? → ⟨!, !⟩, ?⟩, ?⟩", "λz : int. λw. w"},
		{"f x", "M-AppA", "⟨!, !⟩", "f ◁ x"},
		{"f (λz. z) x", "M-AppA", "⟨!, ?⟩", "(f ▷ (λz. z)) ◁ x"},
		{"f (λz. z)", "M-AppB", "⟨!, ?⟩", "f ▷ (λz. z)"},
		{"(λz. z) x", "M-AppC", "⟨!, !⟩", "(λz. z) ◁ x"},
		{"(λz. λw. w) x", "M-AppC", "⟨? → ⟨!, !⟩, ?⟩", "(λz. λw. w) ◁ x"},
		{"(λz. z) (λw. w)", "M-AppD", "⟨!, ?⟩", "(λz. z) ▷ (λw. w)"},
		{"(λz : int. z) x", "M-AppE", "⟨!, !⟩", "(λz : int. z) ▷ x"},
		{"(λz : int. z) (λw. w)", "M-AppE", "⟨!, !⟩", "(λz : int. z) ▷ (λw. w)"},
		{"f $> x", "M-AppA", "⟨!, !⟩", "f ▷ x"},
		{"(x, 1 + y)", "M-Parts", "⟨!, !⟩", "(x, 1 + y)"},
		{"(x, λz. z)", "M-Parts", "⟨!, ?⟩", "(x, (λz. z))"},
		{"Some 1", "M-Data", "⟨!, ?⟩", "Some 1"},
		{"let z = [] in λw : int. w", "M-Body", "⟨! → ⟨!, !⟩, !⟩", "let z = [] in λw : int. w"},
		{"if x then λz. z else λw. []", "M-Branches", "⟨? → ⟨!, ?⟩, ?⟩", "if x then (λz. z) else (λw. [])"},
		{"if x then λz. z else f", "M-Branches", "⟨!, ?⟩", "if x then (λz. z) else f"},
	} {
		guided, seen := guide(t, resolve(t, row.term), named("marking"))
		if seen.Rule != row.rule || seen.Marking.String() != row.marking || guided != row.guided {
			t.Errorf("%s: got %s ↠ %s by %s, want %s ↠ %s by %s", row.term, seen.Marking, guided, seen.Rule, row.marking, row.guided, row.rule)
		}
	}
}

func TestBinders(t *testing.T) {
	for term, want := range map[string]core.Guide{
		"f x":                                    core.FunctionFirst,
		"(λz. z) x":                              core.ArgumentFirst,
		"(λz : int. z) x":                        core.FunctionFirst,
		"(λz : int. λw. w) x y":                  core.ArgumentFirst,
		"(λz. λw : int. w) x y":                  core.FunctionFirst,
		"(λz. z) f x":                            core.FunctionFirst,
		"(let z = 1 in (); λw. w) x":             core.ArgumentFirst,
		"(if x then f else λw. w) y":             core.ArgumentFirst,
		"(function 0 -> f | _ -> λw. w) x y":     core.ArgumentFirst,
		"((λw. w) : int -> int) x":               core.FunctionFirst,
		"(Λa. λw. w) @{int} x":                   core.ArgumentFirst,
		"(try f with _ -> λw : int. w) x":        core.ArgumentFirst,
		"(try f with _ -> λw : int. w) []":       core.FunctionFirst,
		"x |> fun z -> z":                        core.ArgumentFirst,
		"((match x with _ -> λz. λw. w) $> x) y": core.ArgumentFirst,
	} {
		if _, seen := guide(t, resolve(t, term), named("binder")); seen.Term.(*core.App).Guide != want {
			t.Errorf("%s: want %s", term, want)
		}
	}
}

func TestGuidesCanBeInsertedAgain(t *testing.T) {
	phrases := resolve(t, "(λz. z) x <$ y")
	for _, step := range [][2]string{
		{"generalizing", "(λz. z) ◁ (let v = x in v) ◁ y"},
		{"generalizing", "(λz. z) ◁ (let v = x in v) ◁ y"},
		{"function-first", "((λz. z) ▷ x) ◁ y"},
	} {
		if got, _ := guide(t, phrases, named(step[0])); got != step[1] {
			t.Errorf("%s gives %s, want %s", step[0], got, step[1])
		}
	}
}

type failing struct{ error }

func (failing) Name() string { return "failing" }

func (f failing) Choose(context.Context, elaborate.Operand, elaborate.Operand) (elaborate.Choice, error) {
	return elaborate.Choice{}, f.error
}

func TestFaultIsTheHeuristicsOwn(t *testing.T) {
	cause := errors.New("no idea")
	err := elaborate.InsertGuides(t.Context(), resolve(t, "(1, f x)"), failing{cause}, nil)
	if fault, ok := errors.AsType[*elaborate.HeuristicError](err); !ok || fault.At.Source() != "f x" || !errors.Is(err, cause) {
		t.Errorf("got %v", err)
	}
}
