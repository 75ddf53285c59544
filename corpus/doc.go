// Package corpus reads constituency treebanks, and writes them back with
// corrections and no other change.
//
// [Open] reads files and folders, and finds each file's format and encoding
// from its content. Every sentence keeps its source text. A damaged sentence is
// not dropped: it comes with its [Problem] list and the best tree that could be
// read, and leaves its neighbours unharmed.
//
// Sentences and their trees are shared, and must not be modified. To correct
// one, change a [Tree.Clone] of its tree, pass that to [Sentence.WithTree], and
// give the result to [File.Write].
package corpus
