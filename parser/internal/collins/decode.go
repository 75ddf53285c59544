package collins

import (
	"cmp"
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// run fills the chart by the CKY algorithm.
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

// addWord adds an item for each tag of word i that the coarse grammar does not rule out.
// The likeliest tag is never ruled out.
func (d *decoder) addWord(i int) {
	word := d.Word(d.sentence.Tokens[i].Word)
	for k, choice := range d.sentence.Choices[i] {
		parents := d.allowedParents(label(choice.Tag), i)
		if d.mask.guided(i, i+1) {
			marginals := d.guide.Word(i)
			best := slices.MaxFunc(marginals, byPosterior)
			if marginals[k].Posterior < min(float32(d.search.guide.Threshold), best.Posterior) {
				continue
			}
			parents = marginals[k].Parents
		}
		d.candidates = append(d.candidates, d.candidate(word, i, choice.Tag))
		c := int32(len(d.candidates) - 1)
		id := d.intern(state{parent: label(choice.Tag)}, complete, d.traits[choice.Tag].verb, c, c, 0)
		d.add(item{signature: id, score: choice.Weight, parents: parents})
	}
}

func byPosterior(a, b coarse.Marginal) int { return cmp.Compare(a.Posterior, b.Posterior) }

// intern returns the number of a signature, and adds the signature if it is new.
func (d *decoder) intern(s state, st stage, hasVerb bool, head, given int32, satisfied engine.PinSet) int32 {
	packed := s
	if given != head {
		// A phrase whose modifiers depend on their sister has no frame, so those bits are free.
		packed.frame = frame(given + 1)
	}
	key := uint64(head)<<engine.MaxPins | uint64(satisfied)
	key = key<<3 | uint64(st)<<1 | bit(hasVerb)
	key = key<<stateBits | packed.key()
	id, added := d.ids.intern(key, len(d.signatures))
	if added {
		d.signatures = append(d.signatures, signature{
			state:     s,
			stage:     st,
			hasVerb:   hasVerb,
			satisfied: satisfied,
			group:     d.group(s.parent, st),
			head:      head,
			given:     given,
			prior:     float64(d.prior[int(s.parent)*d.TagCount+int(d.candidates[head].tag)]),
		})
	}
	return id
}

// attachAll tries each neighbour as the next modifier of each growing phrase.
func (d *decoder) attachAll(phrases, neighbours []int32) {
	for _, phrase := range phrases {
		s := d.signatureOf(phrase)
		if d.posterior[s.group] == 0 {
			continue
		}
		parent := int(d.traits[s.parent].plain)
		group, st := s.group, s.stage
		merit := d.items[phrase].score * s.prior
		for _, neighbour := range neighbours {
			// The factor of an attachment is seldom above 1. So a pair that is already outside
			// the beam is dropped without computing that factor.
			if b := &d.items[neighbour]; b.parents.Has(parent) && d.admits(merit*b.score, group, st) {
				d.attach(phrase, neighbour)
			}
		}
	}
}

// attach tries a modifier as an adjunct and then, if the frame requires it, as an argument.
func (d *decoder) attach(phrase, neighbour int32) {
	a, b := d.items[phrase], d.items[neighbour]
	child := &d.signatures[b.signature]
	word := &d.candidates[child.head]
	hasVerb := child.hasVerb
	mod := modifier{label: child.parent, lexeme: word.lexeme}
	given := child.head
	if s := &d.signatures[a.signature]; !d.bySister(s.parent) {
		given = s.head
	}
	remaining := d.signatures[a.signature].frame
	for allowed := true; allowed; {
		s := &d.signatures[a.signature] // taken anew, since intern may move the signatures
		p := cmp.Or(d.attachment(&s.modifiers, mod, word.base), d.search.unseen)
		score := a.score * b.score * float64(p)
		if p > 0 && d.admits(score*s.prior, s.group, s.stage) {
			next := d.after(s.state, mod.label, hasVerb, remaining)
			id := d.intern(next, s.stage, s.hasVerb || hasVerb, s.head, given, 0)
			d.add(item{signature: id, score: score, from: phrase, modifier: neighbour})
		}
		if mod.argument || remaining == 0 {
			return
		}
		mod.argument = true
		remaining, allowed = d.remainingFrame(remaining, mod.label)
	}
}
