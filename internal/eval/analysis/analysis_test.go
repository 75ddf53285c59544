package analysis

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	flat        = "(SENT (VN (V part)) (NP (N lundi)) (PP (P en) (NP (N train))))"
	nested      = "(SENT (VN (V part)) (NP (N lundi) (PP (P en) (NP (N train)))))"
	short       = "(SENT (NP (N Luc)) (VN (V dort)) (PONCT .))"
	mislabelled = "(SENT (AP (A Luc)) (VN (V dort)) (N .))"
	notArrived  = ""
)

func readTree(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

// analyse returns the analysis of the columns a and b. Each sentence is a gold tree and its two parses.
// The sentences have the indexes 10, 11 and so on, which cannot be mistaken for their positions.
func analyse(t *testing.T, trees ...[3]string) *Analysis {
	t.Helper()
	scheme := profile.Coarse()
	var sentences []*Sentence
	for i, brackets := range trees {
		gold := readTree(t, brackets[0])
		var tokens []parser.Token
		for _, word := range gold.Words() {
			tokens = append(tokens, parser.Token{Word: word.Word})
		}
		parses := make([]*parsed.Parse, 2)
		for column, parse := range brackets[1:] {
			if parse != notArrived {
				output := parsed.Output{Skeleton: parsed.NewSkeleton(readTree(t, parse))}
				parses[column] = (&parsed.Parse{Output: output}).Scored(gold, tokens, scheme)
			}
		}
		sentences = append(sentences, &Sentence{Index: 10 + i, Gold: gold, Length: len(tokens), Parses: parses})
	}
	return New([]string{"a", "b"}, scheme).Update(sentences)
}

// describe writes out a row: the text of each figure, a star if it is strong, and its sentences.
func describe(row Row) string {
	parts := []string{row.Cells[0].Text}
	for _, cell := range row.Cells[1:] {
		part := cell.Text
		if cell.Strong {
			part += "*"
		}
		if len(cell.Sentences) > 0 {
			part += fmt.Sprint(cell.Sentences)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " | ")
}

func expectRows(t *testing.T, rows []Row, want ...string) {
	t.Helper()
	var got []string
	for _, row := range rows {
		got = append(got, describe(row))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestScoresListTheSentencesBehindEachFigure(t *testing.T) {
	a := analyse(t, [3]string{flat, flat, nested}, [3]string{short, short, short})
	expectRows(t, a.scores().Rows,
		"F1 | 100.00* | 87.50[10]",
		"recall | 100.00* | 87.50[10]",
		"precision | 100.00* | 87.50[10]",
		"exact match | 100.00*[10 11] | 50.00[11]",
		"no crossing | 100.00[10 11] | 100.00[10 11]",
		"tagging | 100.00 | 100.00",
		"dependencies | 100.00* | 83.33[10]",
		"crossing a sentence | 0.00 | 0.00",
		"unparsed | 0 | 0",
		"sentences | 2[10 11] | 2[10 11]",
	)
}

func TestAColumnWithoutParsesHasNoFigure(t *testing.T) {
	a := analyse(t, [3]string{flat, flat, notArrived})
	expectRows(t, a.scores().Rows[:1], "F1 | 100.00* | ·")
}

func TestFunctionsAreScoredOnlyWhereAParserGivesThem(t *testing.T) {
	withSubject := strings.Replace(short, "NP", "NP-SUJ", 1)
	a := analyse(t, [3]string{withSubject, withSubject, short})
	isOther := func(row Row) bool { return row.Key.measure != functionMeasure }
	expectRows(t, slices.DeleteFunc(a.scores().Rows, isOther), "functions | 100.00* | –")
}

func TestTheCommonestErrorComesFirst(t *testing.T) {
	misattached := [3]string{flat, flat, nested}
	relabelled := [3]string{flat, strings.Replace(flat, "NP", "AP", 1), flat}
	for first, trees := range map[string][][3]string{
		"0 | 2[10 11]": {misattached, misattached, relabelled},
		"2[10 11] | 0": {relabelled, relabelled, misattached},
	} {
		rows := analyse(t, trees...).errors().Rows
		if got := describe(rows[0]); !strings.HasSuffix(got, first) {
			t.Errorf("the first row is %s, want the figures %s", got, first)
		}
	}
}

func TestAnErrorCellKnowsItsColumn(t *testing.T) {
	rows := analyse(t, [3]string{flat, flat, nested}).errors().Rows
	expectRows(t, rows, "PP attachment | 0 | 1[10]")
	for i, want := range []int{AnyColumn, 0, 1} {
		if got := rows[0].Cells[i].Column; got != want {
			t.Errorf("cell %d is about the column %d, want %d", i, got, want)
		}
	}
}

func TestHeadToHeadComparesOnlyWhatBothHaveParsed(t *testing.T) {
	a := analyse(t, [3]string{flat, nested, flat}, [3]string{flat, nested, notArrived}, [3]string{short, short, short})
	expectRows(t, a.Tables(0, 1)[HeadToHead].Rows,
		"F1 | 87.50 | 100.00[10] | +12.50[10] | 1.0000[10]",
		"sentences won | 0 | 1[10] | +1[10] | 1.0000[10]",
		"PP attachment | 1[10] | 0 | -1[10] | 1.0000[10]",
	)
}

func TestHeadToHeadMarksASignificantDifference(t *testing.T) {
	// By the sign test, p is 2/32 for five wins of five, and 2/64 for six of six.
	for wins, want := range map[int]bool{5: false, 6: true} {
		a := analyse(t, slices.Repeat([][3]string{{flat, nested, flat}}, wins)...)
		sentencesWon := a.headToHead(0, 1).Rows[1]
		if p := sentencesWon.Cells[4]; p.Strong != want {
			t.Errorf("with %d wins, p is %s and marked: %t", wins, p.Text, p.Strong)
		}
	}
}

func TestHeadToHeadNeedsTwoColumns(t *testing.T) {
	a := analyse(t, [3]string{flat, flat, nested})
	for _, second := range []int{0, 2} {
		if got, want := len(a.Tables(0, second)), len(a.Tables(0, 1))-1; got != want {
			t.Errorf("columns 0 and %d give %d tables, want %d", second, got, want)
		}
	}
}

func TestLengthsIncludeBothEndsOfARange(t *testing.T) {
	var trees [][3]string
	for _, length := range []int{10, 11, 20, 61} {
		tree := "(SENT (NP" + strings.Repeat(" (N mot)", length) + "))"
		trees = append(trees, [3]string{tree, tree, notArrived})
	}
	expectRows(t, analyse(t, trees...).lengths().Rows,
		"1–10 | 1 | 100.0* | ·",
		"11–20 | 2 | 100.0* | ·",
		"over 60 | 1 | 100.0* | ·",
	)
}

func TestLabelsAreSortedByTheirCountInGold(t *testing.T) {
	a := analyse(t, [3]string{flat, flat, nested})
	expectRows(t, a.accuracy(byLabel, "", "", "").Rows[:2], "NP | 2[10] | 100.0* | 50.0[10]", "PP | 1 | 100.0 | 100.0")
}

func TestConfusionsLeaveOutPunctuation(t *testing.T) {
	a := analyse(t, [3]string{short, short, mislabelled}, [3]string{short, mislabelled, mislabelled})
	mistags := a.confusions(byTagConfusion, "", "").Rows
	expectRows(t, mistags, "N → A | 1[11] | 2[10 11]")
	expectRows(t, a.confusions(byLabelConfusion, "", "").Rows, "NP → AP | 1[11] | 2[10 11]")
	if got := mistags[0].Cells[1].Share; got != 0.5 {
		t.Errorf("the bar of half the highest count is %v long", got)
	}
}

func TestEveryRowOfATableHasItsOwnKey(t *testing.T) {
	a := analyse(t, [3]string{flat, flat, nested}, [3]string{short, short, mislabelled})
	// A phrase and a tag in the same band give two rows with the same name.
	a.stats[0][1].bands = bandsOf(readTree(t, short), readTree(t, short), belief.Set{
		{End: 1, Label: "NP", Probability: 1},
		{End: 1, Label: "N", IsTag: true, Probability: 1},
	})
	if _, found := a.calibration(); !found {
		t.Fatal("there is no table of calibration")
	}
	for _, table := range a.Tables(0, 1) {
		isTaken := map[RowKey]bool{}
		for _, row := range table.Rows {
			if isTaken[row.Key] {
				t.Errorf("%s: %s repeats a key", table.Title, describe(row))
			}
			isTaken[row.Key] = true
		}
	}
}

func TestUpdateReusesWhatItHasCounted(t *testing.T) {
	a := analyse(t, [3]string{flat, flat, nested})
	if a.Update(a.Sentences).stats[1][0] != a.stats[1][0] {
		t.Error("a parse was counted again")
	}
}
