package network

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// composition shrinks a network: it moves hide and block inward by the alphabet laws, and replaces
// a component, or a pair, by its minimal specification.
type composition struct {
	*network
	relation term.Relation   // one that is a congruence for the merge
	sizes    map[term.ID]int // states, of the components that have been reduced
	refused  map[[2]term.ID]bool
	shrinks  bool // the latest reduction left clearly fewer states than it found
}

func newComposition(n *network, relation term.Relation) *composition {
	if n.Theory == term.Lockstep {
		relation = term.Strong
	}
	return &composition{network: n, relation: relation, sizes: map[term.ID]int{}, refused: map[[2]term.ID]bool{}, shrinks: true}
}

// reduceEach reduces the components that are small on their own. Large ones wait for a partner.
func (c *composition) reduceEach() {
	const failuresAllowed = 2
	failures := 0
	for i, component := range c.Components(nil, c.merge()) {
		if failures < failuresAllowed && !c.hasSums(component) && !c.Meter.Attempt(canonical.SmallWork, func() { c.reduce(c.Pull(c.merge(), i), c.merge(), i) }) {
			failures++
		}
	}
	c.shrinks = true
}

// hasSums reports whether a component has events that it does not list. Reducing it would write its
// sums out, and each step of a partner would then be tried against all their summands.
func (c *composition) hasSums(component term.ID) bool {
	_, events := c.Store.SetParts(c.Kernel.Context().Alphabet(component))
	return slices.ContainsFunc(events, func(e term.Event) bool { return !c.Store.IsGround(e) })
}

// nextPair chooses the two communicating components whose product is smallest, with i < j. If none
// communicate it chooses among those that stand side by side, which shrink where they are alike.
// The last two components are no pair: their product is the whole.
func (c *composition) nextPair() (i, j int, ok bool) {
	const unreduced = 1 << 20
	components := c.Components(nil, c.merge())
	size := func(i int) int64 {
		if states, known := c.sizes[components[i]]; known {
			return int64(states)
		}
		return unreduced
	}
	if len(components) < 3 {
		return 0, 0, false
	}
	consider := func(a, b int) {
		if a < b && !c.refused[[2]term.ID{components[a], components[b]}] && (!ok || size(a)*size(b) < size(i)*size(j)) {
			i, j, ok = a, b, true
		}
	}
	for a, list := range c.neighbours(components) {
		for _, b := range list {
			consider(a, b)
		}
	}
	if !ok {
		for a := range len(components) - 1 {
			consider(a, a+1)
		}
	}
	return i, j, ok
}

// reducePair replaces components i and j by one.
func (c *composition) reducePair(i, j int) {
	second := c.Pull(c.merge(), j)
	others := c.Store.Right(second.Right())
	both := c.Then(second, c.InRight(second.Right(), c.Pull(others, i)))
	_, y, rest := c.Store.Split(both.Right())
	_, x, rest := c.Store.Split(rest)
	grouped := c.Store.Make(term.Merge, c.Store.Make(term.Merge, y, x), rest)
	c.reduce(c.Then(both, c.Flip(c.Law("M4", grouped))), others, i)
}

// refuse keeps a pair from being chosen again.
func (c *composition) refuse(i, j int) {
	components := c.Components(nil, c.merge())
	c.refused[[2]term.ID{components[i], components[j]}] = true
}

// reduce takes the merge == group & rest, and puts the group's minimal specification at position i
// of shape, whose other components are the rest. If it is cut short, the network stays as it was.
func (c *composition) reduce(pulled kernel.Theorem, shape term.ID, i int) {
	proof, inner := c.moveInward(c.rewriteWithin(c.proof, pulled), pulled.Right())
	group := c.Store.Left(inner)
	sys := c.Linearise(group)
	reduced := c.Minimal(sys, c.relation, group)[0]
	size := int(c.Linearise(reduced.Right()).Len())
	back := c.Flip(c.Pull(c.Replace(shape, i, reduced.Right()), i))
	c.proof = c.rewriteWithin(proof, c.Then(c.InLeft(inner, reduced), back))
	c.sizes[reduced.Right()], c.shrinks = size, size*5 <= int(sys.Len())*4
	if c.Store.Op(reduced.Right()) != term.Fresh && reduced.Right() > group {
		c.Origins[reduced.Right()] = group
	}
	c.Note(sys)
}

// moveInward goes on from proof, which ends in the merge group & rest beneath the network's hide and
// block. It blocks and hides in the group what the rest cannot communicate with, and gives the new merge.
func (c *composition) moveInward(proof kernel.Theorem, merge term.ID) (kernel.Theorem, term.ID) {
	s, context := c.Store, c.Kernel.Context()
	_, events := s.SetParts(context.Alphabet(s.Left(merge)))
	outside := context.Alphabet(s.Right(merge))
	private := func(within, without term.ID) term.ID {
		return s.Set(nil, slices.DeleteFunc(slices.Clone(events), func(e term.Event) bool {
			return within == term.Nil || !s.Contains(within, e) || without != term.Nil && s.Contains(without, e) || context.HasPartnerIn(e, outside)
		}))
	}
	if blocked := private(c.blocked, term.Nil); blocked != term.NoEvents {
		law := c.Law("AL1", s.Make(term.Block, c.blocked, merge), blocked)
		proof, merge = c.rewriteWithin(proof, law), s.Right(law.Right())
	}
	if hidden := private(c.hidden, c.blocked); hidden != term.NoEvents {
		name, body := "AL2", merge
		if c.blocked != term.Nil {
			name, body = "AL3", s.Make(term.Block, c.blocked, merge)
		}
		proof = c.rewriteWithin(proof, c.Law(name, s.Make(term.Hide, c.hidden, body), hidden))
		merge = c.mergeIn(proof.Right())
	}
	return proof, merge
}
