package repl

import (
	"strings"

	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lazy"
)

// A readiness says what Enter does at the end of what a person has typed.
type readiness uint8

const (
	unfinished readiness = iota // it must go on
	extensible                  // it may go on, so an empty line or ;; must end it
	finished
)

// readinessOf takes the text without the Enter that follows it.
func readinessOf(text string) readiness {
	phrase := afterLastTerminator(text)
	if name := commandAt(phrase); name != "" {
		if c, _ := findCommand(name); c.operand != termOperand && !strings.Contains(text, "\n") {
			return finished
		}
		_, phrase, _ = strings.Cut(phrase, name)
	}
	lastLine := text[strings.LastIndexByte(text, '\n')+1:]
	switch {
	case isBlank(phrase):
		return finished
	case frontend.Incomplete(phrase):
		return unfinished
	case isBlank(lastLine), isCloser(lastLine):
		return finished
	case lastLine != text, invitesMore(phrase):
		return extensible
	}
	return finished
}

func afterLastTerminator(text string) string {
	for strings.Contains(text, ";;") {
		end := frontend.PhraseEnd(text)
		if end < 0 {
			break
		}
		text = text[end:]
	}
	return text
}

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// isCloser reports whether a line only closes a block, at the margin.
func isCloser(line string) bool {
	switch strings.TrimRight(line, " \t") {
	case "end", "done", ")", "]", "|]", "}":
		return true
	}
	return false
}

var endsInFirstCase = lazy.Regexp(`(\bmatch\b.*\bwith|\bfunction)\b\s*\|?[^|]*$`)

// invitesMore reports whether a line that parses ends in a semicolon, an if with no else, or a first case.
func invitesMore(line string) bool {
	return strings.HasSuffix(strings.TrimSpace(line), ";") ||
		frontend.Incomplete(line+" else") ||
		endsInFirstCase().MatchString(line) && frontend.Incomplete(line+" |")
}

var startsInTheMiddle = lazy.Regexp(`^\s*((and|in|else)\b|[|&@^*/<>=]|\+\.?\s|::)`)

// continues reports whether a text cannot start a phrase, but can be the next lines of an earlier one.
func continues(earlier, text string) bool {
	if !startsInTheMiddle().MatchString(text) || isBlank(afterLastTerminator(earlier)) {
		return false
	}
	joined := afterLastTerminator(earlier) + "\n" + text
	// Only a text with no other error is incomplete once a definition is begun after it.
	return len(joined) < source.MaxSize && (frontend.Incomplete(joined) || frontend.Incomplete(joined+"\n;; let"))
}
