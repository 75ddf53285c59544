package corpus

import "errors"

// Joined returns one sentence with the root of s over its own children and those
// of next, which must be of the same file.
func (s *Sentence) Joined(next *Sentence) (*Sentence, error) {
	if s.File != next.File || len(s.Tree.Children) == 0 || len(next.Tree.Children) == 0 {
		return nil, errors.New("only two sentences of one file, each with a root phrase, can be joined")
	}
	if s.File.Format == Tiger {
		tree, added := s.Tree.Clone(), next.Tree.Clone()
		for n := range added.All() {
			n.at = 0
		}
		tree.Children = append(tree.Children, added.Children...)
		return s.WithTree(tree)
	}
	// Where nodes nest, the text of the children can move as it is.
	var sources [2]string
	var ends [2][2]int
	for i, sentence := range [...]*Sentence{s, next} {
		w, err := newRewriter(sentence)
		if err != nil {
			return nil, err
		}
		if w.damaged {
			return nil, errors.New("the markup of " + sentence.ID + " must be mended first")
		}
		last := w.root.Children[len(w.root.Children)-1]
		sources[i], ends[i] = w.src, [2]int{w.origins[w.root.at].openEnd, w.origins[last.at].end}
	}
	return s.WithSource(sources[0][:ends[0][1]] + sources[1][ends[1][0]:ends[1][1]] + sources[0][ends[0][1]:])
}
