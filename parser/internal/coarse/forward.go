package coarse

import "github.com/ftbtui/ftbtui/parser/internal/engine"

// predict computes the forward probability of each phrase beginning at word j. It reports false
// if no analysis can continue with that word.
func (c *Chart) predict(j int) bool {
	g := c.g
	col := &c.columns[j]
	c.lookAhead(j)
	c.expected = zeroed(c.expected, len(g.slotsOf))
	if j == 0 {
		copy(c.expected[g.tags:], g.root)
	} else {
		for i := col.cells.from; i < col.cells.to; i++ {
			c.advance(&c.cells[i])
		}
	}
	total := 0.0
	for label, forward := range c.expected {
		total += forward * c.ahead[label]
	}
	if total == 0 {
		return false
	}
	col.scale = 1 / total
	for top, forward := range c.expected[g.tags:] {
		if forward > 0 {
			for p, chance := range g.leftCorner[top] {
				col.predicted[p] += forward * chance
			}
		}
	}
	if j > 0 {
		c.pruneWaits(col, total*c.pruning.Beam)
	}
	return true
}

// lookAhead finds the labels and the slots that can begin with word j.
func (c *Chart) lookAhead(j int) {
	g := c.g
	c.ahead = zeroed(c.ahead, len(g.slotsOf))
	c.viable = emptyLists(c.viable, g.phrases)
	for _, choice := range c.choices[j] {
		c.ahead[choice.Tag] = choice.Weight
		for p, chance := range g.begins[choice.Tag] {
			c.ahead[g.tags+p] += chance * choice.Weight
		}
	}
	for label, chance := range c.ahead {
		if chance > 0 {
			for _, s := range g.slotsOf[label] {
				parent := g.slots[s].parent
				c.viable[parent] = append(c.viable[parent], s)
			}
		}
	}
}

// advance turns the prefixes of a cell into waits for their next child.
func (c *Chart) advance(cell *cell) {
	g := c.g
	predicted := c.columns[cell.start].predicted
	active := c.direct // borrowed: by parent, 1 if it has a prefix that continues
	clear(active)
	for _, x := range c.prefixes[cell.prefixes.from:cell.prefixes.to] {
		if !x.continues {
			continue
		}
		from := &g.slots[x.slot]
		base := int32(g.firstSlot[from.parent])
		active[from.parent] = 1
		for _, s := range c.viable[from.parent] {
			c.bySlot[s] += x.inside * from.next[s-base]
		}
	}
	cell.waits.from = len(c.waits)
	for p := range active {
		if active[p] == 0 {
			continue
		}
		for _, s := range c.viable[p] {
			c.expected[g.slots[s].child] += predicted[p] * c.bySlot[s]
			c.waits = append(c.waits, wait{start: int32(cell.start), slot: s, inside: c.bySlot[s]})
			c.bySlot[s] = 0
		}
	}
	cell.waits.to = len(c.waits)
}

// pruneWaits drops the column's waits that are outside the beam, and indexes the others by label.
func (c *Chart) pruneWaits(col *column, least float64) {
	kept := c.cells[col.cells.from].waits.from
	for i := col.cells.from; i < col.cells.to; i++ {
		cell := &c.cells[i]
		from := kept
		predicted := c.columns[cell.start].predicted
		for _, w := range c.waits[cell.waits.from:cell.waits.to] {
			if s := &c.g.slots[w.slot]; predicted[s.parent]*w.inside*c.ahead[s.child] > least {
				col.waiting[s.child] = append(col.waiting[s.child], int32(kept))
				c.waits[kept] = w
				kept++
			}
		}
		cell.waits = extent{from: from, to: kept}
	}
	c.waits = c.waits[:kept]
}

// complete reads the word before j, and finishes the spans that end at j, the shortest first.
func (c *Chart) complete(j int) {
	before := &c.columns[j-1]
	limit := c.limits.At(j-1, j)
	for _, choice := range c.choices[j-1] {
		inside := choice.Weight * before.scale
		c.extend(before, choice.Tag, inside*pinWeight(limit, choice.Tag))
		for _, s := range c.g.slotsOf[choice.Tag] {
			c.add(int32(j-1), s, c.g.slots[s].first*inside)
		}
	}
	c.columns[j].cells.from = len(c.cells)
	for i := j - 1; i >= 0; i-- {
		if len(c.touched[i]) == 0 {
			continue
		}
		if limit := c.limits.At(i, j); !limit.Closed {
			c.finish(i, j, limit)
		}
		c.clearRow(i)
	}
	c.columns[j].cells.to = len(c.cells)
}

// row returns the scores, by slot, of the prefixes from start to the current column.
func (c *Chart) row(start int) []float64 { return c.ending[start*len(c.g.slots):][:len(c.g.slots)] }

// clearRow sets a row back to zeros.
func (c *Chart) clearRow(start int) {
	row := c.row(start)
	for _, s := range c.touched[start] {
		row[s] = 0
	}
	c.touched[start] = c.touched[start][:0]
}

// add adds to the score of a prefix that ends at the current column.
func (c *Chart) add(start, slot int32, score float64) {
	at := &c.ending[int(start)*len(c.g.slots)+int(slot)]
	if *at == 0 && score > 0 {
		c.touched[start] = append(c.touched[start], slot)
	}
	*at += score
}

// extend gives a child to the prefixes that wait for it.
func (c *Chart) extend(at *column, label int, inside float64) {
	for _, i := range at.waiting[label] {
		w := &c.waits[i]
		c.add(w.start, w.slot, w.inside*inside)
	}
}

// finish makes the cell of a span. All the shorter spans with the same end must be finished.
func (c *Chart) finish(i, j int, limit *engine.Limit) {
	beam := c.pruning.Beam
	if j == len(c.choices) {
		beam *= 1e-4 // at the last word every open phrase must end, even if that is unlikely
	}
	cell := cell{start: i}
	cell.completed.from = len(c.completed)
	c.closePhrases(i, limit, beam)
	c.keepPhrases(i, limit, beam)
	cell.completed.to = len(c.completed)

	cell.prefixes.from = len(c.prefixes)
	// The words of a pinned span may join a larger phrase only as one child.
	mayContinue := len(limit.Pinned) == 0 || i == j-1
	c.keepPrefixes(i, mayContinue, beam)
	cell.prefixes.to = len(c.prefixes)
	c.cells = append(c.cells, cell)
}

// closePhrases ends the prefixes that start at i. It leaves in byClosure the inside score of
// each phrase over the span, with unary chains included.
func (c *Chart) closePhrases(i int, limit *engine.Limit, beam float64) {
	g := c.g
	row := c.row(i)
	predicted := c.columns[i].predicted
	clear(c.direct)
	clear(c.byClosure)
	for _, s := range c.touched[i] {
		c.direct[g.slots[s].parent] += row[s] * g.slots[s].last
	}
	c.forbid(limit, c.direct)
	for bottom, inside := range c.direct {
		if inside*predicted[bottom] > beam {
			for top := range g.phrases {
				c.byClosure[top] += g.unary[top][bottom] * inside
			}
		}
	}
	c.forbid(limit, c.byClosure)
}

// keepPhrases stores the phrases of byClosure that are inside the beam, and gives each to the
// prefixes that wait for it. It leaves in bySlot the scores of the prefixes that they begin.
func (c *Chart) keepPhrases(i int, limit *engine.Limit, beam float64) {
	g := c.g
	row := c.row(i)
	col := &c.columns[i]
	for p, inside := range c.byClosure {
		if inside*col.predicted[p] <= beam {
			continue
		}
		c.completed = append(c.completed, completedPhrase{phrase: p, inside: inside})
		inside *= pinWeight(limit, g.tags+p)
		c.extend(col, g.tags+p, inside)
		for _, s := range g.slotsOf[g.tags+p] {
			if first := g.slots[s].first * inside; first*col.predicted[g.slots[s].parent] > beam {
				c.bySlot[s] = first
				if row[s] == 0 {
					c.touched[i] = append(c.touched[i], s)
				}
			}
		}
	}
}

// keepPrefixes stores the prefixes that start at i and are inside the beam, and clears bySlot.
// Unless mayContinue is set, only a prefix that is one phrase can take another child.
func (c *Chart) keepPrefixes(i int, mayContinue bool, beam float64) {
	row := c.row(i)
	predictions := c.columns[i].predicted
	for _, s := range c.touched[i] {
		x := prefix{slot: s, inside: c.bySlot[s], closable: row[s]}
		c.bySlot[s] = 0
		if mayContinue {
			x.inside += x.closable
		}
		predicted := predictions[c.g.slots[s].parent]
		x.continues = x.inside*predicted > beam
		if x.continues || x.closable*predicted > beam {
			c.prefixes = append(c.prefixes, x)
		}
	}
}
