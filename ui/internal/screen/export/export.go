// Package export holds the dialogues that write files: the corrected corpus, a drawing of a
// sentence, and the report of an analysis.
package export

import (
	"context"
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Write runs work in the background. Unlike other work it is never cancelled: quitting and
// reloading wait for it.
type Write func(work screen.Work)

// Commands holds the commands of this package.
type Commands struct {
	host    screen.Host
	current screen.Current
	trees   Compare
	write   Write
}

// New returns the commands. current must follow the screen in front.
func New(host screen.Host, current screen.Current, trees Compare, write Write) *Commands {
	return &Commands{host: host, current: current, trees: trees, write: write}
}

// ExportAction returns the action that exports the corpus.
func (c *Commands) ExportAction() screen.Action {
	return screen.Action{
		Name: "export", Keys: "x", On: screen.WithSentence,
		Help: "export the corpus, or only the changes", Hint: "export", Run: c.chooseKind,
	}
}

func (c *Commands) chooseKind() {
	offers := []struct {
		kind  export.Kind
		about string
	}{
		{export.WholeCorpus, "every file, in its own format, with the corrections"},
		{export.CorrectedSentences, "only the " + text.Count(c.host.Progress().Corrected, "corrected sentence")},
		{export.ChangeTable, "a row for each change, for a spreadsheet"},
		{export.UnifiedDiff, "a unified diff, for patch -p1"},
	}
	choices := make([]tty.Choice, len(offers))
	for i, offer := range offers {
		choices[i] = tty.Choice{Name: string(offer.kind), Detail: offer.about}
	}
	widget.Pick(c.host, "Export", choices, func(i int) {
		ws, kind := c.host.Workspace(), offers[i].kind
		prompt := &widget.Prompt{
			Title:   "Export to",
			About:   widget.Capitalise(offers[i].about) + ". The source files are not changed.",
			Initial: ws.Exports.SuggestPath(kind),
		}
		plan := func(path string) (*export.Plan, error) { return ws.Exports.Plan(kind, path) }
		c.askPath(prompt, "the export", plan)
	})
}

// askPath opens a prompt for the path of what is to be written, and writes what plan gives for that path.
func (c *Commands) askPath(prompt *widget.Prompt, what string, plan func(path string) (*export.Plan, error)) {
	prompt.Accept = func(typed string) error {
		path := widget.ExpandHome(typed)
		if path == "" {
			return errors.New(what + " needs a path")
		}
		x, err := plan(path)
		if err == nil {
			c.confirm(x, path, prompt)
		}
		return err
	}
	prompt.Open(c.host)
}

// confirm writes at once, unless that would replace a file. Finding that out may mean reading a
// whole treebank, so it is done in the background. If the path is refused, the prompt opens again.
func (c *Commands) confirm(x *export.Plan, path string, prompt *widget.Prompt) {
	c.host.Await(func(ctx context.Context) screen.Result {
		replaced, err := x.Check(ctx)
		return func() {
			switch {
			case err != nil:
				prompt.Refuse(err)
			case replaced.Files == 0:
				c.start(x, false)
			default:
				c.askToReplace(x, path, replaced)
			}
		}
	}, nil)
}

// askToReplace offers to replace the files. If that would lose sentences, cancelling is the default.
func (c *Commands) askToReplace(x *export.Plan, path string, replaced export.Replaced) {
	replace := tty.Choice{Name: "replace", Detail: text.Count(replaced.Files, "file") + " of the same name"}
	replaceRow := 0
	losesSentences := len(replaced.Treebanks) > 0
	if losesSentences {
		replace.Detail = text.Count(len(replaced.Treebanks), "treebank") + " with sentences that this corpus lacks"
		replace.Style = tty.Bad
		replaceRow = 1
	}
	choices := slices.Insert([]tty.Choice{{Name: "cancel"}}, replaceRow, replace)
	widget.Pick(c.host, tty.TruncateLeft(path, 40)+" exists", choices, func(row int) {
		if row == replaceRow {
			c.start(x, losesSentences)
		}
	})
}

func (c *Commands) start(x *export.Plan, mayReplaceTreebanks bool) {
	c.host.Say("Exporting…")
	c.write(func(ctx context.Context) screen.Result {
		summary, err := x.Write(ctx, mayReplaceTreebanks)
		return func() {
			switch {
			case err != nil:
				c.host.Show(screen.Failed(err))
			case c.host.Workspace().History.Unapplied() != "":
				c.host.Warn(widget.Capitalise(summary))
			default:
				c.host.Say(widget.Capitalise(summary))
			}
		}
	})
}
