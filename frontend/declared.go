package frontend

import (
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/build"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
)

// declaredNames guesses, from its tokens alone, what a broken phrase declares.
// A name too many can hide an error until this one is mended, while a name too
// few invents errors, so it leans to the first.
func (r *reader) declaredNames(end int) []ast.Ident {
	var (
		names   []ast.Ident
		lets    []int // for each let with no `in` yet, how many names came before it
		open    blocks
		keyword int32 // of the declaration under way
	)
	for i := range end {
		kind := r.tokens.At(i).Kind
		if open.see(kind); open.inModule() {
			continue
		}
		switch kind {
		case parser.LET:
			lets = append(lets, len(names))
			fallthrough
		case parser.VAL, parser.EXTERNAL, parser.CLASS, parser.TYPE, parser.EXCEPTION, parser.MODULE:
			if r.startsDeclaration(i) {
				keyword = kind
			}
		case parser.IN:
			if last := len(lets) - 1; last >= 0 {
				names, lets = names[:lets[last]], lets[:last]
			}
		}
		switch keyword {
		case parser.LET, parser.VAL, parser.EXTERNAL, parser.CLASS:
			if kind == keyword || kind == parser.AND {
				names = r.appendBound(names, i+1, end)
			}
		case parser.TYPE, parser.EXCEPTION, parser.MODULE:
			if r.isDeclared(keyword, i) {
				names = append(names, r.ident(i))
			}
		}
	}
	return names
}

// startsDeclaration tells `type t` from `(type a)`, and `exception E` from a case.
func (r *reader) startsDeclaration(index int) bool {
	switch r.tokens.At(index - 1).Kind {
	case parser.LPAREN, parser.COLON, parser.BAR, parser.WITH, parser.MODULE:
		return r.tokens.At(index).Kind == parser.LET
	}
	return true
}

// appendBound appends the names on the left of the binding that starts at from.
func (r *reader) appendBound(names []ast.Ident, from, end int) []ast.Ident {
	if r.tokens.At(from).Kind == parser.REC {
		from++
	}
	if r.tokens.At(from).Kind == parser.LPAREN && r.tokens.At(from+2).Kind == parser.RPAREN {
		return append(names, r.ident(from+1))
	}
	inRecord := false
	for i := from; i < end; i++ {
		switch kind := r.tokens.At(i).Kind; kind {
		case parser.LOWER_NAME, parser.FORALL:
			names = append(names, r.ident(i))
			next := r.tokens.At(i + 1).Kind
			if i == from && next != parser.COMMA && next != parser.CONS && next != parser.AS {
				return names // the rest are parameters
			}
		case parser.LBRACE, parser.RBRACE:
			inRecord = kind == parser.LBRACE
		case parser.EQUAL, parser.COLON:
			if !inRecord {
				return names
			}
		case parser.LET, parser.AND, parser.VAL, parser.EXTERNAL, parser.CLASS, parser.OPEN:
			return names
		}
	}
	return names
}

// isDeclared reports whether a token is a new name in a type, exception or module declaration.
func (r *reader) isDeclared(keyword int32, index int) bool {
	before, after := r.tokens.At(index-1).Kind, r.tokens.At(index+1).Kind
	switch r.tokens.At(index).Kind {
	case parser.UPPER_NAME:
		if keyword == parser.MODULE {
			return before == parser.MODULE || before == parser.TYPE || before == parser.REC || before == parser.AND
		}
		return after != parser.DOT
	case parser.LOWER_NAME:
		isField := after == parser.COLON
		return keyword != parser.MODULE && (isField || after == parser.EQUAL || before == parser.TYPE || before == parser.AND)
	}
	return false
}

func (r *reader) ident(index int) ast.Ident {
	at := r.span(r.tokens.At(index))
	return ast.Ident{Span: at, Name: build.Kept(at.Source(), r.resumable)}
}
