// Package parser trains statistical constituency parsers on a treebank, and
// parses with them.
//
// A parse is in the scheme of the training corpus and holds every token, in
// order. Training and parsing are deterministic, whatever the number of cores.
package parser

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Model is a trained parser. It is safe for concurrent use.
type Model struct {
	header    header
	profile   *profile.Profile
	tokenizer *tokenize.Tokenizer
	engine    engine.Engine
	seen      []uint64 // the fingerprints of the training sentences, sorted
}

// Train trains a model on the sentences that are not discarded.
func Train(ctx context.Context, sentences []*corpus.Sentence, opts TrainOptions) (*Model, error) {
	set, kind, err := opts.resolve()
	if err != nil {
		return nil, err
	}
	p, err := profile.Choose(opts.Profile, sentences)
	if err != nil {
		return nil, err
	}
	m := &Model{profile: p}
	var trees []*corpus.Tree
	var forms [][]string
	for _, s := range sentences {
		tree := learnable(s.Tree, p)
		if tree == nil || s.Discarded() {
			continue
		}
		words := transform.Forms(tree)
		trees = append(trees, set.forEngine(tree, p))
		forms = append(forms, words)
		m.seen = append(m.seen, fingerprint(words))
	}
	if len(trees) == 0 {
		return nil, errors.New("no sentence is fit to train on")
	}
	slices.Sort(m.seen)
	training := setup{settings: set, profile: p, seed: opts.Seed, epochs: opts.Epochs, progress: opts.Progress}
	m.engine, err = kind.train(ctx, trees, training)
	if err != nil {
		return nil, err
	}
	m.header = header{settings: set, Profile: p.Source(), Tokens: tokenize.Learn(p.Tokenizer, forms)}
	m.tokenizer = tokenize.New(p.Tokenizer, m.header.Tokens)
	return m, nil
}

// learnable returns a tree without its empty elements, or nil if nothing else is left. It also
// removes the phrases that no parser should learn: those that have no label, those labelled
// with a tag, and those that only repeat their parent.
func learnable(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	tree = transform.Surface(tree)
	if tree == nil {
		return nil
	}
	return transform.Splice(tree, func(parent, phrase *corpus.Tree) bool {
		repeatsParent := len(parent.Children) == 1 && parent.Label == phrase.Label
		if repeatsParent || phrase.Label == "" {
			return true
		}
		return p.IsTag(phrase.Label) && !p.IsPhrase(phrase.Label)
	})
}

// forEngine returns a tree with the transformations that the settings ask for.
func (s settings) forEngine(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	if s.Raised {
		tree = transform.RaiseCoordination(tree, p)
	}
	if s.Expanded {
		tree = transform.Surface(transform.ExpandCompounds(tree))
	}
	return tree
}

// fingerprint hashes the words of a sentence, ignoring case and accents.
func fingerprint(words []string) uint64 {
	return text.Hash(text.Fold(text.Key(strings.Join(words, " "))))
}

// Kind returns the kind of the model.
func (m *Model) Kind() Kind { return m.header.Kind }

// RaisesCoordination reports whether the model was trained without COORD phrases.
// Its parses are then not in the corpus's scheme, and are fit only for scoring.
func (m *Model) RaisesCoordination() bool { return m.header.Raised }

// WithBeam returns the same model with another beam: see [TrainOptions].
func (m *Model) WithBeam(beam float64) (*Model, error) {
	if err := checkBeam(beam); err != nil {
		return nil, err
	}
	other := *m
	other.header.setBeam(beam)
	return &other, nil
}

// Tags lists the tags of the training corpus, in order.
func (m *Model) Tags() []string { return m.engine.Tags() }

// Saw reports whether the model was trained on a sentence with these words,
// case and accents aside. If so, its parse overstates the model's accuracy.
func (m *Model) Saw(tokens []Token) bool {
	words := make([]string, len(tokens))
	for i, t := range tokens {
		words[i] = t.Word
	}
	_, found := slices.BinarySearch(m.seen, fingerprint(words))
	return found
}

// Tokenize cuts the raw text of one sentence into tokens like those of the training corpus.
func (m *Model) Tokenize(sentence string) []Token {
	var tokens []Token
	for _, word := range m.tokenizer.Tokenize(sentence) {
		tokens = append(tokens, Token{Word: word})
	}
	return tokens
}
