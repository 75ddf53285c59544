package policy

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
)

// SplitWord replaces a word with the words of typed, which has spaces between them.
func SplitWord(typed string) Change {
	return func(x *editing.Edit, word *corpus.Tree) (Done, error) {
		forms := text.Fields(text.Clean(typed))
		if len(forms) < 2 {
			return Done{}, errors.New("put a space where each new word starts")
		}
		what := "split " + text.Quote(word.Word) + " into " + text.Quote(typed)
		return Done{What: what, Focus: word}, x.SplitWord(x.Tree, word, forms)
	}
}

// MergeWords merges the word at an index with the next one.
func MergeWords(c *compare.Comparison, first int) Change {
	return func(x *editing.Edit, word *corpus.Tree) (Done, error) {
		both := span.Span{Start: first, End: min(first+2, len(c.Words))}
		return Done{What: "merge " + c.Quote(both), Focus: word}, x.MergeWords(x.Tree, first)
	}
}

// MakeCompound turns some words into one compound word with a tag.
func MakeCompound(c *compare.Comparison, words span.Span, tag string) Change {
	return func(x *editing.Edit, _ *corpus.Tree) (Done, error) {
		if err := x.MakeCompound(x.Tree, words, tag); err != nil {
			return Done{}, err
		}
		what := "make " + c.Quote(words) + " a compound " + tag
		return Done{What: what, Focus: x.Tree.Words()[words.Start]}, nil
	}
}

// DissolveCompound turns the compound at an index into its parts.
func DissolveCompound(c *compare.Comparison, word int) Change {
	return func(x *editing.Edit, _ *corpus.Tree) (Done, error) {
		what := "dissolve " + c.Quote(span.Span{Start: word, End: word + 1})
		return Done{What: what}, x.DissolveCompound(x.Tree, x.Tree.Words()[word])
	}
}

// Features writes the lemma and the morphology of a word in the form that SetFeatures reads.
func Features(word *corpus.Tree) string {
	return fmt.Sprintf("lemma=%s subcat=%s mph=%s", word.Lemma, word.Subcat, word.Morph)
}

var featureList = regexp.MustCompile(`^lemma=(.*?)\s+subcat=(\S*)\s+mph=(.*)$`)

// SetFeatures gives a word the lemma and the morphology that the user has typed.
func SetFeatures(typed string) Change {
	return func(x *editing.Edit, word *corpus.Tree) (Done, error) {
		values := featureList.FindStringSubmatch(text.Clean(typed))
		if values == nil {
			return Done{}, errors.New("write lemma=… subcat=… mph=…, in that order; a value may be empty")
		}
		features := usage.Features{
			Lemma:  strings.TrimSpace(values[1]),
			Subcat: values[2],
			Morph:  strings.TrimSpace(values[3]),
		}
		what := "give " + text.Quote(word.Word) + " " + typed
		return Done{What: what, Focus: word}, x.SetFeatures(word, features)
	}
}
