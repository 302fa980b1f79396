package lsp

import (
	"context"
	"errors"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/internal/editor"
)

type referenceParams struct {
	Position protocol.Position
	Context  struct{ IncludeDeclaration bool }
}

func (doc *view) references(_ context.Context, params *referenceParams) ([]protocol.Location, error) {
	list := []protocol.Location{}
	for _, at := range doc.analysis.References(doc.offset(params.Position), params.Context.IncludeDeclaration) {
		list = append(list, doc.location(at))
	}
	return list, nil
}

func (doc *snapshot) prepareRename(ctx context.Context, params *positionParams) (*protocol.Range, error) {
	at, err := evenIfEdited((*view).renamable)(doc, ctx, params)
	return at, forUser(err)
}

func (doc *view) renamable(_ context.Context, params *positionParams) (*protocol.Range, error) {
	at, err := doc.analysis.Renamable(doc.offset(params.Position))
	if err != nil {
		return nil, err
	}
	return new(doc.rangeOf(at)), nil
}

type renameParams struct {
	Position protocol.Position
	NewName  string
}

func (doc *snapshot) rename(ctx context.Context, params *renameParams) (*protocol.WorkspaceEdit, error) {
	edit, err := evenIfEdited((*view).renaming)(doc, ctx, params)
	return edit, forUser(err)
}

func (doc *view) renaming(ctx context.Context, params *renameParams) (*protocol.WorkspaceEdit, error) {
	edits, err := doc.analysis.Rename(ctx, doc.offset(params.Position), params.NewName)
	if converted, ok := doc.textEdits(edits); ok {
		return doc.workspaceEdit(converted), nil
	}
	return nil, err
}

// forUser keeps a refusal from being reported as a fault of the server.
func forUser(err error) error {
	_, refused := errors.AsType[*editor.RenameError](err)
	if _, unknown := errors.AsType[*mlbh.HeuristicError](err); refused || unknown {
		return requestFailed(err.Error())
	}
	return err
}
