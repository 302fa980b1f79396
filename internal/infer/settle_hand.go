package infer

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
)

// A hand holds the arguments of a call that no parameter has yet.
// It indexes them once one is wanted out of order, so that a long call is not searched for each.
type hand struct {
	apps  []*core.App
	first int // all before it are taken

	taken   []bool
	byLabel map[string][]int // without its ~ or ?; the empty name is for those with none
}

func (h *hand) isEmpty() bool { return h.first == len(h.apps) }

// take returns the first argument that a parameter takes, or nil. The hand must not be empty.
func (h *hand) take(place slot, inOrder bool) *core.App {
	if h.byLabel == nil {
		if place.takes(h.apps[h.first], inOrder) {
			h.first++
			return h.apps[h.first-1]
		}
		h.index()
	}
	found, within := len(h.apps), ""
	for _, name := range []string{bareName(place.label), ""} {
		list := h.byLabel[name]
		if name == "" { // what is true of one of these is true of all
			list = list[:min(len(list), 1)]
		}
		if n := slices.IndexFunc(list, func(i int) bool { return place.takes(h.apps[i], inOrder) }); n >= 0 && list[n] < found {
			found, within = list[n], name
		}
	}
	if found == len(h.apps) {
		return nil
	}
	list := h.byLabel[within]
	copy(list[1:], list[:slices.Index(list, found)])
	h.byLabel[within], h.taken[found] = list[1:], true
	for !h.isEmpty() && h.taken[h.first] {
		h.first++
	}
	return h.apps[found]
}

func (h *hand) index() {
	h.taken, h.byLabel = make([]bool, len(h.apps)), map[string][]int{}
	for i := h.first; i < len(h.apps); i++ {
		label, _ := argumentOf(h.apps[i])
		h.byLabel[bareName(label)] = append(h.byLabel[bareName(label)], i)
	}
}

func bareName(label *core.TypeConstructor) string {
	if label == nil {
		return ""
	}
	return label.Name[1:]
}

// hasPositional is for after a take that found nothing.
func (h *hand) hasPositional() bool { return len(h.byLabel[""]) > 0 }

func (h *hand) left() (apps []*core.App) {
	for i := h.first; i < len(h.apps); i++ {
		if h.taken == nil || !h.taken[i] {
			apps = append(apps, h.apps[i])
		}
	}
	return apps
}
