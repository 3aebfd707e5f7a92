package main

import (
	"errors"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// onEventStructures is the semantics in which "=" and "==" both mean the chosen equivalence.
func onEventStructures(by pes.Equivalence) semantics {
	return func(model *grammar.Model, claim grammar.Claim, meter *limit.Meter) comparer {
		return func(e term.Equation) (difference, error) {
			why, err := pes.Compare(model, e.Left, e.Right, by, meter)
			if _, unsupported := errors.AsType[*pes.Unsupported](err); unsupported {
				err = claim.Place.Errorf("%w", err)
			}
			if why == "" || err != nil {
				return difference{}, err
			}
			verdict := "not " + by.String() + " bisimilar"
			return difference{text: verdict + ":\n" + why, oneLine: "its sides are " + verdict}, nil
		}
	}
}
