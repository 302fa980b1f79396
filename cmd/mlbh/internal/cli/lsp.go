package cli

import (
	"context"
	"errors"

	"github.com/spf13/pflag"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/lsp"
)

func lspCommand() command {
	return command{
		name: "lsp", summary: "serve an editor, by the language server protocol",
		details: "An editor starts it, and speaks to it over the standard streams. It never runs a program.\ndocs/editors.md has the lines to set one up.",
		define: func(flags *pflag.FlagSet) action {
			var heuristic string
			defineHeuristic(flags, &heuristic)
			flags.Bool("stdio", true, "use the standard streams, as it always does; some editors pass this")
			return func(ctx context.Context, c *call) error {
				if err := c.noOperands(); err != nil {
					return err
				}
				options, err := c.options(ctx, heuristic)
				if err != nil {
					return err
				}
				err = lsp.Serve(ctx, c.In, c.Out, lsp.Config{Options: options, Version: version()})
				if errors.Is(err, lsp.ErrNoShutdown) {
					return status(1) // as the protocol asks
				}
				return err
			}
		},
	}
}
