package repl

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/peterh/liner"
)

// DefaultHistoryPath returns where this user's history belongs, or "" if they have no home.
func DefaultHistoryPath() string {
	folder, err := stateFolder()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "mlbh", "history")
}

func stateFolder() (string, error) {
	if folder := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(folder) {
		return folder, nil
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}

// A history is the path of a file of lines. It is only a convenience, so its errors are ignored.
type history string

// load returns the latest lines, and shortens the file if it has far more.
func (h history) load() []string {
	data, _ := os.ReadFile(string(h))
	all := strings.FieldsFunc(string(data), func(c rune) bool { return c == '\n' || c == '\r' })
	latest := all[max(len(all)-liner.HistoryLimit, 0):]
	if len(all) > 2*liner.HistoryLimit {
		os.WriteFile(string(h), []byte(strings.Join(latest, "\n")+"\n"), 0o600)
	}
	return latest
}

// add appends at once, so that two sessions lose none of each other's lines.
func (h history) add(line string) {
	if h == "" || os.MkdirAll(filepath.Dir(string(h)), 0o700) != nil {
		return
	}
	if file, err := os.OpenFile(string(h), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		defer file.Close()
		file.WriteString(line + "\n")
	}
}
