// Package spelling has what the guessers of an unknown word's tag share: the class of a
// word, its endings, and the back-off from one ending to a longer one.
//
// A guesser that counts starts from a vague estimate of P(tag | word). It then calls [Refine]
// with the counts of the word's class, of each of its endings, and of the word itself.
// Packages usage and suspect do so. The parsers' lexicon gives the endings to a log-linear
// model instead.
package spelling

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Class sums up how a word is written.
type Class string

// The classes. Each of the two functions that classify words uses only some of them.
const (
	Plain       Class = "a"
	Capitalised Class = "A"
	NonLetter   Class = "."
	Number      Class = "9"
	Compound    Class = "_"
)

// ClassByLetter tells words apart by their first character alone: Capitalised, NonLetter or Plain.
func ClassByLetter(word string) Class {
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case unicode.IsUpper(first):
		return Capitalised
	case word != "" && !unicode.IsLetter(first):
		return NonLetter
	}
	return Plain
}

// ClassByKind returns the first that fits of Number, Capitalised, Compound and Plain.
func ClassByKind(word string) Class {
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case unicode.IsDigit(first):
		return Number
	case unicode.IsUpper(first):
		return Capitalised
	case strings.Contains(word, "_"):
		return Compound
	}
	return Plain
}

// LongestEnding is the length, in letters, of the longest ending that the counting guessers use.
const LongestEnding = 3

// Ending returns the last letters of a word, or the whole word if it is shorter.
func Ending(word string, letters int) string {
	start := len(word)
	for ; letters > 0 && start > 0; letters-- {
		_, size := utf8.DecodeLastRuneInString(word[:start])
		start -= size
	}
	return word[start:]
}

// Refine takes one step of a back-off. It returns the probability of an outcome that was seen
// count times out of total in some context, given its probability in a more general context:
//
//	(count + strength × general) / (total + strength)
//
// The general estimate thus weighs as much as strength observations.
func Refine(general, strength float64, count, total int) float64 {
	return (float64(count) + strength*general) / (float64(total) + strength)
}
