package frontend

import (
	"github.com/mlbh-lang/mlbh/frontend/internal/silence"
	"github.com/mlbh-lang/mlbh/frontend/internal/slip"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// A Slip is a guess at a common mistake, with the edit that would mend it.
type Slip = slip.Slip

// Slips returns guesses at what lies behind a problem in a phrase, the likeliest first.
// Most are wrong: the caller must try their edits.
func Slips(phrase source.Span, problem *source.Diagnostic) []Slip { return slip.Guess(phrase, problem) }

// Unsilenced returns the diagnostics that no [@warning "…"] of the file turns off.
func Unsilenced(file *source.File, all source.Diagnostics) source.Diagnostics {
	return new(silence.Silencer).Filter(file, all)
}
