package suspect

import (
	"fmt"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/spelling"
)

// A lexicon judges a word's tag by the tags that the word has in the other trees or, for a
// rare word, by those of the words that are spelt like it. It is part of the evidence of rules.
type lexicon struct {
	gold   *goldTree
	others heldOutCounts
}

// spellingContexts returns the contexts of a word's tag, from the most general: any word, the
// word's class, and its class with each longer ending.
func spellingContexts(word string) []key {
	class := spellingTable.with(string(spelling.ClassByKind(word)))
	contexts := make([]key, 0, 3+spelling.LongestEnding) // with room for the word's own key
	contexts = append(contexts, spellingTable, class)
	for n := 1; n <= spelling.LongestEnding; n++ {
		contexts = append(contexts, class.and(key(n)).with(spelling.Ending(word, n)))
	}
	return contexts
}

func wordKey(word string) key { return tagTable.with(strings.ToLower(word)) }

func countTags(tree *corpus.Tree, into counts) {
	for _, w := range tree.Words() {
		into.add(w.Label, append(spellingContexts(w.Word), wordKey(w.Word))...)
	}
}

// likelihood returns P(tag | word) / P(tag), which is proportional to P(word | tag).
func (l lexicon) likelihood(word, tag string) float64 {
	const (
		unseen           = 0.02
		spellingStrength = 10
		wordStrength     = 1
	)
	ofTag := l.others.estimate(tag, unseen, spellingStrength, spellingTable)
	givenSpelling := l.others.estimate(tag, unseen, spellingStrength, spellingContexts(word)...)
	givenWord := l.others.estimate(tag, givenSpelling, wordStrength, wordKey(word))
	return givenWord / ofTag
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
	withNewTag := l.others.count(k.with(tag))
	withOldTag := l.others.count(k.with(w.Label))
	switch {
	case withNewTag > withOldTag:
		return []string{fmt.Sprintf("elsewhere %s is %s %s, and %s %s",
			text.Quote(w.Word), tag, times(withNewTag), w.Label, times(withOldTag))}
	case withNewTag+withOldTag == 0:
		return []string{"its spelling suggests " + tag}
	}
	return nil
}
