package elaborate

import (
	"fmt"
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/doubt"
	"github.com/mlbh-lang/mlbh/internal/naming"
	"github.com/mlbh-lang/mlbh/internal/types"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Resolver resolves the names of a program, or of a session's inputs in turn.
// It is not safe for concurrent use.
type Resolver struct {
	resolver
	before undoPoint
	// borrowsLibrary says that another resolver is still to hand out the library that this one loads.
	borrowsLibrary bool
}

// undoPoint is what [Resolver.Undo] goes back to.
type undoPoint struct {
	scope   checkpoint
	state   source.Span
	library []core.Phrase
	input   int
}

// NewResolver returns a resolver with only the library in scope.
func NewResolver(library *Library) *Resolver {
	loaded := newShared(library)
	r := &Resolver{resolver: resolver{shared: loaded, setting: setting{scope: newScope(loaded.stdlib), identity: &identity{}}}}
	r.Commit()
	return r
}

// Resolve returns the program for a file, and keeps its names in scope for the
// next. Applications without a written guide are left function-first.
//
// If there are errors, the program holds the phrases that are still worth
// checking, and they may use variables that nothing binds.
func (r *Resolver) Resolve(file *ast.File) (*core.Program, source.Diagnostics) {
	r.diagnostics, r.holes, r.marks, r.expanded, r.fieldUses = nil, 0, nil, 0, nil
	if r.borrowsLibrary { // a draft may apply the file's functors, but is no part of the file
		defer func(names *naming.Log) { r.names = names }(r.names)
		r.names = nil
	}
	phrases := r.phrases(file.Phrases)
	r.finish()
	library := slices.Clip(r.pending)
	if !r.borrowsLibrary {
		r.before.library, r.pending = append(r.before.library, library...), nil
		r.input++
	}
	return &core.Program{Library: library, Phrases: phrases, State: r.state}, r.diagnostics
}

// finish does what must wait for the end of a file.
func (r *resolver) finish() {
	r.setQualifiers()
	r.allowForMutableHomonyms()
}

// Commit makes the files so far safe from [Resolver.Undo].
func (r *Resolver) Commit() {
	r.before = undoPoint{scope: r.scope.checkpoint(), state: r.state, input: r.input}
}

// Undo forgets the files since the last commit, as if they had never been resolved.
func (r *Resolver) Undo() {
	r.scope.restore(r.before.scope)
	r.state, r.enclosing = r.before.state, nil
	r.pending, r.before.library = append(r.before.library, r.pending...), nil
	r.pending = slices.DeleteFunc(r.pending, func(phrase core.Phrase) bool {
		owner := r.latecomers[phrase]
		return owner != nil && owner.input >= r.before.input
	})
}

// Doubts returns what is left for types to decide.
func (r *Resolver) Doubts() *doubt.Table { return r.doubts }

// A resolver is the state of the pass, over a program or one library declaration.
type resolver struct {
	*shared
	setting
	chunk *chunk // the library's declaration that it works on, or nil

	state      source.Span
	fieldUses  map[string]source.Span  // the first of each name, in this file
	inModules  []*core.TypeConstructor // the types that the program declares in modules
	hoisted    []core.Phrase           // the types that the current phrase declares within its terms
	unfinished *core.ModulePhrase      // the phrase that was just abandoned, whose structs are still worth checking
	expanded   int                     // see spend
	marks      []mark

	// These only grow. A phrase compares them with what they were at its start.
	doubted, labelUses int

	diagnostics source.Diagnostics
	holes       int
	watcher     Watcher
}

// A setting is where in the text a resolver stands. It is saved and restored as a whole.
type setting struct {
	scope     *scope
	home      *libraryPlace // nil outside the library's text
	enclosing *module       // the module being declared; nil at the top
	identity  *identity     // what the types declared here belong to

	parts           *[]*core.Part // those of the module phrase under way
	generic, hidden bool          // see [core.Part]
	applicative     bool          // we are in the body of an applicative functor
	expanding       source.Span   // the outermost phrase for which this text is read again; zero the first time

	local    bool                 // we are among the phrases of a local module
	depth    int                  // the local modules that are in scope
	captured []*core.TypeVariable // the type variables that terms around us have bound
	unseen   []*core.TypeVariable // those from outside the local module, for which a 'a does not stand

	free         map[string]*core.TypeVariable // the free type variables of the phrase; nil where none may occur
	assuming     bool                          // we are in the type of a val
	defining     []*ast.Bindings               // the plain lets whose values we are in
	functions    []string                      // the names of the definitions that we are in
	unboundSeen  map[string]bool               // within the phrase
	unindented   *ast.Apply                    // the latest whose argument starts a line, and may be meant for a new phrase
	labelsBefore int                           // labelUses, at the start of the declaration
}

// shared is what all the resolvers of a program have in common.
type shared struct {
	loadedLibrary
	solver    types.Solver // it compares declared types, and solves nothing
	variances types.Variances
	doubts    *doubt.Table
	names     *naming.Log   // nil unless an editor wants it
	journal   *undo.Journal // likewise; see stepper

	homonyms map[name][]declaration // the constructors and fields declared so far, in scope or not
	mutable  map[string]bool        // the names of those fields that are mutable
	labels   map[string]*core.TypeConstructor
	labelled map[declaration]bool // those whose types may have labels

	specified map[*core.Variable]core.Type                // the types that signatures have given
	owners    map[*core.TypeConstructor]*identity         // of the types that they have specified
	followers map[*core.TypeConstructor][]func(core.Type) // for each awaited abbreviation, what else awaits its type
}

func newShared(library *Library) *shared {
	s := &shared{
		variances: types.Variances{}, doubts: doubt.NewTable(),
		homonyms: map[name][]declaration{}, mutable: map[string]bool{},
		labels: map[string]*core.TypeConstructor{}, labelled: map[declaration]bool{},
		specified: map[*core.Variable]core.Type{}, owners: map[*core.TypeConstructor]*identity{},
		followers: map[*core.TypeConstructor][]func(core.Type){},
	}
	s.start(library)
	return s
}

// keep returns a function that goes back to the current setting, and forgets the names declared since.
func (r *resolver) keep() (restore func()) {
	outer, before := r.setting, r.scope.checkpoint()
	return func() {
		r.setting = outer
		r.scope.restore(before)
	}
}

// abandon is the panic that ends a phrase early. Its diagnostic is nil if the
// cause has been reported already.
type abandon struct{ diagnostic *source.Diagnostic }

func (r *resolver) fail(d *source.Diagnostic) { panic(abandon{d}) }

// object fails if there is an objection.
func (r *resolver) object(d *source.Diagnostic) {
	if d != nil {
		r.fail(d)
	}
}

func (r *resolver) refuse(code source.Code, at source.Span, message string) {
	r.fail(source.NewDiagnostic(code, at, message))
}

// attempt runs work, and reports whether it ran to its end.
func (r *resolver) attempt(at source.Span, work func()) (finished bool) {
	outer, before := r.setting, r.scope.checkpoint()
	defer func() {
		if finished {
			return
		}
		switch cause := recover().(type) {
		case abandon:
			r.report(cause.diagnostic)
		case types.TooLarge:
			r.report(source.NewDiagnostic(source.TypeTooLarge, at, "the types declared here are too large to compare"))
		default:
			panic(cause)
		}
		r.setting = outer
		r.scope.restore(before)
	}()
	work()
	return true
}

// report says nothing twice of one place in the body of a functor.
func (r *resolver) report(d *source.Diagnostic) {
	if d == nil || r.seenEnough() {
		return
	}
	if r.expanded == 0 || !slices.ContainsFunc(r.diagnostics, func(earlier *source.Diagnostic) bool { return earlier.Span == d.Span }) {
		r.diagnostics = append(r.diagnostics, d)
	}
}

func (r *resolver) seenEnough() bool {
	return len(r.diagnostics) > source.MaxErrors || r.expanded > maxExpansion
}

// allocates notes a use that puts the program under the value restriction.
func (r *resolver) allocates(at source.Span) {
	if r.state.IsZero() {
		r.state = at
	}
}

// distinct refuses a name that occurs twice among the parts of one construct.
func (r *resolver) distinct(what string, names []ast.Ident) {
	if len(names) < 2 {
		return
	}
	seen := make(map[string]source.Span, len(names))
	for _, id := range names {
		if first, ok := seen[id.Name]; ok && id.Name != "_" {
			r.fail(duplicate(what, id, first))
		}
		seen[id.Name] = id.Span
	}
}

func duplicate(what string, id ast.Ident, first source.Span) *source.Diagnostic {
	return source.NewDiagnostic(source.Duplicate, id.Span, fmt.Sprintf("the %s `%s` occurs twice", what, id.Name)).
		WithRelated(first, "it first occurs here")
}

// count returns "1 argument" or "2 arguments".
func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
