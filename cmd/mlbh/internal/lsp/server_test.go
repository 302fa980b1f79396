package lsp

import (
	"context"
	"errors"
	"fmt"
	"net"
	"runtime"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/mlbh-lang/mlbh"
	"github.com/mlbh-lang/mlbh/elaborate"
	"github.com/mlbh-lang/mlbh/internal/testenv"
)

// These tests need the server in their own process. Those of the protocol are in tests/.

type connection struct {
	t *testing.T
	jsonrpc2.Stream
}

func connect(t *testing.T, heuristic mlbh.Heuristic) connection {
	ours, theirs := net.Pipe() // in memory
	go Serve(t.Context(), theirs, theirs, Config{Options: mlbh.Options{Heuristic: heuristic}})
	t.Cleanup(func() { ours.Close() })
	c := connection{t, jsonrpc2.NewHeaderStream(ours)}
	c.call(protocol.MethodInitialize, `{}`)
	c.receive()
	return c
}

const theDocument = `"textDocument": {"uri": "file:///a"}`

func (c connection) call(method, params string) {
	c.Write(c.t.Context(), jsonrpc2.NewCall(jsonrpc2.NewStringID(method), method, []byte(params)))
}

func (c connection) notify(method, params string) {
	c.Write(c.t.Context(), jsonrpc2.NewNotification(method, []byte(params)))
}

func (c connection) edit(version int, text string) {
	if version == 1 {
		c.notify(protocol.MethodTextDocumentDidOpen, fmt.Sprintf(`{"textDocument": {"uri": "file:///a", "version": 1, "text": %q}}`, text))
		return
	}
	c.notify(protocol.MethodTextDocumentDidChange, fmt.Sprintf(`{"textDocument": {"uri": "file:///a", "version": %d}, "contentChanges": [{"text": %q}]}`, version, text))
}

// receive returns the parameters of a notification, or the error of a response.
func (c connection) receive() (params string, err error) {
	message, _, err := c.Read(c.t.Context())
	if err != nil {
		c.t.Fatal(err)
	}
	if response, ok := message.(*jsonrpc2.Response); ok {
		return "", response.Err()
	}
	return string(message.(*jsonrpc2.Notification).Params()), nil
}

// A stalling heuristic takes as long as it is allowed to.
type stalling struct{ started, stopped chan struct{} }

func (stalling) Name() string { return "stalling" }

func (h stalling) Choose(ctx context.Context, _, _ elaborate.Operand) (elaborate.Choice, error) {
	h.started <- struct{}{}
	<-ctx.Done()
	h.stopped <- struct{}{}
	return elaborate.Choice{}, nil
}

func TestStaleWorkIsCancelledAndNeverPublished(t *testing.T) {
	h := stalling{make(chan struct{}, 2), make(chan struct{}, 2)}
	c := connect(t, h)
	c.edit(1, "succ true")
	<-h.started

	c.call(protocol.MethodTextDocumentHover, `{`+theDocument+`}`)
	c.notify(protocol.MethodCancelRequest, `{"id": "textDocument/hover"}`)
	if _, err := c.receive(); !errors.Is(err, protocol.ErrRequestCancelled) {
		t.Errorf("a cancelled request got %v", err)
	}

	c.call(protocol.MethodTextDocumentInlayHint, `{`+theDocument+`}`)
	c.edit(2, "1")
	<-h.stopped
	first, firstErr := c.receive()
	second, secondErr := c.receive()
	if err := errors.Join(firstErr, secondErr); !errors.Is(err, protocol.ErrContentModified) || !strings.Contains(first+second, `"version":2`) {
		t.Errorf("got %s%s and %v", first, second, err)
	}
	c.call(protocol.MethodShutdown, "")
	if late, _ := c.receive(); late != "" {
		t.Errorf("got %s before the answer to shutdown", late)
	}
}

func TestRequestsAreAnsweredForTheirOwnVersion(t *testing.T) {
	const versions = 50
	c := connect(t, nil)
	for version := 1; version <= versions; version++ { // nothing is read meanwhile, so edits overtake requests
		c.edit(version, fmt.Sprintf("let a = List.rev [1] let b = a let v%d = b", version))
		c.Write(t.Context(), jsonrpc2.NewCall(jsonrpc2.NewNumberID(int64(version)), protocol.MethodTextDocumentHover,
			[]byte(`{`+theDocument+`, "position": {"line": 0, "character": 35}}`)))
	}
	for answered := 0; answered < versions; {
		message, _, err := c.Read(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if response, ok := message.(*jsonrpc2.Response); ok {
			answered++
			if want := fmt.Sprintf("val v%v : int list", response.ID()); !strings.Contains(string(response.Result()), want) {
				t.Errorf("got %s and %v, and not %s", response.Result(), response.Err(), want)
			}
		}
	}
}

func TestMemoryDoesNotGrowWithEdits(t *testing.T) {
	testenv.Slow(t)
	c, version := connect(t, nil), 0
	liveAfter := func(edits int) int64 {
		for range edits {
			version++
			c.edit(version, fmt.Sprintf("type t%d = A%[1]d let f%[1]d x = List.rev [x; %[1]d] let g = f%[1]d true let h = (f", version))
			c.receive()
			method := protocol.MethodTextDocumentHover
			if version%10 == 0 {
				method = protocol.MethodTextDocumentCompletion
			}
			c.call(method, `{`+theDocument+`, "position": {"line": 0, "character": 999}}`)
			c.receive()
		}
		runtime.GC()
		runtime.GC() // a pool takes two to empty
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	const edits, slackPerEdit = 3000, 64 // a context that was never released would take more
	before := liveAfter(100)
	growth := liveAfter(edits) - before
	if t.Logf("%d bytes live, and %d more after %d edits", before, growth, edits); growth > edits*slackPerEdit {
		t.Fail()
	}
}
