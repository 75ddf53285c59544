package symbols

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/lexicon"
)

// An occurrence is a word of the corpus with its tag. It is initial if no word before it in its
// sentence has a letter.
type occurrence struct {
	word, tag string
	initial   bool
}

// Collect numbers the labels and the words of the trees, and trains the lexicon.
func Collect(trees []*corpus.Tree, p *profile.Profile, opts Options) (*Table, error) {
	t := newTable(p, opts)
	occurrences, phrases := countNodes(trees)
	tags := map[string]bool{}
	words := map[string]int{}
	for o, n := range occurrences {
		tags[t.Private(o.tag, o.word)] = true
		words[wordKey(o.word)] += n
	}
	for label, classes := range opts.Private {
		for _, class := range classes {
			if phrases[label] {
				phrases[label+Mark+class] = true
			}
		}
	}
	maps.DeleteFunc(words, func(_ string, n int) bool { return n < opts.Rare })
	words[""] = 0 // the empty word sorts first, and so gets the number Unknown

	t.Names = slices.Concat(slices.Sorted(maps.Keys(tags)), slices.Sorted(maps.Keys(phrases)))
	t.TagCount = len(tags)
	t.Words = slices.Sorted(maps.Keys(words))
	t.root = CommonestRoot(trees)
	switch {
	case len(phrases) == 0:
		return nil, errors.New("no tree has a phrase to learn from")
	case len(t.Names) > MaxLabels:
		return nil, fmt.Errorf("%d different tags and phrase labels; the limit is %d", len(t.Names), MaxLabels)
	case len(t.Words) > 1<<WordBits:
		return nil, fmt.Errorf("%d different words; the limit is %d", len(t.Words), 1<<WordBits)
	}
	t.index()
	t.trainLexicon(occurrences)
	return t, nil
}

// countNodes counts the words of the trees, and collects their phrase labels.
func countNodes(trees []*corpus.Tree) (occurrences map[occurrence]int, phrases map[string]bool) {
	occurrences = map[occurrence]int{}
	phrases = map[string]bool{}
	for _, tree := range trees {
		initial := true
		for n := range tree.All() {
			if !n.IsWord() {
				phrases[n.Label] = true
				continue
			}
			occurrences[occurrence{word: n.Word, tag: n.Label, initial: initial}]++
			initial = initial && !hasLetter(n.Word)
		}
	}
	return occurrences, phrases
}

func (t *Table) trainLexicon(occurrences map[occurrence]int) {
	uses := map[lexicon.Use]int{}
	for o, n := range occurrences {
		tag := t.tagID[t.Private(o.tag, o.word)]
		uses[lexicon.Use{Word: text.Key(o.word), Tag: tag, Initial: o.initial}] += n
	}
	t.setLexicon(lexicon.Train(uses, t.TagCount))
}

// CommonestRoot returns the label that most root phrases have.
func CommonestRoot(trees []*corpus.Tree) (label string) {
	count := map[string]int{}
	for _, t := range trees {
		if !t.IsWord() {
			count[t.Label]++
			if count[t.Label] > count[label] {
				label = t.Label
			}
		}
	}
	return label
}
