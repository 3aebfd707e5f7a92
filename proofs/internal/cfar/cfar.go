// Package cfar is stage 2 of a proof: it takes linear equations, and gives ones without cycles of
// unguarded tau steps. After a step, CFAR replaces each state on such a cycle by the sum of its
// cluster's exits.
package cfar

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// clusterMember is a state on a cycle of tau steps.
type clusterMember struct {
	cfar     kernel.Family
	position int
	exits    term.ID
}

// LeaveCycles gives the roots' equations so rewritten, and a System without such cycles for the
// terms that they lead to.
func LeaveCycles(n *normalform.Normalizer, sys *normalform.System, roots []kernel.Theorem) (*normalform.System, []kernel.Theorem) {
	n.Meter.Stage("removing tau cycles")
	members := map[term.ID]clusterMember{}
	isExits := map[term.ID]bool{}
	for _, cluster := range tauClusters(sys) {
		cfar, exits := applyCFAR(n.Calc, sys, cluster)
		isExits[exits] = true
		for i, state := range cluster {
			members[sys.Equations[state].Left()] = clusterMember{cfar, i, exits}
		}
	}
	skipCycle := calc.Shared(func(step, next term.ID) kernel.Theorem {
		m := members[next]
		cfar := calc.Must(n.Kernel.Member(m.cfar, m.position))
		if m.exits == term.EpsID {
			cfar = n.Then(cfar, n.Law("A9", cfar.Right()))
		}
		return n.Then(n.Then(n.Flip(n.SkipTau(step, next)), n.Prefix(step, cfar)), n.SkipTau(step, m.exits))
	})
	rewrite := func(equation kernel.Theorem) kernel.Theorem {
		return n.Then(equation, n.MapSteps(equation.Right(), func(step, next term.ID) kernel.Theorem {
			if _, cyclic := members[next]; cyclic {
				return skipCycle(step, next)
			}
			return n.Prefix(step, n.Same(next))
		}))
	}

	var successors []term.ID
	roots = slices.Clone(roots)
	for i := range roots {
		roots[i] = rewrite(roots[i])
		for _, t := range n.Store.Summands(nil, roots[i].Right()) {
			if m, _ := n.Store.Linear(t); m.Step != term.Nil {
				successors = append(successors, m.Next)
			}
		}
	}
	return n.Collect(successors, func(t term.ID) kernel.Theorem {
		if isExits[t] {
			return rewrite(n.Same(t))
		}
		return rewrite(sys.Equations[sys.Number(t)])
	}), roots
}

// applyCFAR takes the states of a cluster in ascending order.
func applyCFAR(c *calc.Calc, sys *normalform.System, cluster []uint32) (cfar kernel.Family, exits term.ID) {
	var equations []kernel.Theorem
	var summands []term.ID
	for _, state := range cluster {
		equations = append(equations, sys.Equations[state])
		for _, e := range sys.Edges(state) {
			if _, inside := slices.BinarySearch(cluster, e.To); e.Step != term.TauID || !inside {
				summands = append(summands, c.Store.Join(term.Summand{Guard: e.Guard, Step: e.Step, Next: sys.Equations[e.To].Left()}))
			}
		}
	}
	exits = calc.SumOfSet(c.Store, summands)
	return calc.Must(c.Kernel.CFAR(equations, exits)), exits
}

// Expansions gives the linear equations that are left of the roots and all that they reach, once CFAR
// has removed the cycles of tau steps.
func Expansions(n *normalform.Normalizer, roots ...term.ID) func(term.ID) kernel.Theorem {
	sys := n.Linearise(roots...)
	equations := make([]kernel.Theorem, len(roots))
	for i, root := range roots {
		equations[i] = sys.Equations[sys.Number(root)]
	}
	reduced, equations := LeaveCycles(n, sys, equations)
	return func(t term.ID) kernel.Theorem {
		if i := slices.Index(roots, t); i >= 0 {
			return equations[i]
		}
		return reduced.Equations[reduced.Number(t)]
	}
}
