package check

import "slices"

// A Kind classifies a finding.
type Kind string

// The kinds that have a repair, or that this package finds itself.
const (
	MissingTag    Kind = "missing-tag"
	InvalidTag    Kind = "invalid-tag"
	MissingWord   Kind = "missing-word"
	TagAsPhrase   Kind = "tag-as-phrase"
	FloatingText  Kind = "floating-text"
	Malformed     Kind = "malformed"
	UnknownLabel  Kind = "unknown-label"
	UntaggedPart  Kind = "untagged-part"
	EmptyPhrase   Kind = "empty-phrase"
	BadFunction   Kind = "bad-function"
	BadMorphology Kind = "bad-morphology"
	Duplicate     Kind = "duplicate"
	Guideline     Kind = "guideline"
)

// A Description says what a kind means.
type Description struct {
	Kind    Kind
	IsError bool
	Meaning string
}

// Kinds describes every kind, errors first.
var Kinds = []Description{
	{Malformed, true, "broken XML or brackets"},
	{FloatingText, true, "text outside its word"},
	{MissingTag, true, "a word without a tag"},
	{MissingWord, true, "a tag without a word"},
	{"empty-sentence", true, "a sentence without a word"},
	{"discontinuous", true, "a phrase that other words interrupt"},
	{InvalidTag, true, "a tag outside the scheme"},
	{TagAsPhrase, true, "a tag used as a phrase label"},
	{UnknownLabel, true, "a phrase label outside the scheme"},
	{UntaggedPart, false, "a compound with untagged parts"},
	{"stray-text", false, "text between sentences"},
	{EmptyPhrase, false, "a phrase without children"},
	{BadFunction, false, "a function outside the scheme"},
	{BadMorphology, false, "features that the tag cannot have"},
	{"bad-character", false, "a control character or stray byte"},
	{"split-compound", false, "a link to a missing piece"},
	{Guideline, false, "a phrase without its head"},
	{Duplicate, false, "the words of an earlier sentence"},
}

// rank is the position of a kind in Kinds, or -1.
func (k Kind) rank() int {
	return slices.IndexFunc(Kinds, func(d Description) bool { return d.Kind == k })
}

// IsError reports whether findings of this kind are errors, not warnings.
func (k Kind) IsError() bool { return k.rank() >= 0 && Kinds[k.rank()].IsError }

// Severity returns "error" or "warning".
func (k Kind) Severity() string {
	if k.IsError() {
		return "error"
	}
	return "warning"
}
