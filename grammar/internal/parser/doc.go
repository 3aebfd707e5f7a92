// Package parser is what ANTLR generates from Aptc.g4. Run "go generate ./grammar/..." after
// changing the grammar.
package parser

//go:generate go run github.com/aptc-prover/aptc/internal/testing/genparser ../../Aptc.g4
