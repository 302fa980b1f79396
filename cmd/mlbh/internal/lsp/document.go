package lsp

import (
	"context"
	"errors"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A snapshot is one version of a document.
type snapshot struct {
	identity
	text
	version int32
	client  client
	options mlbh.Options

	current   context.Context // done once the document has changed or closed
	supersede context.CancelFunc

	shared  *analyst // of all the document's versions
	private *analyst // for requests that outlast this one
}

func (doc *snapshot) location(s source.Span) protocol.Location {
	return protocol.Location{URI: doc.spelled, Range: doc.rangeOf(s)}
}

type openParams struct {
	TextDocument struct {
		Version int32
		Text    string
	}
}

func (s *server) open(ctx context.Context, raw jsonrpc2.RawMessage) error {
	id, params, err := decodeAbout[openParams](raw)
	if err == nil {
		file := source.NewFile(id.fileName(), params.TextDocument.Text)
		s.update(ctx, id, text{file, s.client.encoding}, params.TextDocument.Version)
	}
	return err
}

type changeParams struct {
	TextDocument   struct{ Version int32 }
	ContentChanges []change
}

func (s *server) change(ctx context.Context, raw jsonrpc2.RawMessage) error {
	id, params, err := decodeAbout[changeParams](raw)
	if err != nil {
		return err
	}
	old := s.documents[id.key]
	if old == nil {
		return errors.New("the document is not open")
	}
	s.update(ctx, old.identity, old.changed(params.ContentChanges), params.TextDocument.Version)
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
	doc := &snapshot{identity: id, text: content, version: version, client: s.client, options: s.Options, private: newAnalyst(s.Options)}
	if old := s.documents[id.key]; old != nil {
		old.supersede()
		doc.shared = old.shared
	} else {
		doc.shared = newAnalyst(s.Options)
	}
	doc.current, doc.supersede = context.WithCancel(ctx)
	s.documents[id.key] = doc
	s.work.Go(func() {
		if err := s.publishDiagnostics(doc); err != nil {
			s.log(doc.current, err)
		}
	})
}
