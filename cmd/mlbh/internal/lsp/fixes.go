package lsp

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/mlbh-lang/mlbh/frontend/source"
)

type codeActionParams struct {
	Range   protocol.Range
	Context struct{ Only []protocol.CodeActionKind }
}

// quickFixes offers each remedy that has edits, for the diagnostics on the lines of a range.
func (doc *snapshot) quickFixes(ctx context.Context, params *codeActionParams) ([]protocol.CommandOrCodeAction, error) {
	actions, only := []protocol.CommandOrCodeAction{}, params.Context.Only
	wanted := len(only) == 0 || slices.Contains(only, protocol.CodeActionKindQuickFix) || slices.Contains(only, protocol.CodeActionKindEmpty)
	if !wanted || !doc.client.actionLiterals && !doc.client.applyEdit {
		return actions, nil
	}
	err := doc.eachDiagnostic(ctx, func(doc *snapshot, d *source.Diagnostic) {
		converted := doc.convert(d)
		if converted.Range.End.Line < params.Range.Start.Line || converted.Range.Start.Line > params.Range.End.Line {
			return
		}
		for i, help := range d.Help {
			edits, ok := doc.textEdits(help.Edits)
			if !ok {
				continue
			}
			if !doc.client.actionLiterals {
				argument, _ := json.Marshal(fix{string(doc.spelled), doc.version, edits}) // strings and numbers cannot fail
				actions = append(actions, &protocol.Command{Title: title(help), Command: applyFix, Arguments: []protocol.LSPAny{argument}})
				continue
			}
			action := &protocol.CodeAction{
				Title: title(help), Kind: new(protocol.CodeActionKindQuickFix),
				Diagnostics: []protocol.Diagnostic{converted}, Edit: doc.workspaceEdit(edits),
			}
			if doc.client.preferredActions {
				action.IsPreferred = new(i == 0)
			}
			actions = append(actions, action)
		}
	})
	return actions, err
}

// title says what the edits of a remedy do.
func title(help source.Help) string {
	if name, isQuestion := strings.CutPrefix(help.Message, "did you mean "); isQuestion {
		return "write " + strings.TrimSuffix(name, "?")
	}
	return help.Message
}

// applyFix is the command that stands for a quick fix, for a client that takes no code action literals.
const applyFix = "mlbh.applyFix"

// A fix is the argument of applyFix.
type fix struct {
	URI     string              `json:"uri"`
	Version int32               `json:"version"`
	Edits   []protocol.TextEdit `json:"edits"`
}

type commandParams struct {
	Command   string
	Arguments []fix
}

// executeCommand asks the client to make the edits of a fix. It needs no answer: a didChange will tell.
func (s *server) executeCommand(ctx context.Context, raw jsonrpc2.RawMessage) error {
	params, err := decode[commandParams](raw)
	if err != nil {
		return err
	}
	if params.Command != applyFix || len(params.Arguments) != 1 || !s.client.applyEdit {
		return jsonrpc2.NewError(jsonrpc2.InvalidParams, "the only command is "+applyFix+", which takes one argument and needs workspace.applyEdit")
	}
	f := params.Arguments[0]
	doc := s.documents[identityOf(f.URI).key]
	if doc == nil || doc.version != f.Version {
		return requestFailed("the document has changed since this fix was offered")
	}
	request, err := protocol.Marshal(&protocol.ApplyWorkspaceEditParams{Edit: *doc.workspaceEdit(f.Edits)})
	if err == nil {
		s.lastCall++
		_, err = s.stream.Write(ctx, jsonrpc2.NewCall(jsonrpc2.NewNumberID(s.lastCall), protocol.MethodWorkspaceApplyEdit, request))
	}
	return err
}

func (doc *snapshot) textEdits(edits []source.Edit) (converted []protocol.TextEdit, ok bool) {
	for _, edit := range edits {
		if edit.Span.File != doc.file {
			return nil, false
		}
		converted = append(converted, protocol.TextEdit{Range: doc.rangeOf(edit.Span), NewText: edit.Text})
	}
	return converted, len(edits) > 0
}

// workspaceEdit names the version if it can, so that the client will not apply the edits to a later one.
func (doc *snapshot) workspaceEdit(edits []protocol.TextEdit) *protocol.WorkspaceEdit {
	if !doc.client.versionedEdits {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{doc.spelled: edits}}
	}
	versioned := &protocol.TextDocumentEdit{}
	versioned.TextDocument.URI, versioned.TextDocument.Version = doc.spelled, &doc.version
	for _, edit := range edits {
		versioned.Edits = append(versioned.Edits, &edit)
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{versioned}}
}
