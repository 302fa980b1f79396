// Package pipeline takes a program through every stage, in order.
//
//	compile.go   parse, resolve, insert guides, check
//	typer.go     the one loop that checks a list of phrases
//	settle.go    what types decide under every heuristic: names, labels and formats
//	auto.go      the other attempts at a phrase that was refused
//	blame.go     which error to report for a phrase that was refused
//	help.go      what to write instead; remedy.go tries it first
//	session.go   a program that arrives in pieces, and its history
//	document.go  a file that is edited, and checked again from the first change
//	certify.go   evidence, and the certificate in Fι
//	run.go       erasure, and the evaluators
//
// A phrase that has been checked never changes. Whatever tries other guides does so on a copy.
//
// The root package forwards to this one, and documents the contracts of what it forwards.
package pipeline
