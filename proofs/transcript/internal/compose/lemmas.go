package compose

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file finds the earlier claims that a proof with parameters rests on. The kernel has proved
// them again, but a reader wants each once.

// read finds the steps of the proof, down to its lemmas.
func (c *claim) read() {
	r := c.result
	goals := append([]uint32{r.Last}, r.Links...)
	reading := chain.Reading{Alike: func(a, b term.ID) bool { return c.alike(a, b, false) }, Literal: c.Full}
	c.proof, c.general = chain.New(r.Record, goals, c.store, reading), len(r.HoldsFor) > 0
	for n := range c.proof.Steps {
		c.general = c.general || c.proof.Step(n).Rule == kernel.Solution
	}
	c.general = c.general || slices.ContainsFunc(c.chart(), func(n uint32) bool { return len(c.store.Free(c.proof.Step(n).Left)) > 0 })
	if !c.general || c.Full {
		return
	}
	for _, earlier := range c.spec.ClaimsNamed(slices.Collect(maps.Keys(r.Lemmas))...) {
		n := r.Lemmas[earlier.Name]
		if n == 0 || n >= r.Last || !c.proof.Needed[n] || c.proof.Silent(n) || slices.Contains(reading.Lemmas, n) {
			continue
		}
		reading.Lemmas = append(reading.Lemmas, n)
		c.lemmas = append(c.lemmas, &proofs.Result{
			Claim: earlier, Model: r.Model, Equation: r.Record.Step(n).Equation, Verdict: proofs.Proved,
			HoldsFor: c.spec.HoldsFor(&earlier), Record: r.Record, Last: n, Lemmas: r.Lemmas,
		})
	}
	if c.lemmas != nil {
		c.proof = chain.New(r.Record, goals, c.store, reading)
		c.lemmas = slices.DeleteFunc(c.lemmas, func(lemma *proofs.Result) bool { return !c.proof.Needed[lemma.Last] })
	}
}

// proveLemmas writes those that the document does not have yet.
func (c *claim) proveLemmas(poll func()) {
	for _, r := range c.lemmas {
		if !c.told[c.spec].theorems[r.Claim.Name] {
			lemma := c.newClaim(c.spec, r)
			lemma.isLemma = true
			lemma.write(poll)
		}
	}
}
