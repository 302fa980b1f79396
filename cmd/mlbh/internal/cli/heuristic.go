package cli

import (
	"context"

	"github.com/spf13/pflag"

	"github.com/mlbh-lang/mlbh"
)

func defineHeuristic(flags *pflag.FlagSet, name *string) {
	flags.StringVar(name, "heuristic", "", "insert guides by `NAME`: marking (the default), function-first,\nargument-first, variable-argument, binder, generalizing, or a .mlbh file")
}

// options returns the options for the value of --heuristic, which may be empty.
func (c *call) options(ctx context.Context, heuristic string) (options mlbh.Options, err error) {
	if heuristic != "" {
		options.Heuristic, err = c.findHeuristic(ctx, heuristic)
	}
	return options, err
}

func (c *call) findHeuristic(_ context.Context, name string) (mlbh.Heuristic, error) {
	return mlbh.FindHeuristic(name)
}
