package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/textproto"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// editing times the language server's answers, from the sending of a text to the arrival of its diagnostics.
func (b bench) editing() error {
	const lines = 5000
	varied, err := b.variedProgram(lines)
	if err != nil {
		return err
	}
	header("`mlbh lsp` on 5,000 lines: one character changed near the end, and the whole file opened",
		"program", "open", "edit", "ratio", "edit that makes a type error", "ratio", "open again", "ratio of the edit to that")
	for _, program := range [][2]string{{"uniform", uniformProgram(lines)}, {"varied", varied}} {
		var runs []editTimes
		for range b.runs {
			times, err := b.editOnce(program[1])
			if err != nil {
				return fmt.Errorf("%s: %w", program[0], err)
			}
			runs = append(runs, times)
		}
		open := median(runs, func(t editTimes) time.Duration { return t.open })
		edit := median(runs, func(t editTimes) time.Duration { return t.edit })
		mistake := median(runs, func(t editTimes) time.Duration { return t.mistake })
		again := median(runs, func(t editTimes) time.Duration { return t.again })
		ms := func(d time.Duration) string { return fmt.Sprintf("%.2f ms", d.Seconds()*1000) }
		share := func(a, b time.Duration) string { return fmt.Sprintf("%.3f", ratio(a, b)) }
		row(program[0], ms(open), ms(edit), share(edit, open), ms(mistake), share(mistake, open), ms(again), share(edit, again))
	}
	return nil
}

// editTimes are those of one server. Each is of the first time that it does such a thing; again is for a server that has warmed up.
type editTimes struct{ open, edit, mistake, again time.Duration }

// editOnce changes the last digit that follows a space, first to another digit and then to the name of a function.
func (b bench) editOnce(text string) (times editTimes, err error) {
	text = "let q x = x\n" + text
	at := len(text) - 2
	for text[at-1] != ' ' || text[at] < '0' || text[at] > '8' || !strings.ContainsRune(" );\n", rune(text[at+1])) {
		at--
	}
	line, column := strings.Count(text[:at], "\n"), at-strings.LastIndexByte(text[:at], '\n')-1
	quoted, _ := json.Marshal(text)
	open := func(name string) string {
		return fmt.Sprintf(`"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "file:///%s.ml", "version": 1, "text": %s}}`, name, quoted)
	}
	change := func(version int, to byte) string {
		return fmt.Sprintf(`"method": "textDocument/didChange", "params": {"textDocument": {"uri": "file:///a.ml", "version": %d}, "contentChanges": [`+
			`{"range": {"start": {"line": %d, "character": %d}, "end": {"line": %[2]d, "character": %[4]d}}, "text": "%c"}]}`, version, line, column, column+1, to)
	}

	s, err := startServer(b.mlbh)
	if err != nil {
		return times, err
	}
	defer s.stop()
	for _, step := range []struct {
		message  string
		took     *time.Duration
		hasError bool
	}{
		{`"id": 1, "method": "initialize", "params": {"capabilities": {}}`, new(time.Duration), false},
		{open("a"), &times.open, false},
		{change(2, text[at]+1), &times.edit, false},
		{change(3, 'q'), &times.mistake, true},
		{open("b"), &times.again, false},
	} {
		start := time.Now()
		answer, err := s.exchange(step.message)
		if *step.took = time.Since(start); err != nil {
			return times, err
		}
		if strings.Contains(answer, `"severity":1`) != step.hasError || strings.Contains(answer, "window/logMessage") {
			return times, errors.New("the server answers " + answer)
		}
	}
	return times, nil
}

// A server is a process of mlbh lsp.
type server struct {
	process *exec.Cmd
	in      io.WriteCloser
	out     *bufio.Reader
}

func startServer(mlbh string) (*server, error) {
	process := exec.Command(mlbh, "lsp")
	in, inErr := process.StdinPipe()
	out, outErr := process.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return nil, err
	}
	return &server{process, in, bufio.NewReader(out)}, process.Start()
}

func (s *server) stop() {
	s.in.Close()
	s.process.Wait()
}

// exchange sends a message with some fields, and returns the next that comes.
func (s *server) exchange(fields string) (string, error) {
	body := `{"jsonrpc": "2.0", ` + fields + `}`
	if _, err := fmt.Fprintf(s.in, "Content-Length: %d\r\n\r\n%s", len(body), body); err != nil {
		return "", err
	}
	head, err := textproto.NewReader(s.out).ReadMIMEHeader()
	if err != nil {
		return "", err
	}
	length, _ := strconv.Atoi(head.Get("Content-Length"))
	answer := make([]byte, length)
	_, err = io.ReadFull(s.out, answer)
	return string(answer), err
}
