package experiment

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser"
)

// thesisKinds is the order of the thesis's tables.
var thesisKinds = []parser.Kind{
	parser.PCFG, parser.Model1, parser.Model2, parser.SisterHead, parser.BigramFlat, parser.Bigram, parser.BigramVNG,
}

// A System is a kind of model with the form of the trees that it learns: one row
// of the tables.
type System struct {
	Kind     parser.Kind `json:"kind"`
	Expanded bool        `json:"expanded_compounds"`
	Raised   bool        `json:"raised_coordination"`
}

func (s System) String() string {
	name := string(s.Kind)
	if s.Expanded {
		name += ", expanded"
	}
	if s.Raised {
		name += ", raised"
	}
	return name
}

// tree returns the gold tree of a sentence as the system learns it. Only a raised system needs p.
func (s System) tree(sentence *corpus.Sentence, p *profile.Profile) *corpus.Tree {
	tree := sentence.Tree
	if s.Expanded {
		tree = transform.ExpandCompounds(tree)
	}
	if s.Raised {
		tree = transform.RaiseCoordination(tree, p)
	}
	tree = transform.Surface(tree)
	if tree == nil {
		return &corpus.Tree{Empty: true}
	}
	return tree
}

// systems lists the rows of table 5.1 of the thesis. It leaves out those that would
// repeat another, because the corpus has no compounds or no phrase of coordination.
func systems(sentences []*corpus.Sentence, opts Options) []System {
	coordination := slices.ContainsFunc(opts.Profile.Roles.Coordination, opts.Profile.IsPhrase)
	// Outside the French Treebank's scheme, an underscore does not mark a compound.
	compounds := coordination && slices.ContainsFunc(sentences, hasCompound)
	isRedundant := func(s System) bool { return s.Expanded && !compounds || s.Raised && !coordination }
	var rows []System
	for _, kind := range opts.Kinds {
		var forms []System
		switch kind {
		case parser.PCFG:
			forms = []System{{Expanded: true}, {Expanded: true, Raised: true}, {}, {Raised: true}}
		case parser.Model1: // ends with the form that the rows below have
			forms = []System{{Raised: !opts.Thesis}, {Raised: opts.Thesis}}
		default:
			forms = []System{{Raised: opts.Thesis && coordination}}
		}
		for _, system := range slices.DeleteFunc(forms, isRedundant) {
			system.Kind = kind
			rows = append(rows, system)
		}
	}
	return rows
}

func hasCompound(s *corpus.Sentence) bool {
	hasParts := func(w *corpus.Tree) bool { return len(w.Parts) > 0 }
	return slices.ContainsFunc(transform.WithParts(s.Tree).Words(), hasParts)
}

// orderKinds puts the chosen kinds in order, once each. By default they are the thesis's.
func orderKinds(chosen []parser.Kind) []parser.Kind {
	if len(chosen) == 0 {
		chosen = thesisKinds
	}
	var ordered []parser.Kind
	for _, kind := range slices.Concat(thesisKinds, parser.Kinds()) {
		if slices.Contains(chosen, kind) && !slices.Contains(ordered, kind) {
			ordered = append(ordered, kind)
		}
	}
	return ordered
}

// lastOf returns the index of the last row of a kind, which is its main one, or -1.
func lastOf(rows []System, kind parser.Kind) int {
	for i, s := range slices.Backward(rows) {
		if s.Kind == kind {
			return i
		}
	}
	return -1
}

// contrasts lists the pairs of rows to test: each against the one above, and
// against Model 1 as in §5.2 of the thesis. Expanded and contracted compounds give
// different brackets, and cannot be compared.
func contrasts(rows []System) (pairs [][2]int) {
	base := lastOf(rows, parser.Model1)
	for i := 1; i < len(rows); i++ {
		if rows[i-1].Expanded == rows[i].Expanded {
			pairs = append(pairs, [2]int{i - 1, i})
		}
		if base >= 0 && base < i-1 {
			pairs = append(pairs, [2]int{base, i})
		}
	}
	return pairs
}

// rowsWithCurves lists the rows that get a learning curve: those of §5.4 of the thesis,
// with the last row in the place of Model 2 if that was not chosen.
func rowsWithCurves(rows []System) []int {
	lexicalised := lastOf(rows, parser.Model2)
	if lexicalised < 0 {
		lexicalised = len(rows) - 1
	}
	if baseline := lastOf(rows, parser.PCFG); baseline >= 0 && baseline != lexicalised {
		return []int{baseline, lexicalised}
	}
	return []int{lexicalised}
}
