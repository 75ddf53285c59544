package format

import "fmt"

// The limits are far above real use. They make a file of another kind fail
// before it exhausts the stack or the memory.
const (
	// MaxDepth limits the nesting of a tree. Real trees stay under 40 levels.
	MaxDepth = 500
	// Real sentences stay under 300 words.
	maxWords = 10_000
	// This is enough for maxWords in XML.
	maxSentenceSize = 4 << 20
	// This keeps the report on a badly damaged sentence short.
	maxProblems = 50
)

// ErrTooDeep is the error of a [Parser] for a tree that has more than MaxDepth levels.
var ErrTooDeep = fmt.Errorf("the sentence is nested deeper than the limit of %d levels", MaxDepth)

var (
	errTooLarge     = fmt.Errorf("the sentence is longer than the limit of %d MB", maxSentenceSize>>20)
	errTooManyWords = fmt.Errorf("the sentence is longer than the limit of %d words", maxWords)
)
