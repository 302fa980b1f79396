package lsp

import (
	"context"
	"errors"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh/internal/bug"
)

// The parameters of requests are declared in this package, with just what is read.
// The protocol's own types would refuse a whole message for any URI in it that they cannot parse.
type (
	positionParams struct{ Position protocol.Position }
	rangeParams    struct{ Range protocol.Range }
)

// A handler answers a request about a document. The snapshot is nil if that is not open.
type handler func(ctx context.Context, doc *snapshot, params jsonrpc2.RawMessage) (jsonrpc2.RawMessage, error)

func handlerFor(method string) handler {
	switch method {
	case protocol.MethodTextDocumentHover:
		return handle(evenIfEdited((*view).hover))
	case protocol.MethodTextDocumentInlayHint:
		return handle(untilEdited((*view).inlayHints)) // editors ask again after each edit
	case protocol.MethodTextDocumentDefinition:
		return handle(evenIfEdited((*view).definition))
	case protocol.MethodTextDocumentDocumentSymbol:
		return handle(evenIfEdited((*view).symbols))
	case protocol.MethodTextDocumentCompletion:
		return handle((*snapshot).completion)
	case protocol.MethodTextDocumentCodeAction:
		return handle((*snapshot).quickFixes)
	case protocol.MethodTextDocumentReferences:
		return handle(evenIfEdited((*view).references))
	case protocol.MethodTextDocumentPrepareRename:
		return handle((*snapshot).prepareRename)
	case protocol.MethodTextDocumentRename:
		return handle((*snapshot).rename)
	}
	return nil
}

func handle[Params, Result any](answer func(*snapshot, context.Context, *Params) (Result, error)) handler {
	return func(ctx context.Context, doc *snapshot, raw jsonrpc2.RawMessage) (_ jsonrpc2.RawMessage, err error) {
		defer bug.Contain(&err)
		params, err := decode[Params](raw)
		if err != nil || doc == nil {
			return nil, err
		}
		result, err := answer(doc, ctx, params)
		if err != nil {
			return nil, err
		}
		return protocol.Marshal(result)
	}
}

// startRequest finds a request's snapshot now, and answers it in the background.
func (s *server) startRequest(ctx context.Context, call *jsonrpc2.Call, reply func(jsonrpc2.RawMessage, error)) {
	answer := handlerFor(call.Method())
	if answer == nil {
		reply(nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "there is no method %s", call.Method()))
		return
	}
	about, err := identify(call.Params())
	if err != nil {
		reply(nil, err)
		return
	}
	doc := s.documents[about.key]
	request, cancel := context.WithCancel(ctx)
	s.requests.Store(call.ID(), cancel)
	s.work.Go(func() {
		result, err := answer(request, doc, call.Params())
		s.requests.Delete(call.ID())
		if _, coded := errors.AsType[*jsonrpc2.Error](err); err != nil && request.Err() != nil {
			err = protocol.ErrRequestCancelled
		} else if err != nil && !coded {
			s.log(ctx, err)
			err = jsonrpc2.NewError(jsonrpc2.InternalError, err.Error())
		}
		cancel()
		reply(result, err)
	})
}

// requestFailed is the error of a request that is well formed, but cannot be met. Editors show its message.
func requestFailed(message string) error {
	return jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), message)
}

func (s *server) cancelRequest(raw jsonrpc2.RawMessage) error {
	var params protocol.CancelParams
	if err := protocol.Unmarshal(raw, &params); err != nil {
		return err
	}
	var id jsonrpc2.ID
	switch given := params.ID.(type) {
	case protocol.Integer:
		id = jsonrpc2.NewNumberID(int64(given))
	case protocol.String:
		id = jsonrpc2.NewStringID(string(given))
	}
	if cancel, underWay := s.requests.Load(id); underWay {
		cancel.(context.CancelFunc)()
	}
	return nil
}
