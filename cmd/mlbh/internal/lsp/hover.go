package lsp

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func (doc *view) hover(ctx context.Context, params *positionParams) (*protocol.Hover, error) {
	place, err := doc.analysis.At(ctx, doc.offset(params.Position))
	var paragraphs []string
	if s := place.Symbol; s != nil {
		paragraphs = append(paragraphs, doc.code(s.Declaration))
		if place.Type != "" && s.Type != "" && place.Type != s.Type {
			paragraphs = append(paragraphs, "used here at `"+place.Type+"`")
		}
		if place.Instantiation != "" {
			paragraphs = append(paragraphs, "with `"+place.Instantiation+"`")
		}
	} else if place.Type != "" {
		paragraphs = append(paragraphs, doc.code(place.Type))
	}
	if app := place.Application; app != nil {
		paragraphs = append(paragraphs, doc.code(guided(*app)), explainGuide(*app, doc.analysis.Heuristic))
	}
	if len(paragraphs) == 0 {
		return nil, err
	}
	contents := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: strings.Join(paragraphs, "\n\n")}
	if doc.client.markdown {
		contents.Kind = protocol.MarkupKindMarkdown
	}
	return &protocol.Hover{Contents: contents, Range: new(doc.rangeOf(place.Span))}, nil
}

func (doc *snapshot) code(text string) string {
	if doc.client.markdown {
		return "```mlbh\n" + text + "\n```"
	}
	return text
}

func guided(app mlbh.Application) string {
	const longestSide = 30
	side := func(s source.Span) string { return s.Excerpt(longestSide) }
	return side(app.Function) + " " + app.Guide.String() + " " + side(app.Argument)
}

// explainGuide says which way the types flow, and who decided so.
func explainGuide(app mlbh.Application, heuristic mlbh.Heuristic) string {
	flow := "Function first (`$>`): the function's type flows to the argument."
	if app.Guide == core.ArgumentFirst {
		flow = "Argument first (`<$`): the argument's type flows to the function."
	}
	chooser := "`" + heuristic.Name() + "`"
	if app.ElaboratedBy != heuristic.Name() {
		chooser += ", through " + app.ElaboratedBy
	}
	switch {
	case app.Written:
		return flow + " The guide is written."
	case app.Reason == "":
		return fmt.Sprintf("%s Chosen by %s.", flow, chooser)
	}
	return fmt.Sprintf("%s Chosen by %s: %s.", flow, chooser, explainRule(app.Reason))
}

// explainRule puts a rule of the marking system into words. Other reasons are words already.
func explainRule(rule string) string {
	condition, ok := map[string]string{
		"M-AppA": "the function shows no λ, and the argument's type takes no guessing",
		"M-AppB": "the function shows no λ, and the argument's type takes guessing",
		"M-AppC": "the argument meets an unannotated λ, and its type takes no guessing",
		"M-AppD": "the argument meets an unannotated λ, but its type takes guessing too",
		"M-AppE": "the argument meets an annotated λ",
	}[rule]
	if !ok {
		return rule
	}
	return "rule " + rule + ", since " + condition
}
