package batch

import (
	"bufio"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	cat = "(SENT (NP (DET le) (NC chat)) (VN (V dort)))\n"
	dog = "(SENT (NP (DET un) (NC chien)) (VN (V mange)))\n"
)

func ignoreWarning(string) {}

// workIn moves to a new folder that holds the given files.
func workIn(t *testing.T, files map[string]string) {
	testenv.Isolate(t)
	t.Chdir(testenv.Folder(t, files))
}

func TestParseAnswersALineBeforeTheNextIsTyped(t *testing.T) {
	workIn(t, map[string]string{"x.mrg": cat + dog})
	from := Source{Paths: []string{"x.mrg"}}
	testenv.Must(t, Train(t.Context(), from, parser.TrainOptions{Kind: parser.PCFG}, "x.model", ignoreWarning))

	stdin, keyboard := io.Pipe()
	screen, stdout := io.Pipe()
	go func() {
		opts := ParseOptions{Model: "x.model", Input: "tokens", Jobs: 2}
		stdout.CloseWithError(Parse(t.Context(), stdin, stdout, opts, ignoreWarning))
	}()
	answers := bufio.NewReader(screen)
	for _, noun := range []string{"chat", "chien"} {
		_, err := io.WriteString(keyboard, "le "+noun+" dort\n")
		testenv.Must(t, err)
		answer, err := answers.ReadString('\n')
		if err != nil || !strings.Contains(answer, "(NC "+noun+")") {
			t.Fatalf("got %q and %v for %s", answer, err, noun)
		}
	}
	testenv.Must(t, keyboard.Close())
	if rest, err := io.ReadAll(answers); err != nil || len(rest) > 0 {
		t.Errorf("got %q and %v at the end", rest, err)
	}
}

func TestEvalPairsParsesWithGoldSentences(t *testing.T) {
	for _, c := range []struct {
		name, parses, message string
		refused               bool
	}{
		{"the same", cat + dog, "", false},
		{"a blank line", "\n" + dog, "test.mrg:1: sentence 1 has no parse", false},
		{"a respelled word", strings.Replace(cat, "chat", "Chat", 1) + dog, "« Chat » where gold has « chat »", false},
		{"another order", dog + cat, "sentence 1 is not the gold sentence", true},
		{"a lost word", "(SENT (NC chat))\n" + dog, "has 1 token, and its gold tree", true},
		{"a lost sentence", cat, "sentence 2 is in only one", true},
	} {
		t.Run(c.name, func(t *testing.T) {
			workIn(t, map[string]string{"gold.mrg": cat + dog, "test.mrg": c.parses})
			var said string
			opts := EvalOptions{Gold: "gold.mrg", Tests: []string{"test.mrg"}, Profile: "ftb28"}
			err := Eval(t.Context(), io.Discard, opts, func(warning string) { said += warning })
			if err != nil {
				said = err.Error()
			}
			if (err != nil) != c.refused || !strings.Contains(said, c.message) {
				t.Errorf("got %q and the error %v, want %q", said, err, c.message)
			}
		})
	}
}

func TestCheckFailsOnlyOnTheErrorsThatItReports(t *testing.T) {
	workIn(t, map[string]string{"x.mrg": cat + "(SENT (NP (NC chat)) dort)\n"})
	from := Source{Paths: []string{"x.mrg"}}
	if err := Check(t.Context(), io.Discard, from, CheckOptions{}, ignoreWarning); !errors.Is(err, ErrFindings) {
		t.Errorf("got %v, want ErrFindings", err)
	}
	testenv.Must(t, Check(t.Context(), io.Discard, from, CheckOptions{Only: []string{"warning"}}, ignoreWarning))
}

func TestChosenSentencesComeOnceInTheOrderAskedFor(t *testing.T) {
	workIn(t, map[string]string{"x.mrg": cat + dog + cat})
	w, err := Source{Paths: []string{"x.mrg"}}.open(t.Context(), ignoreWarning)
	testenv.Must(t, err)
	defer w.Close()
	choice := Choice{Sentences: []string{"3", "2", "1", "x-3"}, Filter: "chat"}
	entries, err := choice.parsed(t.Context(), w, ignoreWarning)
	testenv.Must(t, err)
	var ids []string
	for _, e := range entries {
		ids = append(ids, e.ID)
	}
	if want := []string{"x-3", "x-1"}; !slices.Equal(ids, want) {
		t.Errorf("got %v, want %v", ids, want)
	}
}

func TestMeter(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // the clock is simulated
		var said string
		m := newMeter("work", func(line string) { said = line })
		for _, step := range []struct {
			name string
			wait time.Duration
			done float64
			want string
		}{
			{"the start", time.Hour, 0, ""},
			{"too soon", time.Second, 0.01, ""},
			{"the first line", time.Second, 0.02, "work: 2%, 1m38s left"},
			{"the same tenth", 3 * time.Second, 0.05, ""},
			{"the next tenth", 5 * time.Second, 0.1, "work: 10%, 1m30s left"},
			{"a long silence", 30 * time.Second, 0.125, "work: 12%, 4m40s left"},
			{"the end", time.Minute, 1, ""},
		} {
			said = ""
			time.Sleep(step.wait)
			m.report(step.done)
			if said != step.want {
				t.Errorf("%s: got %q, want %q", step.name, said, step.want)
			}
		}
	})
}
