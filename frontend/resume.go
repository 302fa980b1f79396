package frontend

import (
	"context"
	"slices"
	"sort"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/internal/silence"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/resume"
)

func init() {
	resume.NewParser = func(file *source.File) resume.Parser { return &rereader{file: file} }
}

// A bookmark is the state of a reader at the first token of a top-level phrase.
type bookmark struct {
	offset int32
	// reach is how much of the text had been looked at. That takes in the token
	// itself, so an edit that would continue the phrase before spoils the bookmark.
	reach     int
	separated bool
	heuristic *ast.Ident
	problems  int
}

// bookmark notes the reader's state, if it is between top-level phrases and may be asked to come back.
func (r *reader) bookmark() {
	if !r.resumable || r.modules > 0 {
		return
	}
	here := bookmark{r.tokens.Current().Start, r.tokens.Reach(), r.separated, r.heuristic, len(r.problems)}
	hasNewProblem := here.problems > 0 && (len(r.bookmarks) == 0 || here.problems > r.bookmarks[len(r.bookmarks)-1].problems)
	if text := r.file.Text(); hasNewProblem && here.reach <= len(text) { // a message may depend on the rest of its line
		line, _, _ := strings.Cut(text[here.reach:], "\n")
		here.reach += len(line) + 1
	}
	r.addBookmark(here)
}

func (r *reader) addBookmark(b bookmark) {
	r.reach = max(r.reach, b.reach)
	b.reach = r.reach
	r.bookmarks = append(r.bookmarks, b)
}

// adoptBookmarks takes over those of a guess, the first of which the reader has made itself.
func (r *reader) adoptBookmarks(g *guess) {
	for i := 1; i < len(g.bookmarks); i++ {
		b := g.bookmarks[i]
		b.heuristic, b.problems = r.heuristic, len(r.problems)
		r.addBookmark(b)
	}
}

// A rereader goes on from the last bookmark that an edit has not spoiled.
type rereader struct {
	file      *source.File
	phrases   []ast.Phrase
	bookmarks []bookmark // one for each phrase
	problems  source.Diagnostics
	silencer  silence.Silencer
}

func (p *rereader) Parse(ctx context.Context, unchanged int) (_ *ast.File, _ source.Diagnostics, kept int) {
	size := len(p.file.Text())
	if size > source.MaxSize {
		*p = rereader{file: p.file}
		syntax, problems := Parse(ctx, p.file)
		return syntax, problems, 0
	}
	from := bookmark{separated: true}
	if sound := sort.Search(len(p.bookmarks), func(i int) bool { return p.bookmarks[i].reach > unchanged }); sound > 0 {
		kept, from = sound-1, p.bookmarks[sound-1]
	}
	p.silencer.Forget(from.offset)
	rest := p.file.Span(int(from.offset), size)
	r := newReader(ctx, rest)
	defer r.close()
	r.resumable, r.separated, r.heuristic = true, from.separated, from.heuristic
	r.reach, r.bookmarks, r.problems = from.reach, p.bookmarks[:kept], p.problems[:from.problems]
	p.phrases = r.shared(slices.Delete(p.phrases, kept, len(p.phrases)), rest, workersFor(rest))
	p.bookmarks, p.problems = r.bookmarks, r.problems
	return &ast.File{Phrases: p.phrases, Heuristic: r.heuristic}, p.problems, kept
}

func (p *rereader) Unsilenced(all source.Diagnostics) source.Diagnostics {
	return p.silencer.Filter(p.file, all)
}
