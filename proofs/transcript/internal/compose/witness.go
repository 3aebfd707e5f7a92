package compose

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// drawCounterexample draws both sides, first the one that has the witness.
func (c *claim) drawCounterexample() {
	if _, ok := c.Out.(doc.Interactive); !ok {
		return
	}
	w, sides := c.result.Witness, c.processes()
	for _, side := range []sos.Side{w.Side, sos.Right - w.Side} {
		if sides[side] == term.Nil {
			continue
		}
		g, engine := c.explore(sides[side])
		if engine == nil {
			continue
		}
		g.Caption = "The " + side.String() + " side."
		if states := engine.Locate(w, side); states != nil {
			c.markPath(&g, states, stepsOf(w, side))
			g.Caption = "The " + side.String() + " side, with the counterexample's path in bold."
		}
		c.draw(g)
	}
}

// stepsOf gives the run of a side in a witness, and then what only one side can do.
func stepsOf(w *sos.Witness, side sos.Side) []sos.Step {
	switch {
	case w.Path != nil:
		run := [2]sos.Run{w.Path.Left, w.Path.Right}[side]
		return append(slices.Clip(run.Trace), w.Path.Only)
	case w.Loop != nil:
		return slices.Concat(w.Trace, w.Loop)
	case w.Only != nil:
		return append(slices.Clip(w.Trace), *w.Only)
	default:
		return w.Trace
	}
}

// markPath marks the states, and between each and the next the edge with that step.
func (c *claim) markPath(g *doc.Graph, states []int, steps []sos.Step) {
	g.States[states[0]].OnPath = true
	for i, to := range states[1:] {
		g.States[to].OnPath = true
		label := c.symbols(steps[i].Label)
		for n, e := range g.Edges {
			if e.From == states[i] && e.To == to && (e.Label == label || strings.HasSuffix(e.Label, "} "+label)) {
				g.Edges[n].OnPath = true
			}
		}
	}
}
