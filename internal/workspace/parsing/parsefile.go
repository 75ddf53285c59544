package parsing

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// A parseFile is the output of another parser. A parse is found by the words of its sentence.
type parseFile struct {
	path    string
	byWords map[string]*parsed.Parse
}

func wordsKey(forms []string) string { return text.Key(strings.Join(forms, "\x00")) }

func treeKey(tree *corpus.Tree) string { return wordsKey(transform.Forms(tree)) }

func (f *parseFile) find(tokens []parser.Token) *parsed.Parse {
	forms := make([]string, len(tokens))
	for i, token := range tokens {
		forms[i] = token.Word
	}
	if parse := f.byWords[wordsKey(forms)]; parse != nil {
		return parse
	}
	return &parsed.Parse{Output: parsed.Output{Note: "these words are not in " + f.path, Absent: true}}
}

// AddParseFile adds the output of another parser as a column.
func (p *Parsers) AddParseFile(ctx context.Context, name, path string) error {
	c, err := corpus.Open(ctx, path)
	if err != nil {
		return err
	}
	sentences := c.Sentences()
	file := p.indexParses(path, sentences)
	isParsed := func(s *corpus.Sentence) bool { return file.byWords[treeKey(s.Tree)] != nil }
	missing := slices.DeleteFunc(slices.Clone(p.corpus.Sentences), isParsed)
	if len(missing) == len(p.corpus.Sentences) {
		return fmt.Errorf("%s:%d: no tree of this file has the words of a sentence of the corpus; "+
			"it must keep the corpus's tokens", path, sentences[0].Line)
	}
	column := p.addColumn(name)
	column.slots.Store(&[]*slot{{file: file}})
	if len(missing) > 0 {
		p.opts.Warn(fmt.Sprintf("%s has no tree for %s, such as %s; they are left out of the scores of %s",
			path, text.Count(len(missing), "sentence"), missing[0].ID, column.name))
	}
	return nil
}

// indexParses files each parse under its own words. If there is one for each sentence of the
// corpus, and of the same length, it is also filed under that sentence's, however it spells them.
func (p *Parsers) indexParses(path string, sentences []*corpus.Sentence) *parseFile {
	gold := p.corpus.Sentences
	trees := make([]*corpus.Tree, len(sentences))
	isInOrder := len(sentences) == len(gold)
	for i, s := range sentences {
		trees[i] = p.unwrapped(s)
		if isInOrder && trees[i] != nil {
			isInOrder = len(trees[i].Words()) == len(gold[i].Tree.Words())
		}
	}
	isRaised := p.seemsRaised(sentences)
	file := &parseFile{path: path, byWords: map[string]*parsed.Parse{}}
	for i, tree := range trees {
		parse := &parsed.Parse{Output: parsed.Output{Raised: isRaised}}
		if tree == nil {
			parse.Note = fmt.Sprintf("%s:%d has no parse", path, sentences[i].Line)
		} else {
			parse.Skeleton = p.skeletonOf(tree)
			file.byWords[treeKey(tree)] = parse
		}
		if isInOrder {
			file.byWords[treeKey(gold[i].Tree)] = parse
		}
	}
	return file
}

// unwrapped returns a parse without the brackets around its root, or nil if the parser failed.
func (p *Parsers) unwrapped(s *corpus.Sentence) *corpus.Tree {
	tree := transform.Surface(s.Tree)
	if entry.HasBrokenMarkup(s) || tree == nil {
		return nil
	}
	for len(tree.Children) == 1 && (tree.Label == "" || p.corpus.Profile.IsWrapper(tree.Label)) {
		tree = tree.Children[0]
	}
	return tree
}

// seemsRaised reports whether a parser raises coordination: the corpus has phrases of
// coordination, and its many parses have none.
func (p *Parsers) seemsRaised(parses []*corpus.Sentence) bool {
	const many = 50
	return len(parses) > many && p.hasCoordination(p.corpus.Sentences) && !p.hasCoordination(parses)
}

func (p *Parsers) hasCoordination(sentences []*corpus.Sentence) bool {
	for _, s := range sentences {
		for node := range s.Tree.All() {
			if p.corpus.Profile.IsCoordination(node.Label) {
				return true
			}
		}
	}
	return false
}
