package parsing

import (
	"bytes"
	"crypto/sha256"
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
	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// A column is a source of parses.
type column struct {
	name string
	// kind is what to train. It is empty for a model file, and for a file of parses.
	kind parser.Kind
	// slots has one for each fold, or one for them all. Retraining replaces them.
	slots atomic.Pointer[[]*slot]
}

func (c *column) slot(fold int) *slot {
	slots := *c.slots.Load()
	return slots[fold%len(slots)]
}

// A slot stands for one model, which need not be in memory, or for a file of parses.
type slot struct {
	// key names the model and its parses in the cache.
	key func() cache.Key
	// kind and sentences say what to train, and on what.
	kind      parser.Kind
	sentences func() []*corpus.Sentence
	// permanent is a model that stays in memory: one from a file, or the one that parsed a plain text.
	permanent *parser.Model
	// file is set instead of all the above for another parser's output.
	file *parseFile

	// loading is the model on its way, or in memory. The scheduler's mutex guards it.
	loading *loading
	// isTrained is set once the model is, or has failed to be.
	isTrained atomic.Bool
	percent   atomic.Int32
}

// needsLongTraining reports whether the slot's model is not there, and takes minutes to train.
func (s *slot) needsLongTraining() bool {
	return !s.isTrained.Load() && s.kind.Abilities().TrainsSlowly
}

// New makes the columns of the kinds and of the model files. Nothing is trained yet.
func New(opts Options) (*Parsers, error) {
	p := &Parsers{opts: opts, corpus: Corpus{Profile: opts.Profile}}
	for _, kind := range opts.Kinds {
		if !slices.Contains(parser.Kinds(), kind) {
			return nil, fmt.Errorf("unknown kind of model %q", kind)
		}
		if !opts.IsText || opts.Training != nil {
			p.addColumn(string(kind)).kind = kind
		}
	}
	p.assignModels(func() []*entry.Entry {
		if opts.Training != nil {
			return nil
		}
		return p.table.Unedited()
	})
	corpusDigest := sync.OnceValue(func() string { return digest(p.corpus.Sentences) })
	for _, path := range opts.ModelFiles {
		if err := p.addModelFile(path, corpusDigest); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func (p *Parsers) addModelFile(path string, corpusDigest func() string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	model, err := parser.Load(bytes.NewReader(data))
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	sum := sha256.Sum256(data)
	// The corpus is part of the key, since the tags of a parse are fitted to it.
	key := func() cache.Key { return cache.NewKey(string(sum[:]), p.corpus.Profile.Source(), corpusDigest()) }
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	p.addColumn(name).slots.Store(&[]*slot{{key: sync.OnceValue(key), permanent: model}})
	return nil
}

// reservedNames are the words of the filter that a column's name would hide.
var reservedNames = []string{"", "gold", "len", "f1", "cross", "error", "doubt"}

// addColumn changes the name, if need be, to one that is unique and that a filter can spell.
func (p *Parsers) addColumn(name string) *column {
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune(` <>=!:"`, r) {
			return '_'
		}
		return r
	}, text.Clean(name))
	taken := slices.Concat(p.Columns(), reservedNames)
	c := &column{name: name}
	for n := 2; slices.Contains(taken, c.name); n++ {
		c.name = name + "_" + strconv.Itoa(n)
	}
	p.columns = append(p.columns, c)
	return c
}

// Columns names the sources of parses, in the order of Entry.Parses.
func (p *Parsers) Columns() []string {
	names := make([]string, len(p.columns))
	for i, c := range p.columns {
		names[i] = c.name
	}
	return names
}

// Abilities says what a column's model can do. A file of parses has none.
func (p *Parsers) Abilities(column int) parser.Abilities {
	s := p.columns[column].slot(0)
	if s.permanent != nil {
		return s.permanent.Kind().Abilities()
	}
	return s.kind.Abilities()
}

// trainedColumns lists those that have a kind.
func (p *Parsers) trainedColumns() (columns []int) {
	for i, c := range p.columns {
		if c.kind != "" {
			columns = append(columns, i)
		}
	}
	return columns
}

// CanRetrain reports whether any column is trained here, and does not come from a file.
func (p *Parsers) CanRetrain() bool { return len(p.trainedColumns()) > 0 }

// Retrain has the models learn some entries, beside the training corpus if there is one.
// The parses of the old models are dropped.
func (p *Parsers) Retrain(entries []*entry.Entry) {
	p.assignModels(func() []*entry.Entry { return entries })
	p.scheduler.restart(p.trainedColumns(), p.restoreParses)
}

// noFold is a fold that no sentence is in.
const noFold = -1

// assignModels gives the trained columns new slots, for models of the training corpus and
// of the entries that own returns. If there are such entries, there is a model for each fold.
func (p *Parsers) assignModels(own func() []*entry.Entry) {
	folds := entry.Folds
	if p.opts.Training != nil && len(own()) == 0 {
		folds = 1
	}
	sentencesWithout := func(fold int) []*corpus.Sentence {
		all := slices.Clone(p.opts.Training)
		for _, e := range own() {
			if e.Fold != fold && e.Status != entry.Discarded {
				all = append(all, e.Sentence)
			}
		}
		return all
	}
	content := sync.OnceValue(func() string { return digest(sentencesWithout(noFold)) + digest(p.corpus.Sentences) })
	for _, i := range p.trainedColumns() {
		c := p.columns[i]
		slots := make([]*slot, folds)
		for fold := range slots {
			key := func() cache.Key {
				part := fmt.Sprintf("fold %d of %d", fold, folds)
				return cache.NewKey(string(c.kind), p.corpus.Profile.Source(), content(), part)
			}
			slots[fold] = &slot{
				key:       sync.OnceValue(key),
				kind:      c.kind,
				sentences: func() []*corpus.Sentence { return sentencesWithout(fold) },
			}
		}
		c.slots.Store(&slots)
	}
}

func digest(sentences []*corpus.Sentence) string {
	h := sha256.New()
	for _, s := range sentences {
		_, _ = io.WriteString(h, s.Source) // a hash never fails
	}
	return string(h.Sum(nil))
}
