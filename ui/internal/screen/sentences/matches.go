package sentences

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A matchCache holds the nodes that the filter's tree pattern matches in the trees on
// screen. A pattern can take any time on one tree, so drawing only reads the cache.
type matchCache struct {
	pattern string
	nodes   map[*corpus.Tree][]*corpus.Tree

	// A tree that takes too long is searched in the background.
	slowTree *corpus.Tree
	search   screen.Task
}

// Matches returns the nodes that the filter's pattern matches in a tree, or nil until they are known.
func (s *Screen) Matches(tree *corpus.Tree) []*corpus.Tree { return s.matches.nodes[tree] }

// MatchVisibleRows finds the matches in the rows that a window of that height may show next.
func (s *Screen) MatchVisibleRows(height int) {
	// Scrolling through slow trees pays this limit at every key, so it is short.
	const limit = 30 * time.Millisecond
	var trees []*corpus.Tree
	if s.query.HasPattern() {
		row := s.list.Selected()
		above := s.rows[max(0, row-height):row]
		for _, index := range slices.Concat(s.Upcoming(height), above) {
			trees = append(trees, s.host.Workspace().Sentences.Entry(index).Tree)
		}
	}
	s.findMatches(trees, limit)
}

// MatchOpenTree finds the matches in the one tree that another screen shows. It may be nil.
func (s *Screen) MatchOpenTree(tree *corpus.Tree) {
	var trees []*corpus.Tree
	if tree != nil {
		trees = append(trees, tree)
	}
	s.findMatches(trees, screen.LongestPause)
}

// findMatches searches trees in order, and forgets the matches in all other trees. When the
// time limit is reached, it goes on with the current tree in the background.
func (s *Screen) findMatches(trees []*corpus.Tree, limit time.Duration) {
	cache := &s.matches
	if s.query.Pattern() != cache.pattern {
		cache.search.Stop()
		cache.pattern = s.query.Pattern()
		cache.nodes = map[*corpus.Tree][]*corpus.Tree{}
	}
	if !s.query.HasPattern() {
		return
	}
	maps.DeleteFunc(cache.nodes, func(tree *corpus.Tree, _ []*corpus.Tree) bool {
		return !slices.Contains(trees, tree)
	})
	if cache.search.Running() && slices.Contains(trees, cache.slowTree) {
		return
	}
	cache.search.Stop()
	ctx, cancel := context.WithTimeout(s.host.Context(), limit)
	defer cancel()
	for _, tree := range trees {
		if _, known := cache.nodes[tree]; known {
			continue
		}
		nodes, err := s.query.Nodes(ctx, tree)
		if err != nil {
			s.findMatchesLater(tree)
			return
		}
		cache.nodes[tree] = nodes
	}
}

func (s *Screen) findMatchesLater(tree *corpus.Tree) {
	q := s.query
	s.matches.slowTree = tree
	s.matches.search.Start(s.host, func(ctx context.Context) screen.Result {
		nodes, _ := q.Nodes(ctx, tree) // it fails only if cancelled, and the result is then dropped
		return func() {
			s.matches.nodes[tree] = nodes
			s.links.MatchesFound()
		}
	})
}

// markedWords returns the words of a sentence, with a span for each word and for each space
// between two. The words that the filter matches are highlighted. firstMatch is the index of the
// first such span, or -1.
func (s *Screen) markedWords(e *entry.Entry) (line tty.Line, firstMatch int) {
	firstMatch = -1
	isMatch := s.query.Marks(e, s.Matches(e.Tree))
	for i, word := range e.Words() {
		style := tty.Plain
		if isMatch[i] {
			style = tty.Lit
			if firstMatch < 0 {
				firstMatch = len(line)
			}
		}
		line = append(line, tty.Span{Text: word, Style: style}, tty.Span{Text: " "})
	}
	if len(line) == 0 {
		return widget.Cell(strings.Join(text.Fields(e.Source), " "), tty.Faint), -1
	}
	return line[:len(line)-1], firstMatch
}

// textCell returns markedWords, without the start of the sentence if the first match would
// otherwise not fit in width.
func (s *Screen) textCell(e *entry.Entry, width int) tty.Line {
	const spansBefore = 4 // two words, each with its space
	line, firstMatch := s.markedWords(e)
	if firstMatch < 0 || line[:firstMatch+1].Width() < width {
		return line
	}
	return append(widget.Cell("… ", tty.Faint), line[max(0, firstMatch-spansBefore):]...)
}
