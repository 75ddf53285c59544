package corpus

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// An xmlTag is an opening tag under edit. What is not set keeps its order, its
// quotes and its spacing.
type xmlTag struct {
	name     string
	attrs    []xmlAttr
	tail     string // blanks before the >
	wasEmpty bool   // it ended in />
	encoding charset.Encoding
}

type xmlAttr struct {
	name  string
	lead  string // from the blank before the name to the opening quote
	value string // as written
}

// parseTag reads an opening tag. Of a damaged one it keeps what can be read.
func parseTag(src string) *xmlTag {
	p := markup.Parser{MaxDepth: maxDepth}
	top, _, err := p.Parse(src)
	tag := &xmlTag{wasEmpty: strings.HasSuffix(src, "/>")}
	if err != nil || top.First == nil {
		return tag
	}
	e := top.First
	tag.name = e.Name
	from := e.Start + len("<") + len(e.Name)
	for _, a := range e.Attrs {
		attr := xmlAttr{a.Name, src[from:a.ValueStart], a.Value}
		if from == a.Start {
			attr.lead = " " + attr.lead
		}
		if strings.Contains(a.Value, "&") && !wellFormed("<a>"+a.Value+"</a>") {
			attr.value = text.EscapeXML(markup.Unescape(a.Value))
		}
		if !tag.has(a.Name) {
			tag.attrs = append(tag.attrs, attr)
		}
		from = a.End
	}
	if tail := strings.TrimRight(src[from:], "/>"); strings.TrimSpace(tail) == "" {
		tag.tail = tail
	}
	return tag
}

func (t *xmlTag) index(name string) int {
	return slices.IndexFunc(t.attrs, func(a xmlAttr) bool { return a.name == name })
}

func (t *xmlTag) has(name string) bool { return t.index(name) >= 0 }

func (t *xmlTag) set(name, value string) {
	value = escapeXML(value, t.encoding)
	i := t.index(name)
	if i < 0 {
		t.attrs = append(t.attrs, xmlAttr{name, " " + name + `="`, value})
		return
	}
	if strings.HasSuffix(t.attrs[i].lead, "'") {
		value = strings.ReplaceAll(value, "'", "&apos;")
	}
	t.attrs[i].value = value
}

func (t *xmlTag) remove(name string) {
	if i := t.index(name); i >= 0 {
		t.attrs = slices.Delete(t.attrs, i, i+1)
	}
}

func (t *xmlTag) setOrRemove(name, value string) {
	if value == "" {
		t.remove(name)
	} else {
		t.set(name, value)
	}
}

// String writes the tag, as that of an empty element if empty is set.
func (t *xmlTag) String(empty bool) string {
	var b strings.Builder
	b.WriteString("<" + t.name)
	for _, a := range t.attrs {
		b.WriteString(a.lead + a.value + a.lead[len(a.lead)-1:])
	}
	if empty == t.wasEmpty {
		b.WriteString(t.tail)
	}
	if empty {
		b.WriteByte('/')
	}
	b.WriteByte('>')
	return b.String()
}
