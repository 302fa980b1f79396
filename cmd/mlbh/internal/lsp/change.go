package lsp

import (
	"math/rand/v2"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A change replaces a range or, if that is absent or null, the whole text.
type change struct {
	Range *protocol.Range
	Text  string
}

// changed applies changes in turn, each to the result of the one before.
// If there are several, it keeps the text in a rope meanwhile, so that none of them copies or counts the whole.
func (t text) changed(changes []change) text {
	if len(changes) == 1 { // as for a keystroke, whose check takes less time than making the rope
		content, old := changes[0].Text, t.file.Text()
		if changes[0].Range != nil {
			replaced := t.span(*changes[0].Range)
			content = old[:replaced.Start] + content + old[replaced.End:]
		}
		return text{source.NewFile(t.file.Name(), content), t.encoding}
	}
	whole := t.rope(t.file.Text())
	for _, c := range changes {
		if c.Range == nil {
			whole = t.rope(c.Text)
			continue
		}
		from, to := t.seek(whole, c.Range.Start), t.seek(whole, c.Range.End)
		head, tail := t.split(whole, max(from, to))
		head, _ = t.split(head, min(from, to))
		whole = concat(concat(head, t.rope(c.Text)), tail)
	}
	var content strings.Builder
	content.Grow(whole.size().bytes)
	whole.writeTo(&content)
	return text{source.NewFile(t.file.Name(), content.String()), t.encoding}
}

// An extent is the size of a piece of text.
type extent struct {
	bytes                  int
	end                    protocol.Position
	startsWithLF, endsInCR bool // for a CRLF that two pieces share
}

// plus is the extent of one text followed by another.
func (a extent) plus(b extent) extent {
	if a.bytes == 0 {
		return b
	} else if b.bytes == 0 {
		return a
	}
	sum := extent{a.bytes + b.bytes, b.end, a.startsWithLF, b.endsInCR}
	if b.end.Line == 0 {
		sum.end.Character += a.end.Character
	}
	sum.end.Line += a.end.Line
	if a.endsInCR && b.startsWithLF {
		sum.end.Line--
	}
	return sum
}

func (a extent) passes(at protocol.Position) bool {
	return a.end.Line > at.Line || a.end.Line == at.Line && a.end.Character > at.Character
}

// firstCharacter measures that of a text which is not empty.
func (t text) firstCharacter(s string) extent {
	c, bytes := utf8.DecodeRuneInString(s)
	if c == '\n' || c == '\r' {
		return extent{1, protocol.Position{Line: 1}, c == '\n', c == '\r'}
	}
	return extent{bytes: bytes, end: protocol.Position{Character: width(c, t.encoding)}}
}

// A rope is a text in short pieces. It is a treap: random priorities keep it balanced. The empty one is nil.
type rope struct {
	left, right *rope
	piece       string
	own, total  extent
	priority    uint32
}

const maxPiece = 256

func (t text) rope(s string) (r *rope) {
	for s != "" {
		leaf := &rope{priority: rand.Uint32()}
		for leaf.own.bytes < min(len(s), maxPiece) {
			leaf.own = leaf.own.plus(t.firstCharacter(s[leaf.own.bytes:]))
		}
		leaf.piece, s = s[:leaf.own.bytes], s[leaf.own.bytes:]
		r = concat(r, leaf.with(nil, nil))
	}
	return r
}

func (r *rope) size() extent {
	if r == nil {
		return extent{}
	}
	return r.total
}

// with gives a node other children.
func (r *rope) with(left, right *rope) *rope {
	r.left, r.right, r.total = left, right, left.size().plus(r.own).plus(right.size())
	return r
}

// concat uses up both ropes.
func concat(a, b *rope) *rope {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	case a.priority > b.priority:
		return a.with(a.left, concat(a.right, b))
	}
	return b.with(concat(a, b.left), b.right)
}

// split cuts a rope at a byte offset, and uses it up.
func (t text) split(r *rope, offset int) (head, tail *rope) {
	head, piece, tail := r.around(offset)
	cut := offset - head.size().bytes
	return concat(head, t.rope(piece[:cut])), concat(t.rope(piece[cut:]), tail)
}

// around takes out the piece that an offset cuts in two, if any.
func (r *rope) around(offset int) (head *rope, piece string, tail *rope) {
	if r == nil {
		return nil, "", nil
	}
	switch start := r.left.size().bytes; {
	case offset <= start:
		head, piece, tail = r.left.around(offset)
		return head, piece, r.with(tail, r.right)
	case offset >= start+len(r.piece):
		head, piece, tail = r.right.around(offset - start - len(r.piece))
		return r.with(r.left, head), piece, tail
	}
	return r.left, r.piece, r.right
}

// seek is [text.offset] for a rope: the length of the longest start that does not pass a position.
func (t text) seek(r *rope, at protocol.Position) int {
	var before extent
	for r != nil {
		start := before.plus(r.left.size())
		if start.passes(at) {
			r = r.left
		} else if end := start.plus(r.own); !end.passes(at) {
			before, r = end, r.right
		} else {
			for before = start; ; {
				next := before.plus(t.firstCharacter(r.piece[before.bytes-start.bytes:]))
				if next.passes(at) {
					return before.bytes
				}
				before = next
			}
		}
	}
	return before.bytes
}

func (r *rope) writeTo(w *strings.Builder) {
	if r != nil {
		r.left.writeTo(w)
		w.WriteString(r.piece)
		r.right.writeTo(w)
	}
}
