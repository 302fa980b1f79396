package source

import (
	"encoding/json"
	"unicode/utf8"
)

// The JSON form of a diagnostic is documented in docs/command-line.md.
type (
	jsonPlace struct {
		File string `json:"file"`
		Position
		End Position `json:"end"`
	}
	jsonRelated struct {
		jsonPlace
		Message string `json:"message"`
	}
	jsonType struct {
		Label   string `json:"label"`
		Type    string `json:"type"`
		Differs []int  `json:"differs,omitempty"` // from and to, in characters from 0
	}
	jsonEdit struct {
		jsonPlace
		Text string `json:"text"`
	}
	jsonHelp struct {
		Message string     `json:"message"`
		Edits   []jsonEdit `json:"edits,omitempty"`
	}
	jsonDiagnostic struct {
		Severity string `json:"severity"`
		Code     Code   `json:"code"`
		Message  string `json:"message"`
		jsonPlace
		Label   string        `json:"label,omitempty"`
		Related []jsonRelated `json:"related,omitempty"`
		Types   []jsonType    `json:"types,omitempty"`
		Notes   []string      `json:"notes,omitempty"`
		Help    []jsonHelp    `json:"help,omitempty"`
	}
)

func placeOf(s Span) jsonPlace {
	if s.IsZero() {
		return jsonPlace{}
	}
	return jsonPlace{s.File.name, s.File.Position(int(s.Start)), s.File.Position(int(s.End))}
}

// MarshalJSON gives the whole record, with places as lines and columns.
func (d *Diagnostic) MarshalJSON() ([]byte, error) {
	record := jsonDiagnostic{Severity: d.Severity(), Code: d.Code, Message: d.Message, jsonPlace: placeOf(d.Span), Label: d.Label, Notes: d.Notes}
	for _, related := range d.Related {
		record.Related = append(record.Related, jsonRelated{placeOf(related.Span), related.Message})
	}
	for _, t := range d.Types {
		line := jsonType{Label: t.Label, Type: t.Type}
		if t.To > t.From {
			line.Differs = []int{utf8.RuneCountInString(t.Type[:t.From]), utf8.RuneCountInString(t.Type[:t.To])}
		}
		record.Types = append(record.Types, line)
	}
	for _, help := range d.Help {
		remedy := jsonHelp{Message: help.Message}
		for _, edit := range help.Edits {
			remedy.Edits = append(remedy.Edits, jsonEdit{placeOf(edit.Span), edit.Text})
		}
		record.Help = append(record.Help, remedy)
	}
	return json.Marshal(record)
}
