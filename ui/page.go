package ui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
)

// A page is text to read, over the whole body.
type page struct {
	sections    []section
	top, height int
	back        overlay // to return to, or nil
}

// A section is a heading over terms and their meanings.
type section struct {
	heading string
	rows    []pageRow
}

type pageRow struct {
	term    draw.Span
	meaning string
}

func (s *section) add(term, meaning string) {
	s.rows = append(s.rows, pageRow{draw.Span{Text: term, Style: draw.Accent}, meaning})
}

func (p *page) key(a *app, k tea.KeyMsg) {
	switch k.String() {
	case "esc", "q", "?", "I", "enter":
		a.overlay = p.back
	default:
		p.top += scrollStep(k, p.height)
	}
}

func (s section) lines(width int) []draw.Line {
	terms := 0
	for _, r := range s.rows {
		terms = max(terms, min(draw.Width(r.term.Text), width/2))
	}
	lines := []draw.Line{{{Text: s.heading, Style: draw.Strong}}}
	for _, r := range s.rows {
		term := draw.Span{Text: draw.Truncate(r.term.Text, terms), Style: r.term.Style}
		for _, part := range draw.Wrap(r.meaning, width-terms-4, 6) {
			lines = append(lines, draw.Line{{Text: "  "}, term, {Text: strings.Repeat(" ", terms-draw.Width(term.Text)+2) + part}})
			term.Text = ""
		}
	}
	return append(lines, nil)
}

func (p *page) draw(_ *app, body draw.Canvas) {
	const columnWidth = 76
	body.Fill("", draw.Plain)
	columns := max(1, body.W/columnWidth)
	width := body.W/columns - 2
	var lines []draw.Line
	for _, s := range p.sections {
		if len(s.rows) > 0 {
			lines = append(lines, s.lines(width)...)
		}
	}
	p.height = body.H * columns
	p.top = clamp(p.top, len(lines)-p.height+1)
	for i, line := range lines[p.top:min(len(lines), p.top+p.height)] {
		body.Sub(i/body.H*(width+2)+1, i%body.H, width, 1).PutLine(0, 0, line)
	}
	if more := len(lines) - 1 - p.top - p.height; more > 0 {
		body.PutRight(body.W-1, body.H-1, fmt.Sprintf(" ↓ %d more", more), draw.Faint)
	}
}

func (*page) hints() []draw.Hint {
	return []draw.Hint{{Key: "↑↓", Does: "scroll"}, {Key: "space", Does: "next page"}, {Key: "esc", Does: "close"}}
}

func (a *app) keySection(group string) section {
	s := section{heading: group}
	for _, act := range a.actions {
		if act.group == group {
			s.add(strings.Join(act.keyNames(), " "), act.help)
		}
	}
	return s
}

func openHelp(a *app) {
	marks := section{heading: "Marks"}
	for _, m := range draw.Marks[1:] {
		marks.rows = append([]pageRow{{m.Span, m.Meaning}}, marks.rows...)
	}
	marks.rows = append(marks.rows, pageRow{draw.Doubt, "its model is under 80% sure of it"})
	marks.add("!", "has an error: see the finding above the trees")
	marks.add("•", "is pinned: the models must have it")
	marks.add("⊘", "is forbidden to the models")
	marks.add("seen!", "the model was trained on this sentence")
	filters := section{heading: "Filters (terms combine; -term negates)"}
	for _, f := range [][2]string{
		{"ecole gouv", "words that begin so, whatever their accents and case"},
		{`"de la"`, "these very words, in a row"},
		{"is:discarded", "also error, warning, clean, corrected, reviewed, unreviewed, flagged, noted, pinned, fallback, seen"},
		{"has:missing-tag", a.withKeys("a kind of finding; {findings} lists them")},
		{"len>20", "by length; also < <= = != >="},
		{"cross>0  f1<80", "for any model; model2.cross>0 and bigram<80 name one"},
		{"doubt>2", "neural expects more than two wrong labels in its parse"},
		{"model2>bigram", "one model has the higher F1"},
		{"error:pp-attachment", "a cause of errors, or a label such as VPinf; bigram.error:… names one model"},
		{"NP < (PP < NP)", "a tree pattern, as in Tregex; after other terms, put tree: before it"},
		{"tag:ET,I", "also phrase:Srel, function:ATS, lemma:être"},
		{"id:412", "also file:dev, note:ask"},
	} {
		filters.add(f[0], f[1])
	}
	// What is for the screen in front comes first.
	var own, others []section
	for _, g := range actionGroups() {
		if slices.ContainsFunc(g.actions, func(act action) bool { return act.on&a.screen != 0 }) {
			own = append(own, a.keySection(g.name))
		} else {
			others = append(others, a.keySection(g.name))
		}
	}
	sections := slices.Concat(own[:1], []section{filters}, own[1:], []section{marks}, others)
	if a.screen == onCompare {
		sections = slices.Concat([]section{marks}, own, others, []section{filters})
	}
	a.overlay = &page{sections: sections}
}

func openInfo(a *app) {
	notices, about, files := section{heading: "Notices"}, section{heading: "Workspace"}, section{heading: "Files"}
	for _, n := range a.ws.Notices() {
		notices.add("·", n.Text)
	}
	about.add("corrections", a.ws.JournalPath())
	about.add("profile", a.ws.Profile.Name)
	for i, name := range a.ws.Columns() {
		if c := a.progress.Scores[i]; c.Sentences > 0 && !a.ws.IsSample() && !a.ws.IsText() {
			about.add(name, fmt.Sprintf("F1 %.1f, recall %.1f, precision %.1f, tagging %.1f on %s",
				c.F1(), c.Recall(), c.Precision(), c.Tagging(), text.Count(c.Sentences, "sentence")))
		}
	}
	for _, f := range a.ws.Corpus.Files {
		files.add(f.Name, fmt.Sprintf("%s, %s, %s", text.Count(len(f.Sentences), "sentence"), f.Format, f.Encoding))
	}
	a.overlay = &page{sections: []section{notices, about, files}}
}
