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
	"github.com/ftbtui/ftbtui/internal/syntax/dependency"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

func (w *writer) writeCoNLLU(s *corpus.Sentence, tree *corpus.Tree) {
	tree = w.pruned(tree)
	if tree == nil {
		w.lose("sentences without a word")
		return
	}
	// Under a built-in French profile, heads and universal tags are found with the 28 tags.
	// Those put a clitic's function on the clitic, and are nearer to the universal tags.
	p := w.profile
	analysed := tree
	if p == profile.Fine() || p == profile.Coarse() {
		p = profile.Fine()
		analysed = transform.FineTags(tree, p)
	}
	arcs := dependency.Extract(analysed, p, dependency.ByFunction)
	analysedWords := analysed.Words()
	if w.PennPunctuation {
		tree = transform.PennPunctuation(tree, w.profile)
	}
	fmt.Fprintf(w, "# sent_id = %s\n", strings.Join(text.Fields(s.ID), "_"))
	fmt.Fprintf(w, "# text = %s\n", strings.Join(transform.Forms(tree), " "))
	for i, word := range tree.Words() {
		w.writeCoNLLUWord(word, universalTag(p, analysedWords[i].Label), arcs[i])
	}
	w.WriteByte('\n')
}

// writeCoNLLUWord writes one line. The format counts words from 1, and the root's head is 0.
func (w *writer) writeCoNLLUWord(word *corpus.Tree, upos string, arc dependency.Arc) {
	if upos == "PUNCT" && arc.Head != dependency.NoHead {
		arc.Relation = "punct"
	}
	lemma := cmp.Or(word.Lemma, "_")
	xpos := cmp.Or(strings.ReplaceAll(word.Label, " ", "_"), "_")
	features := cmp.Or(w.universalFeatures(word), "_")
	fmt.Fprintf(w, "%d\t%s\t%s\t%s\t%s\t%s\t%d\t%s\t_\t_\n",
		arc.Dependent+1, word.Word, lemma, upos, xpos, features, arc.Head+1, arc.Relation)
}

func universalTag(p *profile.Profile, tag string) string {
	for _, upos := range slices.Sorted(maps.Keys(p.Universal)) {
		if slices.Contains(p.Universal[upos], tag) {
			return upos
		}
	}
	return "X"
}

// morphFeatures gives the universal features of each letter of the FTB's inflections.
var morphFeatures = map[rune]string{
	'P': "Mood=Ind|Tense=Pres|VerbForm=Fin",
	'I': "Mood=Ind|Tense=Imp|VerbForm=Fin",
	'J': "Mood=Ind|Tense=Past|VerbForm=Fin",
	'F': "Mood=Ind|Tense=Fut|VerbForm=Fin",
	'C': "Mood=Cnd|Tense=Pres|VerbForm=Fin",
	'S': "Mood=Sub|Tense=Pres|VerbForm=Fin",
	'T': "Mood=Sub|Tense=Imp|VerbForm=Fin",
	'Y': "Mood=Imp|VerbForm=Fin",
	'K': "Tense=Past|VerbForm=Part",
	'G': "Tense=Pres|VerbForm=Part",
	'W': "VerbForm=Inf",
	'1': "Person=1",
	'2': "Person=2",
	'3': "Person=3",
	'm': "Gender=Masc",
	'f': "Gender=Fem",
	's': "Number=Sing",
	'p': "Number=Plur",
}

func (w *writer) universalFeatures(word *corpus.Tree) string {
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
