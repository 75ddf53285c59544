// Package formattest helps to test a format without package corpus.
package formattest

import (
	"fmt"
	"iter"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// Source returns text as the first sentence of a UTF-8 file with LF line endings.
func Source(text string) format.Source {
	return format.Source{Text: text, ID: "t-1", Line: 1, Newline: "\n"}
}

// Read parses text as one sentence, in the dialect that it shows.
func Read(t testing.TB, f format.Format, text string) format.Sentence {
	t.Helper()
	s, err := new(format.Builder).Read(f.SyntaxOf(text).NewParser(), Source(text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Rewrite returns text after an edit of its tree.
func Rewrite(t testing.TB, f format.Format, text string, edit func(root *format.Node)) string {
	t.Helper()
	root := Read(t, f, text).Root
	edit(root)
	rewritten, err := f.SyntaxOf(text).Rewrite(Source(text), root)
	if err != nil {
		t.Fatal(err)
	}
	return rewritten
}

// Describe returns a sentence's tree as brackets, followed by each problem as kind@line.
// An empty element is marked with ∅, and the parts of a compound with +.
func Describe(s format.Sentence) string {
	description := describeNode(s.Root)
	for _, p := range s.Problems {
		description += fmt.Sprintf(" %s@%d", p.Kind, p.Line)
	}
	return description
}

func describeNode(n *format.Node) string {
	fields := []string{n.Label}
	if n.Function != "" {
		fields[0] += ":" + n.Function
	}
	if n.Empty {
		fields = append(fields, "∅")
	}
	if n.Word != "" {
		fields = append(fields, n.Word)
	}
	for _, part := range n.Parts {
		fields = append(fields, "+"+describeNode(part))
	}
	for _, child := range n.Children {
		fields = append(fields, describeNode(child))
	}
	return "(" + strings.Join(fields, " ") + ")"
}

// Pieces returns the text of each piece of src. Stray text starts with "stray:".
func Pieces(src string, pieces iter.Seq[format.Piece]) []string {
	var texts []string
	for piece := range pieces {
		text := src[piece.Start:piece.End]
		if piece.Stray {
			text = "stray:" + strings.TrimSpace(text)
		}
		texts = append(texts, text)
	}
	return texts
}
