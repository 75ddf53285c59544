package corpus_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

func ExampleOpen() {
	c, err := corpus.Open(context.Background(), "testdata/quirks-latin1.xml")
	if err != nil {
		log.Fatal(err)
	}
	s := c.Sentences()[0]
	fmt.Println(s.ID, s.File.Encoding)
	for _, w := range s.Tree.Words()[:3] {
		fmt.Println(w.Word, w.Label, w.Lemma)
	}
	// Output:
	// quirks-latin1-1 ISO-8859-1
	// Il CL il
	// la CL le
	// donne V donner
}

func ExampleSentence_WithTree() {
	f, err := corpus.Read("a.mrg", strings.NewReader("( (SENT (NP (NPP Luc))\n        dort))\n"))
	if err != nil {
		log.Fatal(err)
	}
	s := f.Sentences[0]
	fmt.Println(s.Problems[0].Line, s.Problems[0].Message)

	tree := s.Tree.Clone()
	tree.Words()[1].Label = "V"
	mended, err := s.WithTree(tree)
	if err != nil {
		log.Fatal(err)
	}
	if err := f.Write(os.Stdout, corpus.Corrections{s: {mended}}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 2 « dort » has no tag
	// ( (SENT (NP (NPP Luc))
	//         (V dort)))
}

func ExampleFormat_Traits() {
	for _, format := range []corpus.Format{corpus.FTB, corpus.Tiger, corpus.Brackets} {
		traits := format.Traits()
		fmt.Println(format, traits.Extension, traits.Features, traits.Compounds)
	}
	// Output:
	// ftb .xml true true
	// tiger .xml true false
	// brackets .mrg false false
}

func ExampleSentence_WithIDSuffix() {
	f, err := corpus.Read("a.xml", strings.NewReader(`<SENT nb="7b"><w cat="I">oh</w></SENT>`))
	if err != nil {
		log.Fatal(err)
	}
	s, err := f.Sentences[0].WithIDSuffix("b", "c")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Source)
	// Output:
	// <SENT nb="7c"><w cat="I">oh</w></SENT>
}
