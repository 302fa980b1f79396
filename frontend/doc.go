// Package frontend parses source text into the AST of package ast.
package frontend
