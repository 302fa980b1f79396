package source

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
)

func encode[Unit uint16 | rune](order binary.ByteOrder, units []Unit) string {
	data, _ := binary.Append(nil, order, units)
	return string(data)
}

func TestDecodeGivesTheCleanText(t *testing.T) {
	const clean, mark = "let s = \"żółć 😀\nĀ\"\nlet id = λx. x", "\uFEFF"
	windows := strings.ReplaceAll(clean, "\n", "\r\n")
	for name, saved := range map[string]string{
		"clean":                clean,
		"UTF-8 with a mark":    mark + clean,
		"CRLF":                 windows,
		"CR":                   strings.ReplaceAll(clean, "\n", "\r"),
		"UTF-16LE":             encode(binary.LittleEndian, utf16.Encode([]rune(windows))),
		"UTF-16BE":             encode(binary.BigEndian, utf16.Encode([]rune(clean))),
		"UTF-16LE with a mark": encode(binary.LittleEndian, utf16.Encode([]rune(mark+windows))),
		"UTF-16BE with a mark": encode(binary.BigEndian, utf16.Encode([]rune(mark+clean))),
		"UTF-32LE with a mark": encode(binary.LittleEndian, []rune(mark+clean)),
		"UTF-32BE with a mark": encode(binary.BigEndian, []rune(mark+clean)),
	} {
		if f, problems := Decode("a.ml", []byte(saved)); f.Text() != clean || len(problems) > 0 {
			t.Errorf("%s: got %q, %v", name, f.Text(), problems)
		}
	}
}

func TestDecodeEmptyFiles(t *testing.T) {
	for _, saved := range []string{"", "\uFEFF", "\xFF\xFE", "\xFE\xFF"} {
		if f, problems := Decode("a.ml", []byte(saved)); f.Text() != "" || len(problems) > 0 {
			t.Errorf("%q: got %q, %v", saved, f.Text(), problems)
		}
	}
}

func TestDecodeWindows1252(t *testing.T) {
	f, problems := Decode("a.ml", []byte("(* λ *)\r\n\"caf\xE9 \x80\""))
	if f.Text() != "(* λ *)\n\"café €\"" {
		t.Errorf("got %q", f.Text())
	}
	if len(problems) != 1 || problems[0].Code != NotUTF8 || problems[0].Span.Location() != "a.ml:2:5" || problems[0].Span.Source() != "é" {
		t.Errorf("got %v", problems)
	}
}

func TestDecodeRefuses(t *testing.T) {
	for _, c := range []struct {
		name, saved string
		want        Code
	}{
		{"an executable", "\x7FELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00", NotText},
		{"a picture", "\x89PNG\r\n\x1A\n\x00\x00\x00\rIHDR", NotText},
		{"zeros", strings.Repeat("\x00", 64), NotText},
		{"control characters", strings.Repeat("\x01\x02a", 20), NotText},
		{"a huge file", strings.Repeat(" ", MaxSize+1), SourceTooLarge},
	} {
		if f, problems := Decode("a.ml", []byte(c.saved)); f.Text() != "" || len(problems) != 1 || problems[0].Code != c.want {
			t.Errorf("%s: got %v, want %s", c.name, problems, c.want)
		}
	}
}
