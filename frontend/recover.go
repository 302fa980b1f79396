package frontend

import (
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/diagnose"
	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
)

// recover reports a failure, and moves to where the next phrase seems to start.
func (r *reader) recover(failure *parser.Failure) *ast.Broken {
	if failure.Cause == parser.Cancelled {
		r.stopped = true
		return r.broken()
	}
	if len(r.problems) == 0 {
		r.cutShort = failure.Cause == parser.Unexpected && endsText(failure.Found.GetTokenType())
	}
	r.report(diagnose.Explain(r.file, r.tokens, failure))
	if !r.stopped {
		r.tokens.Seek(r.nextPhrase(r.tokens.IndexOf(failure.Found)))
		// In a session pasted from the toplevel, each answer would be one more error.
		r.stopped = r.tokens.IsPrompt(0) && r.tokens.Current().Kind == parser.SEMISEMI
	}
	return r.broken()
}

// endsText reports whether a kind of token runs to the end of the text.
func endsText(kind int) bool {
	switch kind {
	case parser.EOF, parser.UNCLOSED_STRING, scan.UnclosedComment, scan.UnclosedCommentString, scan.UnclosedAttribute:
		return true
	}
	return false
}

// nextPhrase returns the index of the token at which to resume, which is not
// before failed. Brackets cannot be trusted in a broken phrase, so it looks for
// `;;`, or for a definition that is indented no more than this phrase.
func (r *reader) nextPhrase(failed int) int {
	column := r.tokens.Column(0)
	var open blocks
	for i := 0; ; i++ {
		kind := r.tokens.At(i).Kind
		if kind == parser.EOF || i%4096 == 4095 && r.ctx.Err() != nil {
			return i
		}
		if i > 0 && i >= failed && !open.inModule() {
			leads := r.tokens.StartsLine(i)
			switch {
			case kind == parser.SEMISEMI:
				return i
			case kind == parser.END && r.modules > 0:
				if open.isEmpty() || leads && r.tokens.Indentation(i) < column {
					return i
				}
			case leads && r.atBoundary(i) && r.tokens.Indentation(i) <= column:
				return i
			}
		}
		open.see(kind)
	}
}

// blocks tracks the keywords that an `end` closes.
type blocks struct {
	isModule []bool // for each open block: struct, sig or object, as against begin
	modules  int
}

func (b *blocks) see(kind int32) {
	switch kind {
	case parser.BEGIN:
		b.isModule = append(b.isModule, false)
	case parser.STRUCT, parser.SIG, parser.OBJECT:
		b.isModule = append(b.isModule, true)
		b.modules++
	case parser.END:
		if last := len(b.isModule) - 1; last >= 0 {
			if b.isModule[last] {
				b.modules--
			}
			b.isModule = b.isModule[:last]
		}
	}
}

func (b *blocks) isEmpty() bool  { return len(b.isModule) == 0 }
func (b *blocks) inModule() bool { return b.modules > 0 }

// broken returns the phrase made of the tokens before the current one.
func (r *reader) broken() *ast.Broken {
	end := r.tokens.Index()
	at := r.span(r.tokens.At(0)).To(r.span(r.tokens.At(max(end-1, 0))))
	if r.stopped {
		return &ast.Broken{Span: at}
	}
	return &ast.Broken{Span: at, Names: r.declaredNames(end)}
}
