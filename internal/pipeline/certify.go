package pipeline

import (
	"context"
	"errors"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/core/fiota"
	"github.com/mlbh-lang/mlbh/core/fiota/translate"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/bug"
)

// Record checks the program again, and all that came before it, to get the evidence.
// There is a result for each entry of its history or, with an error, for those before it.
// The program's own start at firstOwn.
func (p *Program) Record(ctx context.Context) (results []check.Result, firstOwn int, err error) {
	pass := Pass{Options: check.Options{Quiet: true, Record: true}}
	if p.recorder != nil {
		results, err = p.recorder.follow(ctx, p.history, p.State, pass)
	} else {
		results, err = NewTyper(p.State).All(ctx, p.history, pass)
	}
	return results, p.firstOwn, err
}

// Certify confirms that the program has a certificate, which erases to the program's own erasure.
func (p *Program) Certify(ctx context.Context) error {
	if !p.Accepted() {
		return ErrRejected
	}
	certificate, err := p.Certificate(ctx)
	if err != nil {
		return err
	}
	original := &core.Program{}
	original.Library, original.Phrases = byOrigin(p.history, func(i int) core.Phrase { return p.history[i].Phrase })
	ours, _ := backend.Erase(original).Text(backend.TextOptions{})
	if theirs, _ := backend.Erase(fiota.Erase(certificate)).Text(backend.TextOptions{}); ours != theirs {
		return &bug.Error{Problem: "the certificate of " + p.File.Name() + " erases to another program"}
	}
	return nil
}

// Certificate translates the program to Fι, and checks the translation.
func (p *Program) Certificate(ctx context.Context) (*fiota.Program, error) {
	results, _, err := p.Record(ctx)
	if err != nil {
		return nil, p.EvidenceError(ctx, "certificate", err)
	}
	library, own := byOrigin(p.history, func(i int) check.Result { return results[i] })
	certificate, err := translate.Certify(ctx, library, own)
	return certificate, p.EvidenceError(ctx, "certificate", err)
}

// byOrigin parts what belongs to each entry of a history into the library's and the program's.
// It leaves out the bodies of functors, of which only the expansions run.
func byOrigin[T any](history []Entry, at func(int) T) (library, own []T) {
	for i, e := range history {
		_, declaresTypes := e.Phrase.(*core.TypeGroup)
		if e.InLibrary {
			library = append(library, at(i))
		} else if !e.Generic || declaresTypes {
			own = append(own, at(i))
		}
	}
	return library, own
}

// EvidenceError tells a limit from a bug: evidence for an accepted program is never wrong.
func (p *Program) EvidenceError(ctx context.Context, what string, err error) error {
	switch {
	case err == nil || ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, fiota.ErrTooLarge):
		return source.NewDiagnostic(source.TooLargeToShow, p.File.Span(0, 0), "the "+what+" of this program is too large")
	}
	return &bug.Error{Problem: "the " + what + " of " + p.File.Name() + " is wrong: " + err.Error()}
}
