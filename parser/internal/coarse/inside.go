package coarse

func (c *Chart) fillInside(i, j int) {
	g, slots := c.g, len(c.g.slots)
	ending := row(c.ending, c.width, i, j)
	limit := c.limit(i, j)
	if limit.Closed {
		for _, scores := range [...][]float64{ending, row(c.waiting, c.width, i, j), row(c.child, slots, i, j), row(c.inside, g.phrases, i, j)} {
			clear(scores)
		}
		return
	}
	clear(ending[:slots])
	k := i + 1
	for ; k+1 < j; k += 2 {
		addProducts(ending[:slots],
			row(c.waiting, c.width, i, k), row(c.child, slots, k, j),
			row(c.waiting, c.width, i, k+1), row(c.child, slots, k+1, j))
	}
	if k < j {
		waiting := row(c.waiting, c.width, i, k)
		for s, inside := range row(c.child, slots, k, j) {
			ending[s] += waiting[s] * inside
		}
	}
	whole := c.scratch[:g.phrases] // the phrases that are not over a single phrase
	clear(whole)
	for s := range g.slots {
		whole[g.slots[s].parent] += ending[s] * g.slots[s].last
	}
	for n, s := range c.words[j-1].slots {
		before := s.first
		if i < j-1 {
			before = c.waiting[span(i, j-1)*c.width+slots+n]
		}
		ending[slots+n] = before * s.weight
		whole[s.parent] += ending[slots+n] * s.last
	}
	inside := row(c.inside, g.phrases, i, j)
	limit.forbid(whole, g.tags)
	copy(inside, whole)
	for _, u := range g.unary {
		inside[u.top] += u.chance * whole[u.bottom]
	}
	limit.forbid(inside, g.tags)
	child := row(c.child, slots, i, j)
	for s := range child {
		child[s] = inside[g.slots[s].child]
	}
	if limit != &unlimited {
		for s := range child {
			child[s] *= limit.weight(g.tags + g.slots[s].child)
		}
	}
	if j == len(c.words) {
		return
	}
	// The words of a pinned span go on only as one phrase.
	if len(limit.Pinned) > 0 && i < j-1 {
		ending = make([]float64, c.width)
	}
	c.advance(i, j, ending)
}

// addProducts adds a·b + c·d to sum, element by element. It is the cubic step,
// taken for two split points at a time to halve the stores.
func addProducts(sum, a, b, c, d []float64) {
	a, b, c, d = a[:len(sum)], b[:len(sum)], c[:len(sum)], d[:len(sum)]
	for i := range sum {
		sum[i] += a[i]*b[i] + c[i]*d[i]
	}
}

// A prefix that is this much weaker than one of the same phrase over the same
// span is not continued.
const weak = 1e-4

// advance turns the prefixes over the span into scores for the next child.
func (c *Chart) advance(i, j int, ending []float64) {
	g, slots := c.g, len(c.g.slots)
	child, waiting := row(c.child, slots, i, j), row(c.waiting, c.width, i, j)
	last, next := &c.words[j-1], &c.words[j]
	prefix := c.scratch
	clear(waiting)
	for p := range g.phrases {
		from, to := g.family[p], g.family[p+1]
		sum := 0.0
		for s := from; s < to; s++ {
			prefix[s] = ending[s] + g.slots[s].first*child[s]
			sum += prefix[s]
		}
		for n := last.family[p]; n < last.family[p+1]; n++ {
			sum += ending[slots+n]
		}
		words, forWords := next.slots[next.family[p]:next.family[p+1]], waiting[slots+next.family[p]:]
		for s := from; s < to; s++ {
			if prefix[s] > weak*sum {
				spread(prefix[s], g.slots[s].next, waiting[from:to], words, forWords)
			}
		}
		for n := last.family[p]; n < last.family[p+1]; n++ {
			if score := ending[slots+n]; score > weak*sum {
				spread(score, last.slots[n].next, waiting[from:to], words, forWords)
			}
		}
	}
}

// spread shares a prefix's score among the slots that may follow it.
func spread(score float64, next, forPhrases []float64, words []wordSlot, forWords []float64) {
	for s, chance := range next[:len(forPhrases)] {
		forPhrases[s] += score * chance
	}
	for n := range words {
		forWords[n] += score * next[words[n].position]
	}
}
