package elaborate

import (
	"strings"

	"github.com/mlbh-lang/mlbh/core"
)

// A GuessValue μ estimates whether synthesizing a type takes guessing.
type GuessValue uint8

// The guess values.
const (
	Known   GuessValue = iota // !
	Guessed                   // ?
)

func (g GuessValue) String() string { return [...]string{"!", "?"}[g] }

// A Marking is the paper's ⟨m, μ⟩. The zero Marking is ⟨!, !⟩.
type Marking struct {
	Mark  *Mark // nil is the mark !
	Guess GuessValue
}

// A Mark is the function-like mark μ1 → ⟨m, μ2⟩.
type Mark struct {
	Param GuessValue
	Body  Marking
}

// String writes the marking as the paper does, cutting a long one short.
func (m Marking) String() string {
	const maxDepth = 8
	var opening strings.Builder
	closing := ""
	for depth := 0; m.Mark != nil; m, depth = m.Mark.Body, depth+1 {
		if depth == maxDepth {
			return opening.String() + "…" + closing
		}
		opening.WriteString("⟨" + m.Mark.Param.String() + " → ")
		closing = ", " + m.Guess.String() + "⟩" + closing
	}
	return opening.String() + "⟨!, " + m.Guess.String() + "⟩" + closing
}

func markAbstraction(annotated bool, body Marking) (_ Marking, rule string) {
	if annotated {
		return Marking{&Mark{Known, body}, body.Guess}, "M-AAbs"
	}
	return Marking{&Mark{Guessed, body}, Guessed}, "M-Abs"
}

func markApplication(function, argument Marking) (Marking, Choice) {
	by := func(rule string, guide core.Guide) Choice { return Choice{Guide: guide, Reason: rule} }
	switch mark := function.Mark; {
	case mark == nil && argument.Guess == Known:
		return Marking{nil, function.Guess}, by("M-AppA", core.ArgumentFirst)
	case mark == nil:
		return Marking{nil, Guessed}, by("M-AppB", core.FunctionFirst)
	case mark.Param == Guessed && argument.Guess == Known:
		return mark.Body, by("M-AppC", core.ArgumentFirst)
	case mark.Param == Guessed:
		return Marking{mark.Body.Mark, function.Guess}, by("M-AppD", core.FunctionFirst)
	default:
		return mark.Body, by("M-AppE", core.FunctionFirst)
	}
}

// agree keeps what two branches agree on.
func agree(a, b Marking) Marking {
	agreed := Marking{Guess: max(a.Guess, b.Guess)}
	if a.Mark != nil && b.Mark != nil && a.Mark.Param == b.Mark.Param {
		agreed.Mark = &Mark{a.Mark.Param, agree(a.Mark.Body, b.Mark.Body)}
	}
	return agreed
}
