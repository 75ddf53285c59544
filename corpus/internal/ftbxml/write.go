package ftbxml

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/corpus/internal/splice"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
)

const defaultIndentStep = 2

func (s syntax) Rewrite(source format.Source, tree *format.Node) (string, error) {
	original, err := splice.Read(s.NewParser(), source)
	if err != nil {
		return "", err
	}
	step, ok := original.IndentStep()
	if !ok {
		step = defaultIndentStep
	}
	return original.Rewrite(tree, speller{original: original, indentStep: step}), nil
}

// speller implements splice.Speller.
type speller struct {
	original   *splice.Original
	indentStep int
}

func (s speller) GapBeforeChild(_ bool, openStart, _ int) string {
	return s.lineBreak(openStart + s.indentStep)
}

func (s speller) GapBeforeClose(openStart int) string { return s.lineBreak(openStart) }

// lineBreak starts a line at a column, unless the sentence is written on one line.
func (s speller) lineBreak(column int) string {
	if !s.original.IsMultiline() {
		return ""
	}
	return s.original.NewLine(column)
}

// elementName returns the category of a phrase, and "w" for a word.
func (s speller) elementName(n, old *format.Node) string {
	isPhrase := len(n.Children) > 0
	if n.Empty && old != nil {
		// Only the source tells an empty phrase from an empty word.
		isPhrase = !strings.HasPrefix(s.original.Source.Text[old.Extent.Start:], "<w")
	}
	if isPhrase {
		return n.Label
	}
	return "w"
}

// keepsName reports whether n is written with the same element name as old.
func (s speller) keepsName(n, old *format.Node) bool {
	return s.elementName(n, old) == s.elementName(old, old)
}

func (s speller) Open(n, old *format.Node, inCompound bool) string {
	return s.openingTag(n, old, inCompound).Open()
}

func (s speller) Close(n, old *format.Node) string {
	if old != nil && !s.original.Malformed && len(old.Nested()) > 0 && s.keepsName(n, old) {
		return s.original.Source.Text[old.Extent.CloseStart:old.Extent.End]
	}
	return "</" + s.elementName(n, old) + ">"
}

func (s speller) Leaf(n, old *format.Node, inCompound bool) string {
	tag := s.openingTag(n, old, inCompound)
	if text, ok := s.leafWithOldContent(tag, n, old); ok {
		return text
	}
	if n.Word == "" {
		return tag.SelfClosing()
	}
	form := n.Word
	// Underscores are written as spaces, if reading the spaces gives the same form back.
	spaced := strings.ReplaceAll(form, "_", " ")
	if format.JoinBlanks(spaced) == form {
		form = spaced
	}
	return tag.Open() + markup.Escape(form, s.original.Source.Encoding) + "</w>"
}

// leafWithOldContent returns tag followed by the rest of old's element, as the source
// has it. It returns false if the word has changed or if that text is damaged.
func (s speller) leafWithOldContent(tag *markup.Tag, n, old *format.Node) (string, bool) {
	if old == nil || old.Word != n.Word || len(old.Nested()) > 0 || !s.keepsName(n, old) {
		return "", false
	}
	extent := old.Extent
	if extent.Before > 0 {
		return "", false
	}
	rest := s.original.Source.Text[extent.OpenEnd:extent.End]
	if rest == "" && tag.WasSelfClosing() {
		return tag.SelfClosing(), true
	}
	wordIsOutside := n.Word != "" && extent.CloseStart <= extent.OpenEnd
	if wordIsOutside || !strings.HasSuffix(rest, "</"+tag.Name+">") {
		return "", false
	}
	text := tag.Open() + rest
	return text, markup.IsWellFormed(text)
}

// openingTag returns old's opening tag, with the attributes updated in which n differs from old.
func (s speller) openingTag(n, old *format.Node, inCompound bool) *markup.Tag {
	name := s.elementName(n, old)
	oldTag := ""
	if old != nil && old.Extent.HasOpening() {
		oldTag = s.original.Opening(old)
	} else {
		old = &format.Node{}
	}
	tag := markup.EditTag(name, oldTag, s.original.Source.Encoding)
	if n.Function != old.Function {
		if n.Function == "" {
			tag.Remove("fct")
		} else {
			tag.Set("fct", strings.ReplaceAll(n.Function, "_", "-"))
		}
	}
	if name == "w" {
		s.updateWordAttributes(tag, n, old, inCompound)
	}
	return tag
}

func (s speller) updateWordAttributes(tag *markup.Tag, n, old *format.Node, inCompound bool) {
	own, other := tagAttributes(inCompound)
	wasUntagged := !tag.Has(own)
	if n.Label != old.Label {
		tag.Set(own, n.Label)
		tag.Remove(other)
	}
	if n.Label != old.Label || n.Subcat != old.Subcat || n.Morph != old.Morph {
		// The attributes ee and ei summarize the three. A word that had no tag
		// gets them if other words of the sentence have them.
		mayAdd := wasUntagged && !inCompound
		updateSummary := func(name, value string) {
			if tag.Has(name) || mayAdd && strings.Contains(s.original.Source.Text, " "+name+"=") {
				tag.Set(name, value)
			}
		}
		updateSummary("ee", ftb.EE(n.Label, n.Subcat, n.Morph))
		updateSummary("ei", ftb.EI(n.Label, n.Subcat, n.Morph))
	}
	if n.Lemma != old.Lemma {
		tag.Set("lemma", n.Lemma)
	}
	if n.Morph != old.Morph {
		tag.Set("mph", n.Morph)
	}
	if n.Subcat != old.Subcat {
		tag.Set("subcat", n.Subcat)
	}
	switch {
	case n.IsCompound() && !old.IsCompound():
		tag.Set("compound", "yes")
	case !n.IsCompound() && old.IsCompound():
		tag.Remove("compound")
	}
}
