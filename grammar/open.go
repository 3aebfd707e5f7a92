package grammar

import (
	"maps"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Cites gives the names in all the brackets of a derivation, in order.
func (c Claim) Cites() (cites []Cite) {
	for _, l := range c.links {
		cites = append(cites, l.cites...)
	}
	return cites
}

// WithNewActions gives the Spec with this many more actions, after its own. They have no
// parameters, stand in no relation, and are named like nothing in the Spec or the claim.
func (s *Spec) WithNewActions(count int, c Claim) *Spec {
	const letters = "abcdefgh"
	wider := *s
	wider.sig.Actions, wider.globals = slices.Clone(s.sig.Actions), maps.Clone(s.globals)
	for i := 0; len(wider.sig.Actions) < len(s.sig.Actions)+count; i++ {
		name := string(letters[i%len(letters)])
		if i >= len(letters) {
			name += strconv.Itoa(i / len(letters))
		}
		if !s.Declares(name) && !slices.Contains(c.Variables, name) {
			wider.globals[name] = &global{declared: declared{anAction, len(wider.sig.Actions), c.Place, checked}}
			wider.sig.Actions = append(wider.sig.Actions, term.Action{Name: name, Sends: term.NoMailbox, Receives: term.NoMailbox})
		}
	}
	return &wider
}

// Instance gives an equation of the claim with values for its variables. It aborts where the values
// leave a theta undefined. They may hold no name and no theta.
func (m *Model) Instance(c Claim, e term.Equation, values map[term.ID]term.ID) term.Equation {
	e.Left, e.Right = m.store.Substitute(e.Left, values), m.store.Substitute(e.Right, values)
	var thetas []placedTerm
	seen := map[term.ID]bool{}
	for queue := []term.ID{e.Left, e.Right}; len(queue) > 0; queue = queue[1:] {
		if op, left, right := m.store.Split(queue[0]); !op.IsLeaf() && !seen[queue[0]] {
			m.meter.Tick()
			if seen[queue[0]], queue = true, append(queue, left, right); op == term.Theta {
				thetas = append(thetas, placedTerm{right, c.Place})
			}
		}
	}
	m.checkThetas(thetas)
	return e
}
