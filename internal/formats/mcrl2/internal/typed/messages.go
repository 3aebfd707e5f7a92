package typed

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
)

// start gives the place of the first token of x that is no parenthesis.
func start(x *read.Expr) source.Place {
	first := x.Place
	for _, arg := range x.Args[:min(len(x.Args), 2)] {
		if own := start(arg); own.Compare(first) < 0 {
			first = own
		}
	}
	return first
}

func either(sorts []*Sort) string {
	var names []string
	for _, s := range sorts {
		names = append(names, s.Text)
	}
	return strings.Join(names, " or ")
}

func describeArguments(args [][]*Sort) string {
	var firsts []*Sort
	for _, sorts := range args {
		firsts = append(firsts, sorts[0])
	}
	return describeParams(firsts)
}

func describeParams(sorts []*Sort) string {
	if len(sorts) == 0 {
		return "no arguments"
	}
	return product(sorts)
}

// takes lists the signatures of a name.
func takes(all []signature) string {
	var texts []string
	for _, s := range all {
		if text := describeParams(s.params); !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	if texts == nil {
		return ""
	}
	return "; it takes " + strings.Join(texts, ", or ")
}
