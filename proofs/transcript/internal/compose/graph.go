package compose

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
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
	if _, ok := c.Out.(doc.Interactive); !ok || c.general || len(p.states) > 2*mostStates {
		return
	}
	if p.states = c.withoutSums(p); len(p.states) > mostStates {
		return
	}
	if len(p.states) == 0 {
		if g, engine := c.explore(c.result.Equation.Left); engine != nil {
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
		state := doc.State{Meaning: brief.Term(t), Initial: t == c.processes()[0] || t == c.processes()[1]}
		if c.isNamedState(t) {
			state.Label = c.names[t]
		} else if p.unhidden[p.heads[t]] != 0 {
			state.Label = c.names[c.store.Right(t)]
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

// explore gives the graph of a closed term by the transition rules, and the engine that found it,
// which is nil unless the graph is small.
func (c *claim) explore(t term.ID) (g doc.Graph, engine *sos.Engine) {
	if len(c.result.Claim.Variables) > 0 || len(c.result.HoldsFor) > 0 {
		return g, nil
	}
	var lts *sos.LTS
	meter := limit.NewMeter(context.Background(), mostStates, nil)
	engine = sos.New(c.result.Model, meter)
	if limit.Try(func() { meter.Within(mostWork, func() { lts, _ = engine.Explore(t) }) }) != nil || lts == nil {
		return g, nil
	}
	for i := range lts.States() {
		_, ends := lts.Terminates(i)
		g.States = append(g.States, doc.State{Label: strconv.Itoa(i), Initial: i == lts.Initial(), Ends: ends})
	}
	for e := range lts.Transitions() {
		label := c.symbols(strings.ReplaceAll(e.Label, "|", " || "))
		g.Edges = append(g.Edges, doc.Edge{From: e.From, To: e.To, Label: strings.TrimSpace(e.Guard + " " + label), Silent: e.Label == sos.Tau})
	}
	return g, engine
}
