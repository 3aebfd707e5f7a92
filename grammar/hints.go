package grammar

import (
	"fmt"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Hints gives sentences about common slips that may explain why a claim does not hold. They are
// guesses, to be shown only beside a verdict that goes against the claim.
func (s *Spec) Hints(c *Claim) (hints []string) {
	var (
		lockstep          *tree.Node // the first "||" between processes
		runs, mail, joins bool
	)
	sig, labels := &s.checked.Sig, map[*tree.Node]bool{}
	s.checked.Reach(c.checked.Sides(), func(n *tree.Node) {
		switch {
		case n.Table != nil:
			for _, label := range n.Operands {
				labels[label] = true
			}
		case n.Op == term.Par && !n.Spawns && lockstep == nil && !labels[n]:
			lockstep = n
		case n.Op == term.Step && n.Call != nil:
			mail = mail || sig.Actions[n.Call.Index].Receives != term.NoMailbox
		}
		runs, joins = runs || n.Op == term.Run, joins || n.Op == term.Merge || n.Op == term.New
	})
	if lockstep != nil && sig.Theory == term.Interleaving {
		hints = append(hints, fmt.Sprintf("the '||' or par at %s makes its operands move in one step, even under interleaving; "+
			"to let them take turns, write '&' or merge", lockstep.Place))
	}
	if s.checked.DefaultTheory && runs && mail && joins {
		hints = append(hints, "this model has mailboxes and no theory line, so it is in lockstep, where a process that waits for mail "+
			"stops all the others; add theory async; or theory interleaving;")
	}
	return hints
}
