package playground

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"time"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/playground/worker"
)

const (
	maxRequest = 1 << 20  // bytes
	maxAnswer  = 32 << 20 // bytes
	maxWorkers = 4
	maxWaiting = 28 // requests that wait for a worker
)

// A pool gives each request to a process of its own, and bounds how many there are.
type pool struct {
	config            Config
	admitted, working chan struct{} // semaphores
}

func newPool(config Config) *pool {
	return &pool{config, make(chan struct{}, maxWorkers+maxWaiting), make(chan struct{}, maxWorkers)}
}

// drain waits until no worker is left, and lets no other start.
func (p *pool) drain() {
	for range maxWorkers {
		p.working <- struct{}{}
	}
}

// ServeHTTP answers a [worker.Request] with lines of JSON, each a [worker.Message].
func (p *pool) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	select {
	case p.admitted <- struct{}{}:
		defer func() { <-p.admitted }()
	default:
		http.Error(w, "the playground has too much to do; try again in a moment", http.StatusServiceUnavailable)
		return
	}
	request, ok := readRequest(w, r)
	if !ok {
		return
	}
	select {
	case p.working <- struct{}{}:
		defer func() { <-p.working }()
	case <-r.Context().Done():
		return
	}

	// A worker stops itself at its limit. This is for one that cannot, and for a client that does not read.
	patience := p.config.Limits.Total + 5*time.Second
	ctx, cancel := context.WithTimeout(r.Context(), patience)
	defer cancel()
	http.NewResponseController(w).SetWriteDeadline(time.Now().Add(patience + time.Second))
	w.Header().Set("Content-Type", "application/x-ndjson")
	if err := p.work(ctx, worker.Job{Request: request, Limits: p.config.Limits}, w); err != nil {
		json.NewEncoder(w).Encode(worker.Message{Failure: err.Error()})
	}
}

// readRequest answers a bad request itself.
func readRequest(w http.ResponseWriter, r *http.Request) (request worker.Request, ok bool) {
	if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
		http.Error(w, "a request must be application/json", http.StatusUnsupportedMediaType)
		return request, false
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequest))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		http.Error(w, fmt.Sprintf("the program and its input are over the playground's limit of %d MiB", maxRequest>>20), http.StatusRequestEntityTooLarge)
		return request, false
	}
	if err = errors.Join(err, json.Unmarshal(body, &request)); err != nil {
		http.Error(w, "the request cannot be read: "+err.Error(), http.StatusBadRequest)
	}
	return request, err == nil
}

// work has a child process do a job. The child is dead when it returns.
func (p *pool) work(ctx context.Context, job worker.Job, w http.ResponseWriter) error {
	encoded, err := json.Marshal(job)
	if err != nil {
		return err
	}
	var complaint opening
	child := p.config.Worker(ctx)
	child.Stdin, child.Stderr = bytes.NewReader(encoded), &complaint
	answer, err := child.StdoutPipe()
	if err == nil {
		err = child.Start()
	}
	if err != nil {
		return fmt.Errorf("the playground cannot start a worker: %w", err)
	}
	if err := relay(w, answer); err != nil {
		child.Process.Kill()
		child.Wait()
		return err
	}
	switch err := child.Wait(); {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return job.Limits.TimeError()
	default:
		cause, _, _ := bytes.Cut(complaint.text, []byte("\n"))
		return fmt.Errorf("the worker stopped (%v): %s", err, cause)
	}
}

// relay passes on whole lines as they come, so that a worker's death cuts no message in two.
func relay(w http.ResponseWriter, answer io.Reader) error {
	limited := &io.LimitedReader{R: answer, N: maxAnswer}
	lines := bufio.NewReader(limited)
	for {
		line, err := lines.ReadBytes('\n')
		if err != nil && limited.N == 0 {
			return fmt.Errorf("the answer is over the playground's limit of %d MiB", maxAnswer>>20)
		} else if err != nil {
			return nil
		}
		if _, err := w.Write(line); err != nil {
			return err
		}
		if lines.Buffered() == 0 {
			http.NewResponseController(w).Flush()
		}
	}
}

// An opening keeps the start of what is written to it. Its first line says why a Go program died.
type opening struct{ text []byte }

func (o *opening) Write(data []byte) (int, error) {
	const enough = 500
	o.text = append(o.text, data[:min(len(data), enough-len(o.text))]...)
	return len(data), nil
}
