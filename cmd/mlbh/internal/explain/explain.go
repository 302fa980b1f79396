// Package explain holds a page about each diagnostic code.
//
// The pages are in pages.txt. Each shows a command that gives the diagnostic and
// one that does not, and the tests run both as they are shown.
package explain

import (
	_ "embed"
	"strings"
)

//go:embed pages.txt
var pages string

// A Page is about one code.
type Page struct {
	Code, Title string
	Text        string // the whole page
}

// Pages returns the pages in the order of their codes.
func Pages() []Page {
	var list []Page
	for _, text := range strings.Split("\n"+pages, "\n== ")[1:] {
		heading, _, _ := strings.Cut(text, "\n")
		code, title, _ := strings.Cut(heading, ": ")
		list = append(list, Page{code, title, strings.TrimRight(text, "\n") + "\n"})
	}
	return list
}
