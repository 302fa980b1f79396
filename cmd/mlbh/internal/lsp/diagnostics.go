package lsp

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

func (s *server) publishDiagnostics(doc *snapshot) (err error) {
	defer bug.Contain(&err)
	list := []protocol.Diagnostic{} // published even after a bug, or older ones would linger
	err = doc.eachDiagnostic(doc.current, func(doc *snapshot, d *source.Diagnostic) { list = append(list, doc.convert(d)) })
	notify(doc.current, s, protocol.MethodTextDocumentPublishDiagnostics,
		&protocol.PublishDiagnosticsParams{URI: doc.spelled, Version: protocol.NewOptional(doc.version), Diagnostics: list})
	return err
}

// eachDiagnostic calls visit with the snapshot whose file the spans are in.
func (doc *snapshot) eachDiagnostic(ctx context.Context, visit func(*snapshot, *source.Diagnostic)) (err error) {
	defer bug.Contain(&err)
	_, err = evenIfEdited(func(v *view, _ context.Context, _ *struct{}) (none struct{}, _ error) {
		for _, d := range v.analysis.Diagnostics() {
			visit(&v.snapshot, d)
		}
		return none, nil
	})(doc, ctx, nil)
	if fault, ok := errors.AsType[*mlbh.HeuristicError](err); ok {
		visit(doc, source.NewDiagnostic(source.BadHeuristic, fault.At, fault.Error()))
		return nil
	}
	return err
}

func (doc *snapshot) convert(d *source.Diagnostic) protocol.Diagnostic {
	converted := protocol.Diagnostic{
		Severity: protocol.DiagnosticSeverityWarning,
		Code:     protocol.String(d.Code),
		Source:   protocol.NewOptional("mlbh"),
	}
	if d.IsError() {
		converted.Severity = protocol.DiagnosticSeverityError
	}
	if d.Span.File == doc.file {
		converted.Range = doc.rangeOf(d.Span)
	}
	text := message(d)
	for _, related := range d.Related {
		switch {
		case related.Span.File != doc.file:
		case doc.client.relatedInformation:
			converted.RelatedInformation = append(converted.RelatedInformation,
				protocol.DiagnosticRelatedInformation{Location: doc.location(related.Span), Message: related.Message})
		default:
			at := doc.file.Position(int(related.Span.Start))
			text += fmt.Sprintf("\nline %d, column %d: %s", at.Line, at.Column, related.Message)
		}
	}
	converted.Message = protocol.String(text)
	return converted
}

// message is what the terminal shows, without the excerpt.
func message(d *source.Diagnostic) string {
	lines := []string{d.Message}
	if d.Label != "" {
		lines = append(lines, d.Label)
	}
	for _, t := range d.Types {
		if d.Code == source.Hole || !strings.Contains(d.Message, "`"+t.Type+"`") {
			lines = append(lines, t.Label+": "+t.Type)
		}
	}
	for _, note := range d.Notes {
		lines = append(lines, "note: "+note)
	}
	for _, help := range d.Help {
		lines = append(lines, "help: "+help.Message)
	}
	if d.AcceptedBy != "" {
		lines = append(lines, fmt.Sprintf("help: with `[@@@heuristic %q]` in the file, this phrase is accepted as it is", d.AcceptedBy))
	}
	return strings.Join(lines, "\n")
}
