package machine

import (
	"fmt"
	"slices"
	"strings"
)

// A fact is one correction: its label must be on its word, or on the sentence that has that word.
type fact struct {
	// name is a label, a mark, starts or continues. Only a label is unique.
	name string
	word *word
}

// Each word either starts its sentence or continues it, which is how splits and joins are facts.
const (
	starts    = "starts"
	continues = "continues"
)

func (f fact) isUnique() bool   { return label.MatchString(f.name) }
func (f fact) isPin() bool      { return strings.HasPrefix(f.name, "P") }
func (f fact) isBoundary() bool { return f.name == starts || f.name == continues }

// An edit is one step of an annotator's history.
type edit struct {
	made []fact
	// removed are the facts that its author saw and did away with.
	removed []fact
	// brought is what a merge added to its author's knowledge.
	brought []*event
	isMerge bool
	// endsConflict is set if it let another edit apply. Once both are exported, undoing
	// this one need not restore the earlier screen.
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
	// doubtful has the edits that came in a merge that was later undone or redone. The model
	// does not work out whether they count.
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

// An activity says whether an edit counts.
type activity int

const (
	undone activity = iota
	// uncertain: two people have undone or redone it, in an order that depends on how they merged.
	uncertain
	active
)

func (k *knowledge) activities() map[*edit]activity {
	activities := map[*edit]activity{}
	undoneBy := map[*edit]*annotator{}
	for _, e := range k.events {
		_, isMade := activities[e.edit]
		wasUncertain := isMade && activities[e.edit] == uncertain
		wasUndoneByOther := undoneBy[e.edit] != nil && undoneBy[e.edit] != e.by
		switch {
		case k.doubtful[e.edit], wasUncertain, wasUndoneByOther:
			activities[e.edit] = uncertain
		case e.isUndo:
			activities[e.edit] = undone
			undoneBy[e.edit] = e.by
		default:
			activities[e.edit] = active
		}
	}
	return activities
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
	latest *version
	// kinds counts the different sentences made so far, and renames the files renamed upstream.
	kinds, renames int
	// isMade has the unique facts that some edit has made.
	isMade map[fact]bool
	// wordOf gives the word of each unique label.
	wordOf     map[string]*word
	marks      []fact
	edits      map[string]*edit // by their ids in the journal
	workByKind map[int][]touch  // by kind of sentence
	// together has, for a word, others that have been in one sentence with it.
	together map[*word][]*word
	// movedByChoice has the labels and marks that someone put on another sentence, by accepting an offer.
	movedByChoice map[string]bool
	// copies counts the sentences of each kind that were made.
	copies map[int]int
	// shuffles counts, by kind, the times that a sentence was inserted, deleted or moved upstream.
	shuffles map[int]int
	// rewrites counts, by kind, the times that a sentence was changed in the files.
	rewrites map[int]int
}

func (w *world) newLabel(prefix string, on *word) string {
	name := fmt.Sprint(prefix, len(w.wordOf))
	w.wordOf[name] = on
	return name
}

func (w *world) putTogether(words []*word) {
	for i := 1; i < len(words); i++ {
		w.together[words[i]] = append(w.together[words[i]], words[i-1])
		w.together[words[i-1]] = append(w.together[words[i-1]], words[i])
	}
}

// touch notes that someone has worked on an aspect of the sentences that have some words.
func (w *world) touch(by, aspect string, words ...*word) {
	for _, word := range words {
		if t := (touch{by, aspect}); !slices.Contains(w.workByKind[word.kind], t) {
			w.workByKind[word.kind] = append(w.workByKind[word.kind], t)
		}
	}
}
