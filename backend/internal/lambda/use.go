package lambda

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// A Use says how a term uses a variable.
type Use struct {
	Count   int
	Calls   int // the occurrences that are applied,
	MinArgs int // and the fewest arguments that those are given
	Fields  int // the occurrences whose field is read or written
	// These say whether it occurs within a λ, or a loop, that its binder is not within.
	// A recursive function's own λ does not count.
	InFunction, InLoop bool
}

// Uses returns how e uses each variable that a let, a let rec or a λ binds.
func Uses(e Term) map[*core.Variable]Use {
	census := census{map[*core.Variable]Use{}, map[*core.Variable]context{}}
	census.walk(e, context{})
	return census.uses
}

type census struct {
	uses    map[*core.Variable]Use
	binders map[*core.Variable]context
}

type context struct {
	function *Abs
	self     *core.Variable // the function's name, if it is recursive
	loop     Term
}

func (c *census) bind(p core.Pattern, at context) {
	for _, v := range core.BoundVariables(p) {
		c.binders[v] = at
	}
}

func (c *census) function(e *Abs, self *core.Variable) {
	params, inner := Curried(e), context{function: e, self: self}
	for _, abs := range params {
		c.bind(abs.Param, inner)
	}
	c.walk(params[len(params)-1].Body, inner)
}

// note changes what is known of e, if it is a variable.
func (c *census) note(e Term, change func(*Use)) {
	if name, ok := e.(*Var); ok {
		use := c.uses[name.Variable]
		change(&use)
		c.uses[name.Variable] = use
	}
}

func (c *census) walk(e Term, at context) {
	switch e := e.(type) {
	case *Var:
		binder := c.binders[e.Variable]
		c.note(e, func(use *Use) {
			use.Count++
			use.InFunction = use.InFunction || binder.function != at.function && at.self != e.Variable
			use.InLoop = use.InLoop || binder.loop != at.loop
		})
	case *Abs:
		c.function(e, nil)
		return
	case *LetRec:
		for _, f := range e.Functions {
			c.binders[f.Variable] = at
		}
		for _, f := range e.Functions {
			c.function(f.Abs, f.Variable)
		}
		c.walk(e.Body, at)
		return
	case *App:
		c.note(e.Fun, func(use *Use) {
			if use.Calls++; use.Calls == 1 || len(e.Args) < use.MinArgs {
				use.MinArgs = len(e.Args)
			}
		})
	case *GetField:
		c.note(e.Record, func(use *Use) { use.Fields++ })
	case *SetField:
		c.note(e.Record, func(use *Use) { use.Fields++ })
	case *Let:
		c.bind(e.Pattern, at)
	case *While, *For:
		at.loop = e
	default:
	}
	for _, part := range Subterms(e) {
		c.walk(part, at)
	}
}

// FreeVariables returns the variables that e uses and does not bind.
func FreeVariables(e Term) (free []*core.Variable) {
	seen := map[*core.Variable]bool{}
	var walk func(Term)
	walk = func(e Term) {
		if name, ok := e.(*Var); ok && !seen[name.Variable] {
			seen[name.Variable], free = true, append(free, name.Variable)
		}
		for _, v := range boundBy(e) {
			seen[v] = true
		}
		for _, part := range Subterms(e) {
			walk(part)
		}
	}
	walk(e)
	return free
}

// boundBy returns the variables that e binds for some of its subterms.
func boundBy(e Term) (bound []*core.Variable) {
	switch e := e.(type) {
	case *Abs:
		return core.BoundVariables(e.Param)
	case *Let:
		return core.BoundVariables(e.Pattern)
	case *For:
		return core.BoundVariables(e.Counter)
	case *LetRec:
		return (&Recursion{e.Functions}).Defined()
	case *Match:
		for _, k := range slices.Concat(e.Cases, e.Handlers) {
			bound = append(bound, core.BoundVariables(k.Pattern)...)
		}
	case *App, *Assert, *Block, *GetField, *If, *Literal, *Sequence, *SetField, *Var, *While:
	default:
		panic(bug.Unknown(e))
	}
	return bound
}
