// Package check finds what is wrong in a corpus, and proposes repairs.
//
// A [Checker] gives the findings on a sentence: the problems that the readers met, and what
// goes against the annotation scheme. A [Repairer] applies the likely fix of a finding.
package check

import (
	"cmp"
	"hash/maphash"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// Options are the settings of a Checker.
type Options struct {
	// Profile is that of the corpus.
	Profile *profile.Profile
	// Imposed is set if the user chose Profile. Otherwise, a file that fits a built-in profile
	// clearly better is checked by that one.
	Imposed bool
	// Thesis discards every sentence with an empty word, as Arun (2004) did.
	Thesis bool
}

// A Checker is safe for concurrent use.
type Checker struct {
	Options
	// Notes name the files whose labels are not checked.
	Notes []string

	profiles map[*corpus.File]*profile.Profile
	// fileProblems holds the problems that lie between sentences, each under the sentence before it.
	fileProblems map[*corpus.Sentence][]corpus.Problem
	// firstWithWords gives, for a hash of words, the first sentence that has them.
	firstWithWords map[uint64]*corpus.Sentence
	seed           maphash.Seed
}

// New prepares to check the sentences of a corpus, and corrections of them.
func New(c *corpus.Corpus, opts Options) *Checker {
	k := &Checker{
		Options:        opts,
		profiles:       map[*corpus.File]*profile.Profile{},
		fileProblems:   map[*corpus.Sentence][]corpus.Problem{},
		firstWithWords: map[uint64]*corpus.Sentence{},
		seed:           maphash.MakeSeed(),
	}
	hashes := make([][]uint64, len(c.Files))
	labels := make([]map[string]int, len(c.Files))
	parallel.Each(len(c.Files), func(n int) {
		labels[n] = profile.CountLabels(c.Files[n].Sentences)
		for _, s := range c.Files[n].Sentences {
			hashes[n] = append(hashes[n], k.hashWords(s.Tree))
		}
	})
	for n, f := range c.Files {
		k.profiles[f] = k.chooseProfile(f, labels[n])
		if !k.Imposed && k.profiles[f] == nil {
			note := f.Name + " follows no built-in scheme, so its labels are not checked; --profile gives one"
			k.Notes = append(k.Notes, note)
		}
		for _, p := range f.Problems {
			s := sentenceBefore(f, p.Line)
			k.fileProblems[s] = append(k.fileProblems[s], p)
		}
		for i, s := range f.Sentences {
			if hash := hashes[n][i]; hash != 0 && k.firstWithWords[hash] == nil {
				k.firstWithWords[hash] = s
			}
		}
	}
	return k
}

// sentenceBefore returns the last sentence that starts on or before a line, or else the first.
func sentenceBefore(f *corpus.File, line int) *corpus.Sentence {
	byLine := func(s *corpus.Sentence, line int) int { return s.Line - line }
	next, _ := slices.BinarySearchFunc(f.Sentences, line+1, byLine)
	return f.Sentences[max(0, next-1)]
}

// chooseProfile returns the profile by which to check a file with these labels, or nil if none fits.
func (k *Checker) chooseProfile(f *corpus.File, labels map[string]int) *profile.Profile {
	if k.Imposed {
		return k.Profile
	}
	total := 0
	for _, n := range labels {
		total += n
	}
	p := profile.Best(labels)
	known := p.Known(labels)
	switch {
	case f.Format.Traits().FTBScheme && p.IsFTB() && 10*known < 11*profile.Coarse().Known(labels):
		// The XML has categories, unless the 28 tags explain 10% more of its labels.
		p = profile.Coarse()
	case known <= k.Profile.Known(labels)+total/20:
		// The corpus's profile stays, unless another explains a further 5% of the labels.
		p = k.Profile
	}
	// A profile must know 70% of the labels. In a very small file, the rest may just be errors.
	const smallFile = 50 // labels
	if total >= smallFile && 10*p.Known(labels) < 7*total {
		return nil
	}
	return p
}

// ProfileOf returns the profile by which a file is checked, or nil.
func (k *Checker) ProfileOf(f *corpus.File) *profile.Profile { return k.profiles[f] }

// hashWords hashes the words of a tree. It returns 0 if there are none.
func (k *Checker) hashWords(tree *corpus.Tree) (hash uint64) {
	const prime = 1099511628211
	for n := range tree.All() {
		if n.IsWord() {
			hash = hash*prime + maphash.String(k.seed, n.Word)
		}
	}
	return hash
}

// Check returns the findings on s, worst first. s is either original, which is a sentence of
// the corpus, or a correction of it.
func (k *Checker) Check(s, original *corpus.Sentence) []Finding {
	c := sentenceCheck{checker: k, sentence: s, profile: k.profiles[s.File]}
	for _, p := range slices.Concat(s.Problems, k.fileProblems[original]) {
		c.findings = append(c.findings, findingOf(p))
	}
	c.walk(s.Tree, nil)
	if first := k.firstWithWords[k.hashWords(s.Tree)]; first != nil && first != original {
		c.findings = append(c.findings, duplicateOf(first, s))
	}
	slices.SortStableFunc(c.findings, func(a, b Finding) int {
		return cmp.Or(a.Kind.rank()-b.Kind.rank(), a.Line-b.Line)
	})
	return slices.Clip(c.findings)
}

// duplicateOf returns the finding that s has the same words as first.
func duplicateOf(first, s *corpus.Sentence) Finding {
	message := "the same tree as " + first.ID
	if !sameTree(first.Tree, s.Tree) {
		message = "the same words, and another tree, as " + first.ID
	}
	return Finding{Kind: Duplicate, Line: s.Line, Message: message}
}

func sameTree(a, b *corpus.Tree) bool {
	return a.Label == b.Label && a.Function == b.Function && slices.EqualFunc(a.Children, b.Children, sameTree)
}
