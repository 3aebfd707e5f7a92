// Genparser runs ANTLR on the grammar that it is given, and leaves package parser in the working
// directory: only the Go files, marked as generated, in a form that passes gofmt and go vet.
package main

import (
	"context"
	"go/format"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
)

var unreachable = regexp.MustCompile(`return localctx\s+goto errorExit.*`)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: genparser GRAMMAR.g4")
	}
	if err := generate(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func generate(grammar string) error {
	out, err := os.MkdirTemp("", "genparser")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(out) }()
	antlr := exec.CommandContext(context.Background(), "npx", "--yes", "antlr-ng@1.0.10", "-Dlanguage=Go", "--package", "parser",
		"--generate-listener", "false", "--warnings-are-errors", "true", "-o", out, grammar)
	antlr.Stdout, antlr.Stderr = os.Stdout, os.Stderr
	if err := antlr.Run(); err != nil {
		return err
	}
	files, _ := filepath.Glob(filepath.Join(out, "*.go")) // the pattern is well formed
	for _, path := range files {
		code, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		code = unreachable.ReplaceAll(code, []byte("if false {\ngoto errorExit\n}\nreturn localctx"))
		header := "// Code generated from " + filepath.Base(grammar) + " by antlr-ng. DO NOT EDIT.\n\n"
		if code, err = format.Source(append([]byte(header), code...)); err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Base(path), code, 0o644); err != nil {
			return err
		}
	}
	return nil
}
