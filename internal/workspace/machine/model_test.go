package machine

import (
	"fmt"
	"slices"
)

// A fact is one correction: its label must be on its word, or on the sentence that has that word.
type fact struct {
	// name is the label, or "discarded", "flagged" or "reviewed", or "starts" or "continues"
	// for the first word after a split or a join. Those are not unique.
	name string
	word *word
}

// An edit is one step of an annotator's history.
type edit struct {
	made []fact
	// removed are the facts that its author saw and did away with.
	removed []fact
	// brought is what a merge added to its author's knowledge.
	brought []*event
	isMerge bool
	// endsConflict is set if it made room for another edit, which an export may then write over it.
	endsConflict bool
}

// An event is an edit being made, undone or redone.
type event struct {
	edit   *edit
	by     *annotator
	isUndo bool
}

// knowledge is what an annotator's journal has been told.
type knowledge struct {
	events []*event // in the order in which each author made them
	// doubtful has the edits that an undone merge had a say in. The model does not follow them.
	doubtful map[*edit]bool
}

// learn adds what another knows, and returns what was new.
func (k *knowledge) learn(other *knowledge) (news []*event) {
	for _, e := range other.events {
		if !slices.Contains(k.events, e) {
			news = append(news, e)
		}
	}
	k.events = append(k.events, news...)
	for e := range other.doubtful {
		k.doubtful[e] = true
	}
	return news
}

// A standing says whether an edit counts.
type standing int

const (
	undone standing = iota
	// maybe: two people have undone or redone it, in an order that depends on how they merged.
	maybe
	stands
)

func (k *knowledge) standings() map[*edit]standing {
	standings := map[*edit]standing{}
	undoneBy := map[*edit]*annotator{}
	for _, e := range k.events {
		_, isMade := standings[e.edit]
		switch {
		case k.doubtful[e.edit], isMade && standings[e.edit] == maybe, undoneBy[e.edit] != nil &&
			undoneBy[e.edit] != e.by:
			standings[e.edit] = maybe
		case e.isUndo:
			standings[e.edit], undoneBy[e.edit] = undone, e.by
		default:
			standings[e.edit] = stands
		}
	}
	return standings
}

// A touch is someone's work on a kind of sentence.
type touch struct {
	by string
	// aspect is what it changed, such as the tag of one word. It is empty if it can clash with anything.
	aspect string
}

// A world is the reference model.
type world struct {
	annotators [2]*annotator
	// latest is the version in the repository.
	latest         *version
	kinds, renames int
	// isMade has the unique facts that some edit has made.
	isMade map[fact]bool
	// placeOf gives the word of each unique label.
	placeOf map[string]*word
	marks   []fact
	edits   map[string]*edit // by their ids in the journal
	touches map[int][]touch  // by kind of sentence
	// together has, for a word, others that have been in one sentence with it.
	together map[*word][]*word
	// transplanted has the labels and marks that someone put on another sentence, by a choice.
	transplanted map[string]bool
	// These count, by kind of sentence, the copies that were made, the times that one was
	// inserted, deleted or moved upstream, and the times that one was changed in the files.
	copies, shuffles, rewrites map[int]int
}

func (w *world) newLabel(prefix string, on *word) string {
	name := fmt.Sprint(prefix, len(w.placeOf))
	w.placeOf[name] = on
	return name
}

func (w *world) putTogether(words []*word) {
	for i := 1; i < len(words); i++ {
		w.together[words[i]] = append(w.together[words[i]], words[i-1])
		w.together[words[i-1]] = append(w.together[words[i-1]], words[i])
	}
}

// isConfusable reports whether the files may no longer show which copy of a sentence is
// which: one was deleted and another changed to look like it, say. That takes two changes
// to the copies from outside, of which one is more than a new tree. A correction may then be
// on any of them, as the shortest explanation of the difference has it.
func (w *world) isConfusable(of *word) bool {
	shuffles := w.shufflesOfCopies() // of any kind, since those make false landmarks for others
	return slices.ContainsFunc(w.relatedKinds([]int{of.kind}), func(kind int) bool {
		// Two renamed files may also have come to look like each other.
		isShuffled := shuffles > 0 && (shuffles+w.rewrites[kind] > 1 || w.renames > 1)
		isReworded := func(a *annotator) bool { return a != nil && a.pulledWords[kind] > 0 && a.pulled[kind] > 1 }
		return w.copies[kind] > 1 && (isShuffled || slices.ContainsFunc(w.annotators[:], isReworded))
	})
}

// shufflesOfCopies counts the times that a sentence with a copy was inserted, deleted or moved upstream.
func (w *world) shufflesOfCopies() (shuffles int) {
	for kind, n := range w.shuffles {
		if w.copies[kind] > 1 {
			shuffles += n
		}
	}
	return shuffles
}

func (w *world) touch(by, aspect string, words ...*word) {
	for _, word := range words {
		if t := (touch{by, aspect}); !slices.Contains(w.touches[word.kind], t) {
			w.touches[word.kind] = append(w.touches[word.kind], t)
		}
	}
}

// haveClashed reports whether two people have changed the same thing in some kinds of sentence.
func (w *world) haveClashed(kinds []int) bool {
	var all []touch
	for _, kind := range kinds {
		all = append(all, w.touches[kind]...)
	}
	for _, a := range all {
		for _, b := range all {
			if a.by != b.by && (a.aspect == b.aspect || a.aspect == "") {
				return true
			}
		}
	}
	return false
}
