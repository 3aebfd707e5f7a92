package compose

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// A graph is drawn up to this size.
const (
	mostStates  = 48
	mostEdges   = 160
	mostWork    = 200_000 // ticks, to find it by the transition rules
	longestNote = 200     // characters in the text of a state
)

func (c *claim) draw(g doc.Graph) {
	if out, ok := c.Out.(doc.Interactive); ok && len(g.Edges) > 0 && len(g.Edges) <= mostEdges {
		out.Graph(g)
	}
}

// drawProof draws the linear equations of the proof. Where it has none, it draws the left side.
func (c *claim) drawProof(p *plan) {
	if _, ok := c.Out.(doc.Interactive); !ok || len(p.states) > 2*mostStates {
		return
	}
	if p.states = c.withoutSums(p); len(p.states) > mostStates {
		return
	}
	if len(p.states) == 0 {
		if g, ok := c.explore(c.result.Equation.Left); ok {
			g.Caption = "The transitions of the left side."
			c.draw(g)
		}
		return
	}
	g := doc.Graph{Caption: "The linear equations as a transition graph."}
	brief := c.result.Model.Printer()
	brief.Unicode, brief.MaxLength = !c.ASCII, longestNote
	brief.Names = func(t term.ID) (string, bool) { return c.names[t], c.store.Op(t) == term.Fresh }
	for i, t := range p.states {
		state := doc.State{Meaning: brief.Term(t), Initial: t == c.result.Equation.Left || t == c.result.Equation.Right}
		if c.isNamedState(t) {
			state.Label = c.names[t]
		} else if op := c.store.Op(t); op.IsLeaf() && op != term.Step {
			state.Label = state.Meaning
		}
		for _, m := range c.summands(p, t) {
			if to := slices.Index(p.states, m.Next); m.Step == term.Nil {
				state.Ends = true
			} else if to >= 0 {
				m.Next = term.EpsID
				g.Edges = append(g.Edges, doc.Edge{From: i, To: to, Label: brief.Term(c.store.Join(m)), Silent: m.Step == term.TauID})
			}
		}
		g.States = append(g.States, state)
	}
	for _, it := range p.items {
		if it.role == cluster {
			g.Clusters = append(g.Clusters, c.statesOf(p, it.step))
		}
	}
	if g.Clusters != nil {
		g.Caption += " Each shaded box is a cluster, and the arrows that leave it are its exits."
	}
	c.draw(g)
}

// withoutSums gives the states but for the sums of exits, which stand in no equation of the model.
func (c *claim) withoutSums(p *plan) []term.ID {
	e := c.result.Equation
	states := slices.DeleteFunc(slices.Clone(p.states), func(t term.ID) bool {
		return t != e.Left && t != e.Right && c.proof.Silent(p.heads[t])
	})
	for i := 0; i < len(states); i++ {
		for _, m := range c.summands(p, states[i]) {
			if slices.Contains(p.states, m.Next) && !slices.Contains(states, m.Next) {
				states = append(states, m.Next)
			}
		}
	}
	return states
}

func (c *claim) statesOf(p *plan, cfar uint32) (states []int) {
	for _, m := range c.proof.Premises(cfar) {
		if i := slices.Index(p.states, c.proof.Step(m).Left); i >= 0 {
			states = append(states, i)
		}
	}
	return states
}

// explore gives the graph of a closed term by the transition rules, if it is small.
func (c *claim) explore(t term.ID) (g doc.Graph, ok bool) {
	if len(c.result.Claim.Variables) > 0 {
		return g, false
	}
	var lts *sos.LTS
	meter := limit.NewMeter(context.Background(), mostStates, nil)
	if limit.Try(func() { meter.Within(mostWork, func() { lts, _ = sos.New(c.result.Model, meter).Explore(t) }) }) != nil || lts == nil {
		return g, false
	}
	for i := range lts.States() {
		_, ends := lts.Terminates(i)
		g.States = append(g.States, doc.State{Label: strconv.Itoa(i), Initial: i == lts.Initial(), Ends: ends})
	}
	for e := range lts.Transitions() {
		label := c.symbols(strings.ReplaceAll(e.Label, "|", " || "))
		g.Edges = append(g.Edges, doc.Edge{From: e.From, To: e.To, Label: strings.TrimSpace(e.Guard + " " + label), Silent: e.Label == sos.Tau})
	}
	return g, true
}

// drawCounterexample draws both sides, first the one that has the witness.
func (c *claim) drawCounterexample() {
	if _, ok := c.Out.(doc.Interactive); !ok {
		return
	}
	w, e := c.result.Witness, c.result.Equation
	for _, side := range []sos.Side{w.Side, sos.Left + sos.Right - w.Side} {
		g, ok := c.explore(map[sos.Side]term.ID{sos.Left: e.Left, sos.Right: e.Right}[side])
		if !ok {
			continue
		}
		g.Caption = "The " + side.String() + " side."
		if side == w.Side && len(w.Formula) == 0 && c.markPath(&g, w) {
			g.Caption = "The " + side.String() + " side, with the counterexample's path in bold."
		}
		c.draw(g)
	}
}

// markPath marks a run with the witness's steps that ends as the witness does.
func (c *claim) markPath(g *doc.Graph, w *sos.Witness) bool {
	steps := slices.Clone(w.Trace)
	if w.Kind == sos.StepWitness {
		steps = append(steps, *w.Only)
	}
	// arrivals[i] gives, for each state that i steps can reach, an edge that does so.
	start := slices.IndexFunc(g.States, func(s doc.State) bool { return s.Initial })
	arrivals := []map[int]int{{start: -1}}
	for i, step := range steps {
		arrivals = append(arrivals, map[int]int{})
		label := c.symbols(step.Label)
		for n, e := range slices.Backward(g.Edges) {
			if _, reached := arrivals[i][e.From]; reached && (e.Label == label || strings.HasSuffix(e.Label, "} "+label)) {
				arrivals[i+1][e.To] = n
			}
		}
	}
	for state := range g.States {
		if _, reached := arrivals[len(steps)][state]; !reached || !endsAs(g, state, w.Kind) {
			continue
		}
		for i := len(steps); i > 0; i-- {
			e := &g.Edges[arrivals[i][state]]
			g.States[state].OnPath, e.OnPath, state = true, true, e.From
		}
		g.States[start].OnPath = true
		return true
	}
	return false
}

func endsAs(g *doc.Graph, state int, kind sos.Kind) bool {
	switch kind {
	case sos.TerminationWitness:
		return g.States[state].Ends
	case sos.DeadlockWitness:
		return !g.States[state].Ends && !slices.ContainsFunc(g.Edges, func(e doc.Edge) bool { return e.From == state })
	case sos.LivelockWitness:
		return onlySilent(g, state)
	default:
		return true
	}
}

// onlySilent reports whether nothing but tau steps can follow a state.
func onlySilent(g *doc.Graph, state int) bool {
	for reached, i := []int{state}, 0; i < len(reached); i++ {
		for _, e := range g.Edges {
			if g.States[reached[i]].Ends || e.From == reached[i] && !e.Silent {
				return false
			}
			if e.From == reached[i] && !slices.Contains(reached, e.To) {
				reached = append(reached, e.To)
			}
		}
	}
	return true
}
