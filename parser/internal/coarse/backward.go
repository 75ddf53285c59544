package coarse

import "github.com/ftbtui/ftbtui/parser/internal/engine"

// An outside score is the derivative of the sentence's log probability with respect to an inside
// score. So each function here differentiates one of the forward pass, and is named after it.

// negligible is the posterior below which the backward pass drops a wait or a
// prefix. Most are, which makes that pass cheap.
const negligible = 1e-6

// backward computes the marginals of all that ends at j. total is the sentence's score.
func (c *Chart) backward(j int, total float64) {
	g := c.g
	cells := c.cells[c.columns[j].cells.from:c.columns[j].cells.to]
	for k := len(cells) - 1; k >= 0; k-- {
		c.finishBackward(&cells[k], j, total)
	}
	before := &c.columns[j-1]
	limit := c.limits.At(j-1, j)
	for k, choice := range c.choices[j-1] {
		inside := choice.Weight * before.scale
		c.extendBackward(before, choice.Tag, inside*pinWeight(limit, choice.Tag))
		for _, s := range g.slotsOf[choice.Tag] {
			c.bySlot[s] += g.slots[s].first * inside * c.row(j - 1)[s]
		}
		marginal := &c.words[j-1][k]
		marginal.Parents, marginal.Posterior = c.takeMarginal(choice.Tag)
	}
	for _, cell := range cells {
		c.clearRow(cell.start)
	}
}

// extendBackward adds to the outside scores of the waits that a child fills, and adds to bySlot
// the posterior of each slot that it fills.
func (c *Chart) extendBackward(at *column, label int, inside float64) {
	for _, i := range at.waiting[label] {
		w := &c.waits[i]
		outside := c.ending[int(w.start)*len(c.g.slots)+int(w.slot)] * inside
		w.outside += outside
		c.bySlot[w.slot] += outside * w.inside
	}
}

// takeMarginal sums the posteriors in bySlot of a label's slots, and clears them. It also returns
// the parents of the slots that reach the threshold.
func (c *Chart) takeMarginal(label int) (parents Set, posterior float32) {
	for _, s := range c.g.slotsOf[label] {
		if c.bySlot[s] >= c.pruning.Threshold {
			parents = parents.With(c.g.tags + c.g.slots[s].parent)
		}
		posterior += float32(c.bySlot[s])
		c.bySlot[s] = 0
	}
	return parents, posterior
}

// finishBackward computes the marginals of a cell's phrases. It leaves in ending the outside
// scores of the cell's closable prefixes.
func (c *Chart) finishBackward(cell *cell, j int, total float64) {
	g := c.g
	i := cell.start
	row := c.row(i)
	limit := c.limits.At(i, j)
	prefixes := c.prefixes[cell.prefixes.from:cell.prefixes.to]
	completed := c.completed[cell.completed.from:cell.completed.to]
	c.advanceBackward(cell, prefixes, row)

	// First, the outside score of each phrase at the bottom of a unary chain.
	outside := c.byClosure
	clear(outside)
	for _, w := range completed {
		label := g.tags + w.phrase
		inside := w.inside * pinWeight(limit, label)
		posterior := 0.0
		c.extendBackward(&c.columns[i], label, inside)
		for _, s := range g.slotsOf[label] {
			c.bySlot[s] += g.slots[s].first * inside * row[s]
			posterior += c.bySlot[s]
		}
		if j-i == len(c.choices) {
			posterior += g.root[w.phrase] * w.inside / total
		}
		if posterior > negligible {
			for bottom, chance := range g.unary[w.phrase] {
				outside[bottom] += posterior / w.inside * chance
			}
		}
	}
	c.forbid(limit, outside)

	// Then the marginals, with the uses of a phrase as an only child among its parents.
	marginals := c.Phrases(i, j)
	for _, w := range completed {
		marginal := &marginals[w.phrase]
		label := g.tags + w.phrase
		marginal.Posterior = float32(w.inside * outside[w.phrase])
		if marginal.Posterior > negligible {
			for _, s := range g.slotsOf[label] {
				c.bySlot[s] += g.slots[s].first * g.slots[s].last * w.inside * outside[g.slots[s].parent]
			}
		}
		marginal.Parents, _ = c.takeMarginal(label)
	}
	c.closePrefixes(prefixes, i, j, limit, outside)
}

// advanceBackward puts in row the outside score that each prefix gets from taking another child.
func (c *Chart) advanceBackward(cell *cell, prefixes []prefix, row []float64) {
	live := emptyLists(c.viable, c.g.phrases) // by parent
	for i := cell.waits.from; i < cell.waits.to; i++ {
		if w := &c.waits[i]; w.inside*w.outside > negligible {
			parent := c.g.slots[w.slot].parent
			live[parent] = append(live[parent], int32(i))
		}
	}
	for _, x := range prefixes {
		if !x.continues {
			continue
		}
		from := &c.g.slots[x.slot]
		sum := 0.0
		base := int32(c.g.firstSlot[from.parent])
		for _, i := range live[from.parent] {
			sum += c.waits[i].outside * from.next[c.waits[i].slot-base]
		}
		row[x.slot] = sum
	}
}

// closePrefixes adds to the row the outside score that each prefix gets from ending its phrase.
func (c *Chart) closePrefixes(prefixes []prefix, i, j int, limit *engine.Limit, outside []float64) {
	row := c.row(i)
	for _, x := range prefixes {
		if len(limit.Pinned) > 0 && i < j-1 {
			row[x.slot] = 0
		}
		s := &c.g.slots[x.slot]
		row[x.slot] += outside[s.parent] * s.last
		c.touched[i] = append(c.touched[i], x.slot)
	}
}
