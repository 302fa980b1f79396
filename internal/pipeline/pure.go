package pipeline

import (
	"context"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A pureTyper says whether a phrase would check without the value restriction. There are no weak
// variables then, so it needs only the phrases that this one depends on. The zero pureTyper has seen nothing.
type pureTyper struct {
	follower
	entries []Entry // each comes after those that it depends on
	places  []int   // of each in the history
}

func (p *pureTyper) accepts(ctx context.Context, history []Entry, phrase core.Phrase) bool {
	seen := make([]bool, len(history))
	for i, place := range p.places {
		if place >= len(history) || history[place].Phrase != p.entries[i].Phrase {
			p.entries, p.places = shortened(p.entries, i), p.places[:i]
			break
		}
		seen[place] = true
	}
	for _, place := range dependencies(history, seen, phrase) {
		p.entries, p.places = append(p.entries, history[place]), append(p.places, place)
	}
	p.entries, p.places = append(p.entries, Entry{Phrase: phrase}), append(p.places, len(history))
	results, err := p.follow(ctx, p.entries, source.Span{}, Quiet)
	return err == nil && results[len(results)-1].Accepted
}

// dependencies returns, in order, the places of the entries that a phrase needs, short of those already seen.
func dependencies(history []Entry, seen []bool, phrase core.Phrase) (places []int) {
	used := map[*core.Variable]bool{}
	note := func(e core.Term) {
		if use, ok := e.(*core.Var); ok {
			used[use.Variable] = true
		}
	}
	core.Walk([]core.Phrase{phrase}, note)
	for place, e := range slices.Backward(history) {
		_, hasVariances := e.Phrase.(*core.TypeGroup) // the library is restricted in any program
		if !seen[place] && (hasVariances && e.InLibrary || slices.ContainsFunc(core.Defined(e.Phrase), func(v *core.Variable) bool { return used[v] })) {
			places = append(places, place)
			core.Walk([]core.Phrase{e.Phrase}, note)
		}
	}
	slices.Reverse(places)
	return places
}
