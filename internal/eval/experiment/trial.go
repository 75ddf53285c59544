package experiment

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser"
)

// An outcome is the score of one parse. It is what the cache keeps.
type outcome struct {
	// Raised is scored with coordination raised on both sides, so that all systems compare.
	Raised      score.Counts
	AsAnnotated score.Counts
	Attachments score.Attachments
}

// outcomeVersion is part of the cache's key: change it with outcome.
const outcomeVersion = "experiment outcome 1"

// A trial is one model, with the sentences that it is tested on.
type trial struct {
	*study
	system System
	test   []*corpus.Sentence
	key    cache.Key
	// model trains the model at its first call. It is not called if every outcome is cached.
	model func() (*parser.Model, error)
}

func (s *study) newTrial(ctx context.Context, system System, train, test []*corpus.Sentence) *trial {
	parts := []string{
		outcomeVersion, system.String(), strconv.FormatBool(s.Thesis), s.Profile.Source(), strconv.Itoa(len(train)),
	}
	for _, sentence := range slices.Concat(train, test) {
		parts = append(parts, sentence.Source)
	}
	return &trial{
		study:  s,
		system: system,
		test:   test,
		key:    cache.NewKey(parts...),
		model:  sync.OnceValues(func() (*parser.Model, error) { return s.train(ctx, system, train) }),
	}
}

func (s *study) train(ctx context.Context, system System, sentences []*corpus.Sentence) (*parser.Model, error) {
	transformed := make([]*corpus.Sentence, len(sentences))
	for i, sentence := range sentences {
		transformed[i] = &corpus.Sentence{ID: sentence.ID, Tree: system.tree(sentence, s.Profile)}
	}
	return parser.Train(ctx, transformed, parser.TrainOptions{
		Kind:    system.Kind,
		Profile: cmp.Or(s.ProfileName, s.Profile.Name),
		Thesis:  s.Thesis,
		// The system has raised coordination already if it wants to, whatever the preset says.
		RaiseCoordination: parser.Off,
	})
}

// run scores the test sentences of at most limit words, and leaves the other
// outcomes zero. It reports whether all were in the cache.
func (t *trial) run(ctx context.Context, goldTags bool, limit int) (outcomes []outcome, cached bool, err error) {
	outcomes = make([]outcome, len(t.test))
	name := func(i int) string { return fmt.Sprintf("%d,%t", i, goldTags) }
	stored := cache.Results[outcome](t.key)
	var missing []int
	for i, s := range t.test {
		if length(s) > limit {
			continue
		}
		var isStored bool
		outcomes[i], isStored = stored[name(i)]
		if !isStored {
			missing = append(missing, i)
		}
	}
	if len(missing) == 0 {
		return outcomes, true, ctx.Err()
	}
	m, err := t.model()
	if err != nil {
		return nil, false, fmt.Errorf("training %s: %w", t.system, err)
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	parallel.Each(len(missing), func(k int) {
		if ctx.Err() != nil {
			return
		}
		i := missing[k]
		o, err := t.parse(ctx, m, t.system.tree(t.test[i], t.Profile), goldTags)
		if err != nil {
			stop(fmt.Errorf("%s, sentence %s: %w", t.system, t.test[i].ID, err))
			return
		}
		outcomes[i] = o
		t.store(name(i), o)
	})
	if ctx.Err() != nil {
		return nil, false, context.Cause(ctx)
	}
	return outcomes, false, nil
}

// length counts a compound as one word in every data set, so that a limit picks
// the same sentences in all.
func length(s *corpus.Sentence) int { return len(transform.Forms(System{}.tree(s, nil))) }

func (t *trial) parse(ctx context.Context, m *parser.Model, gold *corpus.Tree, goldTags bool) (outcome, error) {
	var tokens []parser.Token
	for _, w := range gold.Words() {
		token := parser.Token{Word: w.Word}
		if goldTags {
			token.Tag = w.Label
		}
		tokens = append(tokens, token)
	}
	result := parser.Result{Tree: gold} // a sentence of traces alone leaves nothing to parse
	if len(tokens) > 0 {
		var err error
		result, err = m.Parse(ctx, tokens)
		if err != nil {
			return outcome{}, err
		}
	}
	d := score.Compare(gold, result.Tree, t.Profile.Raised())
	if result.Fallback != "" && d.Counts.Failed == 0 {
		d.Counts.Partial = 1
	}
	asAnnotated := score.Compare(gold, result.Tree, t.Profile)
	return outcome{Raised: d.Counts, AsAnnotated: asAnnotated.Counts, Attachments: d.Attachments()}, nil
}

func (t *trial) store(name string, o outcome) {
	if err := cache.StoreResult(t.key, name, o); err != nil {
		t.warnOnce.Do(func() { t.Progress("this run cannot be resumed if it is interrupted: " + err.Error()) })
	}
}
