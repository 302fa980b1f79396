package parser

// nodes holds the commonest nodes of parse trees, which would otherwise be
// three quarters of all that parsing allocates. The generate step makes their
// constructors draw from here.
type nodes struct {
	AppliedPattern slab[AppliedPatternContext]
	AppliedType    slab[AppliedTypeContext]
	Argument       slab[ArgumentContext]
	Atom           slab[AtomContext]
	Binding        slab[BindingContext]
	Chain          slab[ChainContext]
	Compound       slab[CompoundContext]
	Group          slab[GroupContext]
	LetHead        slab[LetHeadContext]
	Link           slab[LinkContext]
	OneCase        slab[OneCaseContext]
	Operand        slab[OperandContext]
	Parens         slab[ParensContext]
	Pattern        slab[PatternContext]
	Sequence       slab[SequenceContext]
	SimplePattern  slab[SimplePatternContext]

	inUse []interface{ reset() }
}

// Recycle spoils every tree that the parser has returned, to use its memory again.
func (g *Guard) Recycle() {
	for _, slab := range g.nodes.inUse {
		slab.reset()
	}
	g.nodes.inUse = g.nodes.inUse[:0]
}

// A slab hands out nodes from a block. A full block is left to the garbage
// collector, and replaced by a larger one.
type slab[Node any] struct{ block []Node }

func (s *slab[Node]) take(owner *nodes) *Node {
	const largest = 256
	if len(s.block) == 0 {
		owner.inUse = append(owner.inUse, s)
	}
	if len(s.block) == cap(s.block) {
		s.block = make([]Node, 0, min(2*cap(s.block)+4, largest))
	}
	s.block = s.block[:len(s.block)+1]
	return &s.block[len(s.block)-1]
}

func (s *slab[Node]) reset() {
	clear(s.block)
	s.block = s.block[:0]
}
