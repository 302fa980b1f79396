// Package erased prints untyped programs as text, and reads that text back.
// docs/erased.md describes the format, which users store.
//
// The text is canonical. It has no places in it, names are told apart by a
// count of those in scope, and a type is declared just before its first use. So
// programs that differ only in what erasure drops have the same text.
package erased

// header is the first line of the text. Its number changes when old text would be misread.
const header = "mlbh-erased 1"
