package main

import (
	"context"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/ui"
)

// sampleValues has a value for each flag that is neither a switch nor a choice.
var sampleValues = map[string]string{
	"beam":      "100",
	"by":        "label,tag,relation",
	"config":    "config.toml",
	"discard":   "thesis",
	"epochs":    "1",
	"filter":    "f1>0 tree:NP < NC",
	"folds":     "2",
	"jobs":      "2",
	"model":     "x.model",
	"models":    "pcfg,bigram",
	"only":      "error",
	"output":    "out",
	"pair":      "model2,bigram",
	"params":    "x.prm",
	"parses":    "peer=x.mrg",
	"profile":   "ftb28",
	"rare":      "2",
	"seed":      "1",
	"sentence":  "1",
	"smoothing": "2",
	"test":      "other.mrg",
	"train":     "other.mrg",
	"workspace": "ws",
}

// neededArguments come before the corpus. A sampled flag overrides one of these.
var neededArguments = map[string][]string{
	"convert":    {"--to=brackets"},
	"eval":       {"x.mrg"},
	"experiment": {"--models=pcfg", "--output=out"},
	"export":     {"--output=out"},
	"merge":      {"theirs.jsonl"},
	"parse":      {"--model=x.model"},
	"search":     {"NP < NC"},
	"train":      {"--output=out", "--epochs=1"},
}

func TestNoPairOfFlagsPanics(t *testing.T) {
	writePairFiles(t)
	root := rootCommand(nil)
	for _, cmd := range append(root.Commands(), root) {
		t.Run(cmd.Name(), func(t *testing.T) {
			before := slices.Clone(neededArguments[cmd.Name()])
			if cmd != root {
				before = slices.Insert(before, 0, cmd.Name())
			}
			flags := sampleFlags(t, cmd)
			worked := map[string]bool{}
			corpora := []string{"x.mrg", "x.xml", "x.txt"}
			if cmd.Name() == "parse" {
				corpora = append(corpora, "x.tagged")
			}
			for _, pair := range pairsOf(flags) {
				for _, corpus := range corpora {
					args := slices.Concat(before, pair[:], []string{corpus})
					if slices.Contains(pair[:], "--in-place") {
						args = slices.Delete(args, 1, 2) // it excludes --output
					}
					if execute(t, args...) == nil {
						worked[pair[0]] = true
						worked[pair[1]] = true
					}
					testenv.Must(t, os.RemoveAll("out"))
				}
			}
			// A value that is always refused would test nothing.
			for _, flag := range slices.Concat(flags...) {
				if !worked[flag] {
					t.Errorf("no run with %s succeeds", flag)
				}
			}
		})
	}
}

// sampleFlags returns, for each flag of a command, the arguments that try it.
func sampleFlags(t *testing.T, cmd *cobra.Command) (flags [][]string) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		var samples []string
		c, isChoice := f.Value.(choice)
		switch {
		case isChoice:
			for _, value := range c.allowed {
				samples = append(samples, "--"+f.Name+"="+value)
			}
		case f.DefValue == "false":
			samples = []string{"--" + f.Name}
		case f.DefValue == "true":
			samples = []string{"--" + f.Name + "=false"}
		case sampleValues[f.Name] != "":
			samples = []string{"--" + f.Name + "=" + sampleValues[f.Name]}
		default:
			t.Errorf("--%s needs a value in sampleValues", f.Name)
		}
		flags = append(flags, samples)
	})
	return flags
}

// pairsOf pairs each sample of a flag with each sample of every other flag.
func pairsOf(flags [][]string) (pairs [][2]string) {
	for i, samples := range flags {
		for _, first := range samples {
			for _, second := range slices.Concat(flags[i+1:]...) {
				pairs = append(pairs, [2]string{first, second})
			}
		}
	}
	return pairs
}

func execute(t *testing.T, args ...string) error {
	defer func() {
		if value := recover(); value != nil {
			t.Fatalf("ftbtui %q panics: %v\n%s", args, value, debug.Stack())
		}
	}()
	cmd := rootCommand(parseAll)
	cmd.SetArgs(args)
	cmd.SetIn(strings.NewReader(""))
	cmd.SetOut(io.Discard)
	cmd.SetErr(io.Discard)
	return cmd.ExecuteContext(t.Context())
}

// parseAll stands for the workbench: it opens the corpus and fills every column.
func parseAll(ctx context.Context, o ui.Options) error {
	opts := workspace.Options{
		Paths: o.Paths, Dir: o.Workspace, Profile: o.Profile, Thesis: o.DiscardAsThesis,
		Kinds: o.Kinds, Train: o.Train, ModelFiles: o.ModelFiles,
	}
	for _, f := range o.Parses {
		opts.Parses = append(opts.Parses, workspace.ParseFile(f))
	}
	w, err := workspace.Open(ctx, opts)
	if err != nil {
		return err
	}
	w.Start(ctx)
	for p := w.Progress(); p.Parsed < p.ToParse; p = w.Progress() {
		<-w.Changed()
	}
	return w.Close()
}

// writePairFiles fills a new working directory.
func writePairFiles(t *testing.T) {
	var trees, text strings.Builder
	for _, noun := range strings.Fields("chat chien roi port jour mur lit pont vent bois lac train") {
		trees.WriteString("(SENT (NP-SUJ (DET Le) (NC " + noun + ")) (VN (V dort)) (PONCT .))\n")
		text.WriteString("Le " + noun + " dort.\n")
	}
	testenv.Isolate(t)
	t.Chdir(testenv.Folder(t, map[string]string{
		"x.mrg":       trees.String(),
		"other.mrg":   strings.ReplaceAll(trees.String(), "dort", "mange"),
		"x.txt":       text.String(),
		"x.prm":       "LABELED 1\n",
		"config.toml": "",
		"x.tagged":    "Le/DET chat/NC dort/V\n",
	}))
	var xml strings.Builder
	convert := rootCommand(nil)
	convert.SetArgs([]string{"convert", "--to=ftb", "x.mrg"})
	convert.SetOut(&xml)
	testenv.Must(t, convert.ExecuteContext(t.Context()))
	testenv.Write(t, "x.xml", xml.String())
	testenv.Must(t, execute(t, "train", "--output=x.model", "other.mrg"))

	// Both the default workspace and that of --workspace have a correction.
	for _, dir := range []string{"", "ws"} {
		w, err := workspace.Open(t.Context(), workspace.Options{Paths: []string{"x.mrg"}, Dir: dir})
		testenv.Must(t, err)
		_, err = w.Editor.Retag(0, 1, "NPP")
		testenv.Must(t, err)
		testenv.Must(t, w.Close())
		testenv.Write(t, "theirs.jsonl", testenv.Read(t, w.History.JournalPath()))
	}
}
