package main

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/mlbh-lang/mlbh/backend"
	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/check"
	"github.com/mlbh-lang/mlbh/core/reference"
	"github.com/mlbh-lang/mlbh/core/reference/literal"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

func (b bench) scaling() error {
	header("Ten times the input", "shape", "size", "`check` time", "ratio", "memory ratio", "`run` time", "ratio", "memory ratio")
	for _, s := range shapes {
		small, err := b.write("small.mlbh", s.make(s.small))
		if err != nil {
			return err
		}
		large, err := b.write("large.mlbh", s.make(10*s.small))
		if err != nil {
			return err
		}
		cells := []string{s.name, fmt.Sprint(10 * s.small)}
		for _, command := range [][]string{{b.mlbh, "check", "--quiet"}, {b.mlbh, "run"}} {
			before, after, err := b.inTurn(append(command, small), append(command, large))
			if err != nil {
				return err
			}
			cells = append(cells, after.milliseconds(), fmt.Sprintf("%.1f", ratio(after.time, before.time)), fmt.Sprintf("%.1f", ratio(after.memory, before.memory)))
		}
		row(cells...)
	}
	return nil
}

// againstLiteralMachine times the two checkers alone, in this process.
func (bench) againstLiteralMachine() error {
	header("The checker and the literal machine", "term", "n", "checker", "literal machine", "ratio")
	for _, s := range []shape{
		{name: "n nested applications of `id`", make: func(n int) string {
			return "let id x = x in " + strings.Repeat("id (", n) + "1" + strings.Repeat(")", n)
		}},
		{name: "n polymorphic `let`s", make: func(n int) string { return "let f0 x = x in " + numbered(n, "let f# x = f~ (f~ x) in ") + "f0" }},
	} {
		for _, n := range []int{10, 100, 1000} {
			phrase, err := expression(s.make(n))
			if err != nil {
				return err
			}
			fast, slow, err := timeBothCheckers(phrase)
			if err != nil {
				return err
			}
			row(s.name, fmt.Sprint(n), fmt.Sprintf("%d µs", fast.Microseconds()), fmt.Sprintf("%d µs", slow.Microseconds()), fmt.Sprintf("%.1f", ratio(slow, fast)))
		}
	}
	return nil
}

func timeBothCheckers(phrase *core.Expression) (fast, slow time.Duration, err error) {
	ctx := context.Background()
	timed := func(accepts func() bool) time.Duration {
		return time.Duration(testing.Benchmark(func(b *testing.B) {
			for b.Loop() {
				if !accepts() {
					err = fmt.Errorf("a checker rejects %s", phrase.Excerpt(60))
				}
			}
		}).NsPerOp())
	}
	fast = timed(func() bool {
		result, _ := check.New().Check(ctx, phrase, check.Options{Quiet: true})
		return result.Accepted
	})
	slow = timed(func() bool {
		result, _ := literal.Run(ctx, reference.Problem{Term: phrase.Term}, literal.Options{})
		return result.Accepted
	})
	return fast, slow, err
}

// expression elaborates a closed term, with the guides of the marking system.
func expression(text string) (*core.Expression, error) {
	library, err := elaborate.NewLibrary(backend.Library())
	if err != nil {
		return nil, err
	}
	syntax, syntaxErrors := frontend.Parse(context.Background(), source.NewFile("term", text))
	program, scopeErrors := elaborate.NewResolver(library).Resolve(syntax)
	if err := append(syntaxErrors, scopeErrors...).Err(); err != nil {
		return nil, err
	}
	return program.Phrases[0].(*core.Expression), elaborate.InsertGuides(context.Background(), program.Phrases, elaborate.Heuristics()[0], nil)
}
