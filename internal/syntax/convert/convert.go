// Package convert writes sentences in another format, and keeps count of what
// that format cannot hold.
package convert

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// Formats lists the formats that can be written.
var Formats = []string{"brackets", "ftb", "tiger", "conllu", "tokens"}

// Options are the settings of Write. A zero field keeps what the corpus has.
type Options struct {
	To                string
	Compounds         string // "contracted" or "expanded"
	Tags              string // "13" or "28"
	RaiseCoordination bool
	PennPunctuation   bool
	DropFunctions     bool
}

// A format writes one tree after another.
type format struct {
	header, footer string
	write          func(w *writer, s *corpus.Sentence, tree *corpus.Tree)
	// lacks lists what the format never holds.
	lacks []loss
	// keepsTraces is set if the format has a place for the traces of the Penn Treebank.
	keepsTraces bool
}

var formats = map[string]format{
	"brackets": {
		write:       (*writer).writeBrackets,
		lacks:       []loss{lostLemmas, lostMorphology, lostParts, lostEmpties, lostIDs},
		keepsTraces: true,
	},
	"tokens": {
		write: (*writer).writeTokens,
		lacks: []loss{
			lostLemmas, lostMorphology, lostParts, lostEmpties, lostIDs, lostFunctions, lostPhrases, lostTags,
		},
	},
	"conllu": {
		write: (*writer).writeCoNLLU,
		lacks: []loss{lostParts, lostEmpties, lostPhrases},
	},
	"ftb": {
		header: xmlDeclaration + "<text>\n",
		footer: "</text>\n",
		write:  (*writer).writeFTB,
	},
	"tiger": {
		header:      xmlDeclaration + "<corpus>\n<body>\n",
		footer:      "</body>\n</corpus>\n",
		write:       (*writer).writeTiger,
		lacks:       []loss{lostParts, lostEmpties},
		keepsTraces: true,
	},
}

type writer struct {
	*bufio.Writer
	Options
	format   format
	profile  *profile.Profile
	number   int           // of the current sentence, from 1
	lost     map[loss]int  // in how many sentences
	lostHere map[loss]bool // in the current sentence
}

// Write writes the sentences, and returns a line for each kind of thing lost.
func Write(out io.Writer, sentences []*corpus.Sentence, p *profile.Profile, opts Options) (losses []string, err error) {
	if opts.Tags != "" && !p.IsFTB() {
		return nil, fmt.Errorf(
			"the 13 and the 28 tags are those of the French Treebank, and this corpus has the profile %s", p.Name)
	}
	w := &writer{
		Writer:   bufio.NewWriter(out),
		Options:  opts,
		format:   formats[opts.To],
		profile:  p,
		lost:     map[loss]int{},
		lostHere: map[loss]bool{},
	}
	w.WriteString(w.format.header)
	for _, s := range sentences {
		clear(w.lostHere)
		w.number++
		tree := w.transformed(s.Tree)
		w.noteLosses(s, tree)
		w.format.write(w, s, tree)
	}
	w.WriteString(w.format.footer)
	return w.describeLosses(), w.Flush()
}

// transformed returns a tree with the changes that the options and the format call for.
func (w *writer) transformed(tree *corpus.Tree) *corpus.Tree {
	toFTB := w.To == "ftb"
	switch {
	case w.Tags == "28":
		tree = transform.FineTags(tree, w.profile)
	case w.Tags == "13":
		tree = transform.CoarseTags(tree, w.profile)
	case w.Tags == "" && toFTB && w.profile.IsFTB():
		tree = transform.Categories(tree, w.profile)
	}
	switch {
	case w.Compounds == "contracted":
		tree = transform.ContractCompounds(tree)
	case toFTB:
		tree = transform.WithParts(tree)
	case w.Compounds == "expanded":
		tree = transform.ExpandCompounds(tree)
	}
	if w.RaiseCoordination {
		tree = transform.RaiseCoordination(tree, w.profile)
	}
	// The CoNLL-U writer does this itself, after the head rules have seen the original tags.
	if w.PennPunctuation && w.To != "conllu" {
		tree = transform.PennPunctuation(tree, w.profile)
	}
	if w.DropFunctions {
		tree = transform.WithoutFunctions(tree)
	}
	return tree
}

// keeps reports whether a leaf is written: a word, or a Penn trace where the
// format has a place for one.
func (w *writer) keeps(leaf *corpus.Tree) bool {
	if leaf.Word == "" {
		return false
	}
	return !leaf.Empty || w.format.keepsTraces && slices.Contains(w.profile.Roles.Traces, leaf.Label)
}

// pruned returns what is written of a tree, or nil.
func (w *writer) pruned(tree *corpus.Tree) *corpus.Tree {
	return transform.Prune(tree, func(leaf *corpus.Tree) bool { return !w.keeps(leaf) })
}
