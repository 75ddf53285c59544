package corpus

// The limits are far above real use, and are there so that a file of another
// kind is refused before it exhausts the stack or the memory.
const (
	// The whole FTB is about 70 MB of XML.
	maxFileSize = 512 << 20
	// Treebanks shrink about 15 times under gzip, and repetitive test files 50
	// times; a bomb shrinks 1,000 times.
	maxInflation = 250
	// Below this size, inflation is harmless.
	harmlessSize = 8 << 20
	// Real trees stay under 40 levels and 300 words.
	maxDepth = 500
	maxWords = 10_000
	// Room for maxWords in XML.
	maxSentenceSize = 4 << 20
)
