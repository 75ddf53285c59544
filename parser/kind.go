package parser

// A Kind names a parsing model.
type Kind string

const (
	// PCFG is the plain treebank grammar, decoded exactly.
	PCFG Kind = "pcfg"
	// Model1 is Collins's Model 1: lexicalised, with distance.
	Model1 Kind = "model1"
	// Model2 is Collins's Model 2, which adds subcat frames to Model1.
	Model2 Kind = "model2"
	// SisterHead conditions each modifier on its sister instead of the head.
	SisterHead Kind = "sister-head"
	// BigramFlat is Bigram under clauses, and Model2 elsewhere.
	BigramFlat Kind = "bigram-flat"
	// Bigram is Model2 with each modifier conditioned on the label of the one before it.
	Bigram Kind = "bigram"
	// BigramVNG is Bigram with a label of its own for a VN that holds its subject.
	BigramVNG Kind = "bigram-vng"
	// Neural is a span parser over a BiLSTM: the most accurate, and the one that takes
	// minutes to train. Its parses have functions, and come with beliefs.
	Neural Kind = "neural"
)

// Kinds lists the kinds that can be trained. Later releases may add to it.
func Kinds() []Kind {
	kinds := make([]Kind, len(registry))
	for i, r := range registry {
		kinds[i] = r.name
	}
	return kinds
}

// Abilities says what a kind of parser can do beyond returning a tree, and what it costs.
// Later releases may add fields.
type Abilities struct {
	// TrainsSlowly is set if training on a treebank takes minutes, and not seconds.
	// Such a kind reports to [TrainOptions.Progress].
	TrainsSlowly bool
	// Probabilities is set if a [Result] has Beliefs.
	Probabilities bool
	// Functions is set if a parse has grammatical functions, where the training corpus does.
	Functions bool
	// Traces is set if a parse has empty elements, where the training corpus does.
	Traces bool
	// Arcs is set if the parser predicts dependency arcs itself.
	Arcs bool
	// Explanations is set if [Model.Explain] returns the events of a tree.
	Explanations bool
}

// Abilities returns what the models of a kind can do. It is the zero value for an unknown kind.
func (k Kind) Abilities() Abilities {
	r, _ := lookUp(k)
	return r.abilities
}
