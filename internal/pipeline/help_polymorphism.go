package pipeline

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/display"
	"github.com/mlbh-lang/mlbh/internal/infer"
	"github.com/mlbh-lang/mlbh/internal/lazy"
	"github.com/mlbh-lang/mlbh/internal/lists"
	"github.com/mlbh-lang/mlbh/internal/rewrite"
)

// isAboutPolymorphism reports whether an annotation or an η-expansion could mend an error.
func isAboutPolymorphism(d *source.Diagnostic) bool {
	switch d.Code {
	case source.MonomorphicParameter, source.NotPolymorphicEnough, source.Escape, source.Impredicative:
		return true
	}
	hasForall := func(t source.TypeLine) bool { return strings.Contains(t.Type, "forall") }
	return d.Code == source.Mismatch && slices.ContainsFunc(d.Types, hasForall)
}

// whyNotInferred says why auto did not make a type variable polymorphic.
func (b *blamer) whyNotInferred(ctx context.Context, phrase core.Phrase) string {
	if result, _ := infer.Elaborate(ctx, rewrite.AsWritten(phrase), b.InferenceContext()); result.Hidden != nil {
		return fmt.Sprintf("that type cannot be written, since its `%s` is hidden here by a later declaration", result.Hidden.QualifiedName())
	}
	return "a type variable is polymorphic only if its own definition demands that; the uses of a parameter, or of a `let`, do not count"
}

// polymorphismHelp suggests edits for such an error. Each is only a candidate, until [blamer.keepProgress] has tried it.
func (b *blamer) polymorphismHelp(ctx context.Context, phrase core.Phrase, d *source.Diagnostic) (candidates []source.Help) {
	phrase = rewrite.AsWritten(phrase)
	guesses, _ := infer.GuessParameters(ctx, phrase, b.InferenceContext())
	candidates = parameterHelp(guesses, d.Span)
	switch culprit := termAt(phrase, d.Span).(type) {
	case *core.Var:
		candidates = slices.Concat(candidates, letHelp(phrase, culprit, d), etaHelp(culprit))
	case *core.App, *core.GetField:
		candidates = append(candidates, etaHelp(culprit)...)
	default:
	}
	return candidates
}

// insertionHelp writes out what inference added to a phrase.
func insertionHelp(elaborated core.Phrase) []source.Help {
	insertions := rewrite.Insertions(elaborated)
	if len(insertions) == 0 {
		return nil
	}
	first := insertions[0].Span
	message := "supply the types yourself: `" + first.Excerpt(40)
	others := 0
	for _, insertion := range insertions {
		if insertion.Span == first {
			message += " " + insertion.Text
		} else {
			others++
		}
	}
	message += "`"
	if others > 0 {
		message += fmt.Sprintf(", and %d more", others)
	}
	if edits := rewrite.Edits(insertions); len(edits) > 0 {
		return []source.Help{{Message: message, Edits: edits}}
	}
	return nil
}

// termAt returns the outermost term with a span, or nil.
func termAt(phrase core.Phrase, at source.Span) (found core.Term) {
	core.Walk([]core.Phrase{phrase}, func(e core.Term) {
		if found == nil && e.Where() == at {
			found = e
		}
	})
	return found
}

// parameterHelp annotates a function around the error, the innermost first, or else all that seem to need it.
func parameterHelp(guesses []infer.Guess, at source.Span) (list []source.Help) {
	const mostTried = 3
	var all source.Help
	for _, g := range slices.Backward(guesses) {
		help := annotateParameter(g.Function, core.Style{ASCII: true}.Type(g.Type))
		all.Edits = append(all.Edits, help.Edits...)
		if g.Function.Contains(at) && len(list) < mostTried {
			list = append(list, help)
		}
	}
	if len(guesses) > 1 {
		all.Message = fmt.Sprintf("annotate %d parameters, such as `%s`", len(guesses), all.Edits[0].Text)
		list = append(list, all)
	}
	return list
}

func annotateParameter(function *core.Abs, annotation string) source.Help {
	param := function.Param.Where()
	edit := source.Edit{Span: param, Text: fmt.Sprintf("(%s : %s)", param.Source(), annotation)}
	if keyword := strings.Index(function.Source(), "function"); param == function.Span && keyword >= 0 {
		x, start := freshNames(function.Source(), 1), int(function.Start)+keyword
		edit = source.Edit{Span: function.File.Span(start, start+len("function")), Text: fmt.Sprintf("fun (%s : %s) -> match %[1]s with", x, annotation)}
		return source.Help{Message: "annotate the parameter: write `" + edit.Text + "` for `function`", Edits: []source.Edit{edit}}
	}
	return source.Help{Message: "annotate the parameter: `" + edit.Text + "`", Edits: []source.Edit{edit}}
}

var inferredVariable = lazy.Regexp(`'\w+`)

// letHelp gives a let the type that its use needs.
func letHelp(phrase core.Phrase, use *core.Var, d *source.Diagnostic) (list []source.Help) {
	core.Walk([]core.Phrase{phrase}, func(e core.Term) {
		let, ok := e.(*core.Let)
		if !ok || len(d.Types) < 2 {
			return
		}
		for _, binding := range let.Bindings.List {
			name, ok := binding.Pattern.(*core.VarPattern)
			if ok && name.Variable == use.Variable && binding.Annotation == nil && !binding.HasParameters {
				annotation := " : " + inferredVariable().ReplaceAllString(d.Types[0].Type, "_")
				message := fmt.Sprintf("annotate its definition: `let %s%s = …`", name.Source(), annotation)
				list = append(list, source.Help{Message: message, Edits: []source.Edit{{Span: name.After(), Text: annotation}}})
			}
		}
	})
	return list
}

// etaHelp is for a type whose forall stands on the wrong side of an arrow.
func etaHelp(e core.Term) (list []source.Help) {
	const mostParameters = 3
	at := e.Where()
	for n := 1; n <= mostParameters; n++ {
		params, opening, closing := freshNames(at.Source(), n), "", ""
		if app, ok := e.(*core.App); ok && app.Notation != core.Juxtaposed {
			opening, closing = "(", ")"
		}
		before, after := "(fun "+params+" -> "+opening, closing+" "+params+")"
		list = append(list, source.Help{
			Message: fmt.Sprintf("η-expand it, so that its type is chosen after the arguments are given: `%s`", before[1:]+at.Excerpt(40)+after[:len(after)-1]),
			Edits:   []source.Edit{{Span: at.Before(), Text: before}, {Span: at.After(), Text: after}},
		})
	}
	return list
}

// freshNames returns up to three names that do not occur in a text, with spaces between.
func freshNames(text string, count int) string {
	return strings.Join(lists.Map([]string{"x", "y", "z"}[:count], display.FreshNames(text)), " ")
}
