package suspect

import (
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A lexicon completes the grammar of rules with a word's tags in the other trees or,
// for a rare word, those of the words that are spelt like it.
type lexicon struct {
	gold   *gold
	others others
}

// shape sums up what the start of a word says of its tag.
func shape(word string) string {
	switch first, _ := utf8.DecodeRuneInString(word); {
	case unicode.IsDigit(first):
		return "9"
	case unicode.IsUpper(first):
		return "A"
	case strings.Contains(word, "_"):
		return "_"
	}
	return "a"
}

func ending(word string, letters int) string {
	start := len(word)
	for ; letters > 0 && start > 0; letters-- {
		_, size := utf8.DecodeLastRuneInString(word[:start])
		start -= size
	}
	return word[start:]
}

func spellings(word string) []key {
	k := spellingTable.with(shape(word))
	return []key{spellingTable, k, k.and(1).with(ending(word, 1)), k.and(2).with(ending(word, 2)), k.and(3).with(ending(word, 3))}
}

func wordKey(word string) key { return tagTable.with(strings.ToLower(word)) }

func countTags(tree *corpus.Tree, into counts) {
	for _, w := range tree.Words() {
		into.add(w.Label, append(spellings(w.Word), wordKey(w.Word))...)
	}
}

// likelihood is P(word | tag), but for a factor that all tags share.
func (l lexicon) likelihood(word, tag string) float64 {
	const unseen = 0.02
	spelt := l.others.estimate(tag, unseen, 10, spellings(word)...)
	return l.others.estimate(tag, spelt, 1, wordKey(word)) / l.others.estimate(tag, unseen, 10, spellingTable)
}

// retagged returns the word that a change retags, or nil, and its new tag.
func (l lexicon) retagged(c *Change) (*corpus.Tree, string) {
	if s := c.Fix[0]; s.op == retag {
		return l.gold.nodes[s.node], s.label
	}
	return nil, ""
}

// gain is the log of how much likelier a change makes the word that it retags.
func (l lexicon) gain(c *Change) float64 {
	w, tag := l.retagged(c)
	if w == nil {
		return 0
	}
	return math.Log(l.likelihood(w.Word, tag) / l.likelihood(w.Word, w.Label))
}

func (l lexicon) reasons(c *Change) []string {
	if l.gain(c) <= 0 {
		return nil
	}
	w, tag := l.retagged(c)
	k := wordKey(w.Word)
	switch now, old := l.others.count(k.with(tag)), l.others.count(k.with(w.Label)); {
	case now > old:
		return []string{fmt.Sprintf("elsewhere %s is %s %s, and %s %s", text.Quote(w.Word), tag, times(now), w.Label, times(old))}
	case now+old == 0:
		return []string{"its spelling suggests " + tag}
	}
	return nil
}
