package batch

import (
	"context"
	"fmt"
	"io"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
)

// Convert writes a corpus in another format, and says what was lost.
func Convert(ctx context.Context, out io.Writer, from Source, opts convert.Options, skipDiscarded bool, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	sentences, fate := sentencesOf(w), "written as far as they could be read"
	if skipDiscarded || from.Thesis {
		sentences, fate = w.Fit(), "left out"
	}
	warnDiscarded(w, fate, warn)
	for _, f := range w.Corpus.Files {
		if len(f.Problems) > 0 {
			warn(fmt.Sprintf("%s:%d: %s; such text is left out, in %s", f.Path, f.Problems[0].Line, f.Problems[0].Message, text.Count(len(f.Problems), "place")))
		}
	}
	losses, err := convert.Write(out, sentences, w.Profile, opts)
	for _, loss := range losses {
		warn(loss)
	}
	return err
}
