package check

import (
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/slab"
	"github.com/mlbh-lang/mlbh/internal/types"
)

// scratch holds a phrase's machine, its subtyping items, their sites and the boxes of applications: over half of
// what checking allocates. No type points at one. So when a phrase has been checked, the next can have their
// memory, unless evidence or a heuristic's question has kept them.
type scratch struct {
	machines slab.Slab[machine]
	belows   slab.Slab[below]
	aboves   slab.Slab[above]
	sites    slab.Slab[site]
	boxes    slab.Slab[types.Box]
	arrows   slab.Slab[types.BoxyArrow]
	knowns   slab.Slab[types.Known]
}

func (s *scratch) recycle() {
	s.machines.Recycle()
	s.belows.Recycle()
	s.aboves.Recycle()
	s.sites.Recycle()
	s.boxes.Recycle()
	s.arrows.Recycle()
	s.knowns.Recycle()
}

// newBox returns the box that an application passes from one side to the other, and its contents.
func (s *scratch) newBox(e *core.App) (*types.Box, *types.Known) {
	box := s.boxes.New(types.Box{Of: e})
	return box, s.knowns.New(*box.Contents())
}

// arrow is param → result, for the function of an application.
func (s *scratch) arrow(param, result types.Boxy, e *core.App) *types.BoxyArrow {
	return s.arrows.New(types.BoxyArrow{Param: param, Result: result, Of: e})
}

func (s *scratch) below(sub types.Type, super types.Boxy, at *site) *below {
	return s.belows.New(below{sub: sub, super: super, site: at})
}

func (s *scratch) above(sub types.Boxy, super types.Type, at *site) *above {
	return s.aboves.New(above{sub, super, at})
}
