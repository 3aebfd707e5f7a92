//go:build ignore

// Tidy keeps only the Go files of ANTLR's output, in a form that passes gofmt and go vet. Its
// argument is the name of the grammar.
package main

import (
	"go/format"
	"log"
	"os"
	"path/filepath"
	"strings"
)

var grammar = os.Args[1]

var mend = strings.NewReplacer(
	"package parser", "// Code generated from "+grammar+".g4 by antlr-ng. DO NOT EDIT.\n\npackage parser",
	"return localctx\n\tgoto errorExit", "if false {\ngoto errorExit\n}\nreturn localctx",
)

func main() {
	outputs, _ := filepath.Glob("?" + grammar[1:] + "*") // the Go files have no capital
	for _, path := range outputs {
		if err := tidy(path); err != nil {
			log.Fatal(err)
		}
	}
}

func tidy(path string) error {
	if filepath.Ext(path) != ".go" {
		return os.Remove(path)
	}
	raw, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	neat, err := format.Source([]byte(mend.Replace(string(raw))))
	if err != nil {
		return err
	}
	return os.WriteFile(path, neat, 0o644)
}
