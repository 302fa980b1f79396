// Package silence reads the [@warning "…"] attributes of a file.
//
// The parser never sees attributes. So their scopes are found from the tokens,
// and only for a file that has both a warning and such an attribute.
package silence

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/internal/parser"
	"github.com/mlbh-lang/mlbh/frontend/internal/scan"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lazy"
)

// A Silencer serves one file, and remembers what it has read of it. The zero Silencer has read nothing.
type Silencer struct {
	regions []*region // in the order of their attributes
	pauses  []pause
}

// A pause is the state of the scan before a token.
type pause struct {
	offset, previous int32
	regions          int
	nesting          nesting
}

// Forget is for an edit. The tokens that start before an offset must be unchanged, and one must still start there.
func (s *Silencer) Forget(offset int32) {
	s.pauses = slices.DeleteFunc(s.pauses, func(p pause) bool { return p.offset > offset })
}

// Filter returns the diagnostics that the file does not turn off, in the order of its text.
func (s *Silencer) Filter(file *source.File, all source.Diagnostics) source.Diagnostics {
	isWarning := func(d *source.Diagnostic) bool { return !d.IsError() }
	if !slices.ContainsFunc(all, isWarning) || !strings.Contains(file.Text(), "[@") || !strings.Contains(file.Text(), "warning") {
		return all
	}
	all = slices.Clone(all)
	all.Sort()
	ahead := s.scan(file)
	around := []region{{end: math.MaxInt32}} // each has all that is off within it
	leave := func(offset int32) {
		for around[len(around)-1].end <= offset {
			around = around[:len(around)-1]
		}
	}
	return slices.DeleteFunc(all, func(d *source.Diagnostic) bool {
		for ; len(ahead) > 0 && ahead[0].start <= d.Span.Start; ahead = ahead[1:] {
			next := *ahead[0]
			leave(next.start)
			next.off |= around[len(around)-1].off &^ next.on
			around = append(around, next)
		}
		leave(d.Span.Start)
		return d.Span.File == file && around[len(around)-1].off&only(d.Code) != 0
	})
}

// A region is the scope of an attribute.
type region struct {
	start, end int32
	setting
}

// A frame is a bracket, a binding or a declaration that is under way.
type frame struct {
	isBracket  bool
	start      int32
	expression int32     // where its latest step or case starts
	regions    []*region // those that end with it
}

var attribute = lazy.Regexp(`^\[(@+)\s*(?:ocaml\.)?warning\s*"([^"]*)"`)

// scan returns the regions, the outer of two before the inner. It goes on from the last pause.
func (s *Silencer) scan(file *source.File) []*region {
	const bytesBetweenPauses, mostFrames = 512, 8
	last := pause{nesting: nesting{{isBracket: true}}}
	if len(s.pauses) > 0 {
		last = s.pauses[len(s.pauses)-1]
	}
	all, previous, n := s.regions[:last.regions], last.previous, slices.Clone(last.nesting)
	for _, open := range n {
		for _, r := range open.regions {
			r.end = math.MaxInt32
		}
	}
	for t := range scan.All(file.Span(int(last.offset), len(file.Text()))) {
		if t.Start >= last.offset+bytesBetweenPauses && len(n) <= mostFrames {
			last = pause{t.Start, previous, len(all), slices.Clone(n)}
			s.pauses = append(s.pauses, last)
		}
		if t.Kind != parser.ATTRIBUTE && t.Kind != parser.FILE_ATTRIBUTE {
			n.see(t, previous)
			previous = t.Kind
			continue
		}
		if t.Kind == parser.FILE_ATTRIBUTE {
			n.endDeclarations(t)
		}
		parts := attribute().FindStringSubmatch(file.Text()[t.Start:t.End])
		if parts == nil {
			continue
		}
		r, top := &region{t.Start, t.End, parse(parts[2])}, &n[len(n)-1]
		switch {
		case parts[1] == "@@":
			r.start = top.start
		case parts[1] == "@" && scan.EndsOperand(previous):
			r.start = top.expression
		default: // it follows a keyword, or stands alone
			r.end, top.regions = math.MaxInt32, append(top.regions, r)
			if parts[1] == "@" {
				r.start = top.expression
			}
		}
		all = append(all, r)
	}
	s.regions, all = all, slices.Clone(all)
	slices.SortStableFunc(all, func(a, b *region) int { return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(b.end, a.end)) })
	return all
}

// nesting holds the open frames. The first is the file.
type nesting []frame

func (n *nesting) see(t scan.Token, previous int32) {
	if scan.OpensBracket(t.Kind) {
		n.push(t, true)
	} else if scan.ClosesBracket(t.Kind) {
		n.endDeclarations(t)
		n.pop(t)
	}
	switch t.Kind {
	case parser.LET, parser.LET_OPERATOR, parser.MODULE, parser.INCLUDE:
		if scan.EndsOperand(previous) { // so it is no part of an expression
			n.endDeclarations(t)
		}
		if previous != parser.LET {
			n.push(t, false)
		}
	case parser.AND, parser.IN:
		if !(*n)[len(*n)-1].isBracket {
			n.pop(t)
		}
		(*n)[len(*n)-1].expression = t.End
		if t.Kind == parser.AND {
			n.push(t, false)
		}
	case parser.SEMISEMI:
		n.endDeclarations(t)
		n.push(t, false)
	case parser.SEMI, parser.ARROW:
		(*n)[len(*n)-1].expression = t.End
	}
}

func (n *nesting) push(t scan.Token, isBracket bool) {
	*n = append(*n, frame{isBracket: isBracket, start: t.Start, expression: t.Start})
}

func (n *nesting) pop(t scan.Token) {
	if last := len(*n) - 1; last > 0 {
		for _, r := range (*n)[last].regions {
			r.end = t.Start
		}
		*n = (*n)[:last]
	}
}

func (n *nesting) endDeclarations(t scan.Token) {
	for !(*n)[len(*n)-1].isBracket {
		n.pop(t)
	}
}
