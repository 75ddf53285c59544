package workspace

import (
	"context"
	"fmt"
	"hash/fnv"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser"
)

// A Parse is one column's answer for one sentence.
type Parse struct {
	// Counts compare it with the gold tree.
	score.Counts
	// Note says why there is no tree, or why it is a fallback.
	Note string
	// Seen is set if the model was trained on the sentence.
	Seen bool
	// Raised is set if the model writes no COORD, which its scores then ignore.
	Raised bool
	// Absent is set if a file of parses lacks the sentence, which is then not scored.
	Absent bool
	// Errors are the causes of its differences from the gold tree.
	Errors []diagnose.Kind
	// Doubt is how many of its phrases and tags the model expects to be wrong, if it has beliefs.
	Doubt float64

	// The tree without its words, as "(SENT (NP DET NC ) V )": a fortieth of the
	// memory that its nodes take.
	skeleton string
	beliefs  string
}

// beforeFunction parts it from its label in a skeleton. No label has a control character.
const beforeFunction = "\x1f"

// HasBeliefs reports whether the model gave probabilities.
func (p *Parse) HasBeliefs() bool { return p != nil && p.beliefs != "" }

// Beliefs returns them, or nil.
func (p *Parse) Beliefs() belief.Set {
	if p == nil {
		return nil
	}
	return belief.Decode(p.beliefs)
}

// HasTree reports whether the model gave a tree.
func (p *Parse) HasTree() bool { return p != nil && p.skeleton != "" }

// Tree builds the parse over the tokens that it was made from, or returns nil.
func (p *Parse) Tree(tokens []parser.Token) *corpus.Tree {
	if !p.HasTree() {
		return nil
	}
	stack := []*corpus.Tree{{}}
	for field := range strings.SplitSeq(p.skeleton, " ") {
		parent, node := stack[len(stack)-1], &corpus.Tree{}
		field, node.Function, _ = strings.Cut(field, beforeFunction)
		switch {
		case field == ")" && len(stack) > 1:
			stack = stack[:len(stack)-1]
			continue
		case strings.HasPrefix(field, "("):
			node.Label, stack = field[1:], append(stack, node)
		case len(tokens) > 0:
			node.Label, node.Word, tokens = strings.TrimPrefix(field, `\`), tokens[0].Word, tokens[1:]
		}
		parent.Children = append(parent.Children, node)
	}
	return stack[0].Children[0]
}

func (w *Workspace) appendSkeleton(fields []string, t *corpus.Tree) []string {
	label, function := strings.ReplaceAll(t.Label, " ", "_"), ""
	if t.Function != "" {
		function = beforeFunction + strings.ReplaceAll(t.Function, " ", "_")
	}
	if t.IsWord() {
		label = w.ownTag(label)
		if label == "" || strings.ContainsAny(label[:1], `()\`) {
			label = `\` + label
		}
		return append(fields, label+function)
	}
	fields = append(fields, "("+label+function)
	for _, c := range t.Children {
		fields = w.appendSkeleton(fields, c)
	}
	return append(fields, ")")
}

// ownTag turns one of the 28 tags, from a model trained elsewhere, into the
// category that this corpus would write.
func (w *Workspace) ownTag(tag string) string {
	if w.originals == nil || w.training == nil && len(w.opts.ModelFiles) == 0 || w.Usage().Tagged(tag) > 0 {
		return tag
	}
	if cat := ftb.Uncontracted(ftb.Coarse(tag)); w.Usage().Tagged(cat) > 0 && !w.Profile.IsTag("NC") {
		return cat
	}
	return tag
}

func (p *Parse) encode() string {
	return strings.Join([]string{strconv.FormatBool(p.Seen), strconv.FormatBool(p.Raised), p.Note, p.skeleton, p.beliefs, strconv.FormatFloat(p.Doubt, 'f', -1, 64)}, "\t")
}

func decodeParse(line string) *Parse {
	fields := strings.Split(line, "\t")
	if len(fields) != 6 {
		return nil
	}
	p := &Parse{Seen: fields[0] == "true", Raised: fields[1] == "true", Note: strings.Clone(fields[2]), skeleton: strings.Clone(fields[3]), beliefs: strings.Clone(fields[4])}
	p.Doubt, _ = strconv.ParseFloat(fields[5], 64) // the cache has checksums
	return p
}

// inputName names a parser's input in the cache.
func inputName(in Input) string {
	h := fnv.New64a()
	for _, t := range in.Tokens {
		h.Write([]byte(t.Word + "\x00" + t.Tag + "\x00"))
	}
	for _, c := range in.Constraints {
		fmt.Fprint(h, c)
	}
	return strconv.FormatUint(h.Sum64(), 36)
}

// parse returns nil if ctx is done first.
func (w *Workspace) parse(ctx context.Context, s *slot, in Input) *Parse {
	if len(in.Tokens) == 0 {
		return &Parse{Note: "no word to parse"}
	}
	if s.given != nil {
		return s.given.find(in.Tokens)
	}
	m, err := w.model(ctx, s)
	var result parser.Result
	if err == nil {
		result, err = m.Parse(ctx, in.Tokens, in.Constraints...)
	}
	switch {
	case ctx.Err() != nil:
		return nil
	case err != nil:
		return &Parse{Note: err.Error()}
	}
	p := &Parse{Note: result.Fallback, Seen: m.Saw(in.Tokens), Raised: m.RaisesCoordination(), skeleton: strings.Join(w.appendSkeleton(nil, result.Tree), " ")}
	if beliefs := belief.Set(result.Beliefs); beliefs != nil {
		p.Doubt = beliefs.Doubt(result.Tree)
		for i, b := range beliefs {
			if b.IsTag {
				beliefs[i].Label = w.ownTag(b.Label)
			}
		}
		p.beliefs = beliefs.Encode()
	}
	return p
}

// scored returns p with its counts against gold. Either may be nil.
func (w *Workspace) scored(p *Parse, gold *corpus.Tree, tokens []parser.Token) *Parse {
	if p == nil || gold == nil || p.Absent {
		return p
	}
	next, diff := *p, p.Compare(gold, tokens, w.Profile)
	next.Counts, next.Errors = diff.Counts, diagnose.New(diff, w.Profile).Kinds()
	return &next
}

// Compare scores the parse, which was made from the tokens.
func (p *Parse) Compare(gold *corpus.Tree, tokens []parser.Token, scheme *profile.Profile) *score.Diff {
	tree := p.Tree(tokens)
	if tree == nil {
		tree = &corpus.Tree{Empty: true}
	}
	return score.Compare(gold, tree, scheme.RaisedIf(p.Raised))
}
