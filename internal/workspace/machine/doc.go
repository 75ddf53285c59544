// Package machine holds a state-machine test of corrections, and no other code.
//
// Two annotators edit, undo, restart, export in place, merge and resolve, while someone
// upstream changes the corpus. A reference model gives each word a hidden identity, which
// identical sentences do not share, and each correction a label of its own. After each
// step, the export must have every word once, each correction must be on its own word or
// be reported, and each conflict must have two real versions.
//
// # Terms
//
//   - The world is the reference model, and a version is the whole corpus at one moment.
//   - Sentences of one kind have the same words, and are copies of each other.
//   - A label is a name such as T7 that only one correction uses, so that it can be traced.
//   - A fact is a label, a mark or a sentence boundary, with the word that it belongs to.
//   - A touch is someone's work on a kind of sentence. Two that clash may cause a conflict.
//   - A sequence is a corpus and some steps, all drawn from one seed.
package machine
