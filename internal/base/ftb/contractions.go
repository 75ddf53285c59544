package ftb

import (
	"regexp"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// The features of the empty determiner that follows a contraction.
const (
	ArticleLemma  = "le"
	ArticleSubcat = "def"
)

var fusedArticles = []string{
	"du", "des", "au", "aux", "ès", "dudit", "desdits", "desdites", "audit", "auxdits", "auxdites",
}

// HoldsArticle reports whether form ends in a preposition fused with an
// article (du, jusqu'au), which the FTB follows with an empty determiner.
func HoldsArticle(form string) bool {
	last := text.Plain(form)
	last = last[strings.LastIndexAny(last, "_'-")+1:]
	for _, c := range fusedArticles {
		if len(last) == len(c) && strings.EqualFold(last, c) {
			return true
		}
	}
	return false
}

var fusedPronoun = regexp.MustCompile(`(?i)(^|_)(du|des|au|aux)(quel|dit)`)

// HoldsPreposition reports whether form includes a preposition, which the
// FTB writes as an empty word before it (duquel, auxquelles).
func HoldsPreposition(form string) bool {
	return fusedPronoun.MatchString(form) || HoldsArticle(form)
}

// Uncontracted returns the category of the word that holds a contraction in the
// Le Monde files, where the other half is an empty word.
func Uncontracted(cat string) string {
	switch cat {
	case PrepositionDeterminer:
		return Preposition
	case PrepositionPronoun:
		return Pronoun
	}
	return cat
}
