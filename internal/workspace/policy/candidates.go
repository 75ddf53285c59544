package policy

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// A Candidate is a tag, a phrase label or a function to offer the user.
type Candidate struct {
	Label string
	// Meaning comes from the profile, and may be empty.
	Meaning string
	// Sources names the trees that have it at that place, with its probability where a model gives one.
	Sources []string
}

// Tags ranks the tags for the word at an index: by a model's probabilities if one gives any,
// then those that the models chose, then by the corpus's usage.
func Tags(ws *workspace.Workspace, c *compare.Comparison, word int) []Candidate {
	at := place{words: span.Span{Start: word, End: word + 1}, isWord: true}
	proposed, sources := at.labelsIn(c)
	tags := ws.Editor.RankTags(firstTree(c).Tree.Words(), word, proposed)
	return at.rankByBelief(c, tags, ws.Profile.Tags, sources)
}

// Phrases ranks the labels for a phrase over some words, in the same way as Tags. current is
// the node that the user is on.
func Phrases(ws *workspace.Workspace, c *compare.Comparison, words span.Span, current *compare.Node) []Candidate {
	at := place{words: words}
	proposed, sources := at.labelsIn(c)
	labels := ws.Editor.RankPhrases(firstTree(c).Covering(words, current), proposed)
	return at.rankByBelief(c, labels, ws.Profile.Phrases, sources)
}

// A place is where a label goes: on a word, or on a phrase over some words.
type place struct {
	words  span.Span
	isWord bool
}

// firstTree returns the first column that has a tree.
func firstTree(c *compare.Comparison) *compare.Column {
	return c.Columns[slices.IndexFunc(c.Columns, func(col *compare.Column) bool { return len(col.Nodes) > 0 })]
}

// labelsIn returns the labels that the models propose at the place, and for every label that is
// there the names of the trees that have it. A root's label is not a proposal.
func (p place) labelsIn(c *compare.Comparison) (proposed []string, sources map[string][]string) {
	sources = map[string][]string{}
	for _, col := range c.Columns {
		isParse := col.Index > 0 || !c.Gold
		for _, n := range col.Nodes {
			if n.Span() != p.words || n.IsWord() != p.isWord {
				continue
			}
			sources[n.Tree.Label] = append(sources[n.Tree.Label], col.Name)
			if isParse && (p.isWord || n.Parent != nil) {
				proposed = append(proposed, n.Tree.Label)
			}
		}
	}
	return proposed, sources
}

// beliefsIn returns the probabilities at the place from the first model that gives any, and that
// model's name. The root's label is left out.
func (p place) beliefsIn(c *compare.Comparison) (beliefs belief.Set, model string) {
	root := firstTree(c).Root
	isRoot := func(b parser.Belief) bool { return !p.isWord && p.words == root.Span() && b.Label == root.Tree.Label }
	for _, col := range c.Columns {
		if col.Beliefs != nil {
			return slices.DeleteFunc(col.Beliefs.At(p.words, p.isWord), isRoot), col.Name
		}
	}
	return nil, ""
}

// rankByBelief puts the most probable labels first. Those of equal probability keep their order.
func (p place) rankByBelief(
	c *compare.Comparison, labels []string, meanings map[string]string, sources map[string][]string,
) []Candidate {
	const leastShown = 0.005 // anything less rounds to 0%
	beliefs, model := p.beliefsIn(c)
	probability := func(label string) float64 { return beliefs.Of(p.words, label, p.isWord) }
	slices.SortStableFunc(labels, func(a, b string) int { return cmp.Compare(probability(b), probability(a)) })

	candidates := make([]Candidate, len(labels))
	for i, label := range labels {
		from := sources[label]
		if probability(label) >= leastShown {
			from = slices.DeleteFunc(from, func(name string) bool { return name == model })
			from = append(from, model+" "+belief.Percent(probability(label)))
		}
		candidates[i] = Candidate{Label: label, Meaning: meanings[label], Sources: from}
	}
	return candidates
}

// Functions ranks the functions for a node of the gold tree: those that the models give it, then
// the others by the corpus's usage, and last the empty function.
func Functions(ws *workspace.Workspace, c *compare.Comparison, node *compare.Node) []Candidate {
	functions := append(ws.Usage().Functions(node.Tree.Label, ws.Profile.Functions), "")
	sources := map[string][]string{node.Tree.Function: {"now"}}
	for _, col := range c.Columns[1:] {
		same := col.Nearest(node)
		if same == nil || col.Lacks(node) || same.Tree.Function == "" {
			continue
		}
		proposed := same.Tree.Function
		functions = slices.DeleteFunc(functions, func(f string) bool { return f == proposed })
		functions = slices.Insert(functions, 0, proposed)
		sources[proposed] = append(sources[proposed], col.Name)
	}
	candidates := make([]Candidate, len(functions))
	for i, function := range functions {
		candidates[i] = Candidate{Label: function, Sources: sources[function]}
	}
	return candidates
}

// CompoundTags ranks the tags for a compound made of some words of the gold tree. If the corpus
// does not have that compound, the tag of its first word comes first.
func CompoundTags(ws *workspace.Workspace, c *compare.Comparison, parts span.Span) []Candidate {
	words := c.Columns[0].Tree.Words()
	compound := &corpus.Tree{Word: strings.Join(c.Words[parts.Start:parts.End], "_")}
	var proposed []string
	if !ws.Usage().Knows(compound.Word) {
		proposed = []string{words[parts.Start].Label}
	}
	words = slices.Replace(words, parts.Start, parts.End, compound)

	var candidates []Candidate
	for _, tag := range ws.Editor.RankTags(words, parts.Start, proposed) {
		candidates = append(candidates, Candidate{Label: tag, Meaning: ws.Profile.Tags[tag]})
	}
	return candidates
}
