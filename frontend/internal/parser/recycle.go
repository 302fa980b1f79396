package parser

import "github.com/mlbh-lang/mlbh/internal/slab"

// A recycler holds the nodes of parse trees, which would otherwise be most of what parsing
// allocates. The generate step lists their types in nodes, and makes their constructors call take.
type recycler struct {
	nodes
	inUse []interface{ Recycle() }
}

func take[Node any](r *recycler, from *slab.Slab[Node]) *Node {
	if from.IsEmpty() {
		r.inUse = append(r.inUse, from)
	}
	var zero Node
	return from.New(zero)
}

// Recycle spoils every tree that the parser has returned, to use its memory again.
func (g *Guard) Recycle() {
	for _, nodes := range g.recycler.inUse {
		nodes.Recycle()
	}
	g.recycler.inUse = g.recycler.inUse[:0]
}
