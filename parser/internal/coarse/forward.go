package coarse

import "github.com/ftbtui/ftbtui/parser/internal/engine"

// predict finds what may begin at word j, and reports whether anything can.
func (c *Chart) predict(j int) bool {
	g, col := c.g, &c.columns[j]
	c.lookAhead(j)
	c.expected = cleared(c.expected, len(g.uses))
	if j == 0 {
		copy(c.expected[g.tags:], g.root)
	} else {
		for i := col.cells[0]; i < col.cells[1]; i++ {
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
		for p := 0; forward > 0 && p < g.phrases; p++ {
			col.predicted[p] += forward * g.corner[top][p]
		}
	}
	if j > 0 {
		c.fileWaits(col, total*c.pruning.Beam)
	}
	return true
}

func (c *Chart) lookAhead(j int) {
	g := c.g
	c.ahead, c.viable = cleared(c.ahead, len(g.uses)), emptied(c.viable, g.phrases)
	for _, choice := range c.choices[j] {
		c.ahead[choice.Tag] = choice.Weight
		for p, chance := range g.begins[choice.Tag] {
			c.ahead[g.tags+p] += chance * choice.Weight
		}
	}
	for label, chance := range c.ahead {
		for i := 0; chance > 0 && i < len(g.uses[label]); i++ {
			s := g.uses[label][i]
			c.viable[g.slots[s].parent] = append(c.viable[g.slots[s].parent], s)
		}
	}
}

// advance turns the prefixes of a cell into waits for their next child.
func (c *Chart) advance(cell *cell) {
	g, predicted := c.g, c.columns[cell.start].predicted
	active := c.direct // by parent, 1 if it has a prefix
	clear(active)
	for _, x := range c.prefixes[cell.prefixes[0]:cell.prefixes[1]] {
		if !x.goesOn {
			continue
		}
		from := &g.slots[x.slot]
		base := int32(g.family[from.parent])
		active[from.parent] = 1
		for _, s := range c.viable[from.parent] {
			c.bySlot[s] += x.inside * from.next[s-base]
		}
	}
	cell.waits[0] = len(c.waits)
	for p := range active {
		for i := 0; active[p] > 0 && i < len(c.viable[p]); i++ {
			s := c.viable[p][i]
			c.expected[g.slots[s].child] += predicted[p] * c.bySlot[s]
			c.waits = append(c.waits, wait{start: int32(cell.start), slot: s, inside: c.bySlot[s]})
			c.bySlot[s] = 0
		}
	}
	cell.waits[1] = len(c.waits)
}

// fileWaits keeps the column's waits that are inside the beam, by label.
func (c *Chart) fileWaits(col *column, least float64) {
	kept := c.cells[col.cells[0]].waits[0]
	for i := col.cells[0]; i < col.cells[1]; i++ {
		cell, from := &c.cells[i], kept
		predicted := c.columns[cell.start].predicted
		for _, w := range c.waits[cell.waits[0]:cell.waits[1]] {
			if s := &c.g.slots[w.slot]; predicted[s.parent]*w.inside*c.ahead[s.child] > least {
				col.waiting[s.child] = append(col.waiting[s.child], int32(kept))
				c.waits[kept] = w
				kept++
			}
		}
		cell.waits = [2]int{from, kept}
	}
	c.waits = c.waits[:kept]
}

// complete finds all that ends at j, from the shortest span to the longest.
func (c *Chart) complete(j int) {
	before, limit := &c.columns[j-1], c.limits.At(j-1, j)
	for _, choice := range c.choices[j-1] {
		inside := choice.Weight * before.scale
		c.extend(before, choice.Tag, inside*weight(limit, choice.Tag))
		for _, s := range c.g.uses[choice.Tag] {
			c.add(int32(j-1), s, c.g.slots[s].first*inside)
		}
	}
	c.columns[j].cells[0] = len(c.cells)
	for i := j - 1; i >= 0; i-- {
		if len(c.touched[i]) == 0 {
			continue
		}
		if limit := c.limits.At(i, j); !limit.Closed {
			c.finish(i, j, limit)
		}
		c.forget(i)
	}
	c.columns[j].cells[1] = len(c.cells)
}

func (c *Chart) row(start int) []float64 { return c.ending[start*len(c.g.slots):][:len(c.g.slots)] }

func (c *Chart) forget(start int) {
	row := c.row(start)
	for _, s := range c.touched[start] {
		row[s] = 0
	}
	c.touched[start] = c.touched[start][:0]
}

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

// finish makes the cell of a span, once all the shorter ones that end with it are done.
func (c *Chart) finish(i, j int, limit *engine.Limit) {
	g, col, row, beam := c.g, &c.columns[i], c.row(i), c.pruning.Beam
	if j == len(c.choices) {
		beam *= 1e-4 // whatever can end here must, however unlikely
	}
	cell := cell{start: i, prefixes: [2]int{len(c.prefixes)}, wholes: [2]int{len(c.wholes)}}
	clear(c.direct)
	clear(c.byClosure)
	for _, s := range c.touched[i] {
		c.direct[g.slots[s].parent] += row[s] * g.slots[s].last
	}
	c.forbid(limit, c.direct)
	for bottom, inside := range c.direct {
		for top := 0; inside*col.predicted[bottom] > beam && top < g.phrases; top++ {
			c.byClosure[top] += g.unary[top][bottom] * inside
		}
	}
	c.forbid(limit, c.byClosure)
	for p, inside := range c.byClosure {
		if inside*col.predicted[p] <= beam {
			continue
		}
		c.wholes = append(c.wholes, whole{p, inside})
		inside *= weight(limit, g.tags+p)
		c.extend(col, g.tags+p, inside)
		for _, s := range g.uses[g.tags+p] {
			if first := g.slots[s].first * inside; first*col.predicted[g.slots[s].parent] > beam {
				c.bySlot[s] = first
				if row[s] == 0 {
					c.touched[i] = append(c.touched[i], s)
				}
			}
		}
	}
	for _, s := range c.touched[i] {
		x, predicted := prefix{slot: s, inside: c.bySlot[s], closable: row[s]}, col.predicted[g.slots[s].parent]
		// The words of a pinned span go on only as one phrase.
		c.bySlot[s] = 0
		if len(limit.Pinned) == 0 || i == j-1 {
			x.inside += x.closable
		}
		x.goesOn = x.inside*predicted > beam
		if x.goesOn || x.closable*predicted > beam {
			c.prefixes = append(c.prefixes, x)
		}
	}
	cell.prefixes[1], cell.wholes[1] = len(c.prefixes), len(c.wholes)
	c.cells = append(c.cells, cell)
}
