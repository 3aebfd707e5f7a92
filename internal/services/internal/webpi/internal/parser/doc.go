// Package parser is what ANTLR generates from Webpi.g4. Run
// "go generate ./internal/services/internal/webpi/..." after changing the grammar.
package parser

//go:generate npx --yes antlr-ng@1.0.10 -Dlanguage=Go --package parser --generate-listener false --warnings-are-errors true -o . ../../Webpi.g4
//go:generate go run ../../../../tidy.go Webpi
