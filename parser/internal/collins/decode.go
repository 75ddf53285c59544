package collins

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
)

// MaxWords bounds a sentence, since the chart's memory grows with its square.
const MaxWords = 130

// A search is one setting of the pruning.
type search struct {
	posterior float64 // below which the coarse grammar rules out a phrase or a tag
	beam      float64 // the ratio of the best item of a span to the worst kept
	groupBeam float64 // the same within a group of which the coarse grammar is sure
	cellSize  int
}

// searches are tried in turn until one finds a tree.
var searches = []search{{2e-3, 1e4, 1e3, 40}, {5e-4, 1e6, 1e5, 40}, {1e-5, 1e8, 1e8, 60}}

// unguided does without the coarse grammar.
var unguided = search{0, 1e5, 1e2, 40}

// A Parse is the decoder's answer.
type Parse struct {
	Tree *corpus.Tree
	// Score is the log of the tree's probability, up to a constant of the sentence.
	Score float64
	// Partial is set if no search found a tree, and Tree is a row of fragments.
	Partial bool
}

type decoder struct {
	*Model
	chart
	mask   mask
	coarse coarse.Chart
	tokens []Token
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// Parse returns the likeliest tree over one to MaxWords tokens. Its only error
// is that of ctx.
func (m *Model) Parse(ctx context.Context, tokens []Token, constraints ...Constraint) (Parse, error) {
	return m.parse(ctx, tokens, searches, constraints...)
}

func (m *Model) parse(ctx context.Context, tokens []Token, searches []search, constraints ...Constraint) (Parse, error) {
	d, _ := decoders.Get().(*decoder)
	d.Model, d.tokens = m, tokens
	defer func() {
		d.Model, d.tokens = nil, nil
		decoders.Put(d)
	}()
	choices, guide := m.choices(tokens), &d.coarse
	d.mask.limits = m.limits(constraints, choices)
	if !guide.Run(ctx, m.coarse, choices, d.mask.limits) {
		searches = []search{unguided}
	} else if len(constraints) > 0 {
		// The coarse grammar follows pins loosely, and may rule out every way to meet them.
		searches = append(slices.Clone(searches), unguided)
	}
	for _, s := range searches {
		if s.posterior == 0 {
			guide = nil
		}
		d.mask.fill(m, len(tokens), guide, s.posterior)
		if err := d.run(ctx, choices, s); err != nil {
			return Parse{}, err
		}
		if root, score := d.bestRoot(); root != 0 {
			return Parse{Tree: d.tree(root), Score: math.Log(score)}, nil
		}
	}
	return Parse{Tree: d.fragments(), Score: math.Inf(-1), Partial: true}, nil
}

// run is the CKY algorithm.
func (d *decoder) run(ctx context.Context, choices [][]coarse.Choice, s search) error {
	d.reset(len(d.tokens), d.mask.groups)
	d.search = s
	for j := 1; j <= len(d.tokens); j++ {
		for i := j - 1; i >= 0; i-- {
			if i < j-1 && !d.mask.open[span(i, j)] {
				continue
			}
			d.open(d.mask.row(i, j), d.mask.limit(i, j).Pinned)
			if i == j-1 {
				d.addWord(i, choices[i], s.posterior)
			}
			for k := i + 1; k < j; k++ {
				before, after := &d.cells[span(i, k)], &d.cells[span(k, j)]
				d.attachAll(before[growingRight], after[complete])
				d.attachAll(after[growingLeft], before[complete])
			}
			d.takeSteps(i, j)
			d.close(&d.cells[span(i, j)])
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

func (d *decoder) addWord(i int, choices []coarse.Choice, threshold float64) {
	// A word always keeps a tag, so that there are fragments to fall back on.
	best := slices.MaxFunc(choices, func(a, b coarse.Choice) int { return cmp.Compare(a.Posterior, b.Posterior) })
	for k, choice := range choices {
		if choice.Posterior >= min(threshold, best.Posterior) {
			c := d.candidate(d.tokens[i].Word, i, choice)
			d.candidates = append(d.candidates, c)
			id := d.intern(state{parent: c.tag}, complete, d.isVerb[c.tag], int32(len(d.candidates)-1))
			d.add(item{signature: id, score: choice.Weight, parents: d.mask.wordParents(i, k)})
		}
	}
}

func (d *decoder) intern(s state, st stage, hasVerb bool, head int32) int32 {
	return d.internMet(s, st, hasVerb, head, 0)
}

func (d *decoder) internMet(s state, st stage, hasVerb bool, head int32, met uint8) int32 {
	key := ((uint64(head)<<maxPins|uint64(met))<<3|uint64(st)<<1|bit(hasVerb))<<stateBits | s.key()
	id, added := d.ids.intern(key, len(d.signatures))
	if added {
		prior := d.prior[int(s.parent)*d.tags+int(d.candidates[head].tag)]
		d.signatures = append(d.signatures, signature{state: s, stage: st, hasVerb: hasVerb, met: met, head: head, prior: float64(prior), group: d.group(s.parent, st)})
	}
	return id
}

// attachAll gives each growing phrase each neighbour as its next modifier.
func (d *decoder) attachAll(phrases, neighbours []int32) {
	if len(neighbours) == 0 {
		return
	}
	for _, phrase := range phrases {
		s := &d.signatures[d.items[phrase].signature]
		if d.promise[s.group] == 0 {
			continue
		}
		// An attachment seldom raises a score, so most are ruled out unseen.
		parent, group, st, reach := s.parent, s.group, s.stage, d.items[phrase].score*s.prior
		for _, neighbour := range neighbours {
			if b := &d.items[neighbour]; b.parents.has(parent) && d.admits(reach*b.score, group, st) {
				d.attach(phrase, neighbour)
			}
		}
	}
}

// attach tries a modifier as an adjunct and, if the frame wants it, as an argument.
func (d *decoder) attach(phrase, neighbour int32) {
	a, b := d.items[phrase], d.items[neighbour]
	child := &d.signatures[b.signature]
	word, hasVerb := &d.candidates[child.head], child.hasVerb
	mod := modifier{label: child.parent, lexeme: word.lexeme}
	for remaining, ok := d.signatures[a.signature].frame, true; ok; {
		s := &d.signatures[a.signature]
		if p := d.possible(d.attachment(&s.modifiers, mod, word.base)); p > 0 {
			if score := a.score * b.score * float64(p); d.admits(score*s.prior, s.group, s.stage) {
				id := d.intern(d.after(s.state, mod.label, hasVerb, remaining), s.stage, s.hasVerb || hasVerb, s.head)
				d.add(item{signature: id, score: score, from: phrase, modifier: neighbour})
			}
		}
		if mod.argument || remaining == 0 {
			return
		}
		mod.argument = true
		remaining, ok = d.without(remaining, mod.label)
	}
}

// takeSteps closes the open cell under the steps that take no word. None raises
// a score, so this ends.
func (d *decoder) takeSteps(i, j int) {
	for id := d.first; int(id) < len(d.items); id++ {
		if !d.alive(id) {
			continue
		}
		s := &d.signatures[d.items[id].signature]
		isComplete := s.stage == complete
		if isComplete && !d.isTag(s.parent) {
			d.items[id].parents = d.mask.parents(i, j, s.parent)
		}
		it := d.items[id]
		if !s.ready {
			d.prepare(it.signature)
		}
		steps := d.signatures[it.signature].steps
		for _, step := range d.steps[steps[0]:steps[1]] {
			if to := &d.signatures[step.to]; d.promise[to.group] > 0 && (!isComplete || it.parents.has(to.parent)) {
				if d.pinned != nil {
					step.to = d.meet(step.to, d.signatures[it.signature].met)
				}
				d.add(item{signature: step.to, score: it.score * step.score, from: id})
			}
		}
	}
}

// prepare works out where a signature leads: a complete item heads a new phrase,
// and a growing one stops.
func (d *decoder) prepare(id int32) {
	s := d.signatures[id]
	lex := d.candidates[s.head].lexeme
	s.ready, s.steps[0] = true, int32(len(d.steps))
	if s.stage == complete {
		for _, parent := range d.parents[s.parent] {
			d.beginSide(&s, parent, s.parent, right, d.headChild(parent, s.parent, lex))
		}
	} else {
		s.modifiers = d.modifierOf(s.state, lex)
		switch p, _, _ := d.probability(&s.modifiers, modifier{label: stop}.outcome()); {
		case d.possible(p) == 0:
		case s.stage == growingRight:
			d.beginSide(&s, s.parent, s.state.head, left, d.possible(p))
		default:
			d.steps = append(d.steps, step{d.intern(state{parent: s.parent}, complete, s.hasVerb, s.head), float64(min(1, d.possible(p)))})
		}
	}
	s.steps[1] = int32(len(d.steps))
	d.signatures[id] = s
}

// beginSide adds a step from s for each frame that a side may have.
func (d *decoder) beginSide(s *signature, parent, head label, side side, p float32) {
	frames := d.subcat(parent, head, d.candidates[s.head].lexeme, side)
	for _, f := range d.frameChoices[frameContext(parent, head, side)] {
		chance, _, _ := d.probability(&frames, uint32(f))
		to := d.intern(state{parent: parent, head: head, prev: start, frame: f, side: side}, stage(side), s.hasVerb, s.head)
		d.steps = append(d.steps, step{to, float64(min(1, p*chance))})
	}
}

// bestRoot returns the item that makes the likeliest tree, or 0.
func (d *decoder) bestRoot() (root int32, best float64) {
	roots := d.modifierOf(rootState, lexeme{})
	// The last cell filled is the whole sentence's, if that is allowed at all.
	if len(d.cells[span(0, len(d.tokens))][complete]) == 0 {
		return 0, best
	}
	for id := d.first; int(id) < len(d.items); id++ {
		s := &d.signatures[d.items[id].signature]
		if s.stage != complete || !d.obeys(id) {
			continue
		}
		word := d.candidates[s.head]
		if score := d.items[id].score * float64(d.attachment(&roots, modifier{label: s.parent, lexeme: word.lexeme}, word.base)); score > best {
			root, best = id, score
		}
	}
	return root, best
}
