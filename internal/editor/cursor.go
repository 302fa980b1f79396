package editor

import (
	"context"
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/mlbh-lang/mlbh/frontend"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/lazy"
)

// A cursor stands in a name that is being typed.
type cursor struct {
	prefix     source.Span // the name so far
	head, tail string      // the text on either side of the whole name
}

// A probe is a text with a placeholder for the name at the cursor. Only the
// resolver knows what is in scope there, and it sees only phrases that parse.
type probe struct{ text, placeholder string }

const (
	lowerPlaceholder = "at_the_cursor'"
	upperPlaceholder = "At_the_cursor'"
)

func isNamePart(c rune) bool {
	return c == '_' || c == '\'' || c < unicode.MaxASCII && (unicode.IsLetter(c) || unicode.IsDigit(c))
}

// cutLastWord parts a text before the name or number that it ends with, if any.
func cutLastWord(text string) (before, word string) {
	before = strings.TrimRightFunc(text, isNamePart)
	return before, text[len(before):]
}

func startsWith(word string, class func(rune) bool) bool { return word != "" && class(rune(word[0])) }

func cursorAt(file *source.File, offset int) cursor {
	head, _ := cutLastWord(file.Text()[:offset])
	return cursor{file.Span(len(head), offset), head, strings.TrimLeftFunc(file.Text()[offset:], isNamePart)}
}

// probes yields texts that keep ever less of what surrounds the cursor. It yields
// none within a comment, a string or a number.
func (c cursor) probes(ctx context.Context) iter.Seq[probe] {
	return func(yield func(probe) bool) {
		placeholder := lowerPlaceholder
		if startsWith(c.prefix.Source(), unicode.IsUpper) {
			placeholder = upperPlaceholder
		}
		qualifier := c.qualifier()
		if startsWith(qualifier+c.prefix.Source(), unicode.IsDigit) || !yield(probe{c.head + placeholder + c.tail, placeholder}) {
			return
		}
		cut := c.head + placeholder
		syntax, _ := frontend.Parse(ctx, source.NewFile("", cut))
		start := lastPhraseStart(syntax.Phrases)
		if ctx.Err() != nil || endsInCommentOrString(blockWord().ReplaceAllString(cut[start:], "")) {
			return
		}
		alone := qualifier + lowerPlaceholder
		_ = yield(probe{closedWithStructs(ctx, cut), placeholder}) &&
			yield(probe{cut[:start] + closed(ctx, cut[start:]), placeholder}) &&
			yield(probe{cut[:start] + ";; " + alone, lowerPlaceholder}) &&
			yield(probe{alone, lowerPlaceholder})
	}
}

// qualifier returns the M.N. or the r. that stands just before the name.
func (c cursor) qualifier() string {
	start := len(c.head)
	for strings.HasSuffix(c.head[:start], ".") {
		before, word := cutLastWord(c.head[:start-1])
		if !startsWith(word, unicode.IsUpper) && (word == "" || start < len(c.head)) {
			break
		}
		start = len(before)
	}
	return c.head[start:]
}

func lastPhraseStart(phrases []ast.Phrase) int {
	if len(phrases) == 0 {
		return 0
	}
	last := phrases[len(phrases)-1]
	if module, ok := last.(*ast.Module); ok && len(module.Phrases) > 0 {
		return lastPhraseStart(module.Phrases)
	}
	return int(last.Where().Start)
}

func endsInCommentOrString(text string) bool {
	for text += " ;;"; text != ""; {
		end := frontend.PhraseEnd(text)
		if end < 0 {
			return true
		}
		text = text[end:]
	}
	return false
}

var blockWord = lazy.Regexp(`\b(struct|sig|begin|end)\b`)

// closedWithStructs finishes a text from its innermost struct outwards, since the parser may look into one only if it ends.
func closedWithStructs(ctx context.Context, text string) string {
	const maxStructs = 8
	for range maxStructs {
		inside := openStruct(text)
		syntax, _ := frontend.Parse(ctx, source.NewFile("", text[inside:]))
		start := inside + lastPhraseStart(syntax.Phrases)
		if text = text[:start] + closed(ctx, text[start:]); inside == 0 {
			break
		}
		text += " end"
	}
	return text
}

// openStruct returns where the inside of the last struct without an end starts, or zero. A word in a comment can mislead it.
func openStruct(text string) int {
	open := []int{0}
	for _, at := range blockWord().FindAllStringIndex(text, -1) {
		switch word := text[at[0]:at[1]]; {
		case word == "struct":
			open = append(open, at[1])
		case word != "end":
			open = append(open, open[len(open)-1])
		case len(open) > 1:
			open = open[:len(open)-1]
		}
	}
	return open[len(open)-1]
}

// closed finishes a phrase that ends too soon, by asking the parser what could come next.
func closed(ctx context.Context, phrase string) string {
	const maxClosers = 40
	closers := []string{" )", " in _", " ]", " |]", " }", " end", " done", " then _", " with _ -> _", " do _", " to _", " -> _", " = _", " = struct end"}
	for n := 0; n < maxClosers && frontend.Incomplete(phrase) && ctx.Err() == nil; n++ {
		i := slices.IndexFunc(closers, func(closer string) bool {
			if (closer == " -> _" || closer == " = _") && strings.HasSuffix(phrase, closer) {
				return false // a type or a term could take these for ever
			}
			_, problems := frontend.Parse(ctx, source.NewFile("", phrase+closer))
			return len(problems) == 0 || frontend.Incomplete(phrase+closer)
		})
		if i < 0 {
			break
		}
		phrase += closers[i]
	}
	return phrase
}
