// Package brackets is the format of Penn-style bracketed trees. It reads the dialects
// of the Penn Treebank, CorpusSearch, the French Treebank, SPMRL and CoreNLP.
package brackets

import (
	"iter"
	"regexp"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/corpus/internal/splice"
)

// Format describes bracketed trees.
var Format = format.Format{
	Title:    "bracketed trees",
	Traits:   format.Traits{Extension: ".mrg", TreePerLine: true},
	Detect:   detect,
	SyntaxOf: func(text string) format.Syntax { return detectDialect(text) },
}

func detect(head format.Head) bool {
	if !head.IsEnough(head.BracketBytes) {
		return false
	}
	onlyBrackets := head.Text[0] == '(' && head.ProseBytes == 0
	return head.HasBracketedTree || head.Named && onlyBrackets
}

// A dialect is a variety of brackets. It implements format.Syntax and format.Joiner.
type dialect struct {
	french       bool // the root is SENT
	fineTags     bool // words have the 28 tags, and not the FTB's 13 categories
	ftbExport    bool // the FTB's own export, which has no wrapper around SENT
	corpusSearch bool // a trace has no tag of its own
	lemmas       bool // a leaf is written form-lemma
	spmrl        bool // a label has features after ##, and a compound's tag ends with +
	coreNLP      bool // punctuation is PUNC, and a compound's tag starts with MW
}

func detectDialect(text string) dialect {
	head := text[:min(len(text), format.HeadSize)]
	has := func(s string) bool { return strings.Contains(head, s) }
	trimmed := strings.TrimLeft(head, "\ufeff \t\r\n")
	d := dialect{
		french:    has("(SENT"),
		fineTags:  has("(NC ") || has("(DET ") || has("(NPP ") || has("(NC#"),
		ftbExport: strings.HasPrefix(trimmed, "(SENT") || has("\n(SENT"),
		spmrl:     has("##lem=") || has("+ ("),
		coreNLP:   has("(PUNC ") || has("(MW"),
	}
	d.corpusSearch = !d.french && (has("(ID ") || has("(IP-MAT"))
	d.lemmas = d.corpusSearch && hasLemmas(head)
	return d
}

// wordLeaf matches "(tag word)", unless the word starts as a trace does.
var wordLeaf = regexp.MustCompile(`\(([^\s()]+) ([^\s()*0][^\s()]*)\)`)

// hasLemmas reports whether most of the first words have a hyphen, as form-lemma does.
func hasLemmas(head string) bool {
	const sampleSize = 200
	var words, hyphenated int
	for _, match := range wordLeaf.FindAllStringSubmatch(head, sampleSize) {
		tag, word := match[1], match[2]
		if format.IsNote(tag) {
			continue
		}
		words++
		if strings.Contains(word, "-") {
			hyphenated++
		}
	}
	return 2*hyphenated > words
}

func (dialect) Split(text string) iter.Seq[format.Piece] { return sexpr.Split(text) }

func (d dialect) NewParser() format.Parser {
	r := &reader{dialect: d}
	return r.parse
}

func (d dialect) Join(first, second format.Source) (string, error) {
	return splice.Join(d.NewParser(), first, second)
}

// ReplaceIDSuffix changes nothing, because a bracketed tree is identified by its position.
func (dialect) ReplaceIDSuffix(text, _, _ string) string { return text }
