package diagnose

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// class returns the name of the profile's first class of errors that fits, or "".
func (d *Diagnosis) class(fits func(profile.ErrorClass) bool) string {
	if i := slices.IndexFunc(d.profile.Errors, fits); i >= 0 {
		return d.profile.Errors[i].Name
	}
	return ""
}

func (d *Diagnosis) classOfPhrase(label string) string {
	if class := d.class(func(c profile.ErrorClass) bool { return c.Phrases.Match(label) }); class != "" {
		return class
	}
	return profile.OtherError
}

// label returns the label of a piece. That of a word is its gold tag.
func (d *Diagnosis) label(piece span.Bracket) string {
	if piece.IsTag {
		return d.diff.GoldWords[d.scored[piece.Start]].Label
	}
	return piece.Label
}

func (d *Diagnosis) relabelKind(old, want string) Kind {
	if d.classOfPhrase(old) == profile.CompoundError || d.classOfPhrase(want) == profile.CompoundError {
		return Kind{profile.CompoundError, want}
	}
	return Kind{profile.LabelError, want}
}

// moveKind classifies the move of a run of words. The class is that of the run's piece
// nearest to the phrases whose edge moves, as gold has it. Failing that, it is the
// class of host, the innermost phrase that the run enters or leaves.
func (d *Diagnosis) moveKind(run span.Span, atEnd bool, host string) Kind {
	pieces := d.gold.pieces(run, true)
	piece := pieces[0]
	if !atEnd {
		piece = pieces[len(pieces)-1]
	}
	// If gold has only a word there, and the parse has the run as one phrase, that phrase moved.
	if own := d.repaired.pieces(run, true); piece.IsTag && len(own) == 1 && length(run) > 1 {
		piece = own[0]
	}
	label := d.label(piece)
	class := d.class(func(c profile.ErrorClass) bool {
		return c.Moved.Match(label) || piece.IsTag && c.Within.Match(host)
	})
	if class == "" {
		class = d.classOfPhrase(host)
	}
	return Kind{class, label}
}

// bracketKind classifies a phrase of t that is added or removed, and returns the words
// that the error is about. The Penn scheme attaches a modifier with an extra phrase,
// as in (NP (NP ...) (PP ...)): such a phrase counts as the modifier's attachment.
func (d *Diagnosis) bracketKind(b span.Bracket, t tree) (Kind, span.Span) {
	class := d.classOfPhrase(b.Label)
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
