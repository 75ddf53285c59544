package history

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// parse reads a source in the format of the file at a place. It returns nil if that file could not hold it.
func (h *History) parse(place int, source journal.Source) *corpus.Sentence {
	if place == nowhere || source == "" {
		return nil
	}
	original := h.originals[place]
	if sameText(source, journal.Source(original.Source)) {
		return original
	}
	s, _ := original.WithSource(likeNewlines(string(source), original.Source))
	return s
}

// parseOnce is like parse, but spares a commit reading again the sentences that it was given.
func (h *History) parseOnce(place int, source journal.Source) *corpus.Sentence {
	s := h.justParsed[source]
	if s != nil && place != nowhere && s.Line == h.originals[place].Line && s.File == h.originals[place].File {
		return s
	}
	return h.parse(place, source)
}

// read is like parse, but always returns a sentence to show: one in any format or, failing
// that, one with an empty tree.
func (h *History) read(place int, source journal.Source) *corpus.Sentence {
	if s := h.parse(place, source); s != nil {
		return s
	}
	if f, err := corpus.Read("journal", strings.NewReader(string(source))); err == nil {
		return f.Sentences[0]
	}
	return &corpus.Sentence{File: &corpus.File{}, Source: string(source), Tree: &corpus.Tree{Empty: true}}
}

// sameText compares two sources. It ignores line endings, which git may convert.
func sameText(a, b journal.Source) bool {
	unix := func(s journal.Source) string { return strings.ReplaceAll(string(s), "\r\n", "\n") }
	return a == b || len(a) != len(b) && unix(a) == unix(b)
}

// likeNewlines gives a source the line endings of the original, since the file may
// have been converted after the edit.
func likeNewlines(source, original string) string {
	hasCRLF := strings.Contains(source, "\r\n")
	wantsCRLF := strings.Contains(original, "\r\n")
	switch {
	case hasCRLF == wantsCRLF || !strings.Contains(original, "\n"):
		return source
	case hasCRLF:
		return strings.ReplaceAll(source, "\r\n", "\n")
	}
	return strings.ReplaceAll(source, "\n", "\r\n")
}

func wordsOf(s *corpus.Sentence) []string {
	var words []string
	for _, w := range s.Tree.Words() {
		words = append(words, w.Word)
	}
	return words
}

// wordsOfSnapshot returns the words of the sentences that are present, read in the format of the file at a place.
func (h *History) wordsOfSnapshot(place int, snap snapshot) (all []string) {
	for _, s := range snap {
		if s.present {
			all = append(all, wordsOf(h.read(place, s.source))...)
		}
	}
	return all
}
