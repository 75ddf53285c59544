package corpus

import (
	"github.com/ftbtui/ftbtui/corpus/internal/brackets"
	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/ftbxml"
	"github.com/ftbtui/ftbtui/corpus/internal/tiger"
)

// A Format is a way to write a treebank. Later releases may add formats.
type Format string

// The formats that are read.
const (
	FTB      Format = "ftb"      // the French Treebank's XML
	Brackets Format = "brackets" // Penn style, in any dialect
	Tiger    Format = "tiger"    // TIGER-XML
)

// formats lists every format, in the order in which they are tried on a file.
var formats = []struct {
	name       Format
	definition format.Format
}{
	{FTB, ftbxml.Format},
	{Tiger, tiger.Format},
	{Brackets, brackets.Format},
}

// Traits describes what a format can hold. Test a trait rather than the format
// itself, so that the code also suits the formats of later releases, which may
// add fields as well.
type Traits struct {
	// Extension is the usual extension of a file, with its dot.
	Extension string
	// XML is set if the format is XML. Its elements may have attributes that a
	// [Tree] does not show, and that only a file of the same format keeps.
	XML bool
	// TreePerLine is set if files often have one tree on each line, as parsers
	// write them.
	TreePerLine bool
	// SentenceIDs is set if each sentence has an id in the file.
	SentenceIDs bool
	// Features is set if any file of the format can give a word a Lemma, a Subcat
	// and a Morph. It is not set if only some dialects can.
	Features bool
	// Compounds is set if any file of the format can give a compound its Parts.
	// It is not set if only some dialects can.
	Compounds bool
	// FTBScheme is set if words are annotated as in the French Treebank's XML.
	// A tag is one of its categories, which decides the valid values of Subcat and
	// Morph, and a contraction such as "du" is followed by an empty determiner.
	FTBScheme bool
}

// Traits returns what the format can hold. An unknown format has the zero Traits.
func (f Format) Traits() Traits { return Traits(f.definition().Traits) }

// definition returns the entry of formats for f, or the zero value if there is none.
func (f Format) definition() format.Format {
	for _, entry := range formats {
		if entry.name == f {
			return entry.definition
		}
	}
	return format.Format{}
}
