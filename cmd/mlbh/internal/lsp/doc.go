// Package lsp is mlbh lsp: a language server over a pair of streams. It checks
// programs and never runs them.
//
// One goroutine reads the messages and applies edits, in order, and waits for
// nothing else. Each edit makes a new snapshot of its document. A request is
// answered in a goroutine of its own, from the snapshot that stood when it came.
//
// A snapshot has a context that the next edit cancels. Its diagnostics are found
// and written under that context, so stale ones are never sent.
//
// The snapshots of a document take turns at one analyst, which reuses the phrases
// before each change. A request that an edit overtakes gives up its turn.
package lsp
