package tests

import (
	"bufio"
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func encode(t *testing.T, e encoding.Encoding, text string) string {
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

// However a file was saved, it gives the same output, and the same error in the same place.
func TestFilesAsPeopleSaveThem(t *testing.T) {
	const good = "(* greeting *)\nlet s = \"café\nline\"\nlet () = print_string s\n"
	forms := map[string]func(string) string{
		"byte-order mark":  func(s string) string { return "\uFEFF" + s },
		"UTF-16 LE":        func(s string) string { return encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), s) },
		"UTF-16 BE":        func(s string) string { return encode(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), s) },
		"UTF-16, unmarked": func(s string) string { return encode(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), s) },
		"Windows-1252":     func(s string) string { return encode(t, charmap.Windows1252, s) },
		"CRLF":             strings.NewReplacer("\n", "\r\n").Replace,
		"CR":               strings.NewReplacer("\n", "\r").Replace,
		"no last newline":  func(s string) string { return strings.TrimSuffix(s, "\n") },
		"form feeds":       strings.NewReplacer("let ", "let\f").Replace,
		"no-break spaces":  strings.NewReplacer(" ", "\u00a0").Replace,
		"#! line":          strings.NewReplacer("(* greeting *)", "#!/usr/bin/env -S mlbh run").Replace,
	}
	for name, save := range forms {
		t.Run(name, func(t *testing.T) {
			stdout, stderr, status := command(t, "", save(good), "run", "-")
			if stdout != "café\nline" || status != 0 || strings.Contains(stderr, "W0003") != (name == "Windows-1252") {
				t.Errorf("status %d, output %q\n%s", status, stdout, stderr)
			}
			_, stderr, status = command(t, "", save(good+"let n = (\"é\", nowhere)\n"), "run", "-")
			if status != 1 || !strings.Contains(stderr, "<stdin>:5:15: error[E0101]") {
				t.Errorf("status %d\n%s", status, stderr)
			}
		})
	}
}

func TestMessagesNameTheCause(t *testing.T) {
	for text, cause := range map[string]string{
		"print_string “hello”":        "curly",
		"# let n = 1;;\n":             "prompt",
		"\x7fELF\x02\x01\x00\x00\x00": "binary",
	} {
		if _, stderr, status := command(t, "", text, "check", "-"); status == 0 || !strings.Contains(stderr, cause) {
			t.Errorf("%q gives status %d:\n%s", text, status, stderr)
		}
	}
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	for _, args := range [][]string{
		{"run", "-e", `while true do print_endline "y" done`},
		{"check", "-e", strings.Repeat("let a_long_name = ((0, 0), (0, 0))\n", 3000)},
	} {
		var stderr strings.Builder
		cmd := exec.CommandContext(t.Context(), binary(t), args...)
		cmd.Stderr = &stderr
		pipe, err := cmd.StdoutPipe()
		if err != nil || cmd.Start() != nil {
			t.Fatal("cannot start", err)
		}
		if _, err := bufio.NewReader(pipe).ReadString('\n'); err != nil {
			t.Fatal(err)
		}
		pipe.Close()
		if err := cmd.Wait(); err != nil || stderr.Len() > 0 {
			t.Errorf("%s ends with %v\n%s", args[0], err, &stderr)
		}
	}
}
