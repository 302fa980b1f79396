// Mlbh checks, runs and inspects programs in a small ML with higher-rank types.
// Run mlbh help for its commands, or see docs/command-line.md.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/cli"
)

func main() {
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is then an error like another, which ends the command quietly
	cli.TuneCollector(os.Args[1:])
	os.Exit(cli.Main(context.Background(), os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
