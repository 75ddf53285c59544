// Package ftbxml is the XML format of the French Treebank, as Le Monde's corpus and
// Sequoia use it. A sentence is a <SENT>, a phrase is an element named for its
// category, and a word is a <w>, which holds other words if it is a compound.
package ftbxml

import (
	"iter"
	"regexp"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/corpus/internal/splice"
)

// Format describes the French Treebank's XML.
var Format = format.Format{
	Title: "FTB XML",
	Traits: format.Traits{
		Extension:   ".xml",
		XML:         true,
		SentenceIDs: true,
		Features:    true,
		Compounds:   true,
		FTBScheme:   true,
	},
	Detect:   detect,
	SyntaxOf: func(string) format.Syntax { return syntax{} },
}

func detect(head format.Head) bool {
	// A file of bracketed trees may have a few lines of markup.
	if head.HasBracketedTree && head.BracketBytes >= head.MarkupBytes {
		return false
	}
	return head.IsEnough(head.MarkupBytes) && head.HasElement("SENT")
}

// syntax implements format.Syntax and format.Joiner.
type syntax struct{}

// innerElements are the elements that occur only inside a sentence.
var innerElements = []string{"w", "NP", "PP", "AP", "AdP", "VN", "VPinf", "VPpart", "Srel", "Ssub", "Sint", "COORD"}

func (syntax) Split(text string) iter.Seq[format.Piece] {
	return markup.Split(text, "SENT", innerElements)
}

func (syntax) NewParser() format.Parser { return new(reader).parse }

func (s syntax) Join(first, second format.Source) (string, error) {
	return splice.Join(s.NewParser(), first, second)
}

// sentenceNumber matches from the start of a sentence to the closing quote of its attribute nb.
var sentenceNumber = regexp.MustCompile(`^<SENT[^>]*\snb\s*=\s*["'][^"']*["']`)

func (syntax) ReplaceIDSuffix(text, oldSuffix, newSuffix string) string {
	return markup.ReplaceValueSuffix(text, sentenceNumber, oldSuffix, newSuffix)
}
