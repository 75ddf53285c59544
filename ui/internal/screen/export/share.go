package export

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/share"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Compare is what saving a drawing needs of the Compare screen.
type Compare interface {
	Comparison() *compare.Comparison
	Cursor() *compare.Node
	ShowsFunctions() bool
	ShowsDraft() bool
	IsParsing() bool
}

// ShareAction returns the action that saves a drawing of the current sentence.
func (c *Commands) ShareAction() screen.Action {
	return screen.Action{
		Name: "share", Keys: "ctrl+s", On: screen.WithSentence,
		Help:  "save the comparison or a tree as SVG, LaTeX or text",
		Needs: screen.When(c.hasTree), Run: c.chooseDrawing,
	}
}

func (c *Commands) hasTree() string {
	if _, tree := c.currentFigure(); tree == nil {
		return "There is no tree to save."
	}
	return ""
}

// currentFigure returns the trees of the current sentence, and the one that can be saved alone: the
// cursor's in Compare, and the gold one on the list. That is nil if there is nothing to draw.
func (c *Commands) currentFigure() (share.Figure, *compare.Column) {
	e := c.current.Sentence()
	if c.host.Front() == screen.Compare {
		if c.trees.Cursor() == nil {
			return share.Figure{}, nil
		}
		f := share.Figure{Title: "new-sentence", Comparison: c.trees.Comparison(), Functions: c.trees.ShowsFunctions()}
		if e != nil {
			f.Title = e.ID
		}
		return f, c.trees.Cursor().Column
	}
	if e != nil {
		f := share.FigureOf(c.host.Workspace(), e, c.trees.ShowsFunctions())
		if gold := f.Columns[0]; gold.Root != nil {
			return f, gold
		}
	}
	return share.Figure{}, nil
}

// A drawing is a file that can be made of a sentence.
type drawing struct {
	format share.Format
	choice tty.Choice
	// only is the one tree that it shows, or nil for the whole comparison.
	only *compare.Column
}

var formats = []struct {
	format share.Format
	use    string
}{
	{share.SVG, "as a picture"},
	{share.LaTeX, "for the package forest"},
	{share.Text, "as plain text"},
}

func drawingsOf(figure share.Figure, tree *compare.Column) (drawings []drawing) {
	if len(figure.Columns) > 1 {
		for _, f := range formats {
			choice := tty.Choice{Name: string(f.format), Detail: "the comparison, " + f.use}
			drawings = append(drawings, drawing{format: f.format, choice: choice})
		}
	}
	for _, f := range formats {
		choice := tty.Choice{Name: string(f.format) + "-tree", Detail: tree.Name + " alone, " + f.use}
		drawings = append(drawings, drawing{format: f.format, choice: choice, only: tree})
	}
	return drawings
}

func (c *Commands) chooseDrawing() {
	figure, tree := c.currentFigure()
	e := c.current.Sentence()
	drawings := drawingsOf(figure, tree)
	choices := make([]tty.Choice, len(drawings))
	for i, d := range drawings {
		choices[i] = d.choice
	}
	widget.Pick(c.host, "Save "+figure.Title, choices, func(i int) { c.saveDrawing(drawings[i], figure, e) })
}

// saveDrawing saves a figure of the sentence e, which is nil for a new sentence.
func (c *Commands) saveDrawing(d drawing, figure share.Figure, e *entry.Entry) {
	name := figure.Title
	if d.only != nil {
		name += "-" + d.only.Name
	}
	about := widget.Capitalise(d.choice.Detail) + "."
	c.saveFile("the drawing", name+d.format.Extension(), about, func() (writer, error) {
		if d.only != nil {
			return d.writer(figure.Only(d.only)), nil
		}
		latest, isComplete := c.withLatestParses(figure, e)
		if !isComplete {
			return nil, errors.New("not every model has parsed the sentence yet; try again in a moment")
		}
		return d.writer(latest), nil
	})
}

func (d drawing) writer(f share.Figure) writer {
	return func(w io.Writer) error { return d.format.Write(w, f) }
}

// withLatestParses adds to a figure the parses that have arrived while the dialogue was open, and
// reports whether it then has them all.
func (c *Commands) withLatestParses(f share.Figure, e *entry.Entry) (latest share.Figure, isComplete bool) {
	if c.trees.ShowsDraft() {
		f.Comparison = c.trees.Comparison()
		return f, !c.trees.IsParsing()
	}
	ws := c.host.Workspace()
	e = ws.Sentences.Entry(e.Index)
	return share.FigureOf(ws, e, f.Functions), !slices.Contains(e.Parses, nil)
}

// SaveReport asks where to save an analysis of the sentences that pass a filter, with two models head to head.
func (c *Commands) SaveReport(a *analysis.Analysis, filter string, first, second int) {
	ws := c.host.Workspace()
	if _, err := query.Parse(filter, ws.Parsers.Columns(), ws.Profile); err != nil {
		filter = "" // the analysis ignored it
	}
	write := func(w io.Writer) error { return share.NewReport(ws, a, filter, first, second).Write(w) }
	stem, _, _ := strings.Cut(ws.Name, ".")
	const about = "Every table as it is now, in one HTML page."
	c.saveFile("the report", stem+"-report.html", about, func() (writer, error) { return write, nil })
}

// A writer writes the content of a file. It runs in the background.
type writer func(io.Writer) error

// saveFile asks where to save one file, and suggests name in a folder outside the corpus. It
// calls content once the user has answered.
func (c *Commands) saveFile(what, name, about string, content func() (writer, error)) {
	ws := c.host.Workspace()
	// The name is made of ids and names of models, which may hold any character.
	name = strings.NewReplacer("/", "_", `\`, "_", ":", "_").Replace(name)
	folder := filepath.Dir(ws.Exports.SuggestPath(export.WholeCorpus))
	prompt := &widget.Prompt{Title: "Save " + what + " to", About: about, Initial: filepath.Join(folder, name)}
	c.askPath(prompt, what, func(path string) (*export.Plan, error) {
		write, err := content()
		if err != nil {
			return nil, err
		}
		return ws.Exports.PlanFile(c.host.Context(), path, what, write)
	})
}
