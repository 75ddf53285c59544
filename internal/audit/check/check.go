// Package check finds what is wrong in a corpus: what the readers met, and what
// goes against the annotation scheme.
package check

import (
	"cmp"
	"fmt"
	"hash/maphash"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Finding is one thing wrong in a sentence.
type Finding struct {
	Kind Kind
	// Discards is set if the sentence is unfit to train on.
	Discards bool
	Line     int
	Message  string
	// Node is the node at fault, or nil. It may be a part of a compound.
	Node *corpus.Tree
	// Value is the label or feature at fault, where the kind has one. Findings of
	// one kind and value are alike.
	Value string
}

// Options are the settings of a Checker.
type Options struct {
	// Profile is that of the corpus. Unless it is Imposed, a file that fits
	// another better is checked by that.
	Profile *profile.Profile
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
	stray    map[*corpus.Sentence][]corpus.Problem
	first    map[uint64]*corpus.Sentence // by the hash of its words
	seed     maphash.Seed
}

// New prepares to check the sentences of a corpus, and corrections of them.
func New(c *corpus.Corpus, opts Options) *Checker {
	k := &Checker{
		Options: opts, profiles: map[*corpus.File]*profile.Profile{}, stray: map[*corpus.Sentence][]corpus.Problem{},
		first: map[uint64]*corpus.Sentence{}, seed: maphash.MakeSeed(),
	}
	hashes, labels := make([][]uint64, len(c.Files)), make([]map[string]int, len(c.Files))
	parallel.Each(len(c.Files), func(n int) {
		labels[n] = profile.CountLabels(c.Files[n].Sentences)
		for _, s := range c.Files[n].Sentences {
			hashes[n] = append(hashes[n], k.hash(s.Tree))
		}
	})
	for n, f := range c.Files {
		k.chooseProfile(f, labels[n])
		// Stray text is reported with the sentence before it, to have a place in the list.
		for _, p := range f.Problems {
			i, _ := slices.BinarySearchFunc(f.Sentences, p.Line+1, func(s *corpus.Sentence, line int) int { return s.Line - line })
			s := f.Sentences[max(0, i-1)]
			k.stray[s] = append(k.stray[s], p)
		}
		for i, s := range f.Sentences {
			if h := hashes[n][i]; h != 0 && k.first[h] == nil {
				k.first[h] = s
			}
		}
	}
	return k
}

func (k *Checker) chooseProfile(f *corpus.File, labels map[string]int) {
	k.profiles[f] = k.Profile
	if k.Imposed {
		return
	}
	all := 0
	for _, n := range labels {
		all += n
	}
	p := profile.Best(labels)
	if f.Format == corpus.FTB && p.Root == "SENT" && 10*p.Known(labels) < 11*profile.Coarse().Known(labels) {
		p = profile.Coarse()
	} else if p.Known(labels) <= k.Profile.Known(labels)+all/20 {
		p = k.Profile
	}
	// In a few trees, that share of bad labels may well be errors.
	if all >= 50 && 10*p.Known(labels) < 7*all {
		p, k.Notes = nil, append(k.Notes, f.Name+" follows no built-in scheme, so its labels are not checked; --profile gives one")
	}
	k.profiles[f] = p
}

// ProfileOf returns the profile by which a file is checked, or nil.
func (k *Checker) ProfileOf(f *corpus.File) *profile.Profile { return k.profiles[f] }

// hash is 0 for a tree without words.
func (k *Checker) hash(tree *corpus.Tree) (h uint64) {
	for n := range tree.All() {
		if n.IsWord() {
			h = h*1099511628211 + maphash.String(k.seed, n.Word)
		}
	}
	return h
}

// Check returns the findings on s, worst first. It is original or a correction of it.
func (k *Checker) Check(s, original *corpus.Sentence) []Finding {
	c := sentence{Checker: k, Sentence: s, profile: k.profiles[s.File]}
	for _, p := range slices.Concat(s.Problems, k.stray[original]) {
		c.findings = append(c.findings, Finding{Kind: Kind(p.Kind), Discards: p.Kind.Discards(), Line: p.Line, Message: p.Message, Node: p.Node})
	}
	c.walk(s.Tree, nil)
	if first := k.first[k.hash(s.Tree)]; first != nil && first != original {
		how := "tree"
		if !sameTree(first.Tree, s.Tree) {
			how = "words, and another tree,"
		}
		c.findings = append(c.findings, Finding{Kind: Duplicate, Line: s.Line, Message: "the same " + how + " as " + first.ID})
	}
	slices.SortStableFunc(c.findings, func(a, b Finding) int { return cmp.Or(a.Kind.rank()-b.Kind.rank(), a.Line-b.Line) })
	return slices.Clip(c.findings)
}

func sameTree(a, b *corpus.Tree) bool {
	return a.Label == b.Label && a.Function == b.Function && slices.EqualFunc(a.Children, b.Children, sameTree)
}

// Discards reports whether any of the findings makes its sentence unfit to train on.
func Discards(findings []Finding) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return f.Discards })
}

// ThesisCost says what the thesis's rule costs a corpus, given how many of its
// sentences are discarded for that alone.
func ThesisCost(lost, all int) string {
	return fmt.Sprintf("the thesis's rule discards %s more, of %d (%.1f%%), for the empty word of a contraction",
		text.Count(lost, "sentence"), all, 100*float64(lost)/float64(max(1, all)))
}
