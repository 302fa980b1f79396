package repl

import (
	"bytes"
	"io"
	"sync"
)

// A screen follows what is written, so that an answer can start on a line of its own.
type screen struct {
	mutex      sync.Mutex
	unfinished []byte    // the start of the last line, if that has no end yet
	last       io.Writer // where it was written
	err        error
}

// maxUnfinished is more than fits on a terminal's line.
const maxUnfinished = 1024

type watched struct {
	io.Writer
	screen *screen
}

func (s *screen) watch(w io.Writer) io.Writer { return watched{w, s} }

func (w watched) Write(text []byte) (int, error) {
	n, err := w.Writer.Write(text)
	s := w.screen
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if end := bytes.LastIndexByte(text, '\n'); end >= 0 {
		s.unfinished, text = s.unfinished[:0], text[end+1:]
	}
	s.unfinished = append(s.unfinished, text[:min(len(text), maxUnfinished-len(s.unfinished))]...)
	if s.last = w; err != nil {
		s.err = err
	}
	return n, err
}

func (s *screen) unfinishedLine() string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return string(s.unfinished)
}

// noteLineEnd is for an Enter that the terminal has echoed.
func (s *screen) noteLineEnd() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.unfinished = nil
}

// endLine ends the last line, if it is unfinished.
func (s *screen) endLine() {
	if s.unfinishedLine() != "" {
		io.WriteString(s.last, "\n")
	}
}

// failure returns the error of a write, after which there is nobody to answer.
func (s *screen) failure() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.err
}
