package editor

import (
	"context"
	"errors"

	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/naming"
	"github.com/mlbh-lang/mlbh/internal/pipeline"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Document analyzes the versions of one file, and reuses the phrases before
// the first change. Neither it nor its analyses are safe for concurrent use.
type Document struct {
	options pipeline.Options
	inner   *pipeline.Document // nil at first, and after a panic
	notes   *notes

	version *source.File // that latest is of
	latest  *Analysis
}

// NewDocument returns a document that has had no version.
func NewDocument(options pipeline.Options) *Document { return &Document{options: options} }

// Analyze answers as the function [Analyze] does, and spoils the analyses of other
// versions. Spans, both given and returned, are in the analysis's own File.
func (d *Document) Analyze(ctx context.Context, version *source.File) (a *Analysis, err error) {
	if version == d.version {
		return d.latest, nil
	}
	inner := d.inner
	d.inner, d.version, d.latest = nil, nil, nil
	if inner == nil {
		inner = pipeline.NewDocument(d.options)
		d.notes = &notes{names: naming.NewLog(inner.File)}
		inner.Watch(d.notes.watcher(), func(journal *undo.Journal) { undo.Save(journal, d.notes) })
	}
	program, err := inner.Update(ctx, version)
	d.inner = inner
	if errors.Is(err, pipeline.ErrNotResumable) {
		a, err = Analyze(ctx, version, d.options)
	} else if err == nil {
		a = newAnalysis(program, *d.notes, d.options)
		a.isResumed = true
	}
	if err != nil {
		return nil, err
	}
	d.version, d.latest = version, a
	return a, nil
}
