package score

// Counts are the tallies of one sentence, or the sum of many.
type Counts struct {
	Sentences int
	Failed    int // sentences without a parse
	Partial   int // sentences whose parse is a fallback; only the parser can tell
	Exact     int // sentences whose brackets all match

	Uncrossed, FewCrossed int // parses with no crossing bracket, and with at most two

	Gold, Test, Matched, Crossing int // brackets

	Words, Tagged int // scored words, and those with the gold tag
}

// Add adds o to c.
func (c *Counts) Add(o Counts) {
	c.Sentences += o.Sentences
	c.Failed += o.Failed
	c.Partial += o.Partial
	c.Exact += o.Exact
	c.Uncrossed += o.Uncrossed
	c.FewCrossed += o.FewCrossed
	c.Gold += o.Gold
	c.Test += o.Test
	c.Matched += o.Matched
	c.Crossing += o.Crossing
	c.Words += o.Words
	c.Tagged += o.Tagged
}

// Judged completes the counts of one parsed sentence. From those of its brackets, it
// sets Sentences, Exact, Uncrossed and FewCrossed.
func (c Counts) Judged() Counts {
	c.Sentences = 1
	c.Exact = one(2*c.Matched == c.Gold+c.Test)
	c.Uncrossed = one(c.Crossing == 0)
	c.FewCrossed = one(c.Crossing <= 2)
	return c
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

// MeanCrossing is the mean number of crossing brackets per sentence.
func (c Counts) MeanCrossing() float64 { return float64(c.Crossing) / float64(max(1, c.Sentences)) }

// NoCrossing is the percentage of sentences parsed with no crossing bracket.
func (c Counts) NoCrossing() float64 { return percent(c.Uncrossed, c.Sentences) }

// TwoCrossing is the percentage of sentences parsed with at most two crossing brackets.
func (c Counts) TwoCrossing() float64 { return percent(c.FewCrossed, c.Sentences) }

// Coverage is the percentage of sentences that have a complete parse.
func (c Counts) Coverage() float64 { return percent(c.Sentences-c.Failed-c.Partial, c.Sentences) }

// Tagging is the percentage of scored words that have the gold tag.
func (c Counts) Tagging() float64 { return percent(c.Tagged, c.Words) }

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(1, whole)) }
