package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
)

// An Edit is a sentence being changed: a clone of its tree, with the operations on it.
type Edit struct {
	edit.Editor
	Tree *corpus.Tree

	entry  *Entry
	clones map[*corpus.Tree]*corpus.Tree
	pinned []*corpus.Tree
}

// Edit begins to change a sentence. Nothing is saved before Save.
func (w *Workspace) Edit(e *Entry) *Edit {
	x := &Edit{Editor: w.editor(e.Sentence), entry: e}
	x.Tree, x.clones = edit.Clone(e.Tree)
	return x
}

func (w *Workspace) editor(s *corpus.Sentence) edit.Editor {
	return edit.Editor{Usage: w.Usage(), Profile: cmp.Or(w.checker.ProfileOf(s.File), w.Profile), Format: s.File.Format}
}

// Node returns the clone of a node of the sentence's tree.
func (x *Edit) Node(original *corpus.Tree) *corpus.Tree { return x.clones[original] }

// Pin has the parsers keep a node of the clone, as it is when the edit is saved.
func (x *Edit) Pin(node *corpus.Tree) { x.pinned = append(x.pinned, node) }

// Save makes an edit a correction.
func (w *Workspace) Save(x *Edit, what string) (Outcome, error) {
	e := x.entry
	next, err := e.withTree(x.Tree)
	if err != nil {
		return Outcome{}, err
	}
	spans := span.Of(x.Tree)
	for _, n := range x.pinned {
		if s, ok := spans[n]; ok && n.IsWord() {
			next.Pins = pin.Add(next.Pins, pin.New(pin.Tag, s, n.Label))
		} else if ok && n != x.Tree && n.Label != "" && s.Start < s.End {
			next.Pins = pin.Add(next.Pins, pin.New(pin.Bracket, s, n.Label))
		}
	}
	if hasBrokenMarkup(e.Sentence) && !hasBrokenMarkup(next.Sentence) {
		what += ", and mend the markup as shown"
	}
	return w.SaveState(e, next, what)
}

func (s State) withTree(tree *corpus.Tree) (State, error) {
	sentence, err := s.WithTree(tree)
	if err != nil {
		return State{}, fmt.Errorf("not saved: %w", err)
	}
	s.Sentence, s.Pins = sentence, pin.Carry(s.Pins, s.Tree, tree)
	return s, nil
}

func hasBrokenMarkup(s *corpus.Sentence) bool {
	return slices.ContainsFunc(s.Problems, func(p corpus.Problem) bool { return p.Kind == corpus.Malformed || p.Kind == corpus.FloatingText })
}

// SaveState gives a sentence another text, pins, mark or note.
func (w *Workspace) SaveState(e *Entry, next State, what string) (Outcome, error) {
	if sameState(e.State, next) {
		return Outcome{}, errors.New("nothing has changed")
	}
	return w.replace(what, []*Entry{e}, next)
}

// Retag gives a word a tag, and pins it for the parsers.
func (w *Workspace) Retag(index, word int, tag string) (Outcome, error) {
	x := w.Edit(w.Entry(index))
	node := x.Tree.Words()[word]
	what := fmt.Sprintf("retag %s %s → %s", text.Quote(node.Word), cmp.Or(node.Label, "untagged"), tag)
	x.Pin(node)
	if node.Label == tag {
		what = fmt.Sprintf("pin %s as %s", text.Quote(node.Word), tag)
	} else {
		x.Retag(node, tag)
	}
	return w.Save(x, what)
}

// RankTags lists the tags for one of the words, likeliest first: those in
// proposed, then the others by the corpus's usage.
func (w *Workspace) RankTags(words []*corpus.Tree, word int, proposed []string) []string {
	u := w.Usage()
	return edit.Editor{Usage: u}.RankTags(labels(w.Profile.Tags, u.Tags()), words, word, proposed)
}

// RankPhrases lists the labels for a phrase over some nodes, likeliest first.
func (w *Workspace) RankPhrases(children []*corpus.Tree, proposed []string) []string {
	u := w.Usage()
	ranked := u.RankPhrases(labels(w.Profile.Phrases, u.Phrases()), children)
	slices.SortStableFunc(ranked, func(a, b string) int {
		return slices.Index(append(proposed, a), a) - slices.Index(append(proposed, b), b)
	})
	return ranked
}

// labels returns those of the scheme or, for a corpus in a scheme of its own,
// those that it uses.
func labels(scheme map[string]string, used []string) []string {
	own := slices.DeleteFunc(slices.Clone(used), func(l string) bool { _, ok := scheme[l]; return ok })
	if len(own) > len(scheme)/2 && 2*len(own) > len(used) {
		return used
	}
	return slices.Sorted(maps.Keys(scheme))
}

// Preview returns a sentence as it would be with another source text, unparsed.
func (w *Workspace) Preview(e *Entry, source string) (*Entry, error) {
	s, err := e.WithSource(source)
	if err != nil {
		return nil, err
	}
	return w.newEntry(e, State{s, pin.Carry(e.Pins, e.Tree, s.Tree), e.Mark, e.Note}), nil
}

// Split makes two sentences of one, the second starting at a word.
func (w *Workspace) Split(e *Entry, word int) (Outcome, error) {
	tree := e.Tree.Clone()
	rest, err := edit.Split(tree, word)
	if err != nil {
		return Outcome{}, err
	}
	unpinned := State{Sentence: e.Sentence, Mark: e.Mark, Note: e.Note}
	first, err := unpinned.withTree(tree)
	if err != nil {
		return Outcome{}, err
	}
	second, err := e.WithTree(rest)
	if err == nil {
		second, err = second.WithSource(renumber(second, history.PieceSuffix(e.Original, e.piece), w.freeSuffix(e)))
	}
	if err != nil {
		return Outcome{}, fmt.Errorf("not saved: %w", err)
	}
	first.Pins = pin.Shift(e.Pins, 0, word)
	last := State{Sentence: second, Pins: pin.Shift(e.Pins, -word, e.Length-word)}
	return w.replace("split the sentence before "+text.Quote(e.Words()[word]), []*Entry{e}, first, last)
}

// freeSuffix returns that of the next piece of a sentence.
func (w *Workspace) freeSuffix(e *Entry) string {
	return history.PieceSuffix(e.Original, len(w.layout.Load().indices(e.place)))
}

var numbers = map[corpus.Format]*regexp.Regexp{
	corpus.FTB:   regexp.MustCompile(`^(<SENT[^>]*\snb\s*=\s*["'][^"']*)(["'])`),
	corpus.Tiger: regexp.MustCompile(`(\s(?:id|idref|root)\s*=\s*["'][^"']*)(["'])`),
}

// renumber gives the second half of a split sentence ids of its own.
func renumber(s *corpus.Sentence, old, suffix string) string {
	re := numbers[s.File.Format]
	if re == nil {
		return s.Source
	}
	return re.ReplaceAllStringFunc(s.Source, func(attribute string) string {
		end := len(attribute) - 1
		return strings.TrimSuffix(attribute[:end], old) + suffix + attribute[end:]
	})
}

// Join makes one sentence of an entry and the next.
func (w *Workspace) Join(e *Entry) (Outcome, error) {
	all := w.Entries()
	i := slices.IndexFunc(all, func(other *Entry) bool { return other.Index == e.Index })
	if i < 0 || i+1 == len(all) || all[i+1].File != e.File {
		return Outcome{}, errors.New("this is the last sentence of its file")
	}
	next := all[i+1]
	s, err := e.Joined(next.Sentence)
	if err != nil {
		return Outcome{}, err
	}
	pins := slices.Concat(e.Pins, pin.Shift(next.Pins, e.Length, e.Length+next.Length))
	joined := State{s, pins, cmp.Or(e.Mark, next.Mark), history.JoinNotes(e.Note, next.Note)}
	return w.replace("join "+next.ID+" to "+e.ID, []*Entry{e, next}, joined)
}
