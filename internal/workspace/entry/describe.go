package entry

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Describe writes some sentences a node a line, with all that an edit can change, so that
// two versions can be compared line by line.
func Describe(states []State) (lines []string) {
	if len(states) == 0 {
		return []string{"(the journal does not have its text)"}
	}
	for _, s := range states {
		lines = append(lines, describeAnnotations(s)...)
		lines = appendNode(lines, s.Tree, "")
	}
	return lines
}

// describeAnnotations lists a sentence's mark, note, problems and pins.
func describeAnnotations(s State) (lines []string) {
	if s.Mark != "" {
		lines = append(lines, "mark: "+string(s.Mark))
	}
	if s.Note != "" {
		lines = append(lines, "note: "+s.Note)
	}
	for _, p := range s.Problems {
		lines = append(lines, string(p.Kind)+": "+p.Message)
	}
	words := s.Words()
	for _, p := range s.Pins {
		if p.Start >= 0 && p.Start < p.End && p.End <= len(words) {
			pinned := text.Quote(strings.Join(words[p.Start:p.End], " "))
			lines = append(lines, fmt.Sprintf("pin: %s %s %s", p.Kind, p.Label, pinned))
		}
	}
	return lines
}

func appendNode(lines []string, node *corpus.Tree, indent string) []string {
	label := strings.TrimSuffix(node.Label+"-"+node.Function, "-")
	features := ""
	if node.Lemma+node.Subcat+node.Morph != "" {
		features = "(" + joinFields(node.Lemma, node.Subcat, node.Morph) + ")"
	}
	lines = append(lines, indent+joinFields(label, node.Word, features))
	for _, child := range slices.Concat(node.Children, node.Parts) {
		lines = appendNode(lines, child, indent+" ")
	}
	return lines
}

// joinFields joins some texts with single spaces, leaving out those that are empty.
func joinFields(texts ...string) string {
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}
