package workspace

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/cache"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/parser"
)

// A column is a source of parses: one model, or one for each fold.
type column struct {
	name  string
	slots []*slot
}

func (c *column) slot(fold int) *slot { return c.slots[fold%len(c.slots)] }

// A slot is a model that may not be in memory.
type slot struct {
	key       func() cache.Key
	kind      parser.Kind
	sentences func() []*corpus.Sentence // to train on
	loaded    *parser.Model             // from a file, and never dropped

	current *loading // guarded by the scheduler's mutex
}

// A loading is a model on its way, or arrived once done is closed.
type loading struct {
	done  chan struct{}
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

func (w *Workspace) openColumns() error {
	own, other := digest(w.originals), digest(w.training)
	for _, kind := range w.opts.Kinds {
		if !slices.Contains(parser.Kinds(), kind) {
			return fmt.Errorf("unknown kind of model %q", kind)
		}
		newSlot := func(part string, sentences func() []*corpus.Sentence) *slot {
			key := func() cache.Key {
				return cache.NewKey(string(kind), w.Profile.Source(), own(), other(), part, strconv.FormatBool(w.opts.Thesis))
			}
			return &slot{key: sync.OnceValue(key), kind: kind, sentences: sentences}
		}
		if w.training != nil {
			w.addColumn(string(kind), newSlot("", func() []*corpus.Sentence { return w.training }))
			continue
		}
		slots := make([]*slot, folds)
		for fold := range slots {
			slots[fold] = newSlot(strconv.Itoa(fold), func() []*corpus.Sentence { return w.outside(fold) })
		}
		w.addColumn(string(kind), slots...)
	}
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
		w.addColumn(name, &slot{key: sync.OnceValue(key), loaded: m})
	}
	return nil
}

// addColumn makes the name one that a filter can spell.
func (w *Workspace) addColumn(name string, slots ...*slot) {
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune(` <>=!:"`, r) {
			return '_'
		}
		return r
	}, text.Clean(name))
	unique := name
	for n := 2; unique == "" || slices.Contains(append(w.Columns(), "gold", "len", "f1", "cross"), unique); n++ {
		unique = name + "_" + strconv.Itoa(n)
	}
	w.columns = append(w.columns, &column{unique, slots})
}

// digest returns a function that hashes the sentences at its first call.
func digest(sentences []*corpus.Sentence) func() string {
	return sync.OnceValue(func() string {
		h := sha256.New()
		for _, s := range sentences {
			_, _ = io.WriteString(h, s.Source) // a hash never fails
		}
		return string(h.Sum(nil))
	})
}

// outside returns the sentences of the other folds, uncorrected: if models
// followed corrections, each edit would outdate every parse.
func (w *Workspace) outside(fold int) []*corpus.Sentence {
	var sentences []*corpus.Sentence
	for i, s := range w.originals {
		if w.Entry(i).fold != fold && !w.unfit[i] {
			sentences = append(sentences, s)
		}
	}
	return sentences
}

// model waits for a slot's model. Giving up does not stop its training, which
// the next caller will want.
func (w *Workspace) model(ctx context.Context, s *slot) (*parser.Model, error) {
	if s.loaded != nil {
		return s.loaded, nil
	}
	l := w.parsing.load(s, w.train)
	select {
	case <-l.done:
		return l.model, l.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (w *Workspace) train(ctx context.Context, s *slot) (*parser.Model, error) {
	defer w.signal()
	if m := s.key().Model(); m != nil {
		return m, nil
	}
	w.parsing.training.Add(1)
	defer w.parsing.training.Add(-1)
	w.signal()
	m, err := parser.Train(ctx, s.sentences(), parser.TrainOptions{Kind: s.kind, Profile: w.opts.Profile})
	if err != nil && w.training == nil {
		return nil, fmt.Errorf("no model without this sentence (%w); try --train", err)
	}
	if err == nil {
		w.reportCache(s.key().StoreModel(m))
	}
	return m, err
}

func (w *Workspace) reportCache(err error) {
	if err != nil && !w.parsing.cacheFailed.Swap(true) {
		w.notify(true, "models and parses will not be kept for the next run: "+err.Error())
	}
}
