package batch

import (
	"context"
	"fmt"
	"io"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
)

// Convert writes a corpus in another format, and says what was lost.
func Convert(
	ctx context.Context, out io.Writer, from Source, opts convert.Options, skipDiscarded bool, warn func(string),
) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	var sentences []*corpus.Sentence
	if skipDiscarded || from.Thesis {
		sentences = w.Usable()
		warnDiscarded(w, "left out", warn)
	} else {
		sentences = sentencesOf(w)
		warnDiscarded(w, "written as far as they could be read", warn)
	}
	for _, f := range w.Corpus.Files {
		if len(f.Problems) > 0 {
			first := f.Problems[0]
			places := text.Count(len(f.Problems), "place")
			warn(fmt.Sprintf("%s:%d: %s; such text is left out, in %s", f.Path, first.Line, first.Message, places))
		}
	}
	losses, err := convert.Write(out, sentences, w.Profile, opts)
	for _, loss := range losses {
		warn(loss)
	}
	return err
}
