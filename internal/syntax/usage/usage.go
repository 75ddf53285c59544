// Package usage counts how a corpus uses its words and labels, to rank what an
// editor offers. It answers at once, long before a parser is trained.
package usage

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

type pair [2]string

// A Usage is safe for concurrent use.
type Usage struct {
	sentences, tokens int
	hasParts          bool

	tags, phrases map[string]int
	functions     map[pair]int                    // label and function
	words         map[string]map[string]*analyses // by word in lower case, then tag
	endings       map[pair]int                    // ending and tag, once for each word
	bigrams       map[pair]int                    // of tags
	children      map[pair]int                    // parent and child
	withFunction  map[pair]int                    // the same, where the child has a function
}

// Features are a word's lemma, subcategory and inflection.
type Features struct{ Lemma, Subcat, Morph string }

// analyses holds the uses of a word with one tag, and their leading features,
// found by Boyer and Moore's majority vote.
type analyses struct {
	count, lead int
	Features
}

// Count reads the sentences that are not discarded.
func Count(sentences []*corpus.Sentence) *Usage {
	u := &Usage{
		tags: map[string]int{}, phrases: map[string]int{}, functions: map[pair]int{}, withFunction: map[pair]int{}, words: map[string]map[string]*analyses{},
		endings: map[pair]int{}, bigrams: map[pair]int{}, children: map[pair]int{},
	}
	for _, s := range sentences {
		if s.Discarded() {
			continue
		}
		prev := ""
		for n := range s.Tree.All() {
			for _, c := range n.Children {
				u.children[pair{n.Label, c.Label}]++
				if c.Function != "" {
					u.withFunction[pair{n.Label, c.Label}]++
				}
			}
			if len(n.Children) > 0 {
				u.phrases[n.Label]++
			}
			if n.Function != "" {
				u.functions[pair{n.Label, n.Function}]++
			}
			if n.IsWord() {
				u.add(n)
				u.bigrams[pair{prev, n.Label}]++
				prev = n.Label
			}
		}
		u.bigrams[pair{prev, ""}]++
		u.sentences++
	}
	return u
}

func key(word string) string { return strings.ToLower(text.Key(word)) }

func (u *Usage) add(w *corpus.Tree) {
	u.tags[w.Label]++
	u.tokens++
	u.hasParts = u.hasParts || len(w.Parts) > 0
	k := key(w.Word)
	if u.words[k] == nil {
		u.words[k] = map[string]*analyses{}
	}
	a := u.words[k][w.Label]
	if a == nil {
		a = &analyses{}
		u.words[k][w.Label] = a
		for _, e := range endings(w.Word) {
			u.endings[pair{e, w.Label}]++
		}
	}
	a.count++
	if f := (Features{w.Lemma, w.Subcat, w.Morph}); a.lead == 0 || f == a.Features {
		a.Features, a.lead = f, a.lead+1
	} else {
		a.lead--
	}
}

// endings returns a word's case, then that with its last one, two and three letters.
func endings(word string) []string {
	runes := []rune(word)
	class := "a"
	if len(runes) > 0 && unicode.IsUpper(runes[0]) {
		class = "A"
	} else if len(runes) > 0 && !unicode.IsLetter(runes[0]) {
		class = "."
	}
	all := []string{class}
	for n := 1; n <= min(3, len(runes)); n++ {
		all = append(all, class+string(runes[len(runes)-n:]))
	}
	return all
}

// Tags returns the tags that the corpus uses, in order.
func (u *Usage) Tags() []string { return slices.Sorted(maps.Keys(u.tags)) }

// Phrases returns the phrase labels that the corpus uses, in order.
func (u *Usage) Phrases() []string { return slices.Sorted(maps.Keys(u.phrases)) }

// RankPhrases sorts labels by their probability over some children, taken one by one.
func (u *Usage) RankPhrases(labels []string, children []*corpus.Tree) []string {
	p := map[string]float64{}
	for _, l := range labels {
		n := float64(u.phrases[l] + 1)
		p[l] = math.Log(n)
		for _, c := range children {
			p[l] += math.Log((float64(u.Under(l, c.Label)) + 0.01) / n)
		}
	}
	return slices.SortedStableFunc(slices.Values(labels), func(a, b string) int { return cmp.Compare(p[b], p[a]) })
}

// Functions lists the given functions and those that a label has, commonest first.
func (u *Usage) Functions(label string, known []string) []string {
	all := slices.Clone(known)
	for k := range u.functions {
		if k[0] == label && !strings.ContainsAny(k[1], "0123456789") {
			all = append(all, k[1])
		}
	}
	slices.SortFunc(all, func(a, b string) int {
		return cmp.Or(u.functions[pair{label, b}]-u.functions[pair{label, a}], strings.Compare(a, b))
	})
	return slices.Compact(all)
}

// HasParts reports whether the corpus writes the parts of compounds as nodes.
func (u *Usage) HasParts() bool { return u.hasParts }

// Tagged returns how many words have a tag.
func (u *Usage) Tagged(tag string) int { return u.tags[tag] }

// Under returns how often a label is a child of another.
func (u *Usage) Under(parent, child string) int { return u.children[pair{parent, child}] }

// TakesNoFunction reports whether a label hardly ever has a function under
// another, as a PP under an NP.
func (u *Usage) TakesNoFunction(parent, child string) bool {
	return 20*(u.withFunction[pair{parent, child}]+1) <= u.Under(parent, child)
}

// Knows reports whether the corpus has a word.
func (u *Usage) Knows(word string) bool { return u.words[key(word)] != nil }

// Seen returns how often a word has a tag, and its usual features then.
func (u *Usage) Seen(word, tag string) (int, Features) {
	if a := u.words[key(word)][tag]; a != nil {
		f := a.Features
		// A corpus's own slips are not to be copied.
		if ftb.IsCat(tag) && !ftb.ValidSubcat(tag, f.Subcat) {
			f.Subcat = ""
		}
		if ftb.IsCat(tag) && !ftb.ValidMorph(tag, f.Morph) {
			f.Morph = ""
		}
		return a.count, f
	}
	return 0, Features{}
}

// affinity is how much more often two tags follow each other than by chance. It
// stays near 1 where the corpus is too small to tell.
func (u *Usage) affinity(first, second string) float64 {
	count := func(tag string) float64 {
		if tag == "" {
			return float64(u.sentences)
		}
		return float64(u.tags[tag])
	}
	expected := count(first) * count(second) / float64(max(1, u.tokens))
	return (float64(u.bigrams[pair{first, second}]) + 1) / (expected + 1)
}

// Form returns the commonest form that has a word's tag, lemma and inflection, or "".
func (u *Usage) Form(word *corpus.Tree) (form string) {
	most := 0
	for k, byTag := range u.words {
		a := byTag[word.Label]
		if a != nil && k != "" && a.Lemma == word.Lemma && a.Morph == word.Morph && (a.count > most || a.count == most && k < form) {
			form, most = k, a.count
		}
	}
	if form == key(word.Lemma) {
		return word.Lemma // with its capitals
	}
	return form
}

// Likeliest returns the likeliest of the tags for a word out of context.
func (u *Usage) Likeliest(tags []string, word string) string {
	p := u.Lexical(tags, word)
	return slices.MaxFunc(tags, func(a, b string) int { return cmp.Compare(p[a], p[b]) })
}

// Lexical returns P(tag | word), backed off to the word's endings.
func (u *Usage) Lexical(tags []string, word string) map[string]float64 {
	p := make(map[string]float64, len(tags))
	for _, tag := range tags {
		p[tag] = 1 / float64(len(tags))
	}
	refine := func(count func(tag string) int) {
		total := 1.0
		for _, tag := range tags {
			total += float64(count(tag))
		}
		for _, tag := range tags {
			p[tag] = (float64(count(tag)) + p[tag]) / total
		}
	}
	for _, e := range endings(word) {
		refine(func(tag string) int { return u.endings[pair{e, tag}] })
	}
	refine(func(tag string) int { n, _ := u.Seen(word, tag); return n })
	return p
}

// Rank sorts tags by their probability for a word between two others' tags,
// under a bigram model. An empty neighbour is the edge of the sentence.
func (u *Usage) Rank(tags []string, before, word, after string) []string {
	p := u.Lexical(tags, word)
	for _, tag := range tags {
		p[tag] *= u.affinity(before, tag) * u.affinity(tag, after)
		if u.tags[tag] == 0 {
			p[tag] = 0
		}
	}
	ranked := slices.Clone(tags)
	slices.SortStableFunc(ranked, func(a, b string) int { return cmp.Compare(p[b], p[a]) })
	return ranked
}
