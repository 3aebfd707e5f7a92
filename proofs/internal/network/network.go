package network

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxComponents bounds a network, since names can double the components at each level.
const maxComponents = 4096

// network is one side of a claim, seen as hide(I, block(H, c1 & ... & cn)), where either of the two
// may be missing. Other wrappers and a step may stand around it. Its components can be regrouped, and replaced by equivalent ones.
type network struct {
	*canonical.Reducer
	proof   kernel.Theorem // the side = the network as it is now
	hidden  term.ID        // I, or Nil
	blocked term.ID        // H, or Nil
}

// asNetwork reports false for a term of another shape, and where the alphabet laws do not apply.
func asNetwork(r *canonical.Reducer, t term.ID) (*network, bool) {
	n := &network{Reducer: r}
	n.proof = n.unwrap(t, true)
	t = n.proof.Right()
	if n.isPrefixed(t) {
		t = n.Store.Right(t)
	}
	for ; isWrapper(n.Store.Op(t)); t = n.Store.Right(t) {
		switch op := n.Store.Op(t); {
		case op == term.Hide:
			n.hidden, n.blocked = n.Store.Left(t), term.Nil
		case op == term.Block && n.blocked == term.Nil:
			n.blocked = n.Store.Left(t)
		case op == term.Block:
			n.hidden, n.blocked = term.Nil, n.Store.Left(t)
		default:
			n.hidden, n.blocked = term.Nil, term.Nil
		}
	}
	context := n.Kernel.Context()
	if n.Store.Op(t) != term.Merge || !context.Handshaking() || context.Alphabet(t) == term.Nil {
		return nil, false
	}
	room := maxComponents
	unfolded := n.unfoldMerges(t, &room)
	if room < 0 {
		return nil, false
	}
	n.rewriteMerge(unfolded)
	return n, true
}

func isWrapper(op term.Op) bool {
	return op == term.Hide || op == term.Block || op == term.Allow || op == term.Rename || op == term.Communicate
}

func (n *network) isPrefixed(t term.ID) bool {
	return n.Store.Op(t) == term.Seq && n.Store.Op(n.Store.Left(t)) == term.Step
}

// unwrap unfolds the names at the top of t and after its first step, and gathers the hides and
// blocks there. An allow gives the block that it implies.
func (n *network) unwrap(t term.ID, first bool) kernel.Theorem {
	if first && n.isPrefixed(t) {
		return n.InRight(t, n.unwrap(n.Store.Right(t), false))
	}
	switch n.Store.Op(t) {
	case term.Name:
		unfold := limit.OrAbort(n.Kernel.RDP(t))
		return n.Then(unfold, n.unwrap(unfold.Right(), first))
	case term.Rename, term.Communicate:
		return n.InRight(t, n.unwrap(n.Store.Right(t), false))
	case term.Allow:
		if blocks, ok := n.TryLaw("AW9", t); ok {
			return n.Then(blocks, n.unwrap(blocks.Right(), false))
		}
		p := n.Law("AW8", t)
		return n.Then(p, n.InRight(p.Right(), n.unwrap(n.Store.Right(p.Right()), false)))
	case term.Hide, term.Block:
		inner := n.InRight(t, n.unwrap(n.Store.Right(t), false))
		for _, law := range []string{"TI8", "D8", "AL4"} {
			if gathered, ok := n.TryLaw(law, inner.Right()); ok {
				return n.Then(n.Then(inner, gathered), n.unwrap(gathered.Right(), false))
			}
		}
		return inner
	default:
		return n.Same(t)
	}
}

// unfoldMerges unfolds the components that are names of merges, while there is room for more.
func (n *network) unfoldMerges(t term.ID, room *int) kernel.Theorem {
	op, left, right := n.Store.Split(t)
	switch {
	case *room < 0:
	case op == term.Merge:
		*room--
		return n.Within(t, n.unfoldMerges(left, room), n.unfoldMerges(right, room))
	case op == term.Name && n.Store.Op(n.Kernel.Context().Body(t)) == term.Merge:
		unfold := limit.OrAbort(n.Kernel.RDP(t))
		return n.Then(unfold, n.unfoldMerges(unfold.Right(), room))
	}
	return n.Same(t)
}

func (n *network) merge() term.ID { return n.mergeIn(n.proof.Right()) }

func (n *network) mergeIn(t term.ID) term.ID {
	for n.Store.Op(t) != term.Merge {
		t = n.Store.Right(t)
	}
	return t
}

// rewriteMerge goes on by an equation for the merge.
func (n *network) rewriteMerge(p kernel.Theorem) { n.proof = n.rewriteWithin(n.proof, p) }

// rewriteWithin goes on from proof by an equation for a term beneath its hide or block.
func (n *network) rewriteWithin(proof, p kernel.Theorem) kernel.Theorem {
	var beneath func(t term.ID) kernel.Theorem
	beneath = func(t term.ID) kernel.Theorem {
		if t == p.Left() {
			return p
		}
		return n.InRight(t, beneath(n.Store.Right(t)))
	}
	return n.Then(proof, beneath(proof.Right()))
}

// neighbours lists for each component those that it can communicate with, ascending.
func (n *network) neighbours(components []term.ID) [][]int {
	context := n.Kernel.Context()
	events := make([][]term.Event, len(components))
	owners := map[term.Event][]int{}
	doers, wholesale := map[int][]int{}, map[int][]int{} // by action: those with any of its events, and with all
	for i, component := range components {
		_, events[i] = n.Store.SetParts(context.Alphabet(component))
		for _, e := range events[i] {
			action, _ := n.Store.EventParts(e)
			if owners[e] = append(owners[e], i); len(doers[action]) == 0 || doers[action][len(doers[action])-1] != i {
				doers[action] = append(doers[action], i)
			}
			if !n.Store.IsGround(e) {
				wholesale[action] = append(wholesale[action], i)
			}
		}
	}
	lists := make([][]int, len(components))
	for i := range components {
		for _, e := range events[i] {
			n.Meter.Tick()
			for partner := range context.Partners(e) {
				if action, _ := n.Store.EventParts(partner); !n.Store.IsGround(partner) {
					lists[i] = append(lists[i], doers[action]...)
				} else {
					lists[i] = append(append(lists[i], owners[partner]...), wholesale[action]...)
				}
			}
		}
		slices.Sort(lists[i])
		lists[i] = slices.DeleteFunc(slices.Compact(lists[i]), func(j int) bool { return j == i })
	}
	return lists
}

// arrange groups the components so that the whole product is cheap to linearise.
//
// In interleaving that is a balanced tree: its halves have few states, which are expanded once.
// In the other theories steps multiply, so each component is joined to those that it communicates
// with as early as can be: only then can the filters stop its offers that found no partner.
func (n *network) arrange() {
	if n.Theory == term.Interleaving {
		n.rewriteMerge(n.Balance(n.merge()))
		return
	}
	n.list(connectedOrder(n.neighbours(n.Components(nil, n.merge()))))
}

// list nests the components to the right, with the first of the order innermost.
func (n *network) list(order []int) {
	var list func(t term.ID, order []int) kernel.Theorem
	list = func(t term.ID, order []int) kernel.Theorem {
		if len(order) == 1 {
			return n.Same(t)
		}
		last, rest := order[len(order)-1], order[:len(order)-1]
		for i := range rest {
			if rest[i] > last {
				rest[i]--
			}
		}
		pulled := n.Pull(t, last)
		return n.Then(pulled, n.InRight(pulled.Right(), list(n.Store.Right(pulled.Right()), rest)))
	}
	balanced := n.Balance(n.merge()) // so that each component is near the top
	n.rewriteMerge(n.Then(balanced, list(balanced.Right(), order)))
}

// connectedOrder lists the nodes of a graph: each time one with a neighbour that is listed already,
// if there is one, and of those the one with most neighbours.
func connectedOrder(neighbours [][]int) (order []int) {
	const listed = -1
	scores := make([]int, len(neighbours))
	for i := range scores {
		scores[i] = len(neighbours[i])
	}
	for range neighbours {
		best := slices.Index(scores, slices.Max(scores))
		order, scores[best] = append(order, best), listed
		for _, j := range neighbours[best] {
			if scores[j] != listed {
				scores[j] = len(neighbours) + len(neighbours[j])
			}
		}
	}
	return order
}
