package derivation

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
)

// An output is a text that stops growing at the limit.
type output struct{ strings.Builder }

func (o *output) write(texts ...string) {
	for _, text := range texts {
		if o.Len() <= ftype.MaxText {
			o.WriteString(text)
		}
	}
}

func (o *output) finish() (string, error) {
	if o.Len() > ftype.MaxText {
		return "", fmt.Errorf("%w: more than %d bytes of text", ErrTooLarge, ftype.MaxText)
	}
	return o.String(), nil
}

// line is a step's judgment, after what it adds to the context.
func (s *Step) line() string {
	if len(s.Adds) == 0 {
		return s.Judgment
	}
	return strings.Join(s.Adds, ", ") + " " + s.Judgment
}

// maxTextDepth is where a tree goes on as a part of its own, so that the text stays linear in it.
const maxTextDepth = 32

// Text returns trees with each conclusion above its premises, which are indented.
// The options must be those that they were rendered with. The error wraps [ErrTooLarge].
func Text(trees []Tree, options RenderOptions) (string, error) {
	w := textWriter{branch: "├ ", last: "└ ", trunk: "│ "}
	if options.ASCII {
		w.branch, w.last, w.trunk = "+ ", "` ", "| "
	}
	for i, tree := range trees {
		if i > 0 {
			w.write("\n")
		}
		w.write("== ", tree.Title, " ==\n")
		for _, entry := range tree.Context {
			w.write("given ", entry, "\n")
		}
		w.parts = []*Step{tree.Root}
		for part := 0; part < len(w.parts); part++ {
			if part > 0 {
				w.write("\n", partName(part), ":\n")
			}
			w.step(w.parts[part], "", 0)
		}
	}
	return w.finish()
}

func partName(number int) string { return "D" + strconv.Itoa(number) }

type textWriter struct {
	output
	branch, last, trunk string
	parts               []*Step
}

func (w *textWriter) step(s *Step, margin string, depth int) {
	if depth == maxTextDepth && len(s.Premises) > 0 {
		w.write("see ", partName(len(w.parts)), "\n")
		w.parts = append(w.parts, s)
		return
	}
	w.write(s.Rule, "  ", s.line(), "\n")
	for i, premise := range s.Premises {
		if i < len(s.Premises)-1 {
			w.write(margin, w.branch)
			w.step(premise, margin+w.trunk, depth+1)
		} else {
			w.write(margin, w.last)
			w.step(premise, margin+"  ", depth+1)
		}
	}
}
