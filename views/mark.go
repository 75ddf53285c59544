package views

import (
	"fmt"
	"strings"
)

// A Mark says how a node stands out. The zero Mark leaves it plain.
// SVG and LaTeX show only the verdict, and SVG also the explanation.
type Mark struct {
	// Verdict puts a sign before the label. The first column's tags are the reference and get
	// none: their verdict shows only on a fold that hides them.
	Verdict Verdict
	// Faulty marks a node in which a check has found a fault (!).
	Faulty bool
	// Pinned marks a node that the user requires (•).
	Pinned bool
	// Forbidden marks a node that the user rules out (⊘).
	Forbidden bool
	// Doubtful marks a node that may well be wrong (?).
	Doubtful bool
	// Lit highlights a node, such as one that a search has matched.
	Lit bool
	// Explanation is the tooltip of a node that has a verdict.
	Explanation string
}

// Sign returns the signs that m adds to a phrase's label, in the style that it gives the
// label. It is for a legend.
func (m Mark) Sign() Span {
	sign := m.apply(Span{Style: StylePhrase}, "")
	if m.Lit {
		sign.Style |= StyleLit
	}
	return sign
}

// apply returns a label with the signs and the style of m, and with a function if that is not "".
func (m Mark) apply(label Span, function string) Span {
	if m.Verdict != Agrees {
		look := m.Verdict.look()
		label = Span{look.text.Text + label.Text, look.text.Style}
	}
	if m.Faulty {
		// The "?" that stands for a missing label gives way to the "!".
		label = Span{strings.TrimSuffix(label.Text, "?") + "!", StyleBad}
	}
	if function != "" {
		label.Text += "-" + function
	}
	if m.Pinned {
		label.Text += "•"
	}
	if m.Pinned && m.Verdict == Agrees && !m.Faulty {
		label.Style = StyleAccent
	}
	if m.Forbidden {
		label.Text += "⊘"
	}
	if m.Doubtful {
		label.Text += "?"
		label.Style |= StyleDoubtful
	}
	return label
}

// A Verdict says how a node differs between a tree and the reference.
type Verdict uint8

// The verdicts, from the mildest to the worst.
const (
	Agrees     Verdict = iota
	Mistagged          // a word has another tag
	Relabelled         // a phrase has the same words and another label
	Missing            // a phrase of the reference is not in the other tree
	Extra              // a phrase is not in the reference
	Crossing           // a phrase overlaps one of the reference, and neither holds the other
)

// Meaning says what v means, for a legend, given the name of the reference: "is not in gold".
// That of Agrees is "".
func (v Verdict) Meaning(reference string) string {
	switch v {
	case Mistagged:
		return "has another tag"
	case Relabelled:
		return "has the right words, and another label"
	case Missing:
		return fmt.Sprintf("is in %s, and a model lacks it", reference)
	case Extra:
		return fmt.Sprintf("is not in %s", reference)
	case Crossing:
		return fmt.Sprintf("crosses a %s bracket", reference)
	}
	return ""
}

// A look is how a verdict is drawn in each format. It has a sign as well as a colour, so
// that it can be read in grey.
type look struct {
	text       Span
	svg, latex colouredSign
}

type colouredSign struct{ sign, colour string }

// looks has signs for SVG that every font has. Those for LaTeX need no definitions, so that
// a tree can be pasted into a paper.
var looks = [...]look{
	Agrees:     {Span{"", StylePhrase}, colouredSign{"", "#1f4e79"}, colouredSign{}},
	Mistagged:  {Span{"≠", StyleMistagged}, colouredSign{"≠", "#b5177a"}, colouredSign{`$\neq$`, "magenta!75!black"}},
	Relabelled: {Span{"~", StyleRelabelled}, colouredSign{"~", "#7b2cbf"}, colouredSign{`$\sim$`, "violet"}},
	Missing:    {Span{"-", StyleMissing}, colouredSign{"−", "#1a7f37"}, colouredSign{`$-$`, "green!50!black"}},
	Extra:      {Span{"+", StyleExtra}, colouredSign{"+", "#b45f06"}, colouredSign{`$+$`, "orange!75!black"}},
	Crossing:   {Span{"✗", StyleCrossing}, colouredSign{"×", "#c81e1e"}, colouredSign{`$\times$`, "red!80!black"}},
}

// look returns the look of v, or that of Agrees if v is none of the verdicts.
func (v Verdict) look() look {
	if int(v) >= len(looks) {
		return looks[Agrees]
	}
	return looks[v]
}
