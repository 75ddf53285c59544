package markup

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/formattest"
	"github.com/ftbtui/ftbtui/internal/base/charset"
)

// outline writes the children of e, each element as name[children].
func outline(src string, e *Element) string {
	var children []string
	for child := range e.Children() {
		if child.IsText() {
			children = append(children, child.Text(src))
		} else {
			children = append(children, child.Name+"["+outline(src, child)+"]")
		}
	}
	return strings.Join(children, " ")
}

func TestParse(t *testing.T) {
	var p Parser // shared, so that anything left from one case would show in the next
	for _, c := range []struct{ in, want, fault string }{
		{"<a>x<b/><!-- <c> --><![CDATA[<]]></a>", "a[x b[] <]", ""},
		{"<a><b>x</a>", "a[b[x]]", "<b> is never closed"},
		{"<a>x</b></a>", "a[x]", "</b> closes nothing"},
		{"<a>x & y</a>", "a[x & y]", "a raw & must be written &amp;"},
		{"<a><3</a>", "a[<3]", "a raw < must be written &lt;"},
		{`<a b="1" b="2"/>`, "a[]", "the attribute b is given twice"},
		{"<a b=1/>", "a[]", `an attribute of <a> is not of the form name="value"`},
		{"<a <b/></a>", "a[b[]]", "the tag <a has no closing >"},
		{"<a>\n <b>\n  <c/>\n <d/>\n</a>", "a[b[c[]] d[]]", "<b> is never closed"},
	} {
		top, faults, err := p.Parse(c.in)
		if err != nil {
			t.Fatal(err)
		}
		var causes []string
		for _, fault := range faults {
			causes = append(causes, fault.Cause)
		}
		if got := outline(c.in, top); got != c.want || strings.Join(causes, "; ") != c.fault {
			t.Errorf("%q: got %s, with faults %q", c.in, got, causes)
		}
	}
}

func TestParseLimits(t *testing.T) {
	_, _, err := new(Parser).Parse(strings.Repeat("<a>", format.MaxDepth))
	if !errors.Is(err, format.ErrTooDeep) {
		t.Errorf("got %v", err)
	}
	_, faults, _ := new(Parser).Parse(strings.Repeat("</a>", 2*maxFaults))
	if len(faults) != maxFaults {
		t.Errorf("%d faults", len(faults))
	}
}

func TestSplit(t *testing.T) {
	const s = "<s><w/></s>"
	for in, want := range map[string][]string{
		"<t><h>title</h>" + s + "\n" + s + "</t>": {s, s},
		s + " lost " + s:         {s, "stray:lost", s},
		"<!-- " + s + " --><s/>": {"<s/>"},
		"<s><w/>\n" + s:          {"<s><w/>", s},
		"<t><s><w/>\n</t>":       {"<s><w/>"},
		"<w/></s>" + s:           {"<w/></s>", s},
		"<s><w/><s>\n" + s:       {"<s><w/><s>", s},
		"<s><sx/></s>":           {"<s><sx/></s>"},
	} {
		got := formattest.Pieces(in, Split(in, "s", []string{"w"}))
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestUnescape(t *testing.T) {
	for in, want := range map[string]string{
		"&#233;&#xE9;&eacute;&lt;": "ééé<",
		"a & b &notaname;":         "a & b &notaname;",
		"&#x110000;&#-1;":          "&#x110000;&#-1;",
		"<![CDATA[&amp;]]>":        "&amp;",
	} {
		if got := Unescape(in); got != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestEditTagKeepsTheLayout(t *testing.T) {
	latin1, err := charset.Detect([]byte(`<?xml version="1.0" encoding="ISO-8859-1"?>`))
	if err != nil {
		t.Fatal(err)
	}
	tag := EditTag("w", "<x  a = '1'\n b=\"2\" c=\"3\" />", latin1)
	tag.Set("a", "l'œ")
	tag.Remove("c")
	tag.Set("d", "<")
	const attributes = "<w  a = 'l&apos;&#339;'\n b=\"2\" d=\"&lt;\""
	if tag.String() != attributes+" />" || tag.Open() != attributes+">" {
		t.Errorf("got %q and %q", tag.String(), tag.Open())
	}
}

func TestEditTagRepairsDamage(t *testing.T) {
	got := EditTag("w", `<w a="x&y"b="1" b="2">`, charset.Encoding{}).Open()
	if got != `<w a="x&amp;y" b="1">` {
		t.Errorf("got %s", got)
	}
}
