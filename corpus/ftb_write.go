package corpus

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

func (ftbSyntax) rewrite(s *Sentence, tree *Tree) (string, error) {
	w, err := newRewriter(s)
	if err != nil {
		return "", err
	}
	sp := ftbSpeller{w: w, encoding: s.File.encoding, step: 2}
	if len(w.root.Children) > 0 && w.root.at != 0 {
		lead := w.origins[w.root.Children[0].at].lead
		sp.step = max(0, sexpr.Column(lead, len(lead))-len(w.margin))
	}
	w.speller = sp
	return w.source(tree), nil
}

type ftbSpeller struct {
	w        *rewriter
	encoding charset.Encoding
	step     int // of indentation
}

func (sp ftbSpeller) lead(_ bool, start, _ int) string { return sp.closing(start + sp.step) }

func (sp ftbSpeller) closing(start int) string {
	if !sp.w.multiline() {
		return ""
	}
	return sp.w.newline + sp.w.indentation(start)
}

// isPhrase reports whether t is written as an element of its own name.
func (sp ftbSpeller) isPhrase(t *Tree, o *origin) bool {
	if t.Empty && o != nil {
		return !strings.HasPrefix(sp.w.src[o.start:], "<w")
	}
	return len(t.Children) > 0
}

func (sp ftbSpeller) name(t *Tree, o *origin) string {
	if sp.isPhrase(t, o) {
		return t.Label
	}
	return "w"
}

func (sp ftbSpeller) open(t *Tree, o *origin, inCompound bool) string {
	return sp.tag(t, o, inCompound).String(false)
}

func (sp ftbSpeller) close(t *Tree, o *origin) string {
	if o != nil && !sp.w.damaged && len(under(o.was)) > 0 && sp.name(o.was, o) == sp.name(t, o) {
		return sp.w.src[o.closeStart:o.end]
	}
	return "</" + sp.name(t, o) + ">"
}

func (sp ftbSpeller) leaf(t *Tree, o *origin, inCompound bool) string {
	tag := sp.tag(t, o, inCompound)
	if o != nil && o.was.Word == t.Word && len(under(o.was)) == 0 && sp.name(o.was, o) == tag.name {
		rest := sp.w.src[o.openEnd:o.end]
		switch closing := "</" + tag.name + ">"; {
		case rest == "" && o.before == 0 && tag.wasEmpty:
			return tag.String(true)
		case o.before == 0 && strings.HasSuffix(rest, closing) && (t.Word == "" || o.closeStart > o.openEnd) && wellFormed(tag.String(false)+rest):
			return tag.String(false) + rest
		}
	}
	if t.Word == "" {
		return tag.String(true)
	}
	form := t.Word
	if spaced := strings.ReplaceAll(form, "_", " "); joinBlanks(spaced) == form {
		form = spaced
	}
	return tag.String(false) + escapeXML(form, sp.encoding) + "</w>"
}

// tag returns the opening tag of t, with the attributes that have changed.
func (sp ftbSpeller) tag(t *Tree, o *origin, inCompound bool) *xmlTag {
	was, tag := &Tree{}, &xmlTag{}
	if o != nil && o.openEnd > o.start {
		was, tag = o.was, parseTag(sp.w.src[o.start:o.openEnd])
	}
	tag.name, tag.encoding = sp.name(t, o), sp.encoding
	if t.Function != was.Function {
		tag.setOrRemove("fct", strings.ReplaceAll(t.Function, "_", "-"))
	}
	if tag.name == "w" {
		sp.setFeatures(tag, t, was, inCompound)
	}
	return tag
}

func (sp ftbSpeller) setFeatures(tag *xmlTag, t, was *Tree, inCompound bool) {
	cat, other := "cat", "catint"
	if inCompound {
		cat, other = other, cat
	}
	untagged := !tag.has(cat)
	if t.Label != was.Label {
		tag.set(cat, t.Label)
		tag.remove(other)
	}
	if t.Label != was.Label || t.Subcat != was.Subcat || t.Morph != was.Morph {
		// A word that had no attributes takes those that its neighbours have.
		refresh := func(name, value string) {
			if tag.has(name) || untagged && !inCompound && strings.Contains(sp.w.src, " "+name+"=") {
				tag.set(name, value)
			}
		}
		refresh("ee", ftb.EE(t.Label, t.Subcat, t.Morph))
		refresh("ei", ftb.EI(t.Label, t.Subcat, t.Morph))
	}
	if t.Lemma != was.Lemma {
		tag.set("lemma", t.Lemma)
	}
	if t.Morph != was.Morph {
		tag.set("mph", t.Morph)
	}
	if t.Subcat != was.Subcat {
		tag.set("subcat", t.Subcat)
	}
	switch compound := len(t.Parts) > 0; {
	case compound == (len(was.Parts) > 0):
	case compound:
		tag.set("compound", "yes")
	default:
		tag.remove("compound")
	}
}

func wellFormed(xml string) bool {
	p := markup.Parser{MaxDepth: maxDepth}
	_, faults, err := p.Parse(xml)
	return err == nil && len(faults) == 0
}

func escapeXML(s string, encoding charset.Encoding) string {
	return withReferences(text.EscapeXML(s), encoding)
}

// withReferences writes a character that the encoding lacks as a reference.
func withReferences(xml string, encoding charset.Encoding) string {
	var b strings.Builder
	for _, r := range xml {
		if encoding.Holds(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "&#%d;", r)
		}
	}
	return b.String()
}
