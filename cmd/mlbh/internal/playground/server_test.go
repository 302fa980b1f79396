package playground

import (
	"bufio"
	"encoding/json"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/mlbh-lang/mlbh/cmd/mlbh/internal/playground/worker"
)

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	s := start(t, patientConfig())
	port := s.url[strings.LastIndex(s.url, ":"):]
	for _, c := range []struct {
		method, path string
		with         headers
		status       int
	}{
		{"GET", "/", nil, 200},
		{"GET", "/", headers{"Host": "localhost" + port}, 200},
		{"GET", "/", headers{"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200},
		{"GET", "/codemirror/LICENSES.txt", nil, 200},
		{"POST", "/api/work", headers{"Origin": s.url, "Sec-Fetch-Site": "same-origin"}, 200},
		{"GET", "/", headers{"Host": "other.example" + port}, 403},
		{"GET", "/", headers{"Host": "localhost:1"}, 403},
		{"GET", "/", headers{"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "iframe"}, 403},
		{"GET", "/api/setup", headers{"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 403},
		{"POST", "/api/work", headers{"Origin": "http://other.example"}, 403},
		{"POST", "/api/work", headers{"Origin": "http://127.0.0.1:1"}, 403},
		{"POST", "/api/work", headers{"Origin": "null"}, 403},
		{"POST", "/api/work", headers{"Sec-Fetch-Site": "same-site"}, 403},
		{"POST", "/api/work", headers{"Content-Type": "text/plain"}, 415},
		{"GET", "/styles/", nil, 404},
		{"GET", "/%2e%2e/server.go", nil, 404},
	} {
		response := s.send(c.method, c.path, c.with, []byte(`{"task": "check"}`))
		if response.StatusCode != c.status {
			t.Errorf("%s %s with %v gives %d, not %d", c.method, c.path, c.with, response.StatusCode, c.status)
		}
		if policy := response.Header.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
			t.Errorf("%s has the policy %q", c.path, policy)
		}
	}
}

func TestBadRequests(t *testing.T) {
	s := start(t, patientConfig())
	if status := s.send("POST", "/api/work", nil, []byte(`{"text": 1}`)).StatusCode; status != http.StatusBadRequest {
		t.Errorf("a malformed request gives %d", status)
	}
	if status := s.post(worker.Request{Text: strings.Repeat(" ", maxRequest)}).StatusCode; status != http.StatusRequestEntityTooLarge {
		t.Errorf("a large request gives %d", status)
	}
	for _, request := range []worker.Request{
		{Task: "dance"},
		{Task: worker.TaskEmit, Stage: "fright"},
		{Task: worker.TaskCheck, Heuristic: "tour/1_guides.mlbh"},
	} {
		if last, _ := s.ask(request); !strings.HasPrefix(last.Failure, "there is no ") {
			t.Errorf("%+v gives %+v", request, last)
		}
	}
}

func TestLimitsEndTheJobAndNotTheServer(t *testing.T) {
	const loop, hoard = "while true do () done", "let rec f l = f (1 :: l) in f []"
	for _, c := range []struct {
		name, text string
		tighten    func(*worker.Limits)
		want       string
	}{
		{"running time", loop, func(l *worker.Limits) { l.RunTime = time.Millisecond }, "time limit of 1ms"},
		{"total time", loop, func(l *worker.Limits) { l.Total = time.Millisecond }, "longer than the playground's limit of 1ms"},
		{"running memory", hoard, func(l *worker.Limits) { l.RunMemory = 4 << 20 }, "than its limit of 4 MiB"},
		{"total memory", hoard, func(l *worker.Limits) { l.TotalMemory = 32 << 20 }, "the playground's limit of 32 MiB"},
		{"output", `while true do print_string "x" done`, func(l *worker.Limits) { l.Output = 1 << 10 }, "limit of 1 KiB"},
		{"result", `String.make 2000 'x'`, func(l *worker.Limits) { l.Output = 1 << 10 }, "limit of 1 KiB"},
	} {
		t.Run(c.name, func(t *testing.T) {
			config := patientConfig()
			c.tighten(&config.Limits)
			s := start(t, config)
			last, output := s.ask(worker.Request{Task: worker.TaskRun, Text: c.text})
			if said, _ := json.Marshal(last); !strings.Contains(string(said), c.want) || len(output) > config.Limits.Output {
				t.Errorf("after %d bytes of output, the answer is %s", len(output), said)
			}
			if status := s.send("GET", "/", nil, nil).StatusCode; status != http.StatusOK {
				t.Errorf("the page then gives %d", status)
			}
		})
	}
}

func TestACrashIsReported(t *testing.T) {
	config := patientConfig()
	config.Worker = workerIn("crash")
	last, output := start(t, config).ask(worker.Request{})
	if output != "hi" || !strings.Contains(last.Failure, "panic: on purpose") {
		t.Errorf("the output is %q, and the failure %q", output, last.Failure)
	}
}

// Every worker is set looping, so the check can be answered only if a dropped request kills one.
// The others are left for the server to kill when it stops.
func TestADroppedRequestFreesItsWorker(t *testing.T) {
	s := start(t, patientConfig())
	var response *http.Response
	for range maxWorkers {
		response = s.post(worker.Request{Task: worker.TaskRun, Text: `print_endline "started"; while true do () done`})
		if _, err := bufio.NewReader(response.Body).ReadString('\n'); err != nil {
			t.Fatal(err)
		}
	}
	response.Body.Close()
	s.check("1")
}

func TestTooManyRequestsAreTurnedAway(t *testing.T) {
	full := newPool(patientConfig())
	for range cap(full.admitted) {
		full.admitted <- struct{}{}
	}
	response := httptest.NewRecorder()
	if full.ServeHTTP(response, httptest.NewRequest("POST", "/api/work", nil)); response.Code != http.StatusServiceUnavailable {
		t.Errorf("the status is %d", response.Code)
	}
}

func TestListenFallsBack(t *testing.T) {
	taken, err := Listen(0)
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	other, err := Listen(taken.Addr().(*net.TCPAddr).Port, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer other.Close()
	if address := other.Addr().(*net.TCPAddr); !address.IP.IsLoopback() {
		t.Errorf("it listens on %v", address)
	}
}
