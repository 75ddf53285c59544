package format

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Sentence is the result of reading a [Source].
type Sentence struct {
	Root *Node
	// Number is the number that the text gives the sentence, or "".
	Number string
	// Problems are in the order of their lines.
	Problems Problems
}

// A Builder collects the nodes and the problems that a [Parser] finds. It reuses
// its memory: each call to Read invalidates the result of the one before. The zero
// value is ready to use.
type Builder struct {
	// Source is the sentence that is being read.
	Source Source

	problems Problems
	nodes    Pool[Node]
	pending  []*Node // the children found so far, of all the unfinished nodes
	finished []*Node // the memory behind the slices that EndChildren returns
}

// Read parses a sentence, and makes the checks that are common to all formats.
// It fails only if the sentence exceeds a limit.
func (b *Builder) Read(parse Parser, source Source) (Sentence, error) {
	if len(source.Text) > maxSentenceSize {
		return Sentence{}, errTooLarge
	}
	b.reset(source)
	root, number, err := parse(b)
	if err != nil {
		return Sentence{}, err
	}
	words := root.countWords()
	if words > maxWords {
		return Sentence{}, errTooManyWords
	}
	if words == 0 && !IsNote(root.Label) && !b.problems.Discard() {
		b.Report(EmptySentence, root, "the sentence has no word")
	}
	slices.SortStableFunc(b.problems, func(p, q Problem) int { return p.Line - q.Line })
	return Sentence{Root: root, Number: number, Problems: b.problems}, nil
}

func (b *Builder) reset(source Source) {
	b.Source = source
	b.problems = b.problems[:0]
	b.nodes.Reset()
	b.pending = b.pending[:0]
	b.finished = b.finished[:0]
}

// NewNode returns a blank node for the text at x.
func (b *Builder) NewNode(x Extent) *Node {
	n := b.nodes.New()
	n.Key = KeyAt(x.Start)
	n.Extent = x
	return n
}

// StartChildren starts a list of nodes, and returns a mark to give to EndChildren. Lists may nest.
func (b *Builder) StartChildren() (mark int) { return len(b.pending) }

// AddChild appends a node to the innermost unfinished list.
func (b *Builder) AddChild(n *Node) { b.pending = append(b.pending, n) }

// EndChildren finishes the list that was started at mark, and returns it.
func (b *Builder) EndChildren(mark int) []*Node {
	start := len(b.finished)
	b.finished = append(b.finished, b.pending[mark:]...)
	b.pending = b.pending[:mark]
	return slices.Clip(b.finished[start:])
}

// Report records a problem with a node.
func (b *Builder) Report(kind ProblemKind, node *Node, message string) {
	b.report(Problem{Kind: kind, Message: message, Node: node}, node.Key.Offset())
}

// ReportAt records a problem that concerns no node, at an offset in the text.
func (b *Builder) ReportAt(kind ProblemKind, offset int, message string) {
	b.report(Problem{Kind: kind, Message: message}, offset)
}

// ReportFault records an error of syntax.
func (b *Builder) ReportFault(f Fault) {
	b.report(Problem{Kind: Malformed, Message: f.Cause, Unclosed: text.Printable(f.Unclosed)}, f.At)
}

// ReportMissingTag records that a word has no tag.
func (b *Builder) ReportMissingTag(word *Node) {
	b.Report(MissingTag, word, text.Quote(word.Word)+" has no tag")
}

func (b *Builder) report(p Problem, offset int) {
	if len(b.problems) >= maxProblems {
		// A full list still takes the first problem that discards the sentence.
		if !p.Kind.Discards() || b.problems.Discard() {
			return
		}
	}
	p.Line = b.Source.LineAt(offset)
	p.Message = text.Printable(p.Message)
	b.problems = append(b.problems, p)
}

// HasProblems reports whether a problem has been recorded for this sentence.
func (b *Builder) HasProblems() bool { return len(b.problems) > 0 }
