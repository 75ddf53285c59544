package corpus

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A syntax is a format, in the dialect of one file.
type syntax interface {
	// split cuts a file into sentences and stray text.
	split(text string) iter.Seq[piece]
	// read builds the tree of r's sentence, and returns the number it bears, if any.
	read(r *reader) (tree *Tree, number string, err error)
	// rewrite returns the source of s, changed as little as it takes to hold tree.
	rewrite(s *Sentence, tree *Tree) (string, error)
}

func newSyntax(format Format, text string) syntax {
	switch format {
	case FTB:
		return ftbSyntax{}
	case Tiger:
		return tigerSyntax{}
	default:
		return detectDialect(text)
	}
}

type piece struct {
	start, end int
	stray      bool
}

// A reader holds what the formats share while they read one sentence after another.
type reader struct {
	file *File
	s    *Sentence
	xml  markup.Parser
	penn sexpr.Parser

	// Nodes are allocated in blocks, since a corpus has a million.
	nodes   []Tree
	links   []*Tree
	pending []*Tree // the children read so far, of all the open nodes

	origins map[int32]*origin // kept only for a rewrite
}

func newReader(f *File) *reader {
	return &reader{file: f, xml: markup.Parser{MaxDepth: maxDepth}, penn: sexpr.Parser{MaxDepth: maxDepth}}
}

// read sets the tree and the problems of s from its source.
func (r *reader) read(s *Sentence) (number string, err error) {
	refuse := func(format string, limit int) (string, error) {
		return "", fmt.Errorf("%s:%d: the sentence "+format, r.file.Path, s.Line, limit)
	}
	if len(s.Source) > maxSentenceSize {
		return refuse("is longer than the limit of %d MB", maxSentenceSize>>20)
	}
	r.s, r.pending = s, r.pending[:0]
	s.Tree, number, err = r.file.syntax.read(r)
	if errors.Is(err, markup.ErrTooDeep) || errors.Is(err, sexpr.ErrTooDeep) {
		return refuse("is nested deeper than the limit of %d levels", maxDepth)
	}
	if err != nil {
		return "", err
	}
	words := 0
	for n := range s.Tree.All() {
		if n.IsWord() {
			words++
		}
	}
	if words > maxWords {
		return refuse("is longer than the limit of %d words", maxWords)
	}
	if words == 0 && !isNote(s.Tree.Label) && !s.Discarded() {
		r.problem(EmptySentence, s.Tree, "the sentence has no word")
	}
	slices.SortStableFunc(s.Problems, func(a, b Problem) int { return a.Line - b.Line })
	return number, nil
}

// node returns a new node for what stands at x in the source.
func (r *reader) node(x extent) *Tree {
	if len(r.nodes) == cap(r.nodes) {
		r.nodes = make([]Tree, 0, min(2*cap(r.nodes)+16, 1024))
	}
	r.nodes = append(r.nodes, Tree{at: int32(x.start + 1)})
	t := &r.nodes[len(r.nodes)-1]
	if r.origins != nil {
		r.origins[t.at] = &origin{extent: x, was: t}
	}
	return t
}

// collect takes off r.pending the nodes added since it had the given length.
func (r *reader) collect(from int) []*Tree {
	found := r.pending[from:]
	r.pending = r.pending[:from]
	if len(found) == 0 {
		return nil
	}
	if len(found) > cap(r.links)-len(r.links) {
		r.links = make([]*Tree, 0, max(len(found), min(2*cap(r.links)+16, 1024)))
	}
	start := len(r.links)
	r.links = append(r.links, found...)
	return slices.Clip(r.links[start:])
}

// maxProblems keeps the report on a hopeless sentence short.
const maxProblems = 50

func (r *reader) problem(kind ProblemKind, node *Tree, message string) {
	r.report(kind, node, int(node.at)-1, message)
}

func (r *reader) report(kind ProblemKind, node *Tree, at int, message string) {
	if len(r.s.Problems) < maxProblems || kind.Discards() && !r.s.Discarded() {
		r.s.Problems = append(r.s.Problems, Problem{Kind: kind, Line: r.s.lineAt(at), Message: text.Printable(message), Node: node})
	}
}

// form returns the word that raw spells, and reports odd characters in it.
func (r *reader) form(raw string, node *Tree) string {
	word := joinBlanks(raw)
	switch {
	case !utf8.ValidString(word):
		word = charset.Repair(word)
		r.problem(badCharacter, node, text.Quote(word)+" is not in UTF-8 like the rest of the file, and was read as Windows-1252")
	case text.Printable(word) != word:
		r.problem(badCharacter, node, text.Quote(word)+" holds a control character")
	}
	return text.Clean(word)
}

// joinBlanks trims a word, and makes one token of "de la" and "12 000".
func joinBlanks(s string) string {
	s = strings.TrimSpace(s)
	if strings.IndexFunc(s, text.IsBlank) < 0 {
		return s
	}
	return strings.Join(text.Fields(s), "_")
}

// clean returns the value of a label or a feature.
func clean(s string) string { return text.Clean(charset.Repair(strings.TrimSpace(s))) }
