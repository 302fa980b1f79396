package simplify

import (
	"github.com/mlbh-lang/mlbh/backend/internal/lambda"
	"github.com/mlbh-lang/mlbh/core"
)

// Sizes, in nodes.
const (
	maxInlined = 24 // of a body that is copied to save a call
	maxCopied  = 96 // of one that is copied for the sake of a function among its arguments
	// budgetPerCall is the most that is copied for one call in the phrase. It keeps simplifying linear.
	budgetPerCall = 320
	// maxDepth is how many copies may be within each other.
	maxDepth = 5
)

// A definition is a top-level function. One that is never copied has no params.
type definition struct {
	variable *core.Variable
	params   []*lambda.Abs
	size     int  // of the body
	small    bool // enough to be inlined whatever the arguments are
	uses     map[*core.Variable]lambda.Use
	// static is for a recursive function. It says which parameters every call passes
	// on as they are. Those occurrences are not among the uses.
	static []bool
}

// Define tells the simplifier that a top-level variable now has the value of e.
func (s *Simplifier) Define(v *core.Variable, e lambda.Term) {
	switch e := e.(type) {
	case *lambda.Abs:
		s.definitions[v] = study(v, e)
	case *lambda.Var:
		s.definitions[v] = s.definitions[e.Variable]
	default:
		delete(s.definitions, v)
	}
}

// DefineRecursive is [Simplifier.Define] for a let rec.
func (s *Simplifier) DefineRecursive(functions []lambda.Function) {
	for _, f := range functions {
		s.definitions[f.Variable] = &definition{}
	}
	if len(functions) == 1 {
		s.Define(functions[0].Variable, functions[0].Abs)
	}
}

func study(v *core.Variable, e *lambda.Abs) *definition {
	d := &definition{variable: v, params: lambda.Curried(e), small: true}
	var recursiveCalls []*lambda.App
	if !lambda.Small(d.params[len(d.params)-1].Body, maxCopied, func(e lambda.Term) bool {
		d.size++
		switch e := e.(type) {
		case *lambda.Abs, *lambda.While, *lambda.For:
			d.small = false
		case *lambda.App:
			if lambda.Names(e.Fun, v) && len(e.Args) >= len(d.params) {
				recursiveCalls = append(recursiveCalls, e)
			}
		default:
		}
		return true
	}) {
		return &definition{}
	}
	d.small, d.uses = d.small && d.size <= maxInlined, lambda.Uses(e)
	switch d.uses[v].Count {
	case 0:
	case len(recursiveCalls):
		d.findStatic(recursiveCalls)
	default:
		return &definition{}
	}
	return d
}

func (d *definition) findStatic(recursiveCalls []*lambda.App) {
	d.static = make([]bool, len(d.params))
	for i, abs := range d.params {
		name, static := abs.Param.(*core.VarPattern)
		for _, call := range recursiveCalls {
			static = static && lambda.Names(call.Args[i], name.Variable)
		}
		if d.static[i] = static; static {
			use := d.uses[name.Variable]
			use.Count, use.InLoop = use.Count-len(recursiveCalls), true
			d.uses[name.Variable] = use
		}
	}
}

// gains reports whether a copy of d would know the function that is its ith argument.
func (s *Simplifier) gains(d *definition, i int, argument meaning) bool {
	name, ok := d.params[i].Param.(*core.VarPattern)
	if !ok || d.static != nil && !d.static[i] {
		return false
	}
	if v, ok := argument.term.(*lambda.Var); ok {
		return v.Variable.Origin == core.Primitive || s.definitions[v.Variable] != nil
	}
	return argument.pending != nil && argument.canReplace(d.uses[name.Variable])
}
