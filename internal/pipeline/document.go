package pipeline

import (
	"context"
	"errors"

	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/resume"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// A Document is a file that is compiled again after each edit, from the first top-level phrase that the edit could change.
//
// The resolver and the checker each keep a journal, and go back by rewinding it. They
// then run to the end of the file, in turn, as they do in [Session.compile]. What the
// checking of a phrase takes from later text is listed in [Document.stillChecked].
type Document struct {
	// File is the same for all versions, so that the spans of the phrases kept stay right. Its text changes.
	File    *source.File
	options Options

	parser    resume.Parser
	stepper   resume.Stepper
	resolving undo.Journal
	onStep    func(*undo.Journal)
	steps     []step // one for each phrase resolved, and one for the end of the file

	checking undo.Journal
	progress
	ahead    int // in this update, the library of so many steps has been checked
	pure     pureTyper
	recorder follower
}

// A step has the marks of the journals before it. That of the checker is set once it is reached.
type step struct {
	resume.Step
	resolving, checking undo.Mark
}

// ErrNotResumable says that a version of a document must be compiled as a whole, by a [Session].
var ErrNotResumable = errors.New("the program cannot be checked a phrase at a time")

// NewDocument returns an empty document.
func NewDocument(options Options) *Document {
	d := &Document{File: source.NewFile("", ""), options: options}
	d.Typer = Typer{Checker: journaledChecker(&d.checking), Resolver: elaborate.NewResolver(Library())}
	d.Resolver.Doubts().Checking, d.rejected = &d.checking, map[source.Span]bool{}
	d.parser, d.stepper = resume.NewParser(d.File), resume.NewStepper(d.Resolver, &d.resolving)
	return d
}

// Watch must come before any update. Before each phrase, save is to save what the watcher's Mention changes.
func (d *Document) Watch(watcher elaborate.Watcher, save func(*undo.Journal)) {
	d.Resolver.Watch(watcher)
	d.onStep = save
}

// Update compiles the next version. It spoils the programs of earlier ones, but an error spoils nothing else.
// The program is for an editor: it has the library among its phrases, hidden, and cannot be run.
func (d *Document) Update(ctx context.Context, version *source.File) (*Program, error) {
	unchanged := 0
	if version.Name() == d.File.Name() { // __FILE__ stands for it
		unchanged = commonBytes(d.File.Text(), version.Text())
	}
	*d.File = *version
	syntax, syntaxErrors, kept := d.parser.Parse(ctx, unchanged)
	if int(d.State.End) > unchanged { // an error may quote it
		kept = min(kept, d.beforeError)
	}
	d.rewind(kept)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	heuristic, attributeErrors := d.options.heuristicFor(syntax.Heuristic)
	if _, keepsNotes := heuristic.(elaborate.Starter); keepsNotes { // any other is taken to be a function of what it is shown
		return nil, ErrNotResumable
	}
	state, scopeErrors := d.resolve(syntax.Phrases)
	if len(d.Resolver.Doubts().Awaited) > 0 { // module type of has the checker complete what the resolver made
		return nil, ErrNotResumable
	}
	if n := d.stillChecked(heuristic, state); n < d.checked {
		d.rewind(n)
		state, scopeErrors = d.resolve(syntax.Phrases)
	}
	d.heuristic, d.State = heuristic, state

	p := &Program{File: d.File, Heuristic: heuristic, recorder: &d.recorder}
	p.report(syntaxErrors, attributeErrors, scopeErrors)
	p.Elaborated = p.Accepted()
	if err := d.check(ctx, source.MaxErrors-p.errors); err != nil {
		return nil, err
	}
	d.complete(p)
	p.diagnostics = d.parser.Unsilenced(p.diagnostics)
	// Slips are tried in the state at the end of the file, so those of the phrases kept are tried again.
	d.blamer().explainSlips(ctx, p, func() []source.Span { return phrasePlaces(nil, syntax.Phrases) })
	return p, ctx.Err()
}

func commonBytes(a, b string) (n int) {
	const block = 256 // whole blocks compare much faster
	size := min(len(a), len(b))
	for n+block <= size && a[n:n+block] == b[n:n+block] {
		n += block
	}
	for n < size && a[n] == b[n] {
		n++
	}
	return n
}

// rewind forgets all but so many steps. Checking changes a phrase, so one that is to be checked again is resolved again.
func (d *Document) rewind(steps int) {
	if steps < d.checked {
		d.uncheck(steps)
	}
	if steps < len(d.steps) {
		d.resolving.Rewind(d.steps[steps].resolving)
		d.steps = shortened(d.steps, steps)
	}
}

// resolve takes the steps that are missing.
func (d *Document) resolve(phrases []ast.Phrase) (state source.Span, errors source.Diagnostics) {
	for i := len(d.steps); i <= len(phrases); i++ {
		next := step{resolving: d.resolving.Mark()}
		if d.onStep != nil {
			d.onStep(&d.resolving)
		}
		if i < len(phrases) {
			next.Step = d.stepper.Step(phrases[i])
		} else {
			next.Step, state, errors = d.stepper.Finish()
		}
		d.steps = append(d.steps, next)
	}
	return state, errors
}
