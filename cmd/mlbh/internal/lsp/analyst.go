package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/internal/editor"
)

// An analyst holds the analysis of one version of a document at a time.
type analyst struct {
	turn     chan struct{} // holds a token while the document is in use
	document *editor.Document
}

func newAnalyst(options mlbh.Options) *analyst {
	return &analyst{make(chan struct{}, 1), editor.NewDocument(options)}
}

// A view is a snapshot with its analysis, whose file it has in place of its own. Neither it nor any span outlasts its turn.
type view struct {
	snapshot
	analysis *editor.Analysis
}

// A question is what a request asks of an analysis.
type question[Params, Answer any] func(*view, context.Context, *Params) (Answer, error)

// ask waits for its turn.
func (q question[Params, Answer]) ask(ctx context.Context, by *analyst, doc *snapshot, params *Params) (none Answer, _ error) {
	select {
	case by.turn <- struct{}{}:
		defer func() { <-by.turn }()
	case <-ctx.Done():
		return none, ctx.Err()
	}
	if err := ctx.Err(); err != nil {
		return none, err
	}
	analysis, err := by.document.Analyze(ctx, doc.file)
	if err != nil {
		return none, err
	}
	v := &view{*doc, analysis}
	v.file = analysis.File
	return q(v, ctx, params)
}

// untilEdited gives up at the next edit, so that nothing holds up the check of that.
func untilEdited[Params, Answer any](q question[Params, Answer]) func(*snapshot, context.Context, *Params) (Answer, error) {
	return func(doc *snapshot, ctx context.Context, params *Params) (answer Answer, err error) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		defer context.AfterFunc(doc.current, cancel)()
		if err = doc.current.Err(); err == nil {
			answer, err = q.ask(ctx, doc.shared, doc, params)
		}
		if err != nil && doc.current.Err() != nil {
			err = protocol.ErrContentModified
		}
		return answer, err
	}
}

// evenIfEdited starts again after an edit, with an analysis of its own.
func evenIfEdited[Params, Answer any](q question[Params, Answer]) func(*snapshot, context.Context, *Params) (Answer, error) {
	return func(doc *snapshot, ctx context.Context, params *Params) (Answer, error) {
		answer, err := untilEdited(q)(doc, ctx, params)
		if err == protocol.ErrContentModified {
			return q.ask(ctx, doc.private, doc, params)
		}
		return answer, err
	}
}
