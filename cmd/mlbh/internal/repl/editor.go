package repl

import (
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
	"github.com/peterh/liner"
	"golang.org/x/term"
)

// CanEdit reports whether these streams are a terminal on which lines can be edited.
func CanEdit(in io.Reader, out io.Writer) bool {
	return in == os.Stdin && out == os.Stdout && term.IsTerminal(int(os.Stdin.Fd())) && liner.TerminalSupported() && screenWidth() > 0
}

func screenWidth() int {
	width, _, _ := term.GetSize(int(os.Stdout.Fd()))
	return width
}

// An editor is the terminal of this process, with line editing, history and completion.
type editor struct {
	state    *liner.State
	history  history
	complete completer
}

// A completer returns what could replace the bytes of a line from start up to the cursor.
type completer func(line string, cursor int) (start int, choices []string)

func newEditor(historyPath string, complete completer) *editor {
	e := &editor{liner.NewLiner(), history(historyPath), complete}
	e.state.SetCtrlCAborts(true)
	e.state.SetMultiLineMode(true)
	e.state.SetTabCompletionStyle(liner.TabPrints)
	for _, line := range e.history.load() {
		e.state.AppendHistory(line)
	}
	return e
}

func (e *editor) close() { e.state.Close() }

func (e *editor) readPhraseLine(prompt string) (string, error) {
	e.state.SetWordCompleter(func(line string, position int) (head string, choices []string, tail string) {
		cursor := len(string([]rune(line)[:position]))
		start, choices := e.complete(line, cursor)
		return line[:start], choices, line[cursor:]
	})
	text, err := e.read(prompt)
	if entry := strings.TrimRight(text, " \n"); entry != "" {
		e.state.AppendHistory(entry)
		e.history.add(entry)
	}
	return text, err
}

// readProgramLine makes the program's own question the prompt, or redrawing the line would erase it.
func (e *editor) readProgramLine(unfinished string) (string, error) {
	e.state.SetWordCompleter(nil) // the session is busy
	isPlain := utf8.ValidString(unfinished) && !strings.ContainsFunc(unfinished, func(c rune) bool { return unicode.Is(unicode.C, c) })
	const roomToType = 10
	if !isPlain || runewidth.StringWidth(unfinished)+roomToType > screenWidth() {
		os.Stdout.WriteString("\n")
		return e.read("")
	}
	os.Stdout.WriteString("\r")
	return e.read(unfinished)
}

func (e *editor) read(prompt string) (string, error) {
	text, err := e.state.Prompt(prompt)
	if errors.Is(err, liner.ErrPromptAborted) {
		return "", context.Canceled
	} else if err != nil {
		return "", err
	}
	return text + "\n", nil
}
