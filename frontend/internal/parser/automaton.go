// Package parser is the lexer and the parser that ANTLR generates from
// grammar/, in lexer.go and parser.go, and the little that they need to run.
package parser

import "github.com/antlr4-go/antlr/v4"

// newAutomaton returns an automaton for one recognizer. A shared one would
// take a contended lock for every character and every prediction.
func newAutomaton(serialized []int32) (*antlr.ATN, []*antlr.DFA) {
	atn := antlr.NewATNDeserializer(nil).Deserialize(serialized)
	dfas := make([]*antlr.DFA, len(atn.DecisionToState))
	for decision, state := range atn.DecisionToState {
		dfas[decision] = antlr.NewDFA(state, decision)
	}
	return atn, dfas
}

func newLexerSimulator(lexer antlr.Lexer, serialized []int32) *antlr.LexerATNSimulator {
	atn, dfas := newAutomaton(serialized)
	return antlr.NewLexerATNSimulator(lexer, atn, dfas, antlr.NewPredictionContextCache())
}

func newParserSimulator(parser antlr.Parser, serialized []int32) *antlr.ParserATNSimulator {
	atn, dfas := newAutomaton(serialized)
	simulator := antlr.NewParserATNSimulator(parser, atn, dfas, antlr.NewPredictionContextCache())
	simulator.SetPredictionMode(antlr.PredictionModeSLL)
	return simulator
}
