package machine

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A shown is a sentence of the workspace, with the identities of its words. An added word has nil.
type shown struct {
	*workspace.Entry
	words []*word
}

func (s shown) known() []*word {
	return slices.DeleteFunc(slices.Clone(s.words), func(w *word) bool { return w == nil })
}

// look checks that the export has each word of the files once and in order, which
// gives each its identity.
func (a *annotator) look(r *run) {
	x, err := a.ws.PlanExport(workspace.WholeCorpus, "")
	r.must(err)
	var export, onScreen strings.Builder
	if !slices.ContainsFunc(a.opened.files, func(f file) bool { return strings.HasSuffix(f.name, ".gz") }) {
		r.must(x.Stream(&export))
	}
	words := a.opened.words()
	a.shown = nil
	for _, e := range a.ws.Entries() {
		s := shown{Entry: e}
		for _, form := range e.Words() {
			spelling, _, _ := strings.Cut(form, "~")
			switch {
			case strings.HasPrefix(form, "+"):
				s.words = append(s.words, nil)
			case len(words) == 0 || words[0].form != spelling:
				r.fail(fmt.Sprintf("%s has %s out of place:\n%s", e.ID, form, a.describe()))
			default:
				s.words, words = append(s.words, words[0]), words[1:]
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
	for _, e := range a.ws.Entries() {
		fmt.Fprintln(&b, e.File.Name, e.Source, e.Mark, e.Note, e.Pins)
	}
	return b.String()
}

func (a *annotator) describe() string {
	description := a.view()
	for _, c := range a.ws.Conflicts() {
		sides := a.ws.Sides(c)
		description += fmt.Sprintf("%s: %s: %s\n  %s\n  %s\n", c.ID, c.Why, c.What, describeStates(sides[0]),
			describeStates(sides[1]))
	}
	return description
}

func describeStates(states []workspace.State) string {
	var parts []string
	for _, s := range states {
		parts = append(parts, fmt.Sprint(s.Source, " ", s.Mark, " ", s.Note, " ", s.Pins))
	}
	return strings.Join(parts, " | ")
}

// facts returns those that are on screen, and checks that each is in its place.
func (w *world) facts(r *run, a *annotator) map[fact]bool {
	facts := map[fact]bool{}
	seen := map[string]bool{}
	found := func(text string, among []*word, isUnique bool) {
		for _, name := range label.FindAllString(text, -1) {
			homes := []*word{w.placeOf[name]}
			if name[0] == 'N' {
				homes = w.relatives(shown{words: homes}) // a note goes with a join
			}
			isAmong := func(home *word) bool { return slices.ContainsFunc(among, home.isCopy) }
			isOnACopy := w.isConfusable(w.placeOf[name]) && slices.ContainsFunc(homes, isAmong)
			if !slices.Contains(among, w.placeOf[name]) && !w.transplanted[name] && !isOnACopy {
				r.fail(fmt.Sprintf("%s is on the wrong word:\n%s", name, a.describe()))
			}
			if isUnique && seen[name] && !w.transplanted[name] && !w.isConfusable(w.placeOf[name]) {
				r.fail(fmt.Sprintf("%s is there twice:\n%s", name, a.describe()))
			}
			seen[name] = seen[name] || isUnique
			facts[fact{name, w.placeOf[name]}] = true
		}
	}
	for _, s := range a.shown {
		leaves := s.Tree.Words()
		for n := range s.Tree.All() {
			from := slices.Index(leaves, n.Words()[0])
			under := s.words[from : from+len(n.Words())]
			if n.IsWord() && under[0] == nil {
				under = w.relatives(s)
			}
			found(n.Label+" "+n.Function+" "+n.Word, under, n.IsWord())
		}
		for _, p := range s.Pins {
			if strings.HasPrefix(p.Label, "P") {
				found(p.Label, s.words[p.Start:p.End], false)
			}
		}
		found(s.Note, w.relatives(s), false)
		w.markFacts(r, a, s, facts)
		for i, word := range s.known() {
			facts[fact{map[bool]string{true: "starts", false: "continues"}[i == 0], word}] = true
		}
	}
	return facts
}

func (w *world) markFacts(r *run, a *annotator, s shown, facts map[fact]bool) {
	isExplained := s.Mark == "" || w.transplanted[string(s.Mark)]
	for _, mark := range w.marks {
		if mark.name != string(s.Mark) {
			continue
		}
		// A lost mark needs no report if the copy that may be its sentence has the same.
		isOnTheCopy := w.shuffles[mark.word.kind]+w.rewrites[mark.word.kind] > 0 &&
			slices.ContainsFunc(s.words, mark.word.isCopy)
		facts[mark] = facts[mark] || isOnTheCopy
		if w.isConfusable(mark.word) || slices.Contains(w.relatives(s), mark.word) {
			facts[mark], isExplained = true, true
		}
		if !facts[mark] {
			delete(facts, mark)
		}
	}
	if !isExplained {
		r.fail(fmt.Sprintf("%s is %s, and should not be:\n%s", s.ID, s.Mark, a.describe()))
	}
}

// relatives returns the words of a sentence, and all that have ever shared a sentence with
// one of them. A mark is on a whole sentence, and stays with one piece when that is split.
func (w *world) relatives(s shown) []*word {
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

func (w *world) check(r *run, a *annotator) {
	a.look(r)
	a.facts = w.facts(r, a)
	reported := ""
	for _, c := range a.ws.Conflicts() {
		sides := a.ws.Sides(c)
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

// mayConflict reports whether an annotator can be shown two real versions of some kinds of sentence.
// Files and journals travel apart, so the files may have edits that the journal does not explain.
func (w *world) mayConflict(a *annotator, kinds []int) bool {
	other := w.other(a)
	isNews := func(e *event) bool { return !slices.Contains(a.events, e) || a.doubtful[e.edit] }
	isRewritten := func(kind int) bool { return w.rewrites[kind] > 0 }
	// Two copies cannot be told apart once what stood between them is gone.
	hasCopies := func(kind int) bool { return w.copies[kind] > 1 }
	return w.haveClashed(kinds) || len(w.shuffles) > 0 && slices.ContainsFunc(kinds, hasCopies) ||
		w.hasUndoneAnothersExport(a, kinds) ||
		slices.ContainsFunc(other.events, isNews) && slices.ContainsFunc(kinds, isRewritten)
}

// hasUndoneAnothersExport reports whether one annotator has undone an edit that the other has
// written to the files. The files and the journal then really disagree.
func (w *world) hasUndoneAnothersExport(a *annotator, kinds []int) bool {
	isOfKinds := func(f fact) bool { return slices.Contains(kinds, f.word.kind) }
	return slices.ContainsFunc(a.events, func(e *event) bool {
		return e.isUndo && w.other(e.by).exportedEdits[e.edit] &&
			slices.ContainsFunc(slices.Concat(e.edit.made, e.edit.removed), isOfKinds)
	})
}

func isReported(f fact, reported string) bool {
	if f.name == "starts" || f.name == "continues" {
		return strings.Contains(reported, " "+f.word.form)
	}
	return slices.Contains(label.FindAllString(reported, -1), f.name) ||
		!label.MatchString(f.name) && strings.Contains(reported, f.name)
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

// required lists the facts that the annotator must see, or be told of: those of the files
// and of the edits that stand, unless someone has knowingly done away with them.
func (w *world) required(a *annotator) (facts []fact) {
	inFiles, inLatest := a.opened.labels(), w.latest.labels()
	excused := map[fact]bool{}
	for e, standing := range a.standings() {
		if standing == stands {
			facts = append(facts, e.made...)
		}
		for _, f := range e.removed {
			excused[f] = excused[f] || standing != undone
		}
		for _, f := range e.made {
			excused[f] = excused[f] || standing != stands
		}
	}
	for name := range inFiles {
		facts = append(facts, fact{name, w.placeOf[name]})
	}
	slices.SortFunc(facts, func(a, b fact) int { return strings.Compare(a.name, b.name) })
	return slices.DeleteFunc(facts, func(f fact) bool {
		// What was in the files, and that someone has since changed there, is theirs to change.
		wasTakenOut := a.opened.everHad[f.name] && !inFiles[f.name]
		// A conflict shows the last version of a line of edits, which may come after that change.
		isReplaced := len(a.ws.Conflicts()) > 0 && !inFiles[f.name] && w.latest.everHad[f.name] && !inLatest[f.name]
		isPinOfNoWord := f.name[0] == 'P' && !slices.Contains(a.opened.words(), f.word)
		isPinOfRewordedExport := f.name[0] == 'P' && a.exportedFacts[f] && a.pulledWords[f.word.kind] > 0
		return excused[f] || isPinOfNoWord || isPinOfRewordedExport ||
			wasTakenOut || isReplaced || w.isForfeit(f) || w.isCutOnACopy(a, f)
	})
}

// isForfeit reports whether a pin, a split or a join has been exported, and its sentence changed since.
func (w *world) isForfeit(f fact) bool {
	for name, word := range w.placeOf {
		if name[0] == 'S' && word.isCopy(f.word) && f.name[0] == 'P' {
			return true // a pin may go when its word is respelt
		}
	}
	isWeak := strings.HasPrefix(f.name, "P") || f.name == "starts" || f.name == "continues"
	if !label.MatchString(f.name) && w.isConfusable(f.word) {
		return true
	}
	isExported := w.annotators[0].exportedFacts[f] || w.annotators[1].exportedFacts[f]
	return isWeak && isExported && (w.haveClashed(w.relatedKinds([]int{f.word.kind})) || w.wasRemoved(f))
}

// wasRemoved reports whether either annotator has done away with a fact.
func (w *world) wasRemoved(f fact) bool {
	for _, e := range w.edits {
		if slices.Contains(e.removed, f) {
			return true
		}
	}
	return false
}

// isCutOnACopy reports whether a join or a split may have lost its sentence among copies, and
// one of those is joined or split in the same way. It then needs no report.
func (w *world) isCutOnACopy(a *annotator, f fact) bool {
	isChanged := func(kind int) bool { return w.shuffles[kind]+w.rewrites[kind] > 0 }
	if f.name != "starts" && f.name != "continues" || !slices.ContainsFunc(w.relatedKinds([]int{f.word.kind}), isChanged) {
		return false
	}
	for shown := range a.facts {
		if shown.name == f.name && shown.word != f.word && shown.word.isCopy(f.word) {
			return true
		}
	}
	return false
}
