package compose

import (
	"context"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/internal/cfar"
	"github.com/aptc-prover/aptc/proofs/internal/closed"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The prover ends every proof about recursion with RSP. A person would not, where unfolding or CFAR
// already makes the sides alike. This file has a new kernel check such a proof, to be told instead.

const (
	longestRedone = 2000    // steps in the prover's proof
	directWork    = 100_000 // ticks, for each way
)

// direct gives the result with a proof that needs no RSP, or else as it is.
func direct(r *proofs.Result) *proofs.Result {
	if r.Verdict != proofs.Proved || r.Steps > longestRedone || r.Rules[kernel.RSP.String()] == 0 ||
		r.Links != nil || r.Claim.Name == "" || len(r.Claim.Variables)+len(r.HoldsFor) > 0 {
		return r
	}
	for _, way := range []func(*normalform.Normalizer, term.Equation) kernel.Theorem{byUnfolding, byClusters} {
		meter := limit.NewMeter(context.Background(), 0, nil)
		n := normalform.New(calc.New(r.Model, meter, true), normalform.Never)
		var proof kernel.Theorem
		if limit.Try(func() { meter.Within(directWork, func() { proof = way(n, r.Equation) }) }) == nil && n.Kernel.Establishes(proof, r.Equation) {
			shorter := *r
			shorter.Record, shorter.Last = n.Kernel.Proof(proof)
			shorter.Steps, shorter.Lemmas = length(&shorter), nil
			if shorter.Steps <= length(r) {
				return &shorter
			}
		}
	}
	return r
}

func length(r *proofs.Result) int {
	return len(slices.DeleteFunc(r.Record.Needed(r.Last), func(needed bool) bool { return !needed }))
}

func byUnfolding(n *normalform.Normalizer, claim term.Equation) kernel.Theorem {
	return closed.UnfoldAlike(n, claim, n.Head)
}

func byClusters(n *normalform.Normalizer, claim term.Equation) kernel.Theorem {
	return closed.UnfoldAlike(n, claim, cfar.Expansions(n, claim.Left, claim.Right))
}
