package check_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// open reads one file, and returns its sentences with their checker.
func open(t *testing.T, source string, opts check.Options) ([]*corpus.Sentence, *check.Checker) {
	t.Helper()
	f, err := corpus.Read("test", strings.NewReader(source))
	testenv.Must(t, err)
	return f.Sentences, check.New(&corpus.Corpus{Files: []*corpus.File{f}}, opts)
}

func imposed(p *profile.Profile) check.Options { return check.Options{Profile: p, Imposed: true} }

// xmlSentence returns a file in the FTB's XML with one sentence.
func xmlSentence(content string) string { return `<text><SENT nb="1">` + content + `</SENT></text>` }

func kindsOf(findings []check.Finding) (kinds []check.Kind) {
	for _, f := range findings {
		kinds = append(kinds, f.Kind)
	}
	return kinds
}

func TestFindingsComeWorstFirst(t *testing.T) {
	for source, want := range map[string][]check.Kind{
		"(SENT (NP-SUJ (NPP Zoé)) (VN (V rit)))":      nil,
		"(ROOT (SENT (VN (V rit))))":                  nil,
		"(SENT (ROOT (VN (V rit))))":                  {check.UnknownLabel},
		"(SENT (PP (NP (P+PRO auquel))))":             nil,
		"(SENT (VN (NC rit)))":                        {check.Guideline},
		"(SENT (NP-SUJET (NPP Zoé)) (VN (VERB rit)))": {check.InvalidTag, check.BadFunction},
	} {
		sentences, checker := open(t, source, imposed(profile.Fine()))
		if got := kindsOf(checker.Check(sentences[0], sentences[0])); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", source, got, want)
		}
	}
}

func TestOnlyTheLaterCopyIsADuplicate(t *testing.T) {
	sentences, checker := open(t, "(SENT (NPP Zoé))\n(SENT (NC Zoé))\n", imposed(profile.Fine()))
	for i, want := range [][]check.Kind{nil, {check.Duplicate}} {
		if got := kindsOf(checker.Check(sentences[i], sentences[i])); !slices.Equal(got, want) {
			t.Errorf("sentence %d: got %v, want %v", i, got, want)
		}
	}
}

func TestOnlyTheThesisDiscardsAContraction(t *testing.T) {
	source := xmlSentence(`<PP><w cat="P">du</w><NP><w cat="D"/><w cat="N">pain</w></NP></PP>`)
	for _, thesis := range []bool{false, true} {
		sentences, checker := open(t, source, check.Options{Profile: profile.Coarse(), Thesis: thesis})
		if findings := checker.Check(sentences[0], sentences[0]); check.Discards(findings) != thesis {
			t.Errorf("thesis %v: got %v", thesis, findings)
		}
	}
}

func TestTheLabelsOfAnUnknownSchemeAreNotChecked(t *testing.T) {
	source := "(SATZ" + strings.Repeat(" (WORT ja)", 60) + ")"
	sentences, checker := open(t, source, check.Options{Profile: profile.Fine()})
	if findings := checker.Check(sentences[0], sentences[0]); len(findings) > 0 || len(checker.Notes) != 1 {
		t.Errorf("got %d findings, and the notes %q", len(findings), checker.Notes)
	}
}
