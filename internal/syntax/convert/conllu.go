package convert

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A dependency is a word with its governor, from 1, or 0 for the root.
type dependency struct {
	word     *corpus.Tree
	head     int
	relation string
}

// attach appends the words of t, each depending on the head of the lowest phrase
// that it does not head, and returns the position of t's own head.
func attach(words []dependency, t *corpus.Tree, p *profile.Profile) ([]dependency, int) {
	if len(t.Children) == 0 {
		return append(words, dependency{word: t, relation: "root"}), len(words)
	}
	heads := make([]int, len(t.Children))
	for i, c := range t.Children {
		words, heads[i] = attach(words, c, p)
	}
	head := heads[p.Head(t)]
	for i, c := range t.Children {
		if d := &words[heads[i]]; heads[i] != head {
			d.head, d.relation = head+1, relation(c)
		}
	}
	return words, head
}

// relation is the function in lower case, without a Penn index.
func relation(t *corpus.Tree) string {
	for f := range strings.FieldsFuncSeq(t.Function, func(r rune) bool { return r == '-' || r == '=' }) {
		if strings.Trim(f, "0123456789") != "" {
			return strings.ToLower(f)
		}
	}
	return "dep"
}

func (w *writer) conllu(s *corpus.Sentence, tree *corpus.Tree) {
	tree = w.pruned(tree)
	if tree == nil {
		w.lose("sentences without a word")
		return
	}
	// The 28 tags say which word a clitic's function is on, and are nearer the
	// universal ones. They are no less a key to the head rules.
	p, guide := w.profile, tree
	if p == profile.Fine() || p == profile.Coarse() {
		p, guide = profile.Fine(), transform.FineTags(tree)
	}
	dependencies, _ := attach(nil, guide, p)
	if w.PennPunctuation {
		tree = transform.PennPunctuation(tree)
	}
	fmt.Fprintf(w, "# sent_id = %s\n# text = %s\n", strings.Join(text.Fields(s.ID), "_"), strings.Join(transform.Forms(tree), " "))
	for i, word := range tree.Words() {
		d := dependencies[i]
		upos := universalTag(p, d.word.Label)
		if upos == "PUNCT" && d.head != 0 {
			d.relation = "punct"
		}
		field := func(s string) string { return cmp.Or(s, "_") }
		fmt.Fprintf(w, "%d\t%s\t%s\t%s\t%s\t%s\t%d\t%s\t_\t_\n",
			i+1, word.Word, field(word.Lemma), upos, field(strings.ReplaceAll(word.Label, " ", "_")), field(w.features(word)), d.head, d.relation)
	}
	w.WriteByte('\n')
}

func universalTag(p *profile.Profile, tag string) string {
	for _, upos := range slices.Sorted(maps.Keys(p.Universal)) {
		if slices.Contains(p.Universal[upos], tag) {
			return upos
		}
	}
	return "X"
}

// morphFeatures spells out each letter of the FTB's inflections.
var morphFeatures = map[rune]string{
	'P': "Mood=Ind|Tense=Pres|VerbForm=Fin", 'I': "Mood=Ind|Tense=Imp|VerbForm=Fin", 'J': "Mood=Ind|Tense=Past|VerbForm=Fin",
	'F': "Mood=Ind|Tense=Fut|VerbForm=Fin", 'C': "Mood=Cnd|Tense=Pres|VerbForm=Fin", 'S': "Mood=Sub|Tense=Pres|VerbForm=Fin",
	'T': "Mood=Sub|Tense=Imp|VerbForm=Fin", 'Y': "Mood=Imp|VerbForm=Fin",
	'K': "Tense=Past|VerbForm=Part", 'G': "Tense=Pres|VerbForm=Part", 'W': "VerbForm=Inf",
	'1': "Person=1", '2': "Person=2", '3': "Person=3", 'm': "Gender=Masc", 'f': "Gender=Fem", 's': "Number=Sing", 'p': "Number=Plur",
}

func (w *writer) features(word *corpus.Tree) string {
	if word.Subcat != "" {
		w.lose("subcategories, beyond what the universal tag says")
	}
	if !ftb.ValidMorph(ftb.Coarse(word.Label), word.Morph) {
		w.lose("inflections that are not the FTB's")
		return ""
	}
	var features []string
	for _, letter := range word.Morph {
		for f := range strings.SplitSeq(morphFeatures[letter], "|") {
			// A possessive's second number is its possessor's.
			if n := len(features); n > 0 && strings.HasPrefix(features[n-1], "Number=") {
				f = strings.Replace(f, "Number", "Number[psor]", 1)
			}
			features = append(features, f)
		}
	}
	slices.Sort(features)
	return strings.Join(features, "|")
}
