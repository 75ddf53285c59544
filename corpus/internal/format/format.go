// Package format defines what package corpus asks of a treebank format, and
// holds the code that the formats share.
//
// A format is a package beside this one that exports a [Format]. It cannot import
// corpus, so it works on [Node] trees, which corpus copies to and from its own.
// To add a format, write that package, and give it a constant and an entry in
// corpus/format.go.
package format

import "iter"

// A Format describes one way to write a treebank.
type Format struct {
	// Title names the format in messages, as in "it is not TIGER-XML".
	Title  string
	Traits Traits
	// Detect reports whether a file that starts with head is in this format.
	Detect func(head Head) bool
	// SyntaxOf returns the syntax of a file, in the dialect that its text shows.
	SyntaxOf func(text string) Syntax
}

// Traits has the same fields as corpus.Traits, which documents them.
type Traits struct {
	Extension   string
	XML         bool
	TreePerLine bool
	SentenceIDs bool
	Features    bool
	Compounds   bool
	FTBScheme   bool
}

// A Syntax reads and writes the sentences of one file. It must be safe for concurrent use.
type Syntax interface {
	// Split cuts a file into sentences and stray text. Damage to one sentence
	// must not move the limits of the others.
	Split(text string) iter.Seq[Piece]
	// NewParser returns a parser for use by one goroutine.
	NewParser() Parser
	// Rewrite returns the text of a sentence, changed as little as it takes to hold tree.
	// The caller reads the result back, and refuses it if part of the tree was lost.
	Rewrite(source Source, tree *Node) (string, error)
	// ReplaceIDSuffix returns the text of a sentence in which each id ends with
	// newSuffix. An id that ends with oldSuffix loses that first.
	ReplaceIDSuffix(text, oldSuffix, newSuffix string) string
}

// A Joiner is a Syntax that joins two sentences by moving their text, which keeps
// all that the text says. With any other Syntax, the joined tree goes through Rewrite.
type Joiner interface {
	// Join returns the text of first, with the children of second's root added to its own root.
	Join(first, second Source) (string, error)
}

// A Parser builds the tree of b.Source, and reports its problems to b. It also
// returns the number that the text gives the sentence, if any. Damage is a
// problem, not an error: the only error is [ErrTooDeep].
type Parser func(b *Builder) (root *Node, number string, err error)

// A Piece is a stretch of a file: a sentence, or stray text between two sentences.
type Piece struct {
	Start, End int
	Stray      bool
}
