package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/explain"
)

func explainCommand() command {
	return command{
		name: "explain", operands: "[CODE]", summary: "explain a diagnostic code, or list them all",
		define: func(*pflag.FlagSet) action { return runExplain },
	}
}

func runExplain(_ context.Context, c *call) error {
	if c.flags.NArg() > 1 {
		return fmt.Errorf("`mlbh explain` takes one code, but was given %d", c.flags.NArg())
	}
	var list strings.Builder
	for _, page := range explain.Pages() {
		if strings.EqualFold(page.Code, c.flags.Arg(0)) {
			return c.print(page.Text)
		}
		fmt.Fprintf(&list, "%s  %s\n", page.Code, page.Title)
	}
	if c.flags.NArg() > 0 {
		return fmt.Errorf("there is no code `%s`; `mlbh explain` lists them", c.flags.Arg(0))
	}
	return c.print(list.String())
}
