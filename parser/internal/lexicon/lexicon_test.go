package lexicon

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

const (
	noun = iota
	adverb
	tagCountInTests
)

func trained() *Lexicon {
	uses := map[Use]int{{Word: "moment", Tag: noun}: 30}
	for _, word := range strings.Fields("nation ration potion notion") {
		uses[Use{Word: word, Tag: noun}] = 1
	}
	for _, word := range strings.Fields("vivement durement purement sagement") {
		uses[Use{Word: word, Tag: adverb}] = 1
	}
	return Train(uses, tagCountInTests)
}

func TestTags(t *testing.T) {
	const never = 100 // a threshold under which every word counts as new
	for _, test := range []struct {
		why, word  string
		initial    bool
		rare, want int
	}{
		{why: "by its suffix", word: "lotion", want: noun},
		{why: "by its suffix", word: "rarement", want: adverb},
		{why: "by its counts", word: "moment", want: noun},
		{why: "by its counts in lower case", word: "Moment", initial: true, want: noun},
		{why: "by its suffix, since it counts as new", word: "moment", rare: never, want: adverb},
	} {
		p := trained().Tags(test.word, test.initial, test.rare)
		if p[test.want] <= 0.5 || math.Abs(p[noun]+p[adverb]-1) > 1e-9 {
			t.Errorf("%s, %s: got %v", test.word, test.why, p)
		}
	}
}

func TestTheFeatureNamesThatModelFilesHold(t *testing.T) {
	for word, want := range map[string][]string{
		"Été": {"case=I", "shape=IAa", "suffix=é", "suffix=té", "prefix=ét", "length=3Aa"},
		"nations": {
			"case=", "shape=a", "suffix=s", "suffix=ns", "prefix=na", "suffix=ons", "prefix=nat",
			"suffix=ions", "suffix=tions", "length=6a", "-s beside - 0",
		},
		"a-b": {"case=", "shape=a-a", "suffix=b", "suffix=-b", "prefix=a-", "length=3a-a", "first=a-", "last=b"},
	} {
		if got := trained().features(word, true); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", word, got)
		}
	}
}

func TestDecode(t *testing.T) {
	l := trained()
	var w wire.Writer
	l.Encode(&w)

	r := wire.NewReader(w.Bytes)
	decoded := Decode(r, tagCountInTests)
	testenv.Must(t, r.Err())
	if !reflect.DeepEqual(decoded, l) {
		t.Error("the decoded lexicon differs")
	}

	r = wire.NewReader(w.Bytes)
	Decode(r, tagCountInTests+1)
	if r.Err() == nil {
		t.Error("weights for another number of tags were accepted")
	}
}
