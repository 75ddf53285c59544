package ui_test

import (
	"context"
	"log"

	"github.com/ftbtui/ftbtui/parser"
	"github.com/ftbtui/ftbtui/ui"
)

func ExampleRun() {
	opts := ui.Options{Paths: []string{"corpus"}, Kinds: []parser.Kind{parser.Bigram}}
	if err := ui.Run(context.Background(), opts); err != nil {
		log.Fatal(err)
	}
}
