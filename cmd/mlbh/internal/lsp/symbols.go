package lsp

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
)

func (doc *view) definition(_ context.Context, params *positionParams) (*protocol.Location, error) {
	if at, ok := doc.analysis.Definition(doc.offset(params.Position)); ok {
		return new(doc.location(at)), nil
	}
	return nil, nil
}

func (doc *view) symbols(_ context.Context, _ *struct{}) (protocol.DocumentSymbolResult, error) {
	if doc.client.nestedSymbols {
		return protocol.DocumentSymbolSlice(doc.nested(doc.analysis.Outline())), nil
	}
	return doc.flattened(protocol.SymbolInformationSlice{}, doc.analysis.Outline(), nil), nil
}

func (doc *snapshot) nested(symbols []mlbh.Symbol) []protocol.DocumentSymbol {
	list := []protocol.DocumentSymbol{}
	for _, s := range symbols {
		list = append(list, protocol.DocumentSymbol{
			Name: s.Name, Detail: new(s.Type), Kind: kindsOf(s).inOutline,
			Range: doc.rangeOf(s.Extent), SelectionRange: doc.rangeOf(s.Span), Children: doc.nested(s.Members),
		})
	}
	return list
}

func (doc *snapshot) flattened(list protocol.SymbolInformationSlice, symbols []mlbh.Symbol, container *string) protocol.SymbolInformationSlice {
	for _, s := range symbols {
		base := protocol.BaseSymbolInformation{Name: s.Name, Kind: kindsOf(s).inOutline, ContainerName: container}
		list = append(list, protocol.SymbolInformation{BaseSymbolInformation: base, Location: doc.location(s.Extent)})
		list = doc.flattened(list, s.Members, &s.Name)
	}
	return list
}

// completion has no use for the snapshot's analysis, in which the phrase at the cursor seldom parses.
func (doc *snapshot) completion(ctx context.Context, params *positionParams) (*protocol.CompletionList, error) {
	prefix, symbols, err := mlbh.NewSession(doc.options).Complete(ctx, doc.file, doc.offset(params.Position))
	if err != nil {
		return nil, err
	}
	list, replaced := &protocol.CompletionList{Items: []protocol.CompletionItem{}}, doc.rangeOf(prefix)
	for rank, s := range symbols {
		list.Items = append(list.Items, protocol.CompletionItem{
			Label: s.Name, Kind: kindsOf(s).inCompletion, Detail: protocol.NewOptional(s.Type),
			SortText: protocol.NewOptional(fmt.Sprintf("%06d", rank)),
			TextEdit: &protocol.TextEdit{Range: replaced, NewText: s.Name},
		})
	}
	return list, nil
}

// kinds are the protocol's two names for a kind of symbol, which choose its icon.
type kinds struct {
	inOutline    protocol.SymbolKind
	inCompletion protocol.CompletionItemKind
}

func kindsOf(s mlbh.Symbol) kinds {
	switch s.Kind {
	case mlbh.ConstructorSymbol, mlbh.ExceptionSymbol:
		return kinds{protocol.SymbolKindConstructor, protocol.CompletionItemKindConstructor}
	case mlbh.FieldSymbol:
		return kinds{protocol.SymbolKindField, protocol.CompletionItemKindField}
	case mlbh.TypeSymbol:
		return kinds{protocol.SymbolKindClass, protocol.CompletionItemKindClass}
	case mlbh.ModuleSymbol:
		return kinds{protocol.SymbolKindModule, protocol.CompletionItemKindModule}
	}
	if isFunction(s.Type) {
		return kinds{protocol.SymbolKindFunction, protocol.CompletionItemKindFunction}
	}
	return kinds{protocol.SymbolKindVariable, protocol.CompletionItemKindVariable}
}

// isFunction looks for an arrow outside all parentheses.
func isFunction(typ string) bool {
	depth := 0
	for part := range strings.SplitAfterSeq(typ, "->") {
		if depth += strings.Count(part, "(") - strings.Count(part, ")"); depth == 0 && strings.HasSuffix(part, "->") {
			return true
		}
	}
	return false
}
