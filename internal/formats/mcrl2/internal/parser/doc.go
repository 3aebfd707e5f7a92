// Package parser is what ANTLR generates from Mcrl2.g4. Run "go generate ./internal/formats/mcrl2/..."
// after changing the grammar.
package parser

//go:generate go run github.com/aptc-prover/aptc/internal/testing/genparser ../../Mcrl2.g4
