// Package frontend parses source text into the AST of package ast. It is the
// only part of mlbh that sees ANTLR.
//
// The text goes through these packages, under internal/:
//
//	scan      runs the generated lexer, and drops space, comments and attributes
//	parser    is generated from grammar/, and makes the parse tree of one phrase
//	build     applies precedence, reads literals, and makes the AST
//	diagnose  says in plain words why a phrase does not parse
//
// To add a form, add its rule to grammar/MlbhParser.g4, run go generate
// ./grammar, and add a case for it in package build.
//
// # Flat chains
//
// The grammar knows no precedence. It reads a + b * c, a sequence, a run of lets
// and an else-if ladder as flat lists, and package build makes the tree. That
// lets an operator's precedence follow from its spelling, as in OCaml, and keeps
// a chain of any length off the parser's stack. For the same reason the grammar
// accepts a little too much (a record is read as a sequence, and the head of a
// function as a pattern), and build rejects the rest with a precise message.
//
// # Two tokens of lookahead
//
// The parser uses only SLL prediction, which ignores the rules under way and is
// several times faster than full LL. Forms that reach as far right as they can
// make the grammar ambiguous: in fun x -> a; b, the `;` may continue the body or
// a sequence around the fun. SLL sees at once that both come to the same place
// in the grammar, and takes the inner one, as OCaml does. But if a second rule
// also let `;` follow an expression, SLL would read on in the hope of telling
// the two apart, taking quadratic time and sometimes choosing wrongly.
// TestLookaheadIsShort catches such a change.
//
// # One phrase at a time
//
// A parse tree is many times the size of its AST, so the reader calls the parser
// once for each phrase, also inside modules, and then uses the tree's memory
// again. The phrase is the unit of recovery too. The parser stops at its first
// error, without ANTLR's repairs, which breed further errors. The reader goes on
// at the next `;;`, or at the next definition that is indented no further.
//
// The parser passes over a struct within a phrase, such as a functor's body, and
// another reader takes its phrases one at a time.
//
// A large file is cut at lines that start with let or module, and the parts are parsed
// on other cores. The result is the same as on one core: see guess.
//
// For an editor, the reader leaves a bookmark before each top-level phrase, and
// after an edit goes on from the last that had not seen it: see rereader.
//
// # No shared state
//
// ANTLR fills in its automata as it runs, and normally shares them behind locks.
// Here each lexer and parser has its own, and a pool keeps them warm. Since
// lookahead is bounded, so are the automata.
package frontend
