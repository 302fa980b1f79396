package frontend

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/mlbh-lang/mlbh/frontend/source"
)

func FuzzParse(f *testing.F) {
	for _, program := range everyProgram(30) {
		f.Add(program)
	}
	for _, programs := range unsupported {
		f.Add(strings.Join(programs, "\n"))
	}
	f.Fuzz(func(t *testing.T, text string) {
		file := source.NewFile("fuzz.ml", text)
		tree, problems := Parse(t.Context(), file)
		for _, problem := range problems {
			checkDiagnostic(t, file, problem)
		}
		printed := outcome(tree, problems)
		if len(problems) == 0 && Incomplete(text) {
			t.Error("it parses, but is incomplete")
		}
		if split := outcome(parse(t.Context(), file, 3)); split != printed {
			t.Errorf("in one piece: %s\nin three: %s", printed, split)
		}
		if end := PhraseEnd(text); end >= 0 && !strings.HasSuffix(text[:end], ";;") {
			t.Errorf("the phrase ends at %d", end)
		}
		if decoded, _ := source.Decode("fuzz.ml", []byte(text)); !utf8.ValidString(decoded.Text()) {
			t.Errorf("it decodes to %q", decoded.Text())
		}
	})
}

func checkDiagnostic(t *testing.T, file *source.File, d *source.Diagnostic) {
	spans := []source.Span{d.Span}
	for _, related := range d.Related {
		spans = append(spans, related.Span)
	}
	for _, help := range d.Help {
		for _, edit := range help.Edits {
			spans = append(spans, edit.Span)
		}
	}
	for _, at := range spans {
		if at.Start > at.End || !file.Span(0, len(file.Text())).Contains(at) {
			t.Fatalf("%s: bad span %d to %d", d.Message, at.Start, at.End)
		}
	}
	if strings.ContainsAny(d.Message, "\r\n") || strings.Contains(d.Message, "`` ") || strings.Contains(d.Message, "expected  ") {
		t.Errorf("bad message %q", d.Message)
	}
}
