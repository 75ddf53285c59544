package coarse

// negligible is the posterior below which the outside pass drops a prefix. Most
// are, which makes that pass cheap.
const negligible = 1e-6

// A liveSlot is the outside score of the prefixes that end in a slot.
type liveSlot struct {
	slot    int
	outside float64
}

// fillOutside is fillInside differentiated: an outside score is the derivative
// of the sentence's log probability by the inside score.
func (c *Chart) fillOutside(i, j int, total float64) {
	g, slots := c.g, len(c.g.slots)
	ending, childOutside := row(c.ending, c.width, i, j), row(c.childOutside, slots, i, j)
	dPrefix, direct := c.scratch[:c.width], c.scratch[c.width:][:g.phrases]
	clear(c.scratch)
	if j < len(c.words) {
		c.retreat(i, j, dPrefix)
	} else if i == 0 {
		for p, weight := range g.root {
			direct[p] = weight / total
		}
	}
	for s := range g.slots {
		childOutside[s] += g.slots[s].first * dPrefix[s]
		direct[g.slots[s].child] += childOutside[s]
	}
	limit := c.limit(i, j)
	if limit.forbid(direct, g.tags); limit != &unlimited && j-i < len(c.words) {
		for p := range direct {
			direct[p] *= limit.weight(g.tags + p)
		}
		if len(limit.Pinned) > 0 && i < j-1 {
			clear(dPrefix)
		}
	}
	outside := row(c.outside, g.phrases, i, j)
	copy(outside, direct)
	for _, u := range g.unary {
		outside[u.bottom] += u.chance * direct[u.top]
	}
	limit.forbid(outside, g.tags)
	live := c.live[:0]
	for s := range g.slots {
		closing := outside[g.slots[s].parent] * g.slots[s].last
		childOutside[s] += closing * g.slots[s].first
		if d := dPrefix[s] + closing; d*ending[s] > negligible {
			live = append(live, liveSlot{s, d})
		}
	}
	for k := i + 1; k < j && len(live) > 0; k++ {
		waiting, dWaiting := row(c.waiting, c.width, i, k), row(c.dWaiting, c.width, i, k)
		child, dChild := row(c.child, slots, k, j), row(c.childOutside, slots, k, j)
		for _, l := range live {
			dWaiting[l.slot] += l.outside * child[l.slot]
			dChild[l.slot] += l.outside * waiting[l.slot]
		}
	}
	c.live = live
	for n := range c.words[j-1].slots {
		s := &c.words[j-1].slots[n]
		if d := dPrefix[slots+n] + outside[s.parent]*s.last; d*ending[slots+n] > negligible {
			if s.posterior += d * ending[slots+n]; i < j-1 {
				c.dWaiting[span(i, j-1)*c.width+slots+n] += d * s.weight
			}
		}
	}
}

// retreat is advance differentiated.
func (c *Chart) retreat(i, j int, dPrefix []float64) {
	g, slots := c.g, len(c.g.slots)
	waiting, dWaiting := row(c.waiting, c.width, i, j), row(c.dWaiting, c.width, i, j)
	last, next := &c.words[j-1], &c.words[j]
	gather := func(to *slot, d float64) {
		p := to.parent
		for s := g.family[p]; s < g.family[p+1]; s++ {
			dPrefix[s] += d * g.slots[s].next[to.position]
		}
		for n := last.family[p]; n < last.family[p+1]; n++ {
			dPrefix[slots+n] += d * last.slots[n].next[to.position]
		}
	}
	for s, d := range dWaiting[:slots+len(next.slots)] {
		switch {
		case d*waiting[s] <= negligible:
		case s < slots:
			gather(&g.slots[s], d)
		default:
			gather(next.slots[s-slots].slot, d)
		}
	}
}
