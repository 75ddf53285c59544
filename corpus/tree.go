package corpus

import (
	"iter"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/brackets"
	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// A Tree is a phrase, a word or an empty element.
type Tree struct {
	// Label is a phrase's category or a word's tag, without its function.
	Label string
	// Function is what follows the category: SUJ, A_OBJ, SUJ/OBJ, or in Penn
	// files SBJ-1 and =2.
	Function string
	// Word is a word's form. The parts of a compound are joined by underscores.
	Word string
	// Lemma, Subcat and Morph are a word's features, as the FTB's XML writes
	// them, in the formats that have them.
	Lemma, Subcat, Morph string
	// Children are the constituents of a phrase.
	Children []*Tree
	// Parts are the components of a compound, which counts as one word.
	Parts []*Tree
	// Empty marks a leaf that stands for no word of the sentence: a trace, the
	// unwritten half of a contraction, a phrase without children, a CODE note.
	Empty bool

	key format.Key // the node's place in the sentence's source, if it was read from there
}

// IsWord reports whether t is a word of the sentence. In a damaged sentence a
// word may lack its form or its tag.
func (t *Tree) IsWord() bool { return len(t.Children) == 0 && !t.Empty }

// All yields t and the nodes under it, each before its children. It does not
// enter compounds.
func (t *Tree) All() iter.Seq[*Tree] {
	return func(yield func(*Tree) bool) { t.walk(yield) }
}

func (t *Tree) walk(yield func(*Tree) bool) bool {
	if !yield(t) {
		return false
	}
	for _, c := range t.Children {
		if !c.walk(yield) {
			return false
		}
	}
	return true
}

// Words returns the words under t, in order.
func (t *Tree) Words() []*Tree { return t.appendWords(nil) }

func (t *Tree) appendWords(words []*Tree) []*Tree {
	if t.IsWord() {
		return append(words, t)
	}
	for _, c := range t.Children {
		words = c.appendWords(words)
	}
	return words
}

// Clone returns a deep copy of t, whose nodes remember their place in the source.
func (t *Tree) Clone() *Tree {
	c := *t
	c.Children = cloneAll(t.Children)
	c.Parts = cloneAll(t.Parts)
	return &c
}

func cloneAll(trees []*Tree) []*Tree {
	if trees == nil {
		return nil
	}
	out := make([]*Tree, len(trees))
	for i, t := range trees {
		out[i] = t.Clone()
	}
	return out
}

// String writes t as brackets on one line, a compound as one word.
func (t *Tree) String() string {
	var b strings.Builder
	t.write(&b)
	return b.String()
}

func (t *Tree) write(b *strings.Builder) {
	b.WriteByte('(')
	b.WriteString(brackets.Label(t.Label, t.Function))
	if len(t.Children) == 0 && t.Word != "" {
		b.WriteByte(' ')
		b.WriteString(brackets.Escape(t.Word))
	}
	for _, c := range t.Children {
		b.WriteByte(' ')
		c.write(b)
	}
	b.WriteByte(')')
}
