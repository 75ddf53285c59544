package parsed

import (
	"encoding/binary"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser"
)

// A Skeleton is a tree without its words, in a thirtieth of the memory that its nodes take.
//
// It lists the nodes, each before its children. A node is a byte for its kind, and then
// its label. A phrase ends with endOfPhrase, and an empty node also has its form, such
// as *T*. Each text is preceded by its length.
type Skeleton []byte

const (
	phraseNode byte = iota
	wordNode
	emptyNode
	endOfPhrase

	// hasFunction is added to the kind of a node whose label is followed by a function.
	hasFunction byte = 1 << 7
)

// NewSkeleton packs a tree.
func NewSkeleton(tree *corpus.Tree) Skeleton {
	// The clone drops the spare capacity that appending leaves.
	return slices.Clone(appendNode(make(Skeleton, 0, 512), tree))
}

func appendNode(s Skeleton, node *corpus.Tree) Skeleton {
	kind := phraseNode
	if node.IsWord() {
		kind = wordNode
	} else if len(node.Children) == 0 {
		kind = emptyNode
	}
	if node.Function == "" {
		s = appendText(append(s, kind), node.Label)
	} else {
		s = appendText(append(s, kind|hasFunction), node.Label)
		s = appendText(s, node.Function)
	}
	switch kind {
	case emptyNode:
		s = appendText(s, node.Word)
	case phraseNode:
		for _, child := range node.Children {
			s = appendNode(s, child)
		}
		s = append(s, endOfPhrase)
	}
	return s
}

func appendText(s Skeleton, text string) Skeleton {
	return append(binary.AppendUvarint(s, uint64(len(text))), text...)
}

// Tree unpacks the skeleton, and gives its words the forms of the tokens.
func (s Skeleton) Tree(tokens []parser.Token) *corpus.Tree {
	r := skeletonReader{skeleton: s, text: string(s), tokens: tokens}
	return r.node()
}

type skeletonReader struct {
	skeleton Skeleton
	// text is the skeleton as one string, which all the labels share.
	text   string
	offset int
	tokens []parser.Token // those that no word has taken yet
}

func (r *skeletonReader) node() *corpus.Tree {
	kind := r.skeleton[r.offset]
	r.offset++
	node := &corpus.Tree{Label: r.nextText()}
	if kind&hasFunction != 0 {
		node.Function = r.nextText()
	}
	switch kind &^ hasFunction {
	case phraseNode:
		for r.skeleton[r.offset] != endOfPhrase {
			node.Children = append(node.Children, r.node())
		}
		r.offset++
	case emptyNode:
		node.Empty = true
		node.Word = r.nextText()
	case wordNode:
		if len(r.tokens) > 0 {
			node.Word = r.tokens[0].Word
			r.tokens = r.tokens[1:]
		}
	}
	return node
}

func (r *skeletonReader) nextText() string {
	length, size := binary.Uvarint(r.skeleton[r.offset:])
	start := r.offset + size
	r.offset = start + int(length)
	return r.text[start:r.offset]
}
