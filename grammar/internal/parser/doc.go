// Package parser is what ANTLR generates from Aptc.g4. Run "go generate ./grammar/..." after
// changing the grammar.
package parser

//go:generate npx --yes antlr-ng@1.0.10 -Dlanguage=Go --package parser --generate-listener false --warnings-are-errors true -o . ../../Aptc.g4
//go:generate go run tidy.go
