// Mlbh checks, runs and inspects programs in a small ML with higher-rank types.
// Run mlbh help for its commands, or see docs/command-line.md.
package main

import (
	"context"
	"os"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/cli"
)

func main() {
	os.Exit(cli.Main(context.Background(), os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
