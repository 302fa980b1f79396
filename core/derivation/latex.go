package derivation

import (
	"fmt"
	"slices"
	"strings"
)

// LaTeX returns a document for pdflatex, with a section for each tree. What does
// not fit on a page is split into named parts, and a judgment of more than
// several lines is cut short. The error wraps [ErrTooLarge].
func LaTeX(trees []Tree) (string, error) {
	var w latexWriter
	if w.write(preamble); len(trees) == 0 {
		w.write("There is nothing to derive.\n")
	}
	for _, tree := range trees {
		w.write("\n", `\Phrase{`, escape(cut(tree.Title, lineWidth/2, "…")), "}\n")
		for _, entry := range tree.Context {
			w.write(`\Given{`, wrapped(entry).tex, "}\n")
		}
		w.parts = nil
		w.write(`\Display{}{`, w.figure(tree.Root).tex, "}\n")
		for i, part := range w.parts {
			w.write(`\Display{\Part{`, fmt.Sprint(i+1), `}}{`, part, "}\n")
		}
	}
	w.write(`\end{document}`, "\n")
	return w.finish()
}

const preamble = `\documentclass[10pt]{article}
\usepackage[a4paper,landscape,margin=15mm,footskip=8mm]{geometry}
\usepackage{amssymb,stmaryrd,graphicx}
\setlength{\parindent}{0pt}
\setlength{\arraycolsep}{0pt}
\raggedbottom
\newcommand{\Phrase}[1]{\section*{\ttfamily #1}}
\newcommand{\Given}[1]{{\footnotesize given $#1$\par}}
\newcommand{\J}[1]{\mbox{\ttfamily #1}}
\newcommand{\Rows}[2]{\begin{array}[b]{#1}#2\end{array}}
\newcommand{\Part}[1]{\mathcal{D}_{#1}}
% \Rule{name}{premises}{conclusion}
\newcommand{\Rule}[3]{{\setbox8\hbox{$\strut#3$}%
  \Rows{c}{#2\\\hline\vbox{\kern1pt\copy8}}\raise\ht8\hbox{\lower1pt\hbox{\,\scriptsize\scshape #1}}}}
% \Display{name}{figure} shrinks a figure that is wider than the page after all.
\newsavebox{\Figure}
\newcommand{\Display}[2]{\sbox{\Figure}{\footnotesize$\ifx&#1&\else#1:\quad\fi#2$}\par\bigskip
  \centerline{\ifdim\wd\Figure>\linewidth\resizebox{\linewidth}{!}{\usebox{\Figure}}\else\usebox{\Figure}\fi}}
\begin{document}
`

// The room on a page, in characters and lines.
const (
	pageWidth  = 165
	pageHeight = 32
	lineWidth  = 110 // of a judgment
	maxLines   = 8   // of a judgment
	gap        = 4   // between premises
)

// A figure is some mathematics, with an estimate of its size.
type figure struct {
	tex           string
	width, height int
}

type latexWriter struct {
	output
	parts []string // of the tree being written, each before those that refer to it
}

// part sets a figure aside, and returns its name.
func (w *latexWriter) part(f figure) figure {
	w.parts = append(w.parts, f.tex)
	return figure{fmt.Sprintf(`\Part{%d}`, len(w.parts)), 6, 1}
}

// figure returns an inference that fits on a page.
func (w *latexWriter) figure(s *Step) figure {
	conclusion := wrapped(s.line())
	if s.Rule == "Guess" || s.Rule == "Lookup" { // the paper gives these no bar
		return conclusion
	}
	label := len(s.Rule) + 1
	premises := w.row(each(s.Premises, w.figure), pageWidth-label, pageHeight-conclusion.height)
	return figure{
		tex:    `\Rule{` + escape(s.Rule) + "}{" + premises.tex + "}\n{" + conclusion.tex + "}",
		width:  max(premises.width, conclusion.width) + label,
		height: premises.height + conclusion.height,
	}
}

// row puts premises side by side, and sets aside as many as it must.
func (w *latexWriter) row(premises []figure, width, height int) figure {
	const mostInRow = 12 // so many names always fit
	for len(premises) > mostInRow {
		var groups []figure
		for group := range slices.Chunk(premises, mostInRow) {
			groups = append(groups, w.part(w.row(group, pageWidth, pageHeight)))
		}
		premises = groups
	}
	for {
		row, widest := figure{height: 1}, 0
		for i := range premises {
			if premises[i].height > height {
				premises[i] = w.part(premises[i])
			}
			row.width, row.height = row.width+premises[i].width+min(i, 1)*gap, max(row.height, premises[i].height)
			if premises[i].width > premises[widest].width {
				widest = i
			}
		}
		if row.width <= width {
			row.tex = strings.Join(each(premises, func(f figure) string { return f.tex }), "\\qquad\n")
			return row
		}
		premises[widest] = w.part(premises[widest])
	}
}

// wrapped breaks a judgment into lines, at a space if there is one near.
func wrapped(text string) figure {
	var lines []string
	rest := []rune(cut(text, (maxLines-1)*lineWidth*3/4, "…"))
	for len(rest) > lineWidth {
		end := lineWidth
		for end > lineWidth*3/4 && rest[end-1] != ' ' {
			end--
		}
		lines, rest = append(lines, string(rest[:end])), rest[end:]
	}
	lines = append(lines, string(rest))
	tex := strings.Join(each(lines, func(line string) string { return `\J{` + escape(line) + "}" }), "\\\\\n")
	if len(lines) == 1 {
		return figure{tex, len(rest), 1}
	}
	return figure{`\Rows{l}{` + tex + "}", lineWidth, len(lines)}
}

// escape returns text for a typewriter font, with the paper's symbols in mathematics.
func escape(text string) string {
	var tex strings.Builder
	for _, c := range text {
		switch symbol := symbols[c]; {
		case symbol != "":
			tex.WriteString(`\(` + symbol + `\)`)
		case c == ' ':
			tex.WriteString("~")
		case strings.ContainsRune("\\{}$&#^_%~`", c): // ` would form a ligature with ! or ?
			fmt.Fprintf(&tex, `{\char%d}`, c)
		case c < ' ' || c > '~':
			fmt.Fprintf(&tex, "<U+%04X>", c)
		default:
			tex.WriteRune(c)
		}
	}
	return sides.Replace(tex.String())
}

var sides = strings.NewReplacer("~<:L~", "~${<}{:}_L$~", "~<:R~", "~${<}{:}_R$~")

var symbols = map[rune]string{
	'⊢': `\vdash`, '⟦': `\llbracket`, '⟧': `\rrbracket`, '→': `\to`, '⇒': `\Rightarrow`, '×': `\times`,
	'∀': `\forall`, 'λ': `\lambda`, 'Λ': `\Lambda`, '▷': `\triangleright`, '◁': `\triangleleft`,
	'∈': `\in`, 'Ψ': `\Psi`, '∅': `\varnothing`, '…': `\ldots`,
}
