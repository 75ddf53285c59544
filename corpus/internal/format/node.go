package format

import (
	"iter"
	"strings"
)

// A Node is a phrase, a word or an empty element. The fields from Label to Empty
// mean the same as in corpus.Tree.
type Node struct {
	Label, Function      string
	Word                 string
	Lemma, Subcat, Morph string
	Children, Parts      []*Node
	Empty                bool

	// Key identifies the place in the source that the node was read from. An edited
	// copy keeps it, which is how a writer finds the node's old text.
	Key Key
	// Extent is set only on the nodes that a [Builder] made.
	Extent Extent
}

// A Key is 1 plus the offset at which a node starts in its sentence's text, or [NoKey].
type Key int32

// NoKey is the key of a node that is not in the source.
const NoKey Key = 0

// KeyAt returns the key of the node that starts at an offset.
func KeyAt(offset int) Key { return Key(offset + 1) }

// Offset returns the offset at which the node starts, or -1 for NoKey.
func (k Key) Offset() int { return int(k) - 1 }

// An Extent gives the offsets of a node in its sentence's text.
type Extent struct {
	Start      int
	OpenEnd    int // after the opening tag, or after the bracket's label
	CloseStart int // equal to End if there is no closing tag or bracket
	End        int
	// Before is the length of any text before Start that belongs to the node,
	// such as a word that has slipped out of its element.
	Before int
}

// HasOpening reports whether the node has an opening tag or bracket. Bare text has none.
func (x Extent) HasOpening() bool { return x.OpenEnd > x.Start }

// HasClosing reports whether the node has a closing tag or bracket.
func (x Extent) HasClosing() bool { return x.CloseStart < x.End }

// IsWord reports whether n is a word of the sentence.
func (n *Node) IsWord() bool { return len(n.Children) == 0 && !n.Empty }

// IsCompound reports whether n is a word that has parts.
func (n *Node) IsCompound() bool { return len(n.Parts) > 0 }

// Nested returns the nodes written inside n: the parts of a compound, or the children of a phrase.
func (n *Node) Nested() []*Node {
	if n.IsCompound() {
		return n.Parts
	}
	return n.Children
}

// All yields n and the nodes under it, each before its children. It does not enter compounds.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if !yield(n) {
		return false
	}
	for _, child := range n.Children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}

func (n *Node) countWords() int {
	if n.IsWord() {
		return 1
	}
	count := 0
	for _, child := range n.Children {
		count += child.countWords()
	}
	return count
}

// CompoundForm returns the form of the compound that has these parts.
func CompoundForm(parts []*Node) string {
	var forms []string
	for _, part := range parts {
		for n := range part.All() {
			if n.IsWord() && n.Word != "" {
				forms = append(forms, n.Word)
			}
		}
	}
	return strings.Join(forms, "_")
}

// IsWrapper reports whether a node with this label does nothing but enclose a tree.
func IsWrapper(label string) bool {
	return label == "" || label == "ROOT" || label == "TOP" || label == "VROOT"
}

// IsNote reports whether a node with this label holds a note about the text, and not words of it.
func IsNote(label string) bool {
	return label == "ID" || label == "CODE" || label == "METADATA"
}
