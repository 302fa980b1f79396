package mlbh

import (
	"context"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// An Application is a place in a program that has a guide.
type Application struct {
	Span, Function, Argument source.Span
	Guide                    core.Guide
	Written                  bool   // the guide is in the text
	Reason                   string // the rule that chose the guide

	app *core.App
}

// Applications returns the applications of the program, in the order of their arguments.
// Operators carry no guide, and are left out.
func (p *Program) Applications(ctx context.Context) (list []Application, err error) {
	defer containPanic(&err)
	err = elaborate.InsertGuides(ctx, p.core.Phrases, p.heuristic, func(seen elaborate.Observation) {
		if app, ok := seen.Term.(*core.App); ok && !app.IsOperation() {
			list = append(list, Application{
				Span: app.Span, Function: app.Fun.Where(), Argument: app.Arg.Where(),
				Guide: app.Guide, Written: !writtenGuide(app).IsZero(), Reason: seen.Reason,
				app: app,
			})
		}
	})
	slices.SortStableFunc(list, func(a, b Application) int { return int(a.Argument.Start - b.Argument.Start) })
	return list, err
}

// Flip returns the edit that gives the application the opposite guide.
func (a Application) Flip() source.Edit { return writeGuide(a.app, a.Guide.Opposite()) }

// writtenGuide returns where an application's guide is written, or the zero Span.
func writtenGuide(app *core.App) source.Span {
	if !app.Written || app.Notation == core.Piped {
		return source.Span{}
	}
	from, to := int(app.Fun.Where().End), int(app.Arg.Where().Start)
	for at, comments := from, 0; at < to; at++ {
		rest := app.File.Text()[at:to]
		for _, symbol := range []string{app.Guide.ASCII(), app.Guide.String()} {
			if comments == 0 && strings.HasPrefix(rest, symbol) {
				return app.File.Span(at, at+len(symbol))
			}
		}
		if strings.HasPrefix(rest, "(*") {
			at, comments = at+1, comments+1
		} else if strings.HasPrefix(rest, "*)") {
			comments = max(comments-1, 0)
		}
	}
	return source.Span{} // the elaborator fixed the guide of a format
}

// writeGuide returns the edit that writes a guide into an application.
func writeGuide(app *core.App, guide core.Guide) source.Edit {
	switch written := writtenGuide(app); {
	case app.Notation == core.Piped:
		return source.Edit{Span: app.Span, Text: "(" + guidedText(app, guide, source.Span.Source) + ")"}
	case written.Source() == app.Guide.String():
		return source.Edit{Span: written, Text: guide.String()}
	case !written.IsZero():
		return source.Edit{Span: written, Text: guide.ASCII()}
	case app.Fun.Where().End == app.Arg.Where().Start:
		return source.Edit{Span: app.Fun.Where().After(), Text: " " + guide.ASCII() + " "}
	}
	return source.Edit{Span: app.Fun.Where().After(), Text: " " + guide.ASCII()}
}

// guidedText spells an application with a guide, taking the text of its two sides from quote.
func guidedText(app *core.App, guide core.Guide, quote func(source.Span) string) string {
	side := func(e core.Term) string {
		if app.Notation == core.Piped && !standsAlone(e) {
			return "(" + quote(e.Where()) + ")"
		}
		return quote(e.Where())
	}
	return side(app.Fun) + " " + guide.ASCII() + " " + side(app.Arg)
}

// standsAlone reports whether e needs no parentheses as an argument.
func standsAlone(e core.Term) bool {
	switch e.(type) {
	case *core.Var, *core.Literal:
		return !strings.HasPrefix(e.Where().Source(), "-")
	}
	return false
}
