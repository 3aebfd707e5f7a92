package proofs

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

// leaveTauCycles is stage 2. After a step, CFAR replaces each state on a cycle of unguarded tau
// steps by the sum of its cluster's exits. It gives the roots' equations so rewritten, and a
// System without such cycles for the terms that they lead to.
func (p *prover) leaveTauCycles(sys *normalform.System, roots []kernel.Theorem) (*normalform.System, []kernel.Theorem) {
	p.Meter.Stage("removing tau cycles")
	members := map[term.ID]clusterMember{}
	isExits := map[term.ID]bool{}
	for _, cluster := range tauClusters(sys) {
		cfar, exits := p.applyCFAR(sys, cluster)
		isExits[exits] = true
		for i, state := range cluster {
			members[sys.Equations[state].Left()] = clusterMember{cfar, i, exits}
		}
	}
	skipCycle := calc.Shared(func(step, next term.ID) kernel.Theorem {
		m := members[next]
		cfar := calc.Must(p.Kernel.Member(m.cfar, m.position))
		if m.exits == term.EpsID {
			cfar = p.Then(cfar, p.Law("A9", cfar.Right()))
		}
		return p.Then(p.Then(p.Flip(p.SkipTau(step, next)), p.Prefix(step, cfar)), p.SkipTau(step, m.exits))
	})
	rewrite := func(equation kernel.Theorem) kernel.Theorem {
		return p.Then(equation, p.MapSteps(equation.Right(), func(step, next term.ID) kernel.Theorem {
			if _, cyclic := members[next]; cyclic {
				return skipCycle(step, next)
			}
			return p.Prefix(step, p.Same(next))
		}))
	}

	var successors []term.ID
	roots = slices.Clone(roots)
	for i := range roots {
		roots[i] = rewrite(roots[i])
		for _, t := range p.Store.Summands(nil, roots[i].Right()) {
			if m, _ := p.Store.Linear(t); m.Step != term.Nil {
				successors = append(successors, m.Next)
			}
		}
	}
	return p.Collect(successors, func(t term.ID) kernel.Theorem {
		if isExits[t] {
			return rewrite(p.Same(t))
		}
		return rewrite(sys.Equations[sys.Number(t)])
	}), roots
}

// applyCFAR takes the states of a cluster in ascending order.
func (p *prover) applyCFAR(sys *normalform.System, cluster []uint32) (cfar kernel.Family, exits term.ID) {
	var equations []kernel.Theorem
	var summands []term.ID
	for _, state := range cluster {
		equations = append(equations, sys.Equations[state])
		for _, e := range sys.Edges(state) {
			if _, inside := slices.BinarySearch(cluster, e.To); e.Step != term.TauID || !inside {
				summands = append(summands, p.Store.Join(term.Summand{Guard: e.Guard, Step: e.Step, Next: sys.Equations[e.To].Left()}))
			}
		}
	}
	exits = p.sumOfSet(summands)
	return calc.Must(p.Kernel.CFAR(equations, exits)), exits
}

// sumOfSet gives the same sum for the same set of summands. It reorders them.
func (p *prover) sumOfSet(summands []term.ID) term.ID {
	slices.Sort(summands)
	return p.Store.Sum(slices.Compact(summands))
}

// tauClusters gives the strongly connected components of the unguarded tau steps that hold a cycle,
// each ascending. It is Tarjan's algorithm, with a stack of its own since paths can be very long.
func tauClusters(sys *normalform.System) (clusters [][]uint32) {
	const finished = ^uint32(0)
	type frame struct{ state, entered, edge, base uint32 }
	var (
		low     = make([]uint32, sys.Len())
		open    []uint32
		frames  []frame
		visited uint32
	)
	enter := func(state uint32) {
		visited++
		low[state] = visited
		frames = append(frames, frame{state, visited, 0, uint32(len(open))})
		open = append(open, state)
	}
	for start := range sys.Len() {
		if low[start] == 0 {
			enter(start)
		}
		for len(frames) > 0 {
			f := &frames[len(frames)-1]
			if edges := sys.Edges(f.state); int(f.edge) < len(edges) {
				if e := edges[f.edge]; !e.Silent() {
					f.edge++
				} else if low[e.To] == 0 {
					enter(e.To) // the edge is looked at again on return
				} else {
					low[f.state] = min(low[f.state], low[e.To])
					f.edge++
				}
				continue
			}
			if low[f.state] == f.entered {
				component := open[f.base:]
				if len(component) > 1 || slices.Contains(sys.Edges(f.state), normalform.Edge{Step: term.TauID, To: f.state}) {
					clusters = append(clusters, slices.Sorted(slices.Values(component)))
				}
				for _, state := range component {
					low[state] = finished
				}
				open = open[:f.base]
			}
			frames = frames[:len(frames)-1]
		}
	}
	return clusters
}
