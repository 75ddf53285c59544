// Package tiger is the TIGER-XML format. A sentence is an <s> that lists its words as
// <t> elements and its phrases as <nt> elements, each with an <edge> to each child.
package tiger

import (
	"iter"
	"regexp"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
)

// Format describes TIGER-XML.
var Format = format.Format{
	Title:    "TIGER-XML",
	Traits:   format.Traits{Extension: ".xml", XML: true, SentenceIDs: true, Features: true},
	Detect:   detect,
	SyntaxOf: func(string) format.Syntax { return syntax{} },
}

func detect(head format.Head) bool {
	if !head.IsEnough(head.MarkupBytes) {
		return false
	}
	if head.HasElement("graph") && head.HasElement("terminals") {
		return true
	}
	// The header, which declares every label, may be so long that no sentence is in view.
	return head.Truncated && head.HasElement("corpus") && head.HasElement("annotation")
}

// syntax implements format.Syntax.
type syntax struct{}

// innerElements are the elements that show a sentence whose <s> is missing.
var innerElements = []string{"graph", "terminals", "nonterminals"}

func (syntax) Split(text string) iter.Seq[format.Piece] {
	return markup.Split(text, "s", innerElements)
}

func (syntax) NewParser() format.Parser { return new(reader).parse }

// idAttribute matches an attribute that gives an id or refers to one.
var idAttribute = regexp.MustCompile(`\s(?:id|idref|root)\s*=\s*["'][^"']*["']`)

func (syntax) ReplaceIDSuffix(text, oldSuffix, newSuffix string) string {
	return markup.ReplaceValueSuffix(text, idAttribute, oldSuffix, newSuffix)
}

// noValue is written for an attribute that has no value.
const noValue = "--"

// valueOf returns an attribute of e, or "" if e is nil or the attribute has no value.
func valueOf(e *markup.Element, name string) string {
	if e == nil || e.Value(name) == noValue {
		return ""
	}
	return format.Clean(e.Value(name))
}
