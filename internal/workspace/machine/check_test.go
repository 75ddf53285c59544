package machine

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
)

// A shown is a sentence of the workspace, with the identities of its words. An added word has nil.
type shown struct {
	*entry.Entry
	words []*word
}

func (s shown) known() []*word {
	return slices.DeleteFunc(slices.Clone(s.words), func(w *word) bool { return w == nil })
}

// readScreen checks that the export has each word of the files once and in order, which
// gives each its identity.
func (a *annotator) readScreen(r *run) {
	x, err := a.ws.Exports.Plan(export.WholeCorpus, "")
	r.must(err)
	var export, onScreen strings.Builder
	if !slices.ContainsFunc(a.opened.files, func(f file) bool { return strings.HasSuffix(f.name, ".gz") }) {
		r.must(x.Stream(&export))
	}
	words := a.opened.words()
	a.shown = nil
	for _, e := range a.ws.Sentences.Entries() {
		s := shown{Entry: e}
		for _, form := range e.Words() {
			spelling, _, _ := strings.Cut(form, "~")
			switch {
			case strings.HasPrefix(form, "+"):
				s.words = append(s.words, nil)
			case len(words) == 0 || words[0].form != spelling:
				r.fail(fmt.Sprintf("%s has %s out of place:\n%s", e.ID, form, a.describe()))
			default:
				s.words = append(s.words, words[0])
				words = words[1:]
			}
		}
		a.shown = append(a.shown, s)
		onScreen.WriteString(e.Source + "\n")
	}
	if len(words) > 0 {
		r.fail(fmt.Sprintf("%s is lost:\n%s", words[0].form, a.describe()))
	}
	if export.Len() > 0 && export.String() != onScreen.String() {
		r.fail(fmt.Sprintf("the export is\n%s\nand not\n%s", &export, &onScreen))
	}
}

// view is all that the annotator sees of the sentences.
func (a *annotator) view() string {
	var b strings.Builder
	for _, e := range a.ws.Sentences.Entries() {
		fmt.Fprintln(&b, e.File.Name, e.Source, e.Mark, e.Note, e.Pins)
	}
	return b.String()
}

func (a *annotator) describe() string {
	description := a.view()
	for _, c := range a.ws.History.Conflicts() {
		sides := a.ws.History.Sides(c)
		left, right := describeStates(sides[0]), describeStates(sides[1])
		description += fmt.Sprintf("%s: %s: %s\n  %s\n  %s\n", c.ID, c.Why, c.What, left, right)
	}
	return description
}

func describeStates(states []entry.State) string {
	var parts []string
	for _, s := range states {
		parts = append(parts, fmt.Sprint(s.Source, " ", s.Mark, " ", s.Note, " ", s.Pins))
	}
	return strings.Join(parts, " | ")
}

// facts returns the facts that are on screen, and checks that each is in its place.
func (w *world) facts(r *run, a *annotator) map[fact]bool {
	facts := map[fact]bool{}
	seen := map[string]bool{}
	// found checks that the labels in a text belong to one of some words.
	found := func(text string, among []*word, isUnique bool) {
		for _, name := range label.FindAllString(text, -1) {
			homes := []*word{w.wordOf[name]}
			if name[0] == 'N' {
				homes = w.wordsEverTogether(shown{words: homes}) // a note goes with a join
			}
			isAmong := func(home *word) bool { return slices.ContainsFunc(among, home.isCopy) }
			isOnACopy := w.isConfusable(w.wordOf[name]) && slices.ContainsFunc(homes, isAmong)
			if !slices.Contains(among, w.wordOf[name]) && !w.movedByChoice[name] && !isOnACopy {
				r.fail(fmt.Sprintf("%s is on the wrong word:\n%s", name, a.describe()))
			}
			if isUnique && seen[name] && !w.movedByChoice[name] && !w.isConfusable(w.wordOf[name]) {
				r.fail(fmt.Sprintf("%s is there twice:\n%s", name, a.describe()))
			}
			seen[name] = seen[name] || isUnique
			facts[fact{name, w.wordOf[name]}] = true
		}
	}
	for _, s := range a.shown {
		leaves := s.Tree.Words()
		for n := range s.Tree.All() {
			from := slices.Index(leaves, n.Words()[0])
			under := s.words[from : from+len(n.Words())]
			if n.IsWord() && under[0] == nil {
				under = w.wordsEverTogether(s)
			}
			found(n.Label+" "+n.Function+" "+n.Word, under, n.IsWord())
		}
		for _, p := range s.Pins {
			if strings.HasPrefix(p.Label, "P") {
				found(p.Label, s.words[p.Start:p.End], false)
			}
		}
		found(s.Note, w.wordsEverTogether(s), false)
		w.markFacts(r, a, s, facts)
		for i, word := range s.known() {
			name := continues
			if i == 0 {
				name = starts
			}
			facts[fact{name, word}] = true
		}
	}
	return facts
}

// markFacts adds the facts that a sentence's mark may stand for, and checks that someone gave it that mark.
func (w *world) markFacts(r *run, a *annotator, s shown, facts map[fact]bool) {
	isExplained := s.Mark == "" || w.movedByChoice[string(s.Mark)]
	for _, mark := range w.marks {
		if mark.name != string(s.Mark) {
			continue
		}
		// A lost mark needs no report if the copy that may be its sentence has the same.
		isOnTheCopy := w.shuffles[mark.word.kind]+w.rewrites[mark.word.kind] > 0 &&
			slices.ContainsFunc(s.words, mark.word.isCopy)
		isOnItsSentence := w.isConfusable(mark.word) || slices.Contains(w.wordsEverTogether(s), mark.word)
		if isOnItsSentence || isOnTheCopy {
			facts[mark] = true
		}
		isExplained = isExplained || isOnItsSentence
	}
	if !isExplained {
		r.fail(fmt.Sprintf("%s is %s, and should not be:\n%s", s.ID, s.Mark, a.describe()))
	}
}

// wordsEverTogether returns the words of a sentence, and all that have ever shared a sentence with
// one of them. A mark is on a whole sentence, and stays with one piece when that is split.
func (w *world) wordsEverTogether(s shown) []*word {
	all := s.known()
	for i := 0; i < len(all); i++ {
		for _, other := range w.together[all[i]] {
			if !slices.Contains(all, other) {
				all = append(all, other)
			}
		}
	}
	return all
}

// check verifies the screen: each conflict has two versions and a cause, and each required fact
// is on screen or in a conflict.
func (w *world) check(r *run, a *annotator) {
	a.readScreen(r)
	a.facts = w.facts(r, a)
	reported := ""
	for _, c := range a.ws.History.Conflicts() {
		sides := a.ws.History.Sides(c)
		left, right := describeStates(sides[0]), describeStates(sides[1])
		reported += right + " "
		if c.IsOrphan {
			reported += left + " "
		}
		if left == right && !c.IsOrphan {
			r.fail(fmt.Sprintf("a conflict has one version:\n%s", a.describe()))
		}
		if kinds := kindsIn(left + right); len(kinds) > 0 && !w.mayConflict(a, w.relatedKinds(kinds)) {
			r.fail(fmt.Sprintf("a conflict has no cause:\n%s", a.describe()))
		}
	}
	for _, f := range w.required(a) {
		if !a.facts[f] && !isReported(f, reported) {
			r.fail(fmt.Sprintf("%s of %s is lost to %s:\n%s", f.name, f.word.form, a.name, a.describe()))
		}
	}
}

// isReported reports whether a fact shows in the text of some conflicts.
func isReported(f fact, reported string) bool {
	switch {
	case f.isBoundary():
		return strings.Contains(reported, " "+f.word.form)
	case f.isUnique():
		return slices.Contains(label.FindAllString(reported, -1), f.name)
	}
	return strings.Contains(reported, f.name)
}

var kindOfWord = regexp.MustCompile(` [abc](\d+)`)

func kindsIn(text string) (kinds []int) {
	for _, m := range kindOfWord.FindAllStringSubmatch(text, -1) {
		kind, _ := strconv.Atoi(m[1]) // it is digits
		kinds = append(kinds, kind)
	}
	return kinds
}

// relatedKinds adds the kinds that have been joined to some.
func (w *world) relatedKinds(kinds []int) []int {
	for i := 0; i < len(kinds); i++ {
		for word, others := range w.together {
			for _, other := range others {
				if word.kind == kinds[i] && !slices.Contains(kinds, other.kind) {
					kinds = append(kinds, other.kind)
				}
			}
		}
	}
	return kinds
}
