// Package parser is what ANTLR generates from Webpi.g4. Run
// "go generate ./internal/services/internal/webpi/..." after changing the grammar.
package parser

//go:generate go run github.com/aptc-prover/aptc/internal/testing/genparser ../../Webpi.g4
