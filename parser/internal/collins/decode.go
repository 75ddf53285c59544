package collins

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

type decoder struct {
	*Model
	chart
	mask     mask
	guide    coarse.Chart
	sentence symbols.Sentence
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// Parse returns the likeliest tree that its searches find.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	return m.parse(ctx, m.Prepare(in), searches(in))
}

func (m *Model) decoder(sentence symbols.Sentence) *decoder {
	d, _ := decoders.Get().(*decoder)
	d.Model, d.sentence, d.mask.limits, d.mask.proposed = m, sentence, sentence.Limits, d.mask.proposed[:0]
	return d
}

func (d *decoder) release() {
	d.Model, d.sentence = nil, symbols.Sentence{}
	decoders.Put(d)
}

func (m *Model) parse(ctx context.Context, sentence symbols.Sentence, searches []search) (engine.Parse, error) {
	d := m.decoder(sentence)
	defer d.release()
	d.reset(len(sentence.Tokens), 0)
	for _, s := range searches {
		var guide *coarse.Chart
		if s.guide.Threshold > 0 {
			guide = &d.guide
			if !guide.Run(ctx, m.coarse, sentence.Choices, sentence.Limits, s.guide) {
				continue
			}
		}
		d.mask.fill(m, len(sentence.Tokens), guide, float32(s.guide.Threshold))
		if err := d.run(ctx, s); err != nil {
			return engine.Parse{}, err
		}
		if root, score := d.bestRoot(); root != 0 {
			return engine.Parse{Tree: d.tree(root), Score: math.Log(score) + sentence.Scale, Improvised: s.unseen > searches[0].unseen}, nil
		}
	}
	return engine.Parse{Tree: d.fragments(), Score: math.Inf(-1), Partial: true}, nil
}

// run is the CKY algorithm.
func (d *decoder) run(ctx context.Context, s search) error {
	n := len(d.sentence.Tokens)
	d.reset(n, d.mask.groups)
	d.search = s
	for j := 1; j <= n; j++ {
		for i := j - 1; i >= 0; i-- {
			if i < j-1 && !d.mask.open[engine.SpanIndex(i, j)] {
				continue
			}
			d.open(d.mask.row(i, j), d.mask.limits.At(i, j))
			if i == j-1 {
				d.addWord(i)
			}
			for k := i + 1; k < j; k++ {
				before, after := d.cell(i, k), d.cell(k, j)
				if len(after[complete]) > 0 {
					d.attachAll(before[growingRight], after[complete])
				}
				if len(before[complete]) > 0 {
					d.attachAll(after[growingLeft], before[complete])
				}
			}
			if int(d.first) < len(d.items) {
				d.takeSteps(i, j)
				d.close(d.cell(i, j))
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

func (d *decoder) addWord(i int) {
	word := d.Word(d.sentence.Tokens[i].Word)
	for k, choice := range d.sentence.Choices[i] {
		parents := d.mayBeUnder(label(choice.Tag), i)
		if d.mask.guided(i, i+1) {
			verdicts := d.guide.Word(i)
			best := slices.MaxFunc(verdicts, func(a, b coarse.Verdict) int { return cmp.Compare(a.Posterior, b.Posterior) })
			if verdicts[k].Posterior < min(float32(d.search.guide.Threshold), best.Posterior) {
				continue
			}
			parents = verdicts[k].Parents
		}
		d.candidates = append(d.candidates, d.candidate(word, i, choice.Tag))
		c := int32(len(d.candidates) - 1)
		id := d.intern(state{parent: label(choice.Tag)}, complete, d.traits[choice.Tag].verb, c, c, 0)
		d.add(item{signature: id, score: choice.Weight, parents: parents})
	}
}

func (d *decoder) intern(s state, st stage, hasVerb bool, head, given int32, met engine.PinSet) int32 {
	packed := s
	if given != head {
		packed.frame = frame(given + 1) // where sisters count, there is no frame
	}
	key := ((uint64(head)<<engine.MaxPins|uint64(met))<<3|uint64(st)<<1|bit(hasVerb))<<stateBits | packed.key()
	id, added := d.ids.intern(key, len(d.signatures))
	if added {
		prior := d.prior[int(s.parent)*d.TagCount+int(d.candidates[head].tag)]
		d.signatures = append(d.signatures, signature{
			state: s, stage: st, hasVerb: hasVerb, met: met, head: head, given: given, prior: float64(prior), group: d.group(s.parent, st),
		})
	}
	return id
}

// attachAll gives each growing phrase each neighbour as its next modifier.
func (d *decoder) attachAll(phrases, neighbours []int32) {
	for _, phrase := range phrases {
		s := &d.signatures[d.items[phrase].signature]
		if d.promise[s.group] == 0 {
			continue
		}
		// An attachment seldom raises a score, so most are ruled out unseen.
		parent, group, st, reach := int(d.traits[s.parent].plain), s.group, s.stage, d.items[phrase].score*s.prior
		for _, neighbour := range neighbours {
			if b := &d.items[neighbour]; b.parents.Has(parent) && d.admits(reach*b.score, group, st) {
				d.attach(phrase, neighbour)
			}
		}
	}
}

// attach tries a modifier as an adjunct and, if the frame wants it, as an argument.
func (d *decoder) attach(phrase, neighbour int32) {
	a, b := d.items[phrase], d.items[neighbour]
	child := &d.signatures[b.signature]
	given, word, hasVerb := child.head, &d.candidates[child.head], child.hasVerb
	mod := modifier{label: child.parent, lexeme: word.lexeme}
	if s := &d.signatures[a.signature]; !d.bySister(s.parent) {
		given = s.head
	}
	for remaining, ok := d.signatures[a.signature].frame, true; ok; {
		s := &d.signatures[a.signature]
		if p := cmp.Or(d.attachment(&s.modifiers, mod, word.base), d.search.unseen); p > 0 {
			if score := a.score * b.score * float64(p); d.admits(score*s.prior, s.group, s.stage) {
				id := d.intern(d.after(s.state, mod.label, hasVerb, remaining), s.stage, s.hasVerb || hasVerb, s.head, given, 0)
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
// a score, or none twice, so this ends.
func (d *decoder) takeSteps(i, j int) {
	verdicts := d.mask.verdicts(i, j)
	for id := d.first; int(id) < len(d.items); id++ {
		if !d.alive(id) {
			continue
		}
		s := &d.signatures[d.items[id].signature]
		isComplete, met := s.stage == complete, s.met
		if own := int(d.traits[s.parent].plain); isComplete && !d.isTag(s.parent) {
			d.items[id].parents = verdicts[own-d.TagCount].Parents
			if s.parent == d.baseNP {
				d.items[id].parents = d.items[id].parents.With(own)
			}
		}
		it := d.items[id]
		if !s.ready {
			d.prepare(it.signature)
		}
		steps := d.signatures[it.signature].steps
		for _, step := range d.steps[steps[0]:steps[1]] {
			if to := &d.signatures[step.to]; d.promise[to.group] > 0 && (!isComplete || it.parents.Has(int(d.traits[to.parent].plain))) {
				if d.limit.Pinned != nil {
					step.to = d.meet(*to, met)
				}
				if len(d.mask.proposed) > 0 && d.signatures[step.to].stage == complete {
					step.score *= d.factor(id, i, j)
				}
				if step.score > 0 {
					d.add(item{signature: step.to, score: it.score * step.score, from: id})
				}
			}
		}
	}
}

// meet returns the signature that a step leads to over a pinned span. It adds to
// the pins that the item has met the one that the step completes, if any.
func (d *decoder) meet(to signature, met engine.PinSet) int32 {
	if to.stage == complete {
		met = d.limit.Satisfy(met, int(d.traits[to.parent].plain))
	}
	return d.intern(to.state, to.stage, to.hasVerb, to.head, to.given, met)
}

// prepare works out where a signature leads: a complete item heads a new phrase,
// and a growing one stops.
func (d *decoder) prepare(id int32) {
	s := d.signatures[id]
	s.ready, s.steps[0] = true, int32(len(d.steps))
	if s.stage == complete {
		head := d.candidates[s.head]
		allowed := d.mayBeUnder(s.parent, head.position)
		for _, parent := range d.parents[s.parent] {
			if allowed.Has(int(parent)) {
				d.beginSide(&s, parent, s.parent, right, d.headChild(parent, s.parent, head.lexeme))
			}
		}
	} else {
		s.modifiers = d.modifiers(s.state, d.candidates[s.given].lexeme)
		switch p := cmp.Or(d.stopping(&s.modifiers), d.search.unseen); {
		case p == 0:
		case s.stage == growingRight:
			d.beginSide(&s, s.parent, s.state.head, left, p)
		default:
			d.steps = append(d.steps, step{d.intern(state{parent: s.parent}, complete, s.hasVerb, s.head, s.head, 0), float64(min(1, p))})
		}
	}
	s.steps[1] = int32(len(d.steps))
	d.signatures[id] = s
}

// beginSide adds a step from s for each frame that a side may have.
func (d *decoder) beginSide(s *signature, parent, head label, side side, p float32) {
	for f, chance := range d.subcats(parent, head, d.candidates[s.head].lexeme, side) {
		to := d.intern(d.begin(parent, head, f, side), stage(side), s.hasVerb, s.head, s.head, 0)
		d.steps = append(d.steps, step{to, float64(min(1, p*chance))})
	}
}

// bestRoot returns the item that makes the likeliest tree, or 0.
func (d *decoder) bestRoot() (root int32, best float64) {
	roots := d.modifiers(rootState, lexeme{})
	// The last cell filled is the whole sentence's, if that is allowed at all.
	if len(d.cell(0, len(d.sentence.Tokens))[complete]) == 0 {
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
