package batch

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/score"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/transform"
)

// EvalOptions are the settings of Eval.
type EvalOptions struct {
	Gold, Test string
	Profile    string
	JSON       bool
}

// shortSentence is the usual limit of length in published scores.
const shortSentence = 40

// Eval scores a file of parses.
func Eval(ctx context.Context, out io.Writer, opts EvalOptions, warn func(string)) error {
	w, err := Source{Paths: []string{opts.Gold}, Profile: opts.Profile}.open(ctx, warn)
	if err != nil {
		return err
	}
	parses, err := corpus.Open(ctx, opts.Test)
	if err != nil {
		return err
	}
	gold, test, p := sentencesOf(w), parses.Sentences(), w.Profile
	if err := checkAligned(gold, test, opts, warn); err != nil {
		return err
	}
	warnDiscarded(w, "scored as far as they could be read", warn)
	var all, short score.Counts
	for i, g := range gold {
		d := score.Compare(surface(g), surface(test[i]), p)
		if all.Add(d.Counts); len(d.GoldWords) <= shortSentence {
			short.Add(d.Counts)
		}
	}
	if opts.JSON {
		return json.NewEncoder(out).Encode(struct {
			All   scores `json:"all"`
			Short scores `json:"upto40"`
		}{scoresOf(all), scoresOf(short)})
	}
	return writeScores(out, scoresOf(all), scoresOf(short))
}

func surface(s *corpus.Sentence) *corpus.Tree {
	if t := transform.Surface(s.Tree); t != nil {
		return t
	}
	return &corpus.Tree{Empty: true}
}

// checkAligned makes sure that each parse is of its gold sentence. Parsers respell
// a quote or a number, so a few other words are only a warning.
func checkAligned(gold, test []*corpus.Sentence, opts EvalOptions, warn func(string)) error {
	const most = 10
	warnings := 0
	for i, g := range gold[:min(len(gold), len(test))] {
		t := test[i]
		want, got := transform.Forms(surface(g)), transform.Forms(surface(t))
		place := fmt.Sprintf("%s:%d: sentence %d", t.File.Path, t.Line, i+1)
		if len(got) > 0 && len(got) != len(want) {
			return fmt.Errorf("%s has %s, and its gold tree (%s:%d) has %d", place, text.Count(len(got), "token"), g.File.Path, g.Line, len(want))
		}
		other, first := 0, ""
		for k := range slices.Backward(got) {
			if text.Key(got[k]) != text.Key(want[k]) {
				other, first = other+1, fmt.Sprintf("has %s where gold has %s", text.Quote(got[k]), text.Quote(want[k]))
			}
		}
		message := ""
		switch {
		case other > 2 && 2*other > len(want):
			return fmt.Errorf("%s is not the gold sentence (%s:%d): it %s", place, g.File.Path, g.Line, first)
		case other > 0:
			message = first
		case len(got) == 0 && len(want) > 0:
			message = "has no parse, and counts as finding no bracket"
		case len(got) > 0 && t.Discarded():
			message = "is scored as far as it could be read: " + t.Problems[0].Message
		default:
			continue
		}
		if warnings++; warnings <= most {
			warn(place + " " + message)
		}
	}
	if warnings > most {
		warn(fmt.Sprintf("and %d more such sentences", warnings-most))
	}
	if len(gold) != len(test) {
		return fmt.Errorf("%s has %s and %s has %d: sentence %d is in only one", opts.Gold, text.Count(len(gold), "sentence"),
			opts.Test, len(test), min(len(gold), len(test))+1)
	}
	return nil
}

// scores are the fields of the JSON report.
type scores struct {
	Sentences int         `json:"sentences"`
	Unparsed  int         `json:"unparsed"`
	Recall    json.Number `json:"recall"`
	Precision json.Number `json:"precision"`
	F1        json.Number `json:"f1"`
	Exact     json.Number `json:"exact"`
	Crossing  json.Number `json:"crossing"`
	Tagging   json.Number `json:"tagging"`
}

func scoresOf(c score.Counts) scores {
	round := func(x float64) json.Number { return json.Number(strconv.FormatFloat(x, 'f', 2, 64)) }
	return scores{c.Sentences, c.Failed, round(c.Recall()), round(c.Precision()), round(c.F1()), round(c.ExactMatch()), round(c.MeanCrossing()), round(c.Tagging())}
}

func writeScores(out io.Writer, all, short scores) error {
	var b strings.Builder
	for _, row := range [][3]string{
		{"", "all", "≤ 40 words"},
		{"sentences", strconv.Itoa(all.Sentences), strconv.Itoa(short.Sentences)},
		{"unparsed", strconv.Itoa(all.Unparsed), strconv.Itoa(short.Unparsed)},
		{"recall", all.Recall.String(), short.Recall.String()},
		{"precision", all.Precision.String(), short.Precision.String()},
		{"F1", all.F1.String(), short.F1.String()},
		{"exact match", all.Exact.String(), short.Exact.String()},
		{"crossing a sentence", all.Crossing.String(), short.Crossing.String()},
		{"tagging", all.Tagging.String(), short.Tagging.String()},
	} {
		fmt.Fprintf(&b, "%-19s %8s %12s\n", row[0], row[1], row[2])
	}
	_, err := io.WriteString(out, b.String())
	return err
}
