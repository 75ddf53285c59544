package workspace

import (
	"hash/fnv"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/check"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/transform"
	"github.com/ftbtui/ftbtui/parser"
)

// A Status sums up a sentence. Where several apply, it is the first.
type Status uint8

// The statuses.
const (
	Discarded Status = iota
	Error
	Corrected
	Warning
	Clean
)

// StatusNames names the statuses, in their order.
var StatusNames = []string{"discarded", "error", "corrected", "warning", "clean"}

func (s Status) String() string { return StatusNames[s] }

// An Entry is a sentence at one moment.
type Entry struct {
	Index int
	// Sentence is the sentence with its corrections, and Original without.
	*corpus.Sentence
	Original *corpus.Sentence
	Status   Status
	Findings []check.Finding // worst first
	Length   int
	// Fixed lists the words whose tags the parsers must keep, in order.
	Fixed []int
	// Parses has one for each column, or nil while it is not known.
	Parses []*Parse
	// Searchable is the words as text.Searchable gives them.
	Searchable string

	fold int
}

func (w *Workspace) newEntry(i int, s *corpus.Sentence, fixed []int) *Entry {
	forms := transform.Forms(s.Tree)
	e := &Entry{
		Index: i, Sentence: s, Original: w.originals[i], Length: len(forms), Parses: make([]*Parse, len(w.columns)),
		Fixed:      slices.DeleteFunc(slices.Clone(fixed), func(n int) bool { return n < 0 || n >= len(forms) }),
		Searchable: text.Searchable(forms...), Findings: w.checker.Check(s, w.originals[i]),
	}
	// A corrected sentence stays with the models that did not see its original.
	if e.fold = foldOf(e.Searchable); s != e.Original {
		e.fold = foldOf(text.Searchable(transform.Forms(e.Original.Tree)...))
	}
	switch {
	case check.Discards(e.Findings):
		e.Status = Discarded
	case len(e.Findings) > 0 && e.Findings[0].Kind.IsError():
		e.Status = Error
	case e.IsCorrected():
		e.Status = Corrected
	case len(e.Findings) > 0:
		e.Status = Warning
	default:
		e.Status = Clean
	}
	return e
}

// folds is the number of models of each kind. Each is trained without one fold,
// and parses that fold.
const folds = 5

// foldOf goes by a sentence's words, so that its copies share its fold.
func foldOf(searchable string) int {
	h := fnv.New32a()
	h.Write([]byte(searchable))
	return int(h.Sum32() >> 8 % folds)
}

// IsCorrected reports whether an export would change the sentence.
func (e *Entry) IsCorrected() bool { return e.Source != e.Original.Source }

// Tokens returns what the parsers get: the words, and of the gold tree only the
// fixed tags and those of words that have lost their form.
func (e *Entry) Tokens() []parser.Token { return tokensOf(e.Tree, e.Fixed) }

func tokensOf(tree *corpus.Tree, fixed []int) []parser.Token {
	words := tree.Words()
	tokens := make([]parser.Token, len(words))
	for i, w := range words {
		if tokens[i].Word = w.Word; w.Word == "" || slices.Contains(fixed, i) {
			tokens[i].Tag = w.Label
		}
	}
	return tokens
}

// Lost stands on screen for a word that has no form.
const Lost = "∅"

// Words returns the forms of the sentence's words, with Lost where there is none.
func (e *Entry) Words() []string {
	forms := transform.Forms(e.Tree)
	for i, f := range forms {
		if f == "" {
			forms[i] = Lost
		}
	}
	return forms
}

// Text returns the words with a space between them.
func (e *Entry) Text() string { return strings.Join(e.Words(), " ") }
