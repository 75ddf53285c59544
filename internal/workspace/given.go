package workspace

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/cache"
	"github.com/ftbtui/ftbtui/parser"
)

// A ParseFile is the output of another parser, to show as a column.
type ParseFile struct{ Name, Path string }

// ErrNoModel is for a column that has only a file of parses.
var ErrNoModel = errors.New("these parses come from a file, without their model")

// givenParses are found by the words of their sentence.
type givenParses struct {
	path    string
	byWords map[string]*Parse
}

func wordsKey(forms []string) string { return text.Key(strings.Join(forms, "\x00")) }

func (g *givenParses) find(tokens []parser.Token) *Parse {
	forms := make([]string, len(tokens))
	for i, t := range tokens {
		forms[i] = t.Word
	}
	if p := g.byWords[wordsKey(forms)]; p != nil {
		return p
	}
	return &Parse{Note: "these words are not in " + g.path, Absent: true}
}

// openParses adds a column. A file with a tree for each sentence is taken in
// order, whatever its spelling; of any other, each tree goes by its words.
func (w *Workspace) openParses(ctx context.Context, f ParseFile) error {
	c, err := corpus.Open(ctx, f.Path)
	if err != nil {
		return err
	}
	sentences := c.Sentences()
	trees := make([]*corpus.Tree, len(sentences))
	inOrder := len(sentences) == len(w.originals)
	for i, s := range sentences {
		trees[i] = parsedTree(s)
		inOrder = inOrder && (trees[i] == nil || len(trees[i].Words()) == len(w.originals[i].Tree.Words()))
	}
	raised := hasPhrase(w.originals, "COORD") && !hasPhrase(sentences, "COORD") && len(sentences) > 50
	g := &givenParses{path: f.Path, byWords: map[string]*Parse{}}
	for i, tree := range trees {
		p := &Parse{Note: fmt.Sprintf("%s:%d has no parse", f.Path, sentences[i].Line), Raised: raised}
		if tree != nil {
			p.Note, p.skeleton = "", strings.Join(w.appendSkeleton(nil, tree), " ")
			g.byWords[wordsKey(transform.Forms(tree))] = p
		}
		if inOrder {
			g.byWords[wordsKey(transform.Forms(w.originals[i].Tree))] = p
		}
	}
	missing := slices.DeleteFunc(slices.Clone(w.originals), func(s *corpus.Sentence) bool { return g.byWords[wordsKey(transform.Forms(s.Tree))] != nil })
	if len(missing) == len(w.originals) {
		return fmt.Errorf("%s:%d: no tree of this file has the words of a sentence of the corpus; it must keep the corpus's tokens", f.Path, sentences[0].Line)
	}
	column := w.addColumn(f.Name)
	if len(missing) > 0 {
		w.notify(true, fmt.Sprintf("%s has no tree for %s, such as %s; they are left out of the scores of %s",
			f.Path, text.Count(len(missing), "sentence"), missing[0].ID, column.name))
	}
	column.slots.Store(&[]*slot{{key: sync.OnceValue(func() cache.Key { return cache.NewKey("no model") }), given: g}})
	return nil
}

// parsedTree returns a parse without its wrapper, or nil if it failed.
func parsedTree(s *corpus.Sentence) *corpus.Tree {
	tree := transform.Surface(s.Tree)
	if hasBrokenMarkup(s) || tree == nil {
		return nil
	}
	for len(tree.Children) == 1 && slices.Contains([]string{"", "ROOT", "TOP", "VROOT"}, tree.Label) {
		tree = tree.Children[0]
	}
	return tree
}

func hasPhrase(sentences []*corpus.Sentence, label string) bool {
	for _, s := range sentences {
		for n := range s.Tree.All() {
			if n.Label == label {
				return true
			}
		}
	}
	return false
}
