package parser_test

import (
	"context"
	"fmt"
	"log"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser"
)

func Example() {
	ctx := context.Background()
	c, err := corpus.Open(ctx, "testdata/tiny.mrg")
	if err != nil {
		log.Fatal(err)
	}
	m, err := parser.Train(ctx, c.Sentences(), parser.TrainOptions{Kind: parser.Bigram})
	if err != nil {
		log.Fatal(err)
	}
	r, err := m.Parse(ctx, m.Tokenize("Le chien porte une pomme de terre."))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(r.Tree)
	// Output:
	// (SENT (NP (DET Le) (NC chien)) (VN (V porte)) (NP (DET une) (NC pomme_de_terre)) (PONCT .))
}

func ExampleKind_Abilities() {
	for _, kind := range []parser.Kind{parser.Bigram, parser.Neural} {
		can := kind.Abilities()
		fmt.Printf("%s: probabilities %t, explanations %t\n", kind, can.Probabilities, can.Explanations)
	}
	// Output:
	// bigram: probabilities false, explanations true
	// neural: probabilities true, explanations true
}
