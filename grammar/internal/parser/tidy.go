//go:build ignore

// Tidy marks ANTLR's output as generated, makes it pass gofmt and go vet, and removes the files
// that only ANTLR's own tools read.
package main

import (
	"go/format"
	"log"
	"os"
	"regexp"
)

const header = "// Code generated from Aptc.g4 by antlr-ng. DO NOT EDIT.\n\n"

var unreachable = regexp.MustCompile(`return localctx\s+goto errorExit.*`)

func main() {
	for _, name := range []string{"aptc_lexer.go", "aptc_parser.go"} {
		code, err := os.ReadFile(name)
		must(err)
		code = unreachable.ReplaceAll(code, []byte("if false {\ngoto errorExit\n}\nreturn localctx"))
		code, err = format.Source(append([]byte(header), code...))
		must(err)
		must(os.WriteFile(name, code, 0o644))
	}
	for _, name := range []string{"Aptc.interp", "Aptc.tokens", "AptcLexer.interp", "AptcLexer.tokens"} {
		must(os.Remove(name))
	}
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
