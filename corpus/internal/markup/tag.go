package markup

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Tag is an opening tag that is being edited. Its attributes keep their order,
// their quotes and their spacing.
type Tag struct {
	Name string

	attrs          []tagAttr
	finalBlanks    string // before the > or />
	wasSelfClosing bool
	encoding       charset.Encoding
}

type tagAttr struct {
	name   string
	prefix string // from the blanks before the name to the opening quote, inclusive
	value  string // escaped
}

func (a tagAttr) quote() string { return a.prefix[len(a.prefix)-1:] }

// EditTag returns a tag with the given name and the attributes of oldTag, which is the
// text of an opening tag or "". If oldTag is damaged, what can be read of it is kept, and
// repaired. New values are escaped for the given encoding.
func EditTag(name, oldTag string, encoding charset.Encoding) *Tag {
	tag := &Tag{Name: name, wasSelfClosing: strings.HasSuffix(oldTag, "/>"), encoding: encoding}
	if oldTag == "" {
		return tag
	}
	top, _, err := new(Parser).Parse(oldTag)
	if err != nil || top.First == nil {
		return tag
	}
	e := top.First
	previousEnd := e.Start + len("<") + len(e.Name)
	for _, a := range e.Attrs {
		attr := tagAttr{name: a.Name, prefix: oldTag[previousEnd:a.ValueStart], value: a.Value}
		if a.Start == previousEnd {
			attr.prefix = " " + attr.prefix
		}
		if strings.Contains(a.Value, "&") && !IsWellFormed("<a>"+a.Value+"</a>") {
			attr.value = text.EscapeXML(Unescape(a.Value))
		}
		if !tag.Has(a.Name) {
			tag.attrs = append(tag.attrs, attr)
		}
		previousEnd = a.End
	}
	if rest := strings.TrimRight(oldTag[previousEnd:], "/>"); strings.TrimSpace(rest) == "" {
		tag.finalBlanks = rest
	}
	return tag
}

func (t *Tag) index(name string) int {
	return slices.IndexFunc(t.attrs, func(a tagAttr) bool { return a.name == name })
}

// Has reports whether the tag has an attribute.
func (t *Tag) Has(name string) bool { return t.index(name) >= 0 }

// Set changes an attribute, or adds it after the others.
func (t *Tag) Set(name, value string) {
	value = Escape(value, t.encoding)
	i := t.index(name)
	if i < 0 {
		t.attrs = append(t.attrs, tagAttr{name: name, prefix: " " + name + `="`, value: value})
		return
	}
	if t.attrs[i].quote() == "'" {
		value = strings.ReplaceAll(value, "'", "&apos;")
	}
	t.attrs[i].value = value
}

// Remove removes an attribute, if the tag has it.
func (t *Tag) Remove(name string) {
	if i := t.index(name); i >= 0 {
		t.attrs = slices.Delete(t.attrs, i, i+1)
	}
}

// WasSelfClosing reports whether the old tag ended with />.
func (t *Tag) WasSelfClosing() bool { return t.wasSelfClosing }

// Open returns the tag as <a>.
func (t *Tag) Open() string { return t.text(false) }

// SelfClosing returns the tag as <a/>.
func (t *Tag) SelfClosing() string { return t.text(true) }

// String returns the tag with the same ending as the old tag.
func (t *Tag) String() string { return t.text(t.wasSelfClosing) }

func (t *Tag) text(selfClosing bool) string {
	var b strings.Builder
	b.WriteString("<" + t.Name)
	for _, a := range t.attrs {
		b.WriteString(a.prefix + a.value + a.quote())
	}
	// The blank of <a /> would be out of place in <a>.
	if selfClosing == t.wasSelfClosing {
		b.WriteString(t.finalBlanks)
	}
	if selfClosing {
		b.WriteByte('/')
	}
	b.WriteByte('>')
	return b.String()
}

// ReplaceValueSuffix appends newSuffix to the value of some attributes of src, after
// removing any oldSuffix. Each match of attribute must end with a value's closing quote.
func ReplaceValueSuffix(src string, attribute *regexp.Regexp, oldSuffix, newSuffix string) string {
	return attribute.ReplaceAllStringFunc(src, func(match string) string {
		quote := len(match) - 1
		return strings.TrimSuffix(match[:quote], oldSuffix) + newSuffix + match[quote:]
	})
}
