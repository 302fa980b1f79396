package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"path"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// An identity names a document. Clients differ in what they percent-encode, so
// it is looked up in a canonical form, and spoken of as the client spelled it.
type identity struct{ key, spelled uri.URI }

// identify reads which document a message is about.
func identify(raw jsonrpc2.RawMessage) (identity, error) {
	var params struct{ TextDocument struct{ URI string } }
	if err := json.Unmarshal(raw, &params); err != nil || params.TextDocument.URI == "" {
		return identity{}, jsonrpc2.NewError(jsonrpc2.InvalidParams, "textDocument.uri must be a string")
	}
	key, err := uri.Parse(params.TextDocument.URI)
	if err != nil {
		return identity{}, jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	return identity{key, uri.URI(params.TextDocument.URI)}, nil
}

// A snapshot is one version of a document.
type snapshot struct {
	identity
	text
	version int32
	client  client
	options mlbh.Options

	current   context.Context // done once the document has changed or closed
	supersede context.CancelFunc

	turn     chan struct{} // holds a token while the analysis is in use
	analysis *mlbh.Analysis
}

// consult calls ask with the snapshot's analysis, which the first to need it makes.
func consult[Answer any](ctx context.Context, doc *snapshot, ask func(*mlbh.Analysis) (Answer, error)) (none Answer, err error) {
	select {
	case doc.turn <- struct{}{}:
		defer func() { <-doc.turn }()
	case <-ctx.Done():
		return none, ctx.Err()
	}
	if doc.analysis == nil {
		if doc.analysis, err = mlbh.Analyze(ctx, doc.file, doc.options); err != nil {
			return none, err
		}
	}
	return ask(doc.analysis)
}

func (doc *snapshot) location(s source.Span) protocol.Location {
	return protocol.Location{URI: doc.spelled, Range: doc.rangeOf(s)}
}

func (s *server) open(ctx context.Context, raw jsonrpc2.RawMessage) error {
	id, params, err := decodeAbout[protocol.DidOpenTextDocumentParams](raw)
	if err == nil {
		file := source.NewFile(path.Base(id.key.Path()), params.TextDocument.Text)
		s.update(ctx, id, text{file, s.client.encoding}, params.TextDocument.Version)
	}
	return err
}

func (s *server) change(ctx context.Context, raw jsonrpc2.RawMessage) error {
	id, params, err := decodeAbout[protocol.DidChangeTextDocumentParams](raw)
	if err != nil {
		return err
	}
	old := s.documents[id.key]
	if old == nil {
		return errors.New("the document is not open")
	}
	edited := old.text
	for _, change := range params.ContentChanges {
		edited = edited.changed(change)
	}
	s.update(ctx, old.identity, edited, params.TextDocument.Version)
	return nil
}

func (s *server) close(ctx context.Context, raw jsonrpc2.RawMessage) error {
	id, err := identify(raw)
	if old := s.documents[id.key]; old != nil {
		old.supersede()
		delete(s.documents, id.key)
		notify(ctx, s, protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: old.spelled, Diagnostics: []protocol.Diagnostic{}})
	}
	return err
}

func decodeAbout[Params any](raw jsonrpc2.RawMessage) (identity, *Params, error) {
	id, err := identify(raw)
	if err != nil {
		return identity{}, nil, err
	}
	params, err := decode[Params](raw)
	return id, params, err
}

// update replaces a document's snapshot, and starts to check the new one.
func (s *server) update(ctx context.Context, id identity, content text, version int32) {
	if old := s.documents[id.key]; old != nil {
		old.supersede()
	}
	doc := &snapshot{identity: id, text: content, version: version, client: s.client, options: s.Options, turn: make(chan struct{}, 1)}
	doc.current, doc.supersede = context.WithCancel(ctx)
	s.documents[id.key] = doc
	s.work.Go(func() {
		if err := s.publishDiagnostics(doc); err != nil {
			s.log(doc.current, err)
		}
	})
}
