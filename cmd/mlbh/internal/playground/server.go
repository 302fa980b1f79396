package playground

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"time"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/playground/worker"
)

// UsualPort is tried first, since links and the browser's saved text belong to one port.
const UsualPort = 8642

// A Config says what a server offers, and how it gets its work done.
type Config struct {
	// Heuristics are the names that the workers know.
	Heuristics []string
	// Heuristic is the one that the page opens with. It may be empty.
	Heuristic string
	Limits    worker.Limits
	// Worker returns a command, bound to ctx, that calls [worker.Work] on its standard streams.
	Worker func(ctx context.Context) *exec.Cmd
}

// Listen listens on the loopback interface, at the first of some ports that is free. Port 0 is any.
func Listen(ports ...int) (listener net.Listener, err error) {
	for _, port := range ports {
		if listener, err = net.Listen("tcp4", fmt.Sprint("127.0.0.1:", port)); err == nil {
			break
		}
	}
	return listener, err
}

// Serve serves the playground until ctx ends, and then waits for its workers to be killed.
func Serve(ctx context.Context, listener net.Listener, config Config) error {
	workers := newPool(config)
	routes := http.NewServeMux()
	routes.HandleFunc("GET /{$}", serveIndex)
	routes.HandleFunc("GET /", serveFile)
	routes.HandleFunc("GET /api/setup", config.serveSetup)
	routes.Handle("POST /api/work", workers)
	server := &http.Server{
		Handler:     guard(listener.Addr().(*net.TCPAddr).Port, routes),
		BaseContext: func(net.Listener) context.Context { return ctx },
		ReadTimeout: 30 * time.Second,
		IdleTimeout: time.Minute,
	}
	defer workers.drain()
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
