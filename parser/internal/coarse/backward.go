package coarse

import "github.com/ftbtui/ftbtui/parser/internal/engine"

// negligible is the posterior below which the backward pass drops a wait or a
// prefix. Most are, which makes that pass cheap.
const negligible = 1e-6

// retreat is complete and advance differentiated: an outside score is the
// derivative of the sentence's log probability by the inside score.
func (c *Chart) retreat(j int, total float64) {
	g, cells := c.g, c.cells[c.columns[j].cells[0]:c.columns[j].cells[1]]
	for k := len(cells) - 1; k >= 0; k-- {
		c.reopen(&cells[k], j, total)
	}
	before, limit := &c.columns[j-1], c.limits.At(j-1, j)
	for k, choice := range c.choices[j-1] {
		inside := choice.Weight * before.scale
		c.retract(before, choice.Tag, inside*weight(limit, choice.Tag))
		for _, s := range g.uses[choice.Tag] {
			c.bySlot[s] += g.slots[s].first * inside * c.row(j - 1)[s]
		}
		v := &c.words[j-1][k]
		v.Parents, v.Posterior = c.judge(choice.Tag)
	}
	for _, cell := range cells {
		c.forget(cell.start)
	}
}

// retract is extend differentiated. It adds to bySlot the posterior of each slot
// that the child fills.
func (c *Chart) retract(at *column, label int, inside float64) {
	for _, i := range at.waiting[label] {
		w := &c.waits[i]
		outside := c.ending[int(w.start)*len(c.g.slots)+int(w.slot)] * inside
		w.outside += outside
		c.bySlot[w.slot] += outside * w.inside
	}
}

// judge sums and clears the posteriors of a label's slots.
func (c *Chart) judge(label int) (parents Set, posterior float32) {
	for _, s := range c.g.uses[label] {
		if c.bySlot[s] >= c.pruning.Threshold {
			parents = parents.With(c.g.tags + c.g.slots[s].parent)
		}
		posterior, c.bySlot[s] = posterior+float32(c.bySlot[s]), 0
	}
	return parents, posterior
}

// reopen is finish differentiated. It leaves in ending the outside scores of the
// cell's closable prefixes.
func (c *Chart) reopen(cell *cell, j int, total float64) {
	g, i := c.g, cell.start
	row, limit := c.row(i), c.limits.At(i, j)
	prefixes, wholes := c.prefixes[cell.prefixes[0]:cell.prefixes[1]], c.wholes[cell.wholes[0]:cell.wholes[1]]
	c.gather(cell, prefixes, row)

	outside := c.byClosure
	clear(outside)
	for _, w := range wholes {
		label := g.tags + w.phrase
		inside, posterior := w.inside*weight(limit, label), 0.0
		c.retract(&c.columns[i], label, inside)
		for _, s := range g.uses[label] {
			c.bySlot[s] += g.slots[s].first * inside * row[s]
			posterior += c.bySlot[s]
		}
		if j-i == len(c.choices) {
			posterior += g.root[w.phrase] * w.inside / total
		}
		for bottom := 0; posterior > negligible && bottom < g.phrases; bottom++ {
			outside[bottom] += posterior / w.inside * g.unary[w.phrase][bottom]
		}
	}
	c.forbid(limit, outside)
	verdicts := c.Phrases(i, j)
	for _, w := range wholes {
		v, label := &verdicts[w.phrase], g.tags+w.phrase
		v.Posterior = float32(w.inside * outside[w.phrase])
		if v.Posterior > negligible {
			for _, s := range g.uses[label] {
				c.bySlot[s] += g.slots[s].first * g.slots[s].last * w.inside * outside[g.slots[s].parent]
			}
		}
		v.Parents, _ = c.judge(label)
	}
	c.closePrefixes(prefixes, i, j, limit, outside)
}

// gather puts in row the outside scores that the prefixes have by going on.
func (c *Chart) gather(cell *cell, prefixes []prefix, row []float64) {
	live := emptied(c.viable, c.g.phrases) // by parent
	for i := cell.waits[0]; i < cell.waits[1]; i++ {
		if w := &c.waits[i]; w.inside*w.outside > negligible {
			parent := c.g.slots[w.slot].parent
			live[parent] = append(live[parent], int32(i))
		}
	}
	for _, x := range prefixes {
		if !x.goesOn {
			continue
		}
		from, sum := &c.g.slots[x.slot], 0.0
		base := int32(c.g.family[from.parent])
		for _, i := range live[from.parent] {
			sum += c.waits[i].outside * from.next[c.waits[i].slot-base]
		}
		row[x.slot] = sum
	}
}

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
