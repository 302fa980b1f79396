package mlbh

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Stage is a form in which a program can be shown.
type Stage string

// The stages.
const (
	StageCore       Stage = "core"       // source text, with every application guided
	StageMarks      Stage = "marks"      // what the marking system makes of each term
	StageErased     Stage = "erased"     // untyped λ-calculus, which [Eval] runs
	StageTrace      Stage = "trace"      // the worklists of the paper's algorithm
	StageDerivation Stage = "derivation" // the declarative typing derivation
	StageFiota      Stage = "fiota"      // the certificate in System Fι
)

// A Format is a way of writing a stage.
type Format string

// The formats.
const (
	Text  Format = "text"
	JSON  Format = "json"
	LaTeX Format = "latex"
)

// EmitOptions say what to show. The zero options are the whole core, as text.
type EmitOptions struct {
	Stage  Stage
	Format Format
	ASCII  bool
	Only   string // the qualified name of one top-level value; of several, the last
	// Excerpt leaves the header, the library and the declarations out of [StageErased], which then cannot be run.
	Excerpt bool
}

// An OptionError says that [EmitOptions] ask for something that does not exist.
type OptionError struct{ Problem string }

func (e *OptionError) Error() string { return e.Problem }

type stage struct {
	name    Stage
	formats []Format
	typed   bool // only a well-typed program has it
	emit    func(*Program, context.Context, EmitOptions) (string, error)
}

func stages() []stage {
	return []stage{
		{StageCore, []Format{Text}, false, (*Program).emitCore},
		{StageMarks, []Format{Text, JSON}, false, (*Program).emitMarks},
		{StageErased, []Format{Text}, true, (*Program).emitErased},
		{StageTrace, []Format{Text, JSON}, false, (*Program).emitTrace},
		{StageDerivation, []Format{Text, JSON, LaTeX}, true, (*Program).emitDerivation},
		{StageFiota, []Format{Text}, true, (*Program).emitFiota},
	}
}

// Validate returns an [*OptionError] unless the stage exists and has the format.
func (o EmitOptions) Validate() error {
	_, err := o.stage()
	return err
}

func (o EmitOptions) stage() (stage, error) {
	var names []string
	for _, s := range stages() {
		if s.name != o.Stage && (o.Stage != "" || s.name != StageCore) {
			names = append(names, string(s.name))
		} else if o.Format == "" || slices.Contains(s.formats, o.Format) {
			return s, nil
		} else {
			return s, &OptionError{fmt.Sprintf("the stage `%s` has no format `%s`; it has %s", s.name, o.Format, strings.Trim(fmt.Sprint(s.formats), "[]"))}
		}
	}
	return stage{}, unknownName("stage", string(o.Stage), names)
}

func unknownName(what, name string, known []string) *OptionError {
	const maxListed = 10
	problem := fmt.Sprintf("there is no %s `%s`", what, name)
	if near, ok := source.Nearest(name, slices.Values(known)); ok {
		problem += fmt.Sprintf("; did you mean `%s`?", near)
	} else if len(known) > 0 && len(known) <= maxListed {
		problem += "; choose from " + strings.Join(known, ", ")
	}
	return &OptionError{problem}
}

// Emit writes the program at a stage. An ill-typed program has a core, marks and
// a trace; for its other stages, and for a program with syntax or scope errors,
// the error is [ErrRejected].
//
// If a part of the program cannot be shown, Emit writes the rest and returns a
// [*Diagnostic]. Bad options give an [*OptionError].
func (p *Program) Emit(ctx context.Context, w io.Writer, options EmitOptions) (err error) {
	defer containPanic(&err)
	stage, err := options.stage()
	if err != nil {
		return err
	}
	if !p.elaborated || stage.typed && !p.Accepted() {
		return ErrRejected
	}
	if options.Only != "" {
		if options.Only, err = p.findName(options.Only); err != nil {
			return err
		}
	}
	text, err := stage.emit(p, ctx, options)
	if _, writeErr := io.WriteString(w, text); writeErr != nil {
		return writeErr
	}
	return err
}

// findName returns the qualified name of a value, which may be an operator in parentheses.
func (p *Program) findName(given string) (string, error) {
	name := strings.NewReplacer("(", "", ")", "", " ", "").Replace(given)
	var names []string
	for phrase := range core.Flatten(p.core.Phrases) {
		for _, v := range core.Defined(phrase) {
			names = append(names, v.QualifiedName())
		}
	}
	if !slices.Contains(names, name) {
		return "", unknownName("top-level value", given, names)
	}
	return name, nil
}

// selected returns the last phrase that defines a name or, given none, all the phrases.
func (p *Program) selected(only string) []core.Phrase {
	if p.focus != nil {
		return p.focus
	}
	phrases := p.core.Phrases
	for phrase := range core.Flatten(p.core.Phrases) {
		if only != "" && slices.ContainsFunc(core.Defined(phrase), func(v *core.Variable) bool { return v.QualifiedName() == only }) {
			phrases = []core.Phrase{phrase}
		}
	}
	return phrases
}

// title names a phrase by what it defines or, failing that, by its line.
func title(phrase core.Phrase) string {
	var names []string
	for _, v := range core.Defined(phrase) {
		names = append(names, displayName(v))
	}
	if at := phrase.Where(); len(names) == 0 {
		return fmt.Sprint("line ", at.File.Position(int(at.Start)).Line)
	}
	return strings.Join(names, ", ")
}

func (p *Program) emitCore(_ context.Context, options EmitOptions) (string, error) {
	return core.Style{ASCII: options.ASCII}.Phrases(p.selected(options.Only)), nil
}

func (p *Program) emitErased(_ context.Context, options EmitOptions) (string, error) {
	if options.Excerpt {
		return backend.Erase(&core.Program{Phrases: p.selected(options.Only)}).Excerpt(options.ASCII), nil
	}
	text, found := backend.Erase(p.core).Text(backend.TextOptions{ASCII: options.ASCII, Only: options.Only})
	if !found {
		return "", &OptionError{fmt.Sprintf("`%s` is only assumed, so nothing is left of it after erasure", options.Only)}
	}
	return text, nil
}
