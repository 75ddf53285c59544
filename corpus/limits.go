package corpus

// The limits on a file are far above real use. They make a file of another kind fail
// before it exhausts the memory. The limits on a sentence are in internal/format.
const (
	// The whole FTB is about 70 MB of XML.
	maxFileSize = 512 << 20
	// Treebanks shrink about 15 times under gzip, and repetitive test files 50
	// times. A decompression bomb shrinks 1,000 times.
	maxInflation = 250
	// maxInflation applies only to data that expands beyond this size.
	harmlessSize = 8 << 20
)
