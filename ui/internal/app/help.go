package app

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// showHelp opens the page of keys, marks and filters. What matters on the screen in front comes first.
func (a *app) showHelp() {
	var own, others []widget.Section
	isOffered := func(act screen.Action) bool { return act.On&a.front != 0 }
	for _, group := range a.actionGroups() {
		if slices.ContainsFunc(group.actions, isOffered) {
			own = append(own, a.keySection(group.name))
		} else {
			others = append(others, a.keySection(group.name))
		}
	}
	marks := []widget.Section{markSection()}
	filters := []widget.Section{a.filterSection()}
	if a.front == screen.Compare {
		widget.ShowPage(a, slices.Concat(marks, own, others, filters), nil)
	} else {
		widget.ShowPage(a, slices.Concat(own[:1], filters, own[1:], marks, others), nil)
	}
}

func (a *app) keySection(group string) widget.Section {
	s := widget.Section{Heading: group}
	for _, act := range a.actions {
		if act.group == group {
			s.Add(strings.Join(act.keyNames(), " "), act.Help)
		}
	}
	return s
}

func markSection() widget.Section {
	s := widget.Section{Heading: "Marks"}
	// The worst verdict comes first. The first of Marks is agreement, which has no mark.
	for _, mark := range slices.Backward(tty.Legend[1:]) {
		s.AddStyled(mark.Span, mark.Meaning)
	}
	s.AddStyled(tty.Doubt, "its model is under 80% sure of it")
	s.Add("!", "has an error: see the finding above the trees")
	s.Add("•", "is pinned: the models must have it")
	s.Add("⊘", "is forbidden to the models")
	s.Add("seen!", "the model was trained on this sentence")
	return s
}

func (a *app) filterSection() widget.Section {
	s := widget.Section{Heading: "Filters (terms combine; -term negates)"}
	s.Add("ecole gouv", "words that begin so, whatever their accents and case")
	s.Add(`"de la"`, "these very words, in a row")
	s.Add("is:discarded",
		"also error, warning, clean, corrected, reviewed, unreviewed, flagged, noted, pinned, fallback, seen")
	s.Add("has:missing-tag", a.WithKeys("a kind of finding; {findings} lists them"))
	s.Add("len>20", "by length; also < <= = != >=")
	s.Add("cross>0  f1<80", "for any model; model2.cross>0 and bigram<80 name one")
	s.Add("doubt>2", "neural expects more than two wrong labels in its parse")
	s.Add("model2>bigram", "one model has the higher F1")
	s.Add("error:pp-attachment", "a cause of errors, or a label such as VPinf; bigram.error:… names one model")
	s.Add("NP < (PP < NP)", "a tree pattern, as in Tregex; after other terms, put tree: before it")
	s.Add("tag:ET,I", "also phrase:Srel, function:ATS, lemma:être")
	s.Add("id:412", "also file:dev, note:ask")
	return s
}

// showInfo opens the page of the workspace's notices, scores and files.
func (a *app) showInfo() {
	notices := widget.Section{Heading: "Notices"}
	for _, notice := range a.ws.Notices() {
		notices.Add("·", notice.Text)
	}

	about := widget.Section{Heading: "Workspace"}
	about.Add("corrections", a.ws.History.JournalPath())
	about.Add("profile", a.ws.Profile.Name)
	for column, model := range a.ws.Parsers.Columns() {
		if c := a.progress.Scores[column]; c.Sentences > 0 && screen.HasGoldStandard(a.ws) {
			about.Add(model, fmt.Sprintf("F1 %.1f, recall %.1f, precision %.1f, tagging %.1f on %s",
				c.F1(), c.Recall(), c.Precision(), c.Tagging(), text.Count(c.Sentences, "sentence")))
		}
	}

	files := widget.Section{Heading: "Files"}
	for _, f := range a.ws.Corpus.Files {
		files.Add(f.Name, fmt.Sprintf("%s, %s, %s", text.Count(len(f.Sentences), "sentence"), f.Format, f.Encoding))
	}
	widget.ShowPage(a, []widget.Section{notices, about, files}, nil)
}
