package workspace

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/cache"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/parser"
)

// A column is a source of parses: one model, or one for each fold.
type column struct {
	name  string
	kind  parser.Kind // empty for a model from a file
	slots atomic.Pointer[[]*slot]
}

func (c *column) slot(fold int) *slot {
	slots := *c.slots.Load()
	return slots[fold%len(slots)]
}

// A slot is a model that may not be in memory.
type slot struct {
	key       func() cache.Key
	kind      parser.Kind
	sentences func() []*corpus.Sentence // to train on
	loaded    *parser.Model             // from a file, and never dropped
	given     *givenParses              // instead of a model

	current *loading // guarded by the scheduler's mutex
	// trained is set once the model is, or has failed to be.
	trained atomic.Bool
	percent atomic.Int32
}

// A loading is a model on its way, or arrived once done is closed.
type loading struct {
	done  chan struct{}
	stop  context.CancelFunc
	model *parser.Model
	err   error
}

// Columns names the sources of parses, in the order of Entry.Parses.
func (w *Workspace) Columns() []string {
	names := make([]string, len(w.columns))
	for i, c := range w.columns {
		names[i] = c.name
	}
	return names
}

// HasBeliefs reports whether a column's model gives probabilities.
func (w *Workspace) HasBeliefs(column int) bool {
	s := w.columns[column].slot(0)
	return s.kind == parser.Neural || s.loaded != nil && s.loaded.Kind() == parser.Neural
}

func (w *Workspace) openColumns(isText bool) error {
	for _, kind := range w.opts.Kinds {
		if !slices.Contains(parser.Kinds(), kind) {
			return fmt.Errorf("unknown kind of model %q", kind)
		}
		// A text has no trees to train on.
		if !isText || w.training != nil {
			w.addColumn(string(kind)).kind = kind
		}
	}
	w.assignModels(func() []*Entry {
		if w.training != nil {
			return nil
		}
		return w.unedited
	})
	// The tags of a parse are fitted to the corpus's, so its cache is the corpus's own.
	own := sync.OnceValue(func() string { return digest(w.originals) })
	for _, path := range w.opts.ModelFiles {
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		m, err := parser.Load(bytes.NewReader(data))
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		sum := sha256.Sum256(data)
		key := func() cache.Key { return cache.NewKey(string(sum[:]), w.Profile.Source(), own()) }
		name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		w.addColumn(name).slots.Store(&[]*slot{{key: sync.OnceValue(key), loaded: m}})
	}
	return nil
}

// addColumn makes the name one that a filter can spell.
func (w *Workspace) addColumn(name string) *column {
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune(` <>=!:"`, r) {
			return '_'
		}
		return r
	}, text.Clean(name))
	unique := name
	for n := 2; unique == "" || slices.Contains(append(w.Columns(), "gold", "len", "f1", "cross", "error", "doubt"), unique); n++ {
		unique = name + "_" + strconv.Itoa(n)
	}
	w.columns = append(w.columns, &column{name: unique})
	return w.columns[len(w.columns)-1]
}

func digest(sentences []*corpus.Sentence) string {
	h := sha256.New()
	for _, s := range sentences {
		_, _ = io.WriteString(h, s.Source) // a hash never fails
	}
	return string(h.Sum(nil))
}

// assignModels gives the trained columns models of the training corpus and of the
// entries that own returns. With any of those, there is a model for each fold.
func (w *Workspace) assignModels(own func() []*Entry) {
	count := folds
	if w.training != nil && len(own()) == 0 {
		count = 1
	}
	sentences := func(without int) []*corpus.Sentence {
		all := slices.Clone(w.training)
		for _, e := range own() {
			if e.fold != without && e.Status != Discarded {
				all = append(all, e.Sentence)
			}
		}
		return all
	}
	content := sync.OnceValue(func() string { return digest(sentences(-1)) + digest(w.originals) })
	for _, c := range w.columns {
		if c.kind == "" {
			continue
		}
		slots := make([]*slot, count)
		for fold := range slots {
			key := func() cache.Key {
				return cache.NewKey(string(c.kind), w.Profile.Source(), content(), strconv.Itoa(fold))
			}
			slots[fold] = &slot{key: sync.OnceValue(key), kind: c.kind, sentences: func() []*corpus.Sentence { return sentences(fold) }}
		}
		c.slots.Store(&slots)
	}
}

// Retrain trains the models again on the corpus as it is now, in the background.
// They do not follow each edit, which would outdate every parse.
func (w *Workspace) Retrain() error {
	switch {
	case !slices.ContainsFunc(w.columns, func(c *column) bool { return c.kind != "" }):
		return errors.New("these models come from files; to retrain, open the corpus with --train or --models")
	case len(w.Corrections()) == 0 && w.retrained.Load() == 0:
		return errors.New("nothing has been corrected yet")
	}
	w.trainAfter(w.history.Steps())
	w.forgetParses()
	return nil
}

// trainAfter has the models learn the corpus as the journal's first edits left it.
// Beside a training corpus, they learn only what was corrected or reviewed.
func (w *Workspace) trainAfter(edits int) {
	w.retrained.Store(int64(edits))
	edited := w.history.After(edits)
	var entries []*Entry
	for place, unedited := range w.unedited {
		states, hasHistory := edited[place]
		if !hasHistory && w.training == nil {
			entries = append(entries, unedited)
		}
		for _, s := range states {
			e := w.newEntry(unedited, State(s))
			if w.training == nil || e.IsCorrected() || e.Mark == journal.Reviewed {
				entries = append(entries, e)
			}
		}
	}
	w.assignModels(func() []*Entry { return entries })
}

// model waits for a slot's model. Giving up does not stop its training, which
// the next caller will want.
func (w *Workspace) model(ctx context.Context, s *slot) (*parser.Model, error) {
	if s.loaded != nil {
		return s.loaded, nil
	}
	if s.given != nil {
		return nil, ErrNoModel
	}
	l := w.parsing.load(s, w.fetch)
	select {
	case <-l.done:
		return l.model, l.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (w *Workspace) reportCache(err error) {
	if err != nil && !w.parsing.cacheFailed.Swap(true) {
		w.notify(true, "models and parses will not be kept for the next run: "+err.Error())
	}
}
