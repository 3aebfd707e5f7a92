package network

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Parts is a term seen as components beneath hide and block.
type Parts struct{ network *network }

// Components takes t apart. It gives nil if t has another shape, or its components cannot be regrouped.
func Components(r *canonical.Reducer, t term.ID) (*Parts, []term.ID) {
	n, ok := asNetwork(r, t)
	if !ok || n.isPrefixed(n.proof.Right()) {
		return nil, nil
	}
	return &Parts{n}, n.Components(nil, n.merge())
}

// Sets gives what is hidden and what is blocked.
func (p *Parts) Sets() (hidden, blocked term.ID) {
	return cmp.Or(p.network.hidden, term.NoEvents), cmp.Or(p.network.blocked, term.NoEvents)
}

// InOrder equates the term with one whose merge is c1 & (c2 & ...), for the components at these positions.
func (p *Parts) InOrder(order []int) kernel.Theorem {
	order = slices.Clone(order)
	slices.Reverse(order)
	p.network.list(order)
	return p.network.proof
}
