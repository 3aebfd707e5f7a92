// Package parser is what ANTLR generates from Choreography.g4. Run
// "go generate ./internal/services/choreography/..." after changing the grammar.
package parser

//go:generate go run github.com/aptc-prover/aptc/internal/testing/genparser ../../Choreography.g4
