// Package examples embeds the programs in this folder, for the playground to offer.
// Each opens with a comment whose first sentence says what it is.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed *.mlbh
var files embed.FS

// Files returns the programs.
func Files() fs.FS { return files }
