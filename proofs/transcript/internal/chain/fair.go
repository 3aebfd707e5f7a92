package chain

import "github.com/aptc-prover/aptc/proofs/kernel"

// RestsOnFairness reports whether step n rests on CFAR, also by way of a lemma.
func (p *Proof) RestsOnFairness(n uint32) bool {
	for m, needed := range p.Record.Needed(n) {
		if needed && p.Record.Step(uint32(m)).Rule == kernel.CFAR {
			return true
		}
	}
	return false
}
