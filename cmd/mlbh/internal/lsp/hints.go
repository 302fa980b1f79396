package lsp

import (
	"cmp"
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/editor"
)

func (doc *view) inlayHints(ctx context.Context, params *rangeParams) ([]protocol.InlayHint, error) {
	a, within := doc.analysis, doc.span(params.Range)
	lets, err := a.LetTypes(ctx, within)
	hints := []protocol.InlayHint{}
	for _, let := range lets {
		if ctx.Err() == nil {
			hints = append(hints, doc.typeHint(let))
		}
	}
	for _, insertion := range editor.Insertions(a.Program) {
		if within.Contains(insertion.Span.After()) {
			hints = append(hints, doc.insertionHint(insertion))
		}
	}
	for _, app := range a.Applications() {
		if !app.Written && within.Contains(app.Argument.Before()) && ctx.Err() == nil {
			hints = append(hints, doc.guideHint(app, a.Heuristic))
		}
	}
	slices.SortStableFunc(hints, func(a, b protocol.InlayHint) int {
		return cmp.Or(cmp.Compare(a.Position.Line, b.Position.Line), cmp.Compare(a.Position.Character, b.Position.Character))
	})
	return hints, cmp.Or(err, ctx.Err())
}

// typeHint follows the name or, where that would part a function from its parameters, ends the line.
func (doc *snapshot) typeHint(let mlbh.LetType) protocol.InlayHint {
	at, label := let.Span.End, ": "+let.Type
	if let.HasParameters {
		at, label = doc.file.Line(doc.file.Position(int(at)).Line).End, let.Span.Source()+" "+label
	}
	return protocol.InlayHint{Position: doc.position(at), Label: protocol.String(label), Kind: protocol.InlayHintKindType, PaddingLeft: new(true)}
}

func (doc *snapshot) insertionHint(insertion mlbh.Insertion) protocol.InlayHint {
	return protocol.InlayHint{
		Position: doc.position(insertion.Span.End), Label: protocol.String(insertion.Text), PaddingLeft: new(true),
		Kind: protocol.InlayHintKindType, Tooltip: protocol.String("Found by the inference of `auto`."),
	}
}

// guideHint stands where the guide could be written. In x |> f the sides are
// swapped and a triangle would point the wrong way, so there it uses words.
func (doc *snapshot) guideHint(app mlbh.Application, heuristic mlbh.Heuristic) protocol.InlayHint {
	at, label := app.Argument.Start, app.Guide.String()
	if at < app.Function.Start {
		at, label = app.Function.Start, map[core.Guide]string{core.FunctionFirst: "function first", core.ArgumentFirst: "argument first"}[app.Guide]
	}
	return protocol.InlayHint{
		Position: doc.position(at), Label: protocol.String(label), PaddingRight: new(true),
		Tooltip: protocol.String(explainGuide(app, heuristic)),
	}
}
