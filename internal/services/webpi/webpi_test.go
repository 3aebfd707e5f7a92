package webpi_test

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/services"
)

func load(text string, options grammar.Options) (*grammar.Spec, error) {
	options.Notations = services.Notations()
	return grammar.Load("f.aptc", []byte(text), options)
}
