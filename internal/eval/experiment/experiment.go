// Package experiment runs the study of Arun (2004, chapter 5) on any corpus.
//
// The score of each parse goes to the cache as soon as it is known, so a run that
// is interrupted, or repeated with more models, computes only what is missing.
package experiment

import (
	"context"
	"fmt"
	"math"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser"
)

// Options are the settings of Run.
type Options struct {
	Profile *profile.Profile
	// ProfileName is the name or file that the user gave for Profile, if any.
	ProfileName string
	// Kinds defaults to all those of the thesis.
	Kinds []parser.Kind
	// Thesis gives the models the thesis's settings, not the tuned ones.
	Thesis bool
	// Progress is given a line after each step.
	Progress func(string)
}

// A study is the state of one run.
type study struct {
	Options
	split       Split
	test        []*corpus.Sentence // of all the folds, in the order of outcomes
	step, steps int                // for Progress: how many are done, and how many there are
	warnOnce    sync.Once
}

// Run trains, parses and scores. The same corpus always gives the same results.
func Run(ctx context.Context, split Split, opts Options) (*Results, error) {
	sentences := split.sentences()
	opts.Kinds = orderKinds(opts.Kinds)
	rows := systems(sentences, opts)
	curves := rowsWithCurves(rows)
	stepsPerFold := 2*len(rows) + (curveSteps-1)*len(curves)
	s := &study{Options: opts, split: split, steps: len(split.folds) * stepsPerFold}
	for _, f := range split.folds {
		s.test = append(s.test, f.test...)
	}
	r := &Results{
		Version: resultsVersion, Profile: opts.Profile.Name, Preset: "tuned", Split: split.sizes(),
		Contrasts: []Contrast{}, Children: childrenPerPhrase(sentences), scheme: opts.Profile,
	}
	if opts.Thesis {
		r.Preset = "thesis"
	}
	ownTags := make([][]outcome, len(rows))
	for i, system := range rows {
		own, gold, err := s.bothTaggings(ctx, system)
		if err != nil {
			return nil, err
		}
		ownTags[i] = own
		r.Systems = append(r.Systems, SystemScores{
			Name:     system.String(),
			System:   system,
			OwnTags:  s.scores(system, own),
			GoldTags: s.scores(system, gold),
		})
	}
	for _, pair := range contrasts(rows) {
		first, second := pair[0], pair[1]
		r.Contrasts = append(r.Contrasts, Contrast{
			First:        rows[first].String(),
			Second:       rows[second].String(),
			Significance: score.Contrast(s.upTo(score.Long, ownTags[first]), s.upTo(score.Long, ownTags[second])),
		})
	}
	for _, i := range curves {
		curve, err := s.learningCurve(ctx, rows[i], ownTags[i])
		if err != nil {
			return nil, err
		}
		r.Curves = append(r.Curves, curve)
	}
	return r, nil
}

// bothTaggings tests a system on every fold, with its own tags and with the gold ones.
func (s *study) bothTaggings(ctx context.Context, system System) (own, gold []outcome, err error) {
	for k, f := range s.split.folds {
		t := s.newTrial(ctx, system, f.train, f.test)
		outcomes, cached, err := t.run(ctx, false, math.MaxInt)
		if err != nil {
			return nil, nil, err
		}
		own = append(own, outcomes...)
		s.reportStep(system.String()+": own tags", k, cached)
		outcomes, cached, err = t.run(ctx, true, math.MaxInt)
		if err != nil {
			return nil, nil, err
		}
		gold = append(gold, outcomes...)
		s.reportStep(system.String()+": gold tags", k, cached)
	}
	return own, gold, nil
}

// learningCurve tests a system on growing samples of the training set. whole holds the
// outcomes with all of it, which give the last point.
func (s *study) learningCurve(ctx context.Context, system System, whole []outcome) (Curve, error) {
	curve := Curve{System: system.String()}
	add := func(tenths int, outcomes []outcome) {
		f1 := score.Sum(s.upTo(score.Short, outcomes)).F1()
		curve.Points = append(curve.Points, CurvePoint{
			Percent:   100 * tenths / curveSteps,
			Sentences: s.split.trainingSize(tenths),
			F1:        score.Figure(f1),
		})
	}
	for tenths := 1; tenths < curveSteps; tenths++ {
		var all []outcome
		for k, f := range s.split.folds {
			outcomes, cached, err := s.newTrial(ctx, system, f.sample(tenths), f.test).run(ctx, false, score.Short)
			if err != nil {
				return Curve{}, err
			}
			all = append(all, outcomes...)
			s.reportStep(fmt.Sprintf("%s: %d%% of the training set", system, 100*tenths/curveSteps), k, cached)
		}
		add(tenths, all)
	}
	add(curveSteps, whole)
	return curve, nil
}

func (s *study) reportStep(what string, fold int, cached bool) {
	if len(s.split.folds) > 1 {
		what += fmt.Sprintf(", fold %d", fold+1)
	}
	if cached {
		what += " (from an earlier run)"
	}
	s.step++
	s.Progress(fmt.Sprintf("%d/%d %s", s.step, s.steps, what))
}

// upTo returns the counts of the sentences of at most limit words.
func (s *study) upTo(limit int, outcomes []outcome) (counts []score.Counts) {
	for i, o := range outcomes {
		if length(s.test[i]) <= limit {
			counts = append(counts, o.Raised)
		}
	}
	return counts
}

func (s *study) scores(system System, outcomes []outcome) Scores {
	var lengths score.Lengths
	var annotated score.Counts
	var attachments score.Attachments
	for i, o := range outcomes {
		lengths.Add(o.Raised, length(s.test[i]))
		annotated.Add(o.AsAnnotated)
		attachments.Add(o.Attachments)
	}
	scores := Scores{ByLength: lengths.Measures(), Dependencies: attachments.Accuracy()}
	if !system.Raised && !system.Expanded {
		scores.AsAnnotated = new(score.Figure(annotated.F1()))
	}
	return scores
}
