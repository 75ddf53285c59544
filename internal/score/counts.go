package score

// Counts are the tallies of one sentence, or the sum of many.
type Counts struct {
	Sentences int
	Failed    int // sentences without a parse
	Exact     int // sentences whose brackets all match

	Gold, Test, Matched, Crossing int // brackets

	Words, Tagged int // scored words, and those with the gold tag
}

// Add adds o to c.
func (c *Counts) Add(o Counts) {
	c.Sentences += o.Sentences
	c.Failed += o.Failed
	c.Exact += o.Exact
	c.Gold += o.Gold
	c.Test += o.Test
	c.Matched += o.Matched
	c.Crossing += o.Crossing
	c.Words += o.Words
	c.Tagged += o.Tagged
}

// Recall is the percentage of gold brackets found.
func (c Counts) Recall() float64 { return percent(c.Matched, c.Gold) }

// Precision is the percentage of proposed brackets that are right.
func (c Counts) Precision() float64 { return percent(c.Matched, c.Test) }

// F1 is the harmonic mean of recall and precision. Sentences of punctuation
// alone have no bracket to miss, and get 100.
func (c Counts) F1() float64 {
	if c.Gold+c.Test == 0 {
		return c.ExactMatch()
	}
	return percent(2*c.Matched, c.Gold+c.Test)
}

// ExactMatch is the percentage of sentences whose brackets all match.
func (c Counts) ExactMatch() float64 { return percent(c.Exact, c.Sentences) }

// MeanCrossing is the number of crossing brackets a sentence.
func (c Counts) MeanCrossing() float64 { return float64(c.Crossing) / float64(max(1, c.Sentences)) }

// Tagging is the percentage of scored words that have the gold tag.
func (c Counts) Tagging() float64 { return percent(c.Tagged, c.Words) }

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(1, whole)) }
