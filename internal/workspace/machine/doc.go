// Package machine holds a state-machine test of corrections, and no other code.
//
// Two annotators edit, undo, restart, export in place, merge and resolve, while someone
// upstream changes the corpus. A reference model gives each word a hidden identity, which
// identical sentences do not share, and each correction a label of its own. After each
// step, the export must have every word once, each correction must be on its own word or
// be reported, and each conflict must have two real versions.
package machine
