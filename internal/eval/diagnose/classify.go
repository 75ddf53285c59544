package diagnose

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// class returns the name of the first class that fits, or "".
func (d *Diagnosis) class(fits func(profile.ErrorClass) bool) string {
	if i := slices.IndexFunc(d.profile.Errors, fits); i >= 0 {
		return d.profile.Errors[i].Name
	}
	return ""
}

func (d *Diagnosis) ofPhrase(label string) string {
	if class := d.class(func(c profile.ErrorClass) bool { return c.Phrases.Match(label) }); class != "" {
		return class
	}
	return profile.OtherError
}

// label returns that of a piece, which for a word is its gold tag.
func (d *Diagnosis) label(piece Bracket) string {
	if piece.Label == "" {
		return d.diff.GoldWords[d.scored[piece.Start]].Label
	}
	return piece.Label
}

func (d *Diagnosis) relabelKind(old, want string) Kind {
	if d.ofPhrase(old) == profile.CompoundError || d.ofPhrase(want) == profile.CompoundError {
		return Kind{profile.CompoundError, want}
	}
	return Kind{profile.LabelError, want}
}

// moveKind goes by what gold has at the inner end of the run, and else by the
// innermost phrase that it enters or leaves.
func (d *Diagnosis) moveKind(run span.Span, atEnd bool, host string) Kind {
	pieces := d.gold.pieces(run, true)
	piece := pieces[0]
	if !atEnd {
		piece = pieces[len(pieces)-1]
	}
	// Where gold has a phrase that the run only begins, the parse's is what moved.
	if own := d.now.pieces(run, true); piece.Label == "" && len(own) == 1 && length(run) > 1 {
		piece = own[0]
	}
	label := d.label(piece)
	class := d.class(func(c profile.ErrorClass) bool {
		return c.Moved.Match(label) || piece.Label == "" && c.Within.Match(host)
	})
	if class == "" {
		class = d.ofPhrase(host)
	}
	return Kind{class, label}
}

// bracketKind names a phrase of t that is added or removed. One that only joins
// a modifier to a phrase like itself, as in the Penn scheme, is that modifier's attachment.
func (d *Diagnosis) bracketKind(b Bracket, t tree) (Kind, span.Span) {
	class := d.ofPhrase(b.Label)
	sameSpan := 0
	for _, p := range t {
		if p.Span == b.Span {
			sameSpan++
		}
	}
	if (length(b.Span) == 1 || sameSpan > 1) && class != profile.CompoundError {
		return Kind{profile.UnaryError, b.Label}, b.Span
	}
	if pieces := t.pieces(b.Span, false); len(pieces) > 1 && pieces[0].Label == b.Label {
		label := d.label(pieces[1])
		if class := d.class(func(c profile.ErrorClass) bool { return c.Moved.Match(label) }); class != "" {
			return Kind{class, label}, span.Span{Start: pieces[1].Start, End: b.End}
		}
	}
	return Kind{class, b.Label}, b.Span
}
