// Package parser trains statistical constituency parsers on a treebank, and
// parses with them.
//
// A parse is in the scheme of the training corpus and holds every token, in
// order. Training and parsing are deterministic.
package parser

import (
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/tokenize"
	"github.com/ftbtui/ftbtui/internal/transform"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
)

// A Kind names a parsing model.
type Kind string

const (
	// Model2 is Collins's Model 2: lexicalised, with subcat frames and distance.
	Model2 Kind = "model2"
	// Bigram is Model2 with each modifier conditioned on the one before it.
	Bigram Kind = "bigram"
)

var variants = map[Kind]collins.Variant{Model2: {}, Bigram: {Bigram: true}}

// Kinds lists the kinds that can be trained. Later releases may add to it.
func Kinds() []Kind { return []Kind{Model2, Bigram} }

// TrainOptions are the settings of [Train].
type TrainOptions struct {
	// Kind defaults to Model2.
	Kind Kind
	// Profile is the name of a built-in profile (ftb28, ftb13, penn) or the path
	// of a profile file. By default it is detected from the sentences.
	Profile string
}

// A Model is a trained parser. It is safe for concurrent use.
type Model struct {
	header    header
	profile   *profile.Profile
	tokenizer *tokenize.Tokenizer
	grammar   *collins.Model
	seen      []uint64 // the fingerprints of the training sentences, sorted
}

// Train trains a model on the sentences that are not discarded.
func Train(ctx context.Context, sentences []*corpus.Sentence, opts TrainOptions) (*Model, error) {
	if opts.Kind == "" {
		opts.Kind = Model2
	}
	variant, ok := variants[opts.Kind]
	if !ok {
		return nil, fmt.Errorf("unknown kind of model %q", opts.Kind)
	}
	p, err := profile.Choose(opts.Profile, sentences)
	if err != nil {
		return nil, err
	}
	m := &Model{profile: p}
	var trees []*corpus.Tree
	var forms [][]string
	for _, s := range sentences {
		if tree := trainingTree(s, p); tree != nil {
			words := transform.Forms(tree)
			trees, forms, m.seen = append(trees, tree), append(forms, words), append(m.seen, fingerprint(words))
		}
	}
	if len(trees) == 0 {
		return nil, errors.New("no sentence is fit to train on")
	}
	slices.Sort(m.seen)
	if m.grammar, err = collins.Train(ctx, trees, p, variant); err != nil {
		return nil, err
	}
	m.header = header{Kind: opts.Kind, Profile: p.Source(), Tokens: tokenize.Learn(p.Tokenizer, forms)}
	m.tokenizer = tokenize.New(p.Tokenizer, m.header.Tokens)
	return m, nil
}

// trainingTree returns the tree of s without its empty elements and without the
// brackets that no parser should learn, or nil.
func trainingTree(s *corpus.Sentence, p *profile.Profile) *corpus.Tree {
	tree := transform.Surface(s.Tree)
	if tree == nil || s.Discarded() {
		return nil
	}
	return transform.Splice(tree, func(parent, phrase *corpus.Tree) bool {
		repeats := len(parent.Children) == 1 && parent.Label == phrase.Label
		return repeats || phrase.Label == "" || p.IsTag(phrase.Label) && !p.IsPhrase(phrase.Label)
	})
}

func fingerprint(words []string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(text.Fold(text.Key(strings.Join(words, " ")))))
	return h.Sum64()
}

// Kind returns the kind of the model.
func (m *Model) Kind() Kind { return m.header.Kind }

// Tags lists the tags of the training corpus, in order.
func (m *Model) Tags() []string { return m.grammar.Tags() }

// Saw reports whether the model was trained on a sentence with these words,
// case and accents aside. If so, its parse flatters it.
func (m *Model) Saw(tokens []Token) bool {
	words := make([]string, len(tokens))
	for i, t := range tokens {
		words[i] = t.Word
	}
	_, found := slices.BinarySearch(m.seen, fingerprint(words))
	return found
}

// Tokenize cuts the raw text of one sentence as the training corpus would.
func (m *Model) Tokenize(sentence string) []Token {
	var tokens []Token
	for _, word := range m.tokenizer.Tokenize(sentence) {
		tokens = append(tokens, Token{Word: word})
	}
	return tokens
}
