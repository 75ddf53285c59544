package convert

import (
	"fmt"
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// A loss is something that a conversion may be unable to keep. Its value is how a report names it.
type loss string

const (
	lostLemmas     loss = "lemmas"
	lostMorphology loss = "words' morphology"
	lostParts      loss = "the inner structure of compounds"
	lostEmpties    loss = "empty elements"
	lostFunctions  loss = "functions"
	lostPhrases    loss = "phrases"
	lostTags       loss = "tags"
	lostIDs        loss = "sentence numbers and other attributes of the XML"
	lostCrossing   loss = "crossing branches, which are written as phrases in pieces"
)

// discontinuous is the kind of problem that a reader reports for crossing branches.
const discontinuous corpus.ProblemKind = "discontinuous"

// lose records that the current sentence loses something.
func (w *writer) lose(what loss) {
	if !w.lostHere[what] {
		w.lostHere[what] = true
		w.lost[what]++
	}
}

// noteLosses records what a sentence has and the format lacks.
func (w *writer) noteLosses(s *corpus.Sentence, tree *corpus.Tree) {
	note := func(what loss, isPresent bool) {
		if isPresent && slices.Contains(w.format.lacks, what) {
			w.lose(what)
		}
	}
	note(lostIDs, s.File.Format.Traits().SentenceIDs)
	for n := range tree.All() {
		note(lostLemmas, n.Lemma != "" && !n.Empty) // --tags 13 gives one to the empty word of "du"
		note(lostMorphology, n.Morph != "" || n.Subcat != "")
		note(lostParts, len(n.Parts) > 0)
		note(lostEmpties, n.Empty && !w.keeps(n))
		note(lostFunctions, n.Function != "")
		note(lostPhrases, len(n.Children) > 0)
		note(lostTags, n.IsWord())
	}
	if slices.ContainsFunc(s.Problems, func(p corpus.Problem) bool { return p.Kind == discontinuous }) {
		w.lose(lostCrossing)
	}
}

// describeLosses returns a line for each kind of thing lost so far.
func (w *writer) describeLosses() (lines []string) {
	for _, what := range slices.Sorted(maps.Keys(w.lost)) {
		line := fmt.Sprintf("not kept in %s: %s (%d of %d sentences)", w.To, what, w.lost[what], w.number)
		lines = append(lines, line)
	}
	return lines
}
