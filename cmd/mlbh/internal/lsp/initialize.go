package lsp

import (
	"encoding/json"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// A client is what the editor has said that it can do.
type client struct {
	encoding      protocol.PositionEncodingKind
	markdown      bool
	nestedSymbols bool
}

// initializeParams has just the capabilities that matter here. The protocol's own
// type would refuse a client for any other that it spells oddly, as old ones do.
type initializeParams struct {
	Capabilities struct {
		General struct {
			PositionEncodings []protocol.PositionEncodingKind
		}
		TextDocument struct {
			Hover          struct{ ContentFormat []protocol.MarkupKind }
			DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
		}
	}
}

func (s *server) initialize(raw jsonrpc2.RawMessage) (jsonrpc2.RawMessage, error) {
	var params initializeParams
	if err := json.Unmarshal(raw, &params); err != nil {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	can := params.Capabilities
	s.phase, s.client = serving, client{
		encoding:      chooseEncoding(can.General.PositionEncodings),
		markdown:      slices.Contains(can.TextDocument.Hover.ContentFormat, protocol.MarkupKindMarkdown),
		nestedSymbols: can.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport,
	}
	const yes = protocol.Boolean(true)
	return protocol.Marshal(&protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "mlbh", Version: protocol.NewOptional(s.Version)},
		Capabilities: protocol.ServerCapabilities{
			PositionEncoding:       s.client.encoding,
			TextDocumentSync:       &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental)},
			CompletionProvider:     &protocol.CompletionOptions{TriggerCharacters: []string{"."}},
			CodeActionProvider:     &protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}},
			HoverProvider:          yes,
			DefinitionProvider:     yes,
			DocumentSymbolProvider: yes,
			InlayHintProvider:      yes,
		},
	})
}

// chooseEncoding takes the client's first choice among those known.
func chooseEncoding(offered []protocol.PositionEncodingKind) protocol.PositionEncodingKind {
	for _, encoding := range offered {
		switch encoding {
		case protocol.PositionEncodingKindUTF8, protocol.PositionEncodingKindUTF16, protocol.PositionEncodingKindUTF32:
			return encoding
		}
	}
	return protocol.PositionEncodingKindUTF16
}
