// Package convert writes sentences in another format, and keeps count of what
// that format cannot hold.
package convert

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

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

// What a format may be unable to hold.
const (
	lemmas     = "lemmas"
	morphology = "words' morphology"
	parts      = "the inner structure of compounds"
	empties    = "empty elements"
	functions  = "functions"
	phrases    = "phrases"
	tags       = "tags"
	ids        = "sentence numbers and other attributes of the XML"
	crossing   = "crossing branches, which are written as phrases in pieces"
)

// A format writes one tree after another.
type format struct {
	head, tail string
	write      func(w *writer, s *corpus.Sentence, tree *corpus.Tree)
	lacks      []string
}

var formats = map[string]format{
	"brackets": {write: (*writer).brackets, lacks: []string{lemmas, morphology, parts, empties, ids}},
	"tokens":   {write: (*writer).tokens, lacks: []string{lemmas, morphology, parts, empties, ids, functions, phrases, tags}},
	"conllu":   {write: (*writer).conllu, lacks: []string{parts, empties, phrases}},
	"ftb":      {xmlHead + "<text>\n", "</text>\n", (*writer).ftb, nil},
	"tiger":    {xmlHead + "<corpus>\n<body>\n", "</body>\n</corpus>\n", (*writer).tiger, []string{parts, empties}},
}

type writer struct {
	*bufio.Writer
	Options
	profile *profile.Profile
	lacks   []string
	lost    map[string]int // in how many sentences
	here    map[string]bool
	count   int
}

// Write writes the sentences, and returns a line for each kind of thing lost.
func Write(out io.Writer, sentences []*corpus.Sentence, p *profile.Profile, opts Options) (losses []string, err error) {
	f := formats[opts.To]
	if opts.Tags != "" && p.Root != "SENT" {
		return nil, fmt.Errorf("the 13 and the 28 tags are those of the French Treebank, and this corpus has the profile %s", p.Name)
	}
	w := &writer{Writer: bufio.NewWriter(out), Options: opts, profile: p, lacks: f.lacks, lost: map[string]int{}, here: map[string]bool{}}
	w.WriteString(f.head)
	for _, s := range sentences {
		clear(w.here)
		w.count++
		tree := w.transformed(s.Tree)
		w.noteLosses(s, tree)
		f.write(w, s, tree)
	}
	w.WriteString(f.tail)
	for _, what := range slices.Sorted(maps.Keys(w.lost)) {
		losses = append(losses, fmt.Sprintf("not kept in %s: %s (%d of %d sentences)", opts.To, what, w.lost[what], len(sentences)))
	}
	return losses, w.Flush()
}

func (w *writer) transformed(tree *corpus.Tree) *corpus.Tree {
	for _, step := range []struct {
		wanted bool
		apply  func(*corpus.Tree) *corpus.Tree
	}{
		{w.Tags == "28", transform.FineTags},
		{w.Tags == "13", transform.CoarseTags},
		{w.Tags == "" && w.To == "ftb" && w.profile.Root == "SENT", transform.Categories},
		{w.Compounds == "contracted", transform.ContractCompounds},
		{w.Compounds != "contracted" && w.To == "ftb", transform.WithParts},
		{w.Compounds == "expanded" && w.To != "ftb", transform.ExpandCompounds},
		{w.RaiseCoordination, func(t *corpus.Tree) *corpus.Tree { return transform.RaiseCoordination(t, w.profile) }},
		{w.PennPunctuation && w.To != "conllu", transform.PennPunctuation}, // there, after the head rules
		{w.DropFunctions, transform.WithoutFunctions},
	} {
		if step.wanted {
			tree = step.apply(tree)
		}
	}
	return tree
}

// lose counts something that the present sentence loses.
func (w *writer) lose(what string) {
	if !w.here[what] {
		w.here[what] = true
		w.lost[what]++
	}
}

func (w *writer) noteLosses(s *corpus.Sentence, tree *corpus.Tree) {
	has := func(what string, present bool) {
		if present && slices.Contains(w.lacks, what) {
			w.lose(what)
		}
	}
	has(ids, s.File.Format != corpus.Brackets)
	for n := range tree.All() {
		has(lemmas, n.Lemma != "" && !n.Empty) // --tags 13 gives one to the empty word of "du"
		has(morphology, n.Morph != "" || n.Subcat != "")
		has(parts, len(n.Parts) > 0)
		has(empties, n.Empty && !w.keeps(n))
		has(functions, n.Function != "")
		has(phrases, len(n.Children) > 0)
		has(tags, n.IsWord())
	}
	if slices.ContainsFunc(s.Problems, func(p corpus.Problem) bool { return p.Kind == "discontinuous" }) {
		w.lose(crossing)
	}
}

// keeps reports whether a leaf is written: a word, or a Penn trace where the
// format has a place for one.
func (w *writer) keeps(leaf *corpus.Tree) bool {
	return leaf.Word != "" && (!leaf.Empty || leaf.Label == "-NONE-" && (w.To == "brackets" || w.To == "tiger"))
}

// pruned returns what is written of a tree, or nil.
func (w *writer) pruned(tree *corpus.Tree) *corpus.Tree {
	return transform.Prune(tree, func(leaf *corpus.Tree) bool { return !w.keeps(leaf) })
}

func (w *writer) tokens(_ *corpus.Sentence, tree *corpus.Tree) {
	tree = w.pruned(tree)
	if tree != nil {
		w.WriteString(strings.Join(transform.Forms(tree), " "))
	}
	w.WriteByte('\n')
}

// unknownTag stands for a missing tag, without which "(NP (le))" would be misread.
const unknownTag = "UNK"

func (w *writer) brackets(s *corpus.Sentence, tree *corpus.Tree) {
	tree = w.pruned(tree)
	if tree != nil && s.Discarded() {
		tree = tree.Clone()
		for _, word := range tree.Words() {
			word.Label = cmp.Or(word.Label, unknownTag)
		}
	}
	w.WriteString(Wrapped(tree) + "\n")
}

// Wrapped writes a tree, or the lack of one, as Sequoia and the Penn Treebank do.
func Wrapped(tree *corpus.Tree) string {
	if tree == nil {
		return "(())"
	}
	return "( " + tree.String() + ")"
}
