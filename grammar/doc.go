// Package grammar holds the ANTLR grammar of mlbh: MlbhLexer.g4 and MlbhParser.g4.
//
// The Go code made from it is committed, in frontend/internal/parser, so
// building needs only Go. After a change to the grammar, run
//
//	go generate ./grammar
//
// That fetches antlr-ng through npx, unless $ANTLR_NG names its executable.
// The output depends on the grammar alone.
package grammar

//go:generate go run ./internal/generate ../frontend/internal/parser
