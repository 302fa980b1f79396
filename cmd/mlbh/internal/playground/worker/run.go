package worker

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/mlbh-lang/mlbh"
)

// Output is a piece of what a program prints. It may stop in the middle of a character.
type Output struct {
	Stream string `json:"stream"` // stdout, stderr or result
	Bytes  []byte `json:"bytes"`
}

// Ran answers [TaskRun]. It is empty for a program that ran to its end.
type Ran struct {
	Rejected bool        `json:"rejected,omitempty"`
	Status   int         `json:"status,omitempty"`  // given to exit
	Problem  *Diagnostic `json:"problem,omitempty"` // why it stopped, or could not start
}

func (w *worker) run(ctx context.Context, program *mlbh.Program) (*Ran, error) {
	allowance := w.limits.Output
	outcome, err := program.Run(ctx, mlbh.Environment{
		Stdin: strings.NewReader(w.Input), Stdout: stream{"stdout", w, &allowance}, Stderr: stream{"stderr", w, &allowance},
		Args: []string{w.file.Name()}, Timeout: w.limits.RunTime, MaxMemory: w.limits.RunMemory,
	})
	if exit, ok := errors.AsType[*mlbh.Exit](err); ok {
		return &Ran{Status: exit.Status}, nil
	}
	if problem, ok := errors.AsType[*mlbh.Diagnostic](err); ok {
		return &Ran{Problem: new(w.diagnostic(problem))}, nil
	}
	if errors.Is(err, mlbh.ErrRejected) {
		return &Ran{Rejected: true}, nil
	}
	if err != nil {
		return nil, err
	}
	if result, ok := outcome.Result(); ok {
		_, err = io.WriteString(stream{"result", w, &allowance}, result)
	}
	return &Ran{}, err
}

// A stream sends what is written to it on to the page, out of an allowance that all streams share.
type stream struct {
	name      string
	worker    *worker
	allowance *int
}

func (s stream) Write(data []byte) (int, error) {
	allowed := data[:min(len(data), *s.allowance)]
	*s.allowance -= len(allowed)
	if len(allowed) > 0 {
		if err := s.worker.send(Message{Output: &Output{s.name, allowed}}); err != nil {
			return 0, err
		}
	}
	if len(allowed) < len(data) {
		return len(allowed), fmt.Errorf("the program printed more than the playground's limit of %d KiB", s.worker.limits.Output>>10)
	}
	return len(data), nil
}
