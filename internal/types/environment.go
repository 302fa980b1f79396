package types

import "github.com/mlbh-lang/mlbh/core"

// An Environment is what a checker knows of the phrases so far. Others may only read it.
type Environment struct {
	Variables map[*core.Variable]Type // one whose definition was refused has none
	Variances Variances
	Solver    *Solver // the pipeline may give it a journal, which then serves the whole checker
	IsValue   func(core.Term) bool
}
