// Generate runs ANTLR on the grammar in the current folder, mends the Go that
// it writes, and puts the result in the folder named by its argument.
package main

import (
	"errors"
	"fmt"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
)

const (
	antlrPackage = "antlr-ng@1.0.10"
	header       = "// Code generated from grammar/ by " + antlrPackage + ". DO NOT EDIT.\n\n"
)

// A repair rewrites every match of a pattern.
type repair struct{ pattern, replacement string }

// sharedAutomaton removes the automaton that ANTLR shares, behind locks, between
// all recognizers. Each gets its own instead: see automaton.go.
var sharedAutomaton = []repair{
	{`(?s)\s*deserializer := antlr.NewATNDeserializer.*?NewDFA\(state, index\)\s*}`, ``},
	{`(?m)^\s*(staticData\.)?(atn|decisionToDFA|PredictionContextCache) .*\n`, ``},
	{`antlr\.New(\w+)ATNSimulator\((\w+), .*`, `new${1}Simulator($2, staticData.serializedATN)`},
}

// nodeConstructor matches the start of the function that makes a node of the parse tree, up to its allocation.
const nodeConstructor = `(func New(\w+)Context\(parser.*\s*)var p = new.*`

var outputs = []struct {
	from, to string
	repairs  []repair
}{
	{"mlbh_lexer.go", "lexer.go", append([]repair{
		// parser.LET reads better than parser.MlbhLexerLET.
		{`\bMlbhLexer([A-Z_]+)\b`, `$1`},
	}, sharedAutomaton...)},
	{"mlbh_parser.go", "parser.go", append([]repair{
		{`(?m)^package parser.*`, "$0\n\n//lint:file-ignore SA4006 ANTLR reads tokens that it does not use.\n"},
		// Every rule ends in a goto that cannot be reached, which go vet rejects.
		{`(?m)^\s*goto errorExit // Trick.*\n`, ``},
		{`(?m)^errorExit:$`, "goto errorExit\nerrorExit:"},
		// Nodes come from the parser's slabs: see recycle.go.
		{nodeConstructor, "${1}r := &parser.(*MlbhParser).recycler\nvar p = take(r, &r.nodes.$2)"},
		{`"github.com/antlr4-go/antlr/v4"`, "$0\n\n\"github.com/mlbh-lang/mlbh/internal/slab\""},
	}, sharedAutomaton...)},
}

func main() {
	if err := generate(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func generate(args []string) error {
	if len(args) != 1 {
		return errors.New("usage: generate FOLDER")
	}
	raw, err := os.MkdirTemp("", "antlr")
	if err != nil {
		return err
	}
	defer os.RemoveAll(raw)
	if err := runANTLR(raw); err != nil {
		return fmt.Errorf("%s: %w", antlrPackage, err)
	}
	for _, output := range outputs {
		code, err := os.ReadFile(filepath.Join(raw, output.from))
		if err != nil {
			return err
		}
		if code, err = mend(code, output.repairs); err != nil {
			return fmt.Errorf("%s: %w", output.from, err)
		}
		if err := os.WriteFile(filepath.Join(args[0], output.to), code, 0o666); err != nil {
			return err
		}
	}
	return nil
}

func runANTLR(folder string) error {
	command := exec.Command("npx", "--yes", antlrPackage)
	if installed := os.Getenv("ANTLR_NG"); installed != "" {
		command = exec.Command(installed)
	}
	command.Args = append(command.Args, "-Dlanguage=Go", "--package", "parser", "--generate-listener", "false",
		"--warnings-are-errors", "true", "-o", folder, "MlbhLexer.g4", "MlbhParser.g4")
	command.Stdout, command.Stderr = os.Stderr, os.Stderr
	return command.Run()
}

func mend(code []byte, repairs []repair) ([]byte, error) {
	if nodes := regexp.MustCompile(nodeConstructor).FindAllSubmatch(code, -1); nodes != nil {
		code = append(code, "\n// nodes has a slab for each kind of node.\ntype nodes struct {\n"...)
		for _, node := range nodes {
			code = fmt.Appendf(code, "%[1]s slab.Slab[%[1]sContext]\n", node[2])
		}
		code = append(code, "}\n"...)
	}
	for _, r := range repairs {
		pattern := regexp.MustCompile(r.pattern)
		if !pattern.Match(code) {
			return nil, fmt.Errorf("nothing matches %s", r.pattern)
		}
		code = pattern.ReplaceAll(code, []byte(r.replacement))
	}
	return format.Source(append([]byte(header), code...))
}
