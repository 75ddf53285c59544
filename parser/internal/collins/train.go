package collins

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/parser/internal/lexicon"
)

// A Variant is what sets one model apart from the others.
type Variant struct {
	// Bigram conditions a modifier on the label of the one before it (Arun, eq.
	// 4.29), and not only on its class (eq. 4.28).
	Bigram bool
}

// A Model is a trained grammar. It is safe for concurrent use.
type Model struct {
	Variant
	symbols
	lexicon *lexicon.Lexicon
	frames  []frameSet

	heads     tally[headEvent]
	modifiers tally[modifierEvent]
	sisters   tally[sisterEvent]

	estimates
}

// Train counts the events of the trees, which must hold only tagged words and
// labelled phrases.
func Train(ctx context.Context, trees []*corpus.Tree, p *profile.Profile, v Variant) (*Model, error) {
	t := trainer{Model: &Model{Variant: v, symbols: newSymbols(p), frames: []frameSet{{}}}, frameID: map[frameSet]frame{{}: 0}}
	if err := t.collectSymbols(trees); err != nil {
		return nil, err
	}
	for _, tree := range trees {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		root := t.count(tree)
		t.modifiers.add(modifierEvent{state: rootState, modifier: root.modifier})
		t.sisters.add(sisterEvent{top, start, root.label})
	}
	if len(t.frames) > 1<<frameBits {
		return nil, fmt.Errorf("more than %d subcat frames: mark fewer arguments in the profile", 1<<frameBits)
	}
	t.heads.index, t.modifiers.index, t.sisters.index = nil, nil, nil
	t.estimate()
	return t.Model, nil
}

var rootState = state{parent: top, head: top, prev: start}

type trainer struct {
	*Model
	frameID    map[frameSet]frame
	lexemeOf   map[spelling]lexeme
	byFunction bool
}

// A spelling is a word and its tag as the corpus writes them.
type spelling struct{ word, tag string }

// collectSymbols numbers the labels and the words, and trains the lexicon.
func (t *trainer) collectSymbols(trees []*corpus.Tree) error {
	type use struct {
		spelling
		initial bool
	}
	uses, tags, phrases := map[use]int{}, map[string]bool{}, map[string]bool{}
	words, withFunction := map[string]bool{"": true}, 0 // "" sorts first, as unknown
	for _, tree := range trees {
		initial, marked := true, false
		for n := range tree.All() {
			if !n.IsWord() {
				phrases[n.Label] = true
				marked = marked || t.profile.HasArgumentFunction(n)
				continue
			}
			uses[use{spelling{n.Word, n.Label}, initial}]++
			initial = initial && !hasLetter(n.Word)
		}
		withFunction += int(bit(marked))
	}
	for u := range uses {
		tags[t.private(u.tag, u.word)], words[wordKey(u.word)] = true, true
	}
	t.byFunction = 4*withFunction > len(trees)
	t.names, t.tags = slices.Concat(slices.Sorted(maps.Keys(tags)), slices.Sorted(maps.Keys(phrases))), len(tags)
	switch {
	case len(phrases) == 0:
		return errors.New("no tree has a phrase to learn from")
	case len(t.names) > maxLabels:
		return fmt.Errorf("%d different tags and phrase labels; the limit is %d", len(t.names), maxLabels)
	}
	t.words = slices.Sorted(maps.Keys(words))
	t.index()

	numbered := map[lexicon.Use]int{}
	t.lexemeOf = map[spelling]lexeme{}
	for u, n := range uses {
		lex := lexeme{t.wordID[wordKey(u.word)], t.tagID[t.private(u.tag, u.word)]}
		t.lexemeOf[u.spelling] = lex
		numbered[lexicon.Use{Word: text.Key(u.word), Tag: int(lex.tag), Initial: u.initial}] += n
	}
	t.lexicon = lexicon.Train(numbered, t.tags)
	return nil
}

func hasLetter(word string) bool { return strings.ContainsFunc(word, unicode.IsLetter) }

// A constituent is what a phrase needs to know of a child.
type constituent struct {
	modifier
	hasVerb bool
}

// count records the events of a subtree.
func (t *trainer) count(n *corpus.Tree) constituent {
	if n.IsWord() {
		lex := t.lexemeOf[spelling{n.Word, n.Label}]
		return constituent{modifier{label: lex.tag, lexeme: lex}, t.isVerb[lex.tag]}
	}
	h := t.profile.Head(n)
	arguments := t.profile.MarkArguments(n, h, t.byFunction)
	phrase := constituent{modifier: modifier{label: t.phraseID[n.Label]}}
	children, prev := make([]constituent, len(n.Children)), start
	for i, c := range n.Children {
		children[i] = t.count(c)
		children[i].argument = arguments[i]
		phrase.hasVerb = phrase.hasVerb || children[i].hasVerb
		t.sisters.add(sisterEvent{phrase.label, prev, children[i].label})
		prev = children[i].label
	}
	t.sisters.add(sisterEvent{phrase.label, prev, stop})
	phrase.lexeme = children[h].lexeme
	event := headEvent{parent: phrase.label, head: children[h].label, lexeme: phrase.lexeme}
	slices.Reverse(children[:h])
	event.frames[right] = t.countSide(event, right, children[h+1:])
	event.frames[left] = t.countSide(event, left, children[:h])
	t.heads.add(event)
	return phrase
}

// countSide records the modifiers of one side, given outward from the head, and
// returns the side's frame.
func (t *trainer) countSide(h headEvent, side side, modifiers []constituent) frame {
	var required frameSet
	for i, m := range modifiers {
		if m.argument {
			required, modifiers[i].argument = required.with(m.label)
		}
	}
	whole := t.frameOf(required)
	s := state{parent: h.parent, head: h.head, prev: start, frame: whole, side: side}
	for _, m := range modifiers {
		t.modifiers.add(modifierEvent{s, h.lexeme, m.modifier})
		if m.argument {
			required, _ = required.without(m.label)
		}
		s = t.after(s, m.label, m.hasVerb, t.frameOf(required))
	}
	t.modifiers.add(modifierEvent{s, h.lexeme, modifier{label: stop}})
	return whole
}

func (t *trainer) frameOf(set frameSet) frame {
	id, ok := t.frameID[set]
	if !ok {
		id = frame(len(t.frames))
		t.frames, t.frameID[set] = append(t.frames, set), id
	}
	return id
}

// after returns the state that follows a modifier.
func (m *Model) after(s state, modifier label, hasVerb bool, remaining frame) state {
	s.prev, s.frame, s.verb = modifier, remaining, s.verb || hasVerb
	if !m.Bigram {
		s.prev = m.class[modifier]
	}
	return s
}
